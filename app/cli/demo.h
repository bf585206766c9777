#pragma once

#include "core/device/connection.h"
#include "core/device/endpoint.h"
#include "core/simulator/bench.h"
#include "core/simulator/cabinet.h"
#include "core/simulator/plant.h"
#include "core/simulator/works.h"

namespace lackmus::cli {

/// The simulated line behind `--demo`.
class Demo
{
public:
    /// What a command is shown on, unless its options name an address or a type.
    enum class Scene {
        Sensor,
        Transmitter,
        Analyzer,
        Sampler,
        MixedLine, ///< Several families.
        BusyLine,  ///< The same, with a PLC that polls them.
    };

    /// Fills in where the device is.
    std::unique_ptr<Link> open(Clock& clock, DeviceRequest& request, Scene scene);
    /// The line that a site was made from, which has a device at that address.
    std::unique_ptr<Link> reopen(Clock& clock, const Endpoint& line, int address);

    /// On the line of the sensor, puts another one at this address.
    void addSensor(Clock& clock, int address);
    /// Null where there is none, or the line is a real one.
    [[nodiscard]] sim::Server* deviceAt(int address) const;

    /// Null unless it is the line in use.
    [[nodiscard]] sim::Bench* bench() const { return m_bench.get(); }
    [[nodiscard]] sim::Works* works() const { return m_works.get(); }

private:
    std::unique_ptr<Link> openPlant(Clock& clock, DeviceRequest& request, Scene scene);

    std::unique_ptr<sim::Bench> m_bench;
    std::unique_ptr<sim::Works> m_works;
    std::unique_ptr<sim::Cabinet> m_cabinet;
    std::unique_ptr<sim::Plant> m_plant;
};

} // namespace lackmus::cli
