#include "core/drivers/liquiline/analyzer.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus::liquiline {
namespace {

using Stage = CommandState::Stage;

enum Mode { manualMode, automaticMode, fieldbusMode };

enum Action { measurement = 1, calibration, cleaning };
constexpr int referenceCheck = 4;
enum class ActionState { Idle, Running, Finished, Failed, Aborted };

/// The 2014 edition counts 0 to 4. Later ones have 0, 1 and 2, and a code for each action from 32
/// on. Only 2 is in both: "aborted" in the one, and "not in fieldbus mode" in the other.
ActionState actionStateIn(const AnalyzerKeys& keys, const Snapshot& now, int action)
{
    const int code = wholeIn(now, keys.actionState);
    if (code == 1 || code == 32 || code == 32 + action)
        return ActionState::Running;
    if (code == 3 || code == 64 + action)
        return ActionState::Finished;
    if (code == 4 || code == 96 + action)
        return ActionState::Failed;
    const bool aborted = code == 64 || (code == 2 && wholeIn(now, keys.mode) == fieldbusMode);
    return aborted ? ActionState::Aborted : ActionState::Idle;
}

Failure inManualMode()
{
    return fail(Cause::Refused,
                Tr::tr("The analyzer is in manual mode, which cannot be left over the bus."),
                Tr::tr("Somebody may be working on it. Press MODE on the device, and choose "
                       "automatic or fieldbus mode."));
}

QString activityIn(const AnalyzerKeys& keys, const Snapshot& now)
{
    const auto left = qint64(now.valueOf(keys.timeLeft).value_or(0));
    const QString activity = formatReading(now[keys.activity]);
    if (wholeIn(now, keys.activity) == 0)
        return Tr::tr("Waiting for the device…");
    return left > 0 ? Tr::tr("%1, %2 left").arg(activity, formatAge(std::chrono::seconds(left)))
                    : activity;
}

CommandState judgeMode(const AnalyzerKeys& keys, const Snapshot& now, int target)
{
    const int mode = wholeIn(now, keys.mode);
    if (mode == manualMode)
        return {Stage::Ended, inManualMode()};
    if (mode == target)
        return {Stage::Ended, target == fieldbusMode
                                  ? Tr::tr("The analyzer is in fieldbus mode.")
                                  : Tr::tr("The analyzer is in automatic mode.")};
    // 2 is "busy" in one edition and "not allowed" in the other, so only time can tell.
    if (wholeIn(now, keys.modeChangeState) == 3)
        return {Stage::Ended,
                fail(Cause::Refused, Tr::tr("The analyzer does not allow this change of mode now."),
                     Tr::tr("Look at its display."))};
    return {};
}

QString finishedText(Action action)
{
    switch (action) {
    case measurement:
        return Tr::tr("The measurement is finished.");
    case calibration:
        return Tr::tr("The calibration is finished.");
    case cleaning:
        return Tr::tr("The cleaning is finished.");
    }
    return {};
}

CommandState judgeAction(const AnalyzerKeys& keys, const Snapshot& now, Action action,
                         bool mayHaveEnded)
{
    const ActionState state = actionStateIn(keys, now, action);
    const bool onBus = wholeIn(now, keys.mode) == fieldbusMode;
    if (state == ActionState::Running || wholeIn(now, keys.activity) == action)
        return {Stage::Running, activityIn(keys, now)};
    if (!onBus)
        return {Stage::Ended,
                fail(Cause::Unconfirmed, Tr::tr("It is not known how the command ended."),
                     Tr::tr("The analyzer has left fieldbus mode."))};
    if (!mayHaveEnded || state == ActionState::Idle)
        return {};
    if (state == ActionState::Finished)
        return {Stage::Ended, finishedText(action)};
    if (state == ActionState::Aborted)
        return {Stage::Ended, fail(Cause::Refused, Tr::tr("The action was aborted."))};
    return {Stage::Ended,
            fail(Cause::Refused, Tr::tr("The analyzer reports that the action failed."),
                 Tr::tr("See its diagnostics."))};
}

/// The manual gives no code for its result.
CommandState judgeReferenceCheck(const AnalyzerKeys& keys, const Snapshot& now, bool seenRunning)
{
    if (wholeIn(now, keys.activity) != 0)
        return {Stage::Running, activityIn(keys, now)};
    if (!seenRunning)
        return {};
    return {Stage::Ended, Tr::tr("The analyzer is idle again. Lackmus cannot read how the check "
                                 "ended, so look at its display.")};
}

CommandState judgeAbort(const AnalyzerKeys& keys, const Snapshot& now, int activityBefore)
{
    constexpr int abortInProgress = 32;
    const int activity = wholeIn(now, keys.activity);
    const bool aborting = wholeIn(now, keys.actionState) == abortInProgress;
    if (activity == 0 && !aborting)
        return {Stage::Ended, Tr::tr("The analyzer has stopped.")};
    return {aborting || activity != activityBefore ? Stage::Running : Stage::NotStarted,
            activityIn(keys, now)};
}

Parameters stateOf(const AnalyzerKeys& keys)
{
    return {keys.mode, keys.activity, keys.timeLeft, keys.modeChangeState, keys.actionState};
}

DeviceCommand commandFor(const AnalyzerKeys& keys, AnalyzerOrder order, const Snapshot& before)
{
    const auto changeMode = [&keys](int request, Mode target) {
        return DeviceCommand{.trigger = keys.modeRequest,
                             .value = request,
                             .watched = stateOf(keys),
                             .judge = [&keys, target](const Snapshot& now, bool) {
                                 return judgeMode(keys, now, target);
                             }};
    };
    const auto start = [&keys, old = wholeIn(before, keys.actionState)](Action action) {
        return DeviceCommand{.trigger = keys.actionRequest,
                             .value = action,
                             .watched = stateOf(keys),
                             .judge = [&keys, action, old](const Snapshot& now, bool seenRunning) {
                                 return judgeAction(keys, now, action,
                                                    seenRunning
                                                        || wholeIn(now, keys.actionState) != old);
                             }};
    };
    switch (order) {
    case AnalyzerOrder::Fieldbus:
        return changeMode(1, fieldbusMode);
    case AnalyzerOrder::ContinueAutomatic:
        return changeMode(2, automaticMode);
    case AnalyzerOrder::RestartAutomatic:
        return changeMode(3, automaticMode);
    case AnalyzerOrder::Measure:
        return start(measurement);
    case AnalyzerOrder::Calibrate:
        return start(calibration);
    case AnalyzerOrder::Clean:
        return start(cleaning);
    case AnalyzerOrder::CheckReference:
        return {.trigger = keys.actionRequest,
                .value = referenceCheck,
                .watched = stateOf(keys),
                .judge = [&keys](const Snapshot& now, bool seenRunning) {
                    return judgeReferenceCheck(keys, now, seenRunning);
                }};
    case AnalyzerOrder::Abort:
        break;
    }
    return {.trigger = keys.abortRequest,
            .value = 1,
            .watched = stateOf(keys),
            .judge = [&keys, activity = wholeIn(before, keys.activity)](const Snapshot& now, bool) {
                return judgeAbort(keys, now, activity);
            }};
}

} // namespace

AnalyzerKeys::AnalyzerKeys(KeyBinder& keys)
    : mode(keys.whole("analyzer_mode"))
    , activity(keys.whole("analyzer_activity"))
    , timeLeft(keys.number("analyzer_time_left"))
    , modeChangeState(keys.whole("mode_change_state"))
    , actionState(keys.whole("action_state"))
    , modeRequest(keys.whole("mode_request"))
    , actionRequest(keys.whole("action_request"))
    , abortRequest(keys.whole("abort_request"))
{
}

bool isAnalyzer(const Device& device)
{
    const auto* keys = abilityOf<AnalyzerKeys>(device);
    return keys != nullptr && device.has(keys->mode);
}

bool isOffered(const Device& device, AnalyzerOrder order)
{
    return isAnalyzer(device)
           && (order != AnalyzerOrder::CheckReference
               || (*abilityOf<AnalyzerKeys>(device)->actionRequest).texts.contains(referenceCheck));
}

Parameters analyzerActivity(const Device& device)
{
    const auto* keys = abilityOf<AnalyzerKeys>(device);
    return keys != nullptr ? device.present({keys->mode, keys->activity, keys->timeLeft})
                           : Parameters();
}

QString questionFor(const Device& device, AnalyzerOrder order)
{
    const QString name = device.title();
    switch (order) {
    case AnalyzerOrder::Fieldbus:
        return Tr::
            tr("Put %1 into fieldbus mode? It stops measuring by itself and waits for commands.")
                .arg(name);
    case AnalyzerOrder::ContinueAutomatic:
        return Tr::tr("Return %1 to automatic mode, on its old schedule?").arg(name);
    case AnalyzerOrder::RestartAutomatic:
        return Tr::tr("Return %1 to automatic mode, with its schedule starting now?").arg(name);
    case AnalyzerOrder::Measure:
        return Tr::tr("Start a measurement on %1?").arg(name);
    case AnalyzerOrder::Calibrate:
        return Tr::tr("Start a calibration on %1?").arg(name);
    case AnalyzerOrder::Clean:
        return Tr::tr("Start a cleaning on %1?").arg(name);
    case AnalyzerOrder::CheckReference:
        return Tr::tr("Start a check with the reference sample on %1?").arg(name);
    case AnalyzerOrder::Abort:
        return Tr::tr("Abort what %1 is doing?").arg(name);
    }
    return {};
}

Task<Result<Snapshot>> checkOrder(Device& device, AnalyzerOrder order)
{
    if (!isAnalyzer(device))
        co_return fail(Cause::BadInput, Tr::tr("%1 is not an analyzer.").arg(device.title()));
    if (!isOffered(device, order))
        co_return fail(notOfferedError());
    const AnalyzerKeys& keys = *abilityOf<AnalyzerKeys>(device);
    const Parameters state = stateOf(keys);
    const Result<Snapshot> now = co_await readGood(device, state);
    if (!now)
        co_return now;
    const int mode = wholeIn(*now, keys.mode);
    const bool action = order >= AnalyzerOrder::Measure && order != AnalyzerOrder::Abort;
    if (mode == manualMode)
        co_return inManualMode();
    if (action && mode != fieldbusMode) {
        co_return fail(Cause::Refused, Tr::tr("The analyzer takes commands only in fieldbus mode."),
                       Tr::tr("Put it into fieldbus mode first."));
    }
    if (action && wholeIn(*now, keys.activity) != 0)
        co_return fail(Cause::Refused,
                       Tr::tr("The analyzer is busy: %1.").arg(activityIn(keys, *now)),
                       Tr::tr("Wait for the end, or abort it."));
    co_return now;
}

Task<Result<QString>> giveOrder(Device& device, Claim claim, AnalyzerOrder order, Consent consent,
                                CommandProgress progress)
{
    const Result<> agreed = co_await expectAsAgreed(device, consent);
    if (!agreed)
        co_return fail(agreed.error());
    const Result<Snapshot> before = co_await checkOrder(device, order);
    if (!before)
        co_return fail(before.error());
    const AnalyzerKeys& keys = *abilityOf<AnalyzerKeys>(device);
    const DeviceCommand command = commandFor(keys, order, *before);
    // A mode that holds already, or an abort of nothing, needs no command.
    if (const CommandState already = command.judge(*before, false);
        already.stage == Stage::Ended && already.text)
        co_return already.text;
    // Somebody who begins to work on it switches to manual mode.
    consent.held << (*before)[keys.mode];
    co_return co_await carryOut(device, claim, command, consent, progress);
}

PlantOrder analyzerCommand(AnalyzerOrder order)
{
    return [order](Device& device, const Claim& claim, const Consent& consent,
                   const CommandProgress& progress) {
        return giveOrder(device, claim, order, consent, progress);
    };
}

QString fieldbusWarning(const Device& device)
{
    if (!isAnalyzer(device))
        return {};
    const Reading mode = device.reading(*abilityOf<AnalyzerKeys>(device)->mode);
    if (toNumber(mode.lastKnown()) != double(fieldbusMode))
        return {};
    return Tr::tr("%1 is in fieldbus mode. It measures nothing until it gets a command or is "
                  "returned to automatic mode.")
        .arg(device.title());
}

} // namespace lackmus::liquiline
