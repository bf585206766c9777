#pragma once

#include "app/cli/command.h"
#include "app/cli/demo.h"
#include "app/shared/interrupts.h"
#include "core/commissioning/backup.h"
#include "core/device/connection.h"
#include "core/traffic/traffic_log.h"

namespace lackmus::cli {

QList<QCommandLineOption> connectionOptions();
QCommandLineOption yesOption();
QCommandLineOption insistOption();
QCommandLineOption forceOption();
/// The device that the connection options name, with everything that it needs to stay alive.
class Session
{
public:
    Task<Result<Device*>> open(Invocation call, Demo::Scene scene = Demo::Scene::Sensor);

    /// The same, but refuses `--read-only` at once.
    Task<Result<Device*>> openToWrite(Invocation call);
    Task<Result<Backup>> openAndBackUp(Invocation call);
    /// Makes the connection without looking for a device, unless there is one already.
    Result<DeviceRequest> openLine(const Invocation& call, Demo::Scene scene = Demo::Scene::Sensor);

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
    /// Which of its two readings a number such as "1.000" has. Only a person is asked: a script
    /// gets the decimal, and a warning. Nothing if the answer is neither.
    Task<std::optional<double>> settle(Invocation call, QString doubt, double decimal,
                                       double thousands);
    /// Nothing at the end of input.
    Task<std::optional<QString>> ask(Invocation call, QString question);

    [[nodiscard]] const Demo& demo() const { return m_demo; }
    [[nodiscard]] bool isOnModbusTcp() const
    {
        return m_connection->framing() == modbus::Framing::Tcp;
    }

private:
    Demo m_demo;
    std::unique_ptr<Connection> m_connection;
    std::unique_ptr<TrafficLog> m_traffic;
    QString m_tracePath;
    Device* m_device = nullptr;
    std::optional<Interrupts> m_interrupts;
    bool m_interrupted = false;
    std::optional<Input> m_input;
};

} // namespace lackmus::cli
