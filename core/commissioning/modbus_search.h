#pragma once

#include "core/commissioning/line_loan.h"
#include "core/commissioning/search.h"

namespace lackmus {

/// Borrows a Modbus line, and sweeps it with reads at one setting after the other.
class ModbusSearch final : public Search
{
public:
    ModbusSearch(Connection& connection, const ScanOptions& options);

    Task<Result<>> run() override;
    [[nodiscard]] bool leftSomeOut() const override { return m_leftSomeOut; }
    [[nodiscard]] QString remark() const override;

private:
    [[nodiscard]] Duration timeFor(const ScanStage& stage) const override;
    Task<Result<>> search();
    Task<Result<>> listenFirst(Dialect dialect);
    Task<Result<>> sweep(ScanStage stage);
    /// Whether to give the line up before a probe that needs this long.
    [[nodiscard]] bool isTurnOver(bool hitWaits, Duration needed) const;
    Task<Result<>> endTurn(Sweep& sweep, ScanStage stage, bool drain);
    /// Whether something has answered behind a gateway whose pace is still to be found out.
    [[nodiscard]] bool canMeasureGateway() const;
    Task<Result<>> probeNext(Sweep& sweep, Dialect dialect);
    Task<Result<>> listenUntil(Sweep& sweep, Dialect dialect, bool drain);
    Task<Result<>> identifyPending();

    void addHit(const Dialect& dialect, const Sweep::Answer& answer);
    void adaptPlan(const ScanStage& done);

    [[nodiscard]] Sweep::Timing timingOf(const ScanStage& stage) const;
    [[nodiscard]] Duration estimate(const ScanStage& stage, qsizetype probes) const;

    std::unique_ptr<LineLoan> m_loan;
    std::optional<Error> m_refusedSettings;
    std::optional<Duration> m_gatewayBusyTime;
    bool m_gatewayReports = false;
    bool m_leftSomeOut = false;
    bool m_hasSent = false;
    Scope m_scope;
};

} // namespace lackmus
