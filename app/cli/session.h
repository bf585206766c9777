#pragma once

#include "app/cli/command.h"
#include "app/shared/interrupts.h"
#include "core/commissioning/backup.h"
#include "core/commissioning/scan_plan.h"
#include "core/device/connection.h"
#include "core/liquiline/command.h"
#include "core/simulator/bench.h"
#include "core/simulator/cabinet.h"
#include "core/simulator/plant.h"
#include "core/simulator/works.h"
#include "core/traffic/traffic_log.h"

namespace lackmus::cli {

QList<QCommandLineOption> connectionOptions();
QCommandLineOption yesOption();
QCommandLineOption insistOption();
QList<QCommandLineOption> searchOptions();
Result<ScanOptions> scanOptions(const Invocation& call, const DeviceRequest& request);

/// The device that the connection options name, with everything that it needs to stay alive.
class Session
{
public:
    /// In place of a demo address: a line with several families, and the same with a PLC on it.
    static constexpr int mixedDemo = -1;
    static constexpr int busyDemo = -2;

    /// With `--demo` and no address, `demoAddress` picks the device.
    Task<Result<Device*>> open(Invocation call, int demoAddress = 1);

    /// The same, but refuses `--read-only` at once.
    Task<Result<Device*>> openToWrite(Invocation call);
    Task<Result<Backup>> openAndBackUp(Invocation call);
    /// Makes the connection without looking for a device, unless there is one already.
    Result<DeviceRequest> openLine(const Invocation& call, int demoAddress = 1);

    /// Tells what leaving the device brings about, releases it, and saves the trace.
    Task<> leave();

    [[nodiscard]] Connection& connection() const { return *m_connection; }
    /// Recorded from the first call on.
    TrafficLog& traffic();
    [[nodiscard]] Device& device() const { return *m_device; }
    /// From now on Ctrl-C stops a job between two steps, in place of ending the program.
    GoOn untilInterrupted();

    /// Asks, unless `--yes` was given.
    Task<bool> confirm(Invocation call, QString question);
    /// Nothing at the end of input.
    Task<std::optional<QString>> ask(Invocation call, QString question);

    /// With `--demo` only, and only for the line in use.
    [[nodiscard]] sim::Bench* bench() const { return m_bench.get(); }
    [[nodiscard]] sim::Works* works() const { return m_works.get(); }
    [[nodiscard]] bool isOnModbusTcp() const
    {
        return m_connection->framing() == modbus::Framing::Tcp;
    }

private:
    std::unique_ptr<Link> openDemo(Clock& clock, DeviceRequest& request, int address);

    std::unique_ptr<sim::Bench> m_bench;
    std::unique_ptr<sim::Works> m_works;
    std::unique_ptr<sim::Cabinet> m_cabinet;
    std::unique_ptr<sim::Plant> m_plant;
    std::unique_ptr<Connection> m_connection;
    std::unique_ptr<TrafficLog> m_traffic;
    QString m_tracePath;
    Device* m_device = nullptr;
    std::optional<Interrupts> m_interrupts;
    bool m_interrupted = false;
    std::optional<Input> m_input;
};

/// Runs a command on the plant, tells its progress and its end, and stops following it on Ctrl-C.
Task<Exit> follow(Invocation call,
                  std::function<Task<Result<QString>>(liquiline::Progress)> command);

} // namespace lackmus::cli
