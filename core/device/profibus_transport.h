#pragma once

#include "core/device/transport.h"
#include "core/profibus/master.h"

namespace lackmus {

/// Reads one record in each request. It holds the station from the first request on.
class ProfibusTransport final : public Transport
{
public:
    ProfibusTransport(profibus::Master& master, const Profile& profile,
                      const DeviceOptions& options);

    [[nodiscard]] QList<Parameters> plan(Parameters wanted,
                                         const Parameters& present) const override;
    [[nodiscard]] bool readsSingly() const override { return true; }
    Task<Result<Fetched>> read(Parameters together, Priority priority, Refusal refusal) override;
    Task<Result<>> write(const Parameter& first, const QByteArray& bytes) override;

    void moveTo(const Place& place) override { m_address = place.address; }
    [[nodiscard]] QString locationOf(const Parameter& parameter) const override;

private:
    Promise<profibus::Slave::Outcome> run(Priority priority, profibus::Master::Work work);

    profibus::Master& m_master;
    int m_address;
    Duration m_timeout;
    std::optional<int> m_heldAddress;
    std::optional<profibus::Master::Hold> m_hold;
};

} // namespace lackmus
