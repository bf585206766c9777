#pragma once

#include "core/commissioning/search.h"
#include "core/profibus/master.h"

namespace lackmus {

/// Asks each address of a PROFIBUS line for its status, and then for its diagnosis.
class ProfibusSearch final : public Search
{
public:
    ProfibusSearch(Connection& connection, profibus::Master& master, const ScanOptions& options);

    Task<Result<>> run() override;

private:
    [[nodiscard]] Duration timeFor(const ScanStage& stage) const override
    {
        return estimate(stage, stage.addresses.size());
    }
    [[nodiscard]] Duration estimate(const ScanStage& stage, qsizetype probes) const;
    [[nodiscard]] QList<ScanStage> planStations() const;
    [[nodiscard]] Duration stationPatience(const ScanStage& stage) const;
    Task<Result<>> askStation(Dialect dialect, int address, Duration patience);

    profibus::Master& m_master;
    Scope m_scope;
};

} // namespace lackmus
