#pragma once

#include "core/simulator/plant.h"
#include "tests/support/rig.h"

namespace lackmus::test {

/// Any simulated devices on one line, and a connection to it, on a virtual clock.
struct PlantRig {
    /// Each is "ID@ADDRESS".
    explicit PlantRig(const QStringList& devices, const sim::Plant::Setup& setup = {})
    {
        for (const QString& name : devices) {
            if (!plant.add(name, setup))
                qFatal("No such device");
        }
        plant.line().setScript([this](const Frame& request) {
            requests << request;
            return script ? script(request) : sim::Faults();
        });
    }

    template <typename Awaitable>
    auto operator()(Awaitable awaitable)
    {
        return resultOf(clock, std::move(awaitable));
    }

    Device& attach(int address, const QString& id = {})
    {
        return *resultOf(clock, connection.attach({.address = address, .profileId = id})).value();
    }

    Snapshot read(Device& device, const QStringList& keys)
    {
        return resultOf(clock, device.read(device.profile().findAll(keys)));
    }

    template <typename Server = sim::Server>
    Server& server(int index = 0)
    {
        return dynamic_cast<Server&>(*plant.line().devices().at(index));
    }

    [[nodiscard]] QList<Frame> writes() const
    {
        QList<Frame> found = requests;
        found.removeIf([](const Frame& frame) { return !isWrite(frame); });
        return found;
    }

    static bool isWrite(const Frame& frame)
    {
        return !modbus::isRead(modbus::toRequest(frame.pdu));
    }

    VirtualClock clock{testEpoch()};
    sim::Plant plant{clock};
    Connection connection{clock, std::make_unique<sim::Adapter>(plant.line(), "test")};
    QList<Frame> requests;
    sim::Line::Script script;
};

} // namespace lackmus::test
