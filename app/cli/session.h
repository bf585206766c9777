#pragma once

#include "app/cli/command.h"
#include "app/cli/demo.h"
#include "app/shared/interrupts.h"
#include "core/sites/site.h"
#include "core/workspace/workspace.h"

namespace lackmus::cli {

QList<QCommandLineOption> connectionOptions();
QCommandLineOption yesOption();
QCommandLineOption insistOption();
QCommandLineOption forceOption();
/// Empty unless `--address` is a list.
Result<QList<int>> severalAddresses(const Invocation& call);
/// Releases what an earlier run has left forced, and from now on tells what ends by itself.
Task<> releaseLeftovers(OpenDevice* open, QString prefix);

/// The workspace of one call, with the line and the device that the connection options name, and
/// the questions to the user.
class Session
{
public:
    explicit Session(Clock& clock);

    Task<Result<Device*>> open(Invocation call, Demo::Scene scene = Demo::Scene::Sensor);

    /// For `--address 1,2,3`. Those that are not found are told, and left out of `devices`.
    Task<Result<>> openSeveral(Invocation call, QList<int> addresses);
    /// The same as `open`, but refuses `--read-only` at once.
    Task<Result<Device*>> openToWrite(Invocation call);
    Task<Result<Backup>> openAndBackUp(Invocation call);
    /// Makes the connection without looking for a device, unless there is one already.
    Result<DeviceRequest> openLine(const Invocation& call, Demo::Scene scene = Demo::Scene::Sensor);

    /// Tells what leaving the device brings about, releases it, and saves the trace.
    Task<> leave();

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    // Once they are open.
    [[nodiscard]] OpenLine& line() const { return *m_line; }
    [[nodiscard]] Connection& connection() const { return m_line->connection; }
    [[nodiscard]] OpenDevice& opened() const { return *m_opened; }
    [[nodiscard]] Device& device() const { return m_opened->device; }
    /// From now on Ctrl-C stops a job between two steps, in place of ending the program.
    Progress untilInterrupted();

    /// Asks, unless `--yes` was given.
    Task<bool> confirm(Invocation call, QString question);
    /// Which of its two readings a number such as "1.000" has. Only a person is asked: a script
    /// gets the decimal, and a warning. Nothing if the answer is neither.
    Task<std::optional<double>> settle(Invocation call, QString doubt, double decimal,
                                       double thousands);
    /// Nothing at the end of input, or after Ctrl-C.
    Task<std::optional<QString>> ask(Invocation call, QString question);
    /// The same, without showing what is typed.
    Task<std::optional<QString>> askSecret(Invocation call, QString question);

    /// All who read standard input must share this.
    [[nodiscard]] Input& input() { return m_input ? *m_input : m_input.emplace(); }
    /// For a site that was made of the demo's line.
    std::unique_ptr<Link> demoLink(const SiteLine& line);
    [[nodiscard]] const Demo& demo() const { return m_demo; }

private:
    Task<Result<OpenDevice*>> find(Invocation call, Demo::Scene scene);
    Result<> prepareTrace(const Invocation& call);
    Task<> introduce(OpenDevice* open, QString prefix);

    std::optional<int> m_firstAddress; ///< Of several.
    Demo m_demo;
    Workspace m_workspace;
    OpenLine* m_line = nullptr;
    OpenDevice* m_opened = nullptr;
    QString m_tracePath;
    std::optional<Interrupts> m_interrupts;
    bool m_interrupted = false;
    std::optional<Input> m_input;
};

} // namespace lackmus::cli
