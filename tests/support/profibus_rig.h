#pragma once

#include "core/simulator/adapter.h"
#include "core/simulator/dp_line.h"
#include "tests/support/rig.h"

namespace lackmus::test {

/// A simulated Liquiline on PROFIBUS and a connection to its line, on a virtual clock.
struct ProfibusRig {
    static constexpr int address = 8;

    explicit ProfibusRig(sim::Liquiline::Variant variant = sim::Liquiline::Variant::Transmitter)
        : station(line.add({variant, address}))
    {
    }

    template <typename Awaitable>
    auto operator()(Awaitable awaitable)
    {
        return resultOf(clock, std::move(awaitable));
    }

    Result<Device*> attach(int at = address)
    {
        return resultOf(clock, connection.attach({.address = at}));
    }

    /// Connects on first use.
    Device& device()
    {
        m_device = m_device != nullptr ? m_device : attach().value();
        return *m_device;
    }

    Snapshot read(const QStringList& keys)
    {
        return resultOf(clock, device().read(device().profile().findAll(keys)));
    }

    void wait(Duration duration)
    {
        clock.advanceUntil([] { return false; }, duration);
    }
    [[nodiscard]] sim::DpRecords& records() const { return *station.records(); }

    VirtualClock clock{testEpoch()};
    sim::DpLine line{clock};
    sim::DpStation& station;
    Connection connection{clock, std::make_unique<sim::Adapter>(line, "test"), Framing::Profibus};

private:
    Device* m_device = nullptr;
};

} // namespace lackmus::test
