#include "core/liquiline/analyzer.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus::liquiline {
namespace {

using Stage = Verdict::Stage;

enum Mode { manualMode, automaticMode, fieldbusMode };

enum class ActionState { Idle, Running, Finished, Failed, Aborted };

QStringList analyzerKeys()
{
    return {"analyzer_mode", "analyzer_activity", "analyzer_time_left", "mode_change_state",
            "action_state"};
}

/// The 2014 edition counts 0 to 4. Later ones have 0, 1 and 2, and a code for each action from 32
/// on. Only 2 is in both: "aborted" in the one, and "not in fieldbus mode" in the other.
ActionState actionStateIn(const Snapshot& now, int action)
{
    const int code = wholeIn(now, "action_state");
    if (code == 1 || code == 32 || code == 32 + action)
        return ActionState::Running;
    if (code == 3 || code == 64 + action)
        return ActionState::Finished;
    if (code == 4 || code == 96 + action)
        return ActionState::Failed;
    const bool aborted = code == 64 || (code == 2 && wholeIn(now, "analyzer_mode") == fieldbusMode);
    return aborted ? ActionState::Aborted : ActionState::Idle;
}

Failure inManualMode()
{
    return fail(Cause::Refused,
                Tr::tr("The analyzer is in manual mode, which cannot be left over the bus."),
                Tr::tr("Somebody may be working on it. Press MODE on the device, and choose "
                       "automatic or fieldbus mode."));
}

QString activityIn(const Snapshot& now)
{
    const int left = wholeIn(now, "analyzer_time_left");
    const QString activity = formatReading(now["analyzer_activity"]);
    if (wholeIn(now, "analyzer_activity") == 0)
        return Tr::tr("Waiting for the device…");
    return left > 0 ? Tr::tr("%1, %2 left").arg(activity, formatAge(std::chrono::seconds(left)))
                    : activity;
}

Verdict judgeMode(const Snapshot& now, int target)
{
    const int mode = wholeIn(now, "analyzer_mode");
    if (mode == manualMode)
        return {Stage::Ended, inManualMode()};
    if (mode == target)
        return {Stage::Ended, target == fieldbusMode
                                  ? Tr::tr("The analyzer is in fieldbus mode.")
                                  : Tr::tr("The analyzer is in automatic mode.")};
    // 2 is "busy" in one edition and "not allowed" in the other, so only time can tell.
    if (wholeIn(now, "mode_change_state") == 3)
        return {Stage::Ended,
                fail(Cause::Refused, Tr::tr("The analyzer does not allow this change of mode now."),
                     Tr::tr("Look at its display."))};
    return {};
}

Verdict judgeAction(const Snapshot& now, int action, bool mayHaveEnded)
{
    const ActionState state = actionStateIn(now, action);
    const bool onBus = wholeIn(now, "analyzer_mode") == fieldbusMode;
    if (state == ActionState::Running || wholeIn(now, "analyzer_activity") == action)
        return {Stage::Running, activityIn(now)};
    if (!onBus)
        return {Stage::Ended,
                fail(Cause::Unconfirmed, Tr::tr("It is not known how the command ended."),
                     Tr::tr("The analyzer has left fieldbus mode."))};
    if (!mayHaveEnded || state == ActionState::Idle)
        return {};
    if (state == ActionState::Finished) {
        return {Stage::Ended, QStringList{Tr::tr("The measurement is finished."),
                                          Tr::tr("The calibration is finished."),
                                          Tr::tr("The cleaning is finished.")}
                                  .at(action - 1)};
    }
    if (state == ActionState::Aborted)
        return {Stage::Ended, fail(Cause::Refused, Tr::tr("The action was aborted."))};
    return {Stage::Ended,
            fail(Cause::Refused, Tr::tr("The analyzer reports that the action failed."),
                 Tr::tr("See its diagnostics."))};
}

Verdict judgeAbort(const Snapshot& now, int activityBefore)
{
    constexpr int abortInProgress = 32;
    const int activity = wholeIn(now, "analyzer_activity");
    const bool aborting = wholeIn(now, "action_state") == abortInProgress;
    if (activity == 0 && !aborting)
        return {Stage::Ended, Tr::tr("The analyzer has stopped.")};
    return {aborting || activity != activityBefore ? Stage::Running : Stage::NotStarted,
            activityIn(now)};
}

Command commandFor(AnalyzerOrder order, const Snapshot& before)
{
    if (order == AnalyzerOrder::Abort) {
        return {"abort_request", 1, analyzerKeys(),
                [activity = wholeIn(before, "analyzer_activity")](const Snapshot& now, bool) {
                    return judgeAbort(now, activity);
                }};
    }
    if (order < AnalyzerOrder::Measure) {
        const int target = order == AnalyzerOrder::Fieldbus ? fieldbusMode : automaticMode;
        return {"mode_request", int(order) + 1, analyzerKeys(),
                [target](const Snapshot& now, bool) { return judgeMode(now, target); }};
    }
    const int action = int(order) - int(AnalyzerOrder::Measure) + 1;
    return {"action_request", action, analyzerKeys(),
            [action, old = wholeIn(before, "action_state")](const Snapshot& now, bool seenRunning) {
                return judgeAction(now, action, seenRunning || wholeIn(now, "action_state") != old);
            }};
}

} // namespace

bool isAnalyzer(const Device& device)
{
    return device.profile().family == Family::Liquiline && device.has("analyzer_mode");
}

QString questionFor(const Device& device, AnalyzerOrder order)
{
    return QStringList{
        Tr::tr("Put %1 into fieldbus mode? It stops measuring by itself and waits for commands."),
        Tr::tr("Return %1 to automatic mode, on its old schedule?"),
        Tr::tr("Return %1 to automatic mode, with its schedule starting now?"),
        Tr::tr("Start a measurement on %1?"),
        Tr::tr("Start a calibration on %1?"),
        Tr::tr("Start a cleaning on %1?"),
        Tr::tr("Abort what %1 is doing?")}
        .at(int(order))
        .arg(device.title());
}

Task<Result<Snapshot>> checkOrder(Device& device, AnalyzerOrder order)
{
    if (!isAnalyzer(device))
        co_return fail(Cause::BadInput, Tr::tr("%1 is not an analyzer.").arg(device.title()));
    const QStringList keys = analyzerKeys();
    const Result<Snapshot> now = co_await readGood(device, keys);
    if (!now)
        co_return now;
    const int mode = wholeIn(*now, "analyzer_mode");
    const bool action = order >= AnalyzerOrder::Measure && order != AnalyzerOrder::Abort;
    if (mode == manualMode)
        co_return inManualMode();
    if (action && mode != fieldbusMode) {
        co_return fail(Cause::Refused, Tr::tr("The analyzer takes commands only in fieldbus mode."),
                       Tr::tr("Put it into fieldbus mode first."));
    }
    if (action && wholeIn(*now, "analyzer_activity") != 0)
        co_return fail(Cause::Refused, Tr::tr("The analyzer is busy: %1.").arg(activityIn(*now)),
                       Tr::tr("Wait for the end, or abort it."));
    co_return now;
}

Task<Result<QString>> giveOrder(Device& device, AnalyzerOrder order, Consent consent,
                                Progress progress)
{
    const Result<> agreed = co_await expectAsAgreed(device, consent);
    if (!agreed)
        co_return fail(agreed.error());
    const Result<Snapshot> before = co_await checkOrder(device, order);
    if (!before)
        co_return fail(before.error());
    const Command command = commandFor(order, *before);
    // A mode that holds already, or an abort of nothing, needs no command.
    if (const Verdict already = command.judge(*before, false);
        already.stage == Stage::Ended && already.text)
        co_return already.text;
    // Somebody who begins to work on it switches to manual mode.
    consent.held << (*before)["analyzer_mode"];
    co_return co_await carryOut(device, command, consent, progress);
}

QString fieldbusWarning(const Device& device)
{
    const Reading mode = device.reading("analyzer_mode");
    if (!isAnalyzer(device) || toNumber(mode.lastKnown()) != double(fieldbusMode))
        return {};
    return Tr::tr("%1 is in fieldbus mode. It measures nothing until it gets a command or is "
                  "returned to automatic mode.")
        .arg(device.title());
}

} // namespace lackmus::liquiline
