#include "core/device/command.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

constexpr Duration timeToStart = 15s;
constexpr Duration longestOutage = 60s;
constexpr Duration longestRestart = 4min;

Failure notStarted(const Result<>& sent)
{
    if (sent)
        return fail(
            Cause::Unconfirmed,
            Tr::tr("The device accepted the command, but shows no sign of carrying it out."),
            Tr::tr("Look at its display."));
    return fail(
        Cause::Unconfirmed,
        Tr::tr("The command's reply was lost, and the device shows no sign of carrying it out."),
        Tr::tr("It was not sent again. Look at the device before you repeat it."));
}

bool isWorthWaiting(const DeviceCommand& command, const Error& error, Duration silence)
{
    if (command.silencesDevice)
        return error.cause != Cause::DeviceChanged && silence <= longestRestart;
    return error.isLineFault() && silence <= longestOutage;
}

} // namespace

Task<Result<>> expectAsAgreed(Device& device, Consent consent)
{
    const Result<> same = co_await device.checkConsent(consent);
    if (!same)
        co_return unsent(same.error());
    co_return same;
}

int wholeIn(const Snapshot& snapshot, WholeKey key)
{
    return int(snapshot.valueOf(key).value_or(-1));
}

Task<Result<Snapshot>> readGood(Device& device, Parameters wanted)
{
    wanted = device.present(wanted);
    const Snapshot snapshot = co_await device.read(wanted);
    if (snapshot.error)
        co_return fail(*snapshot.error);
    for (const Reading& reading : snapshot.readings) {
        if (reading.quality != Quality::Good)
            co_return fail(Cause::UnknownDevice,
                           reading.parameter->label.get() + ": " + reading.reason + u'.');
    }
    co_return snapshot;
}

Task<Result<QString>> carryOut(Device& device, Claim claim, DeviceCommand command, Consent consent,
                               CommandProgress progress)
{
    if (!progress(Tr::tr("Sending the command…")))
        co_return cancelled();
    const Result<> sent =
        co_await device.trigger(claim, command.trigger.name(), command.value, consent);
    claim.release();
    if (!sent && !sent.error().mayHaveArrived())
        co_return unsent(sent.error());
    if (!sent && (!sent.error().isLineFault() || sent.error().cause == Cause::Busy))
        co_return fail(sent.error());

    const Clock& clock = device.clock();
    Instant answered = clock.now();
    std::optional<Instant> watchedSince;
    bool seenRunning = false;
    for (;;) {
        Result<Snapshot> now = co_await readGood(device, command.watched);
        if (device.generation() != consent.generation)
            now = deviceChanged();
        QString doing = Tr::tr("Waiting for the device…");
        if (now) {
            answered = clock.now();
            watchedSince = watchedSince.value_or(answered);
            const CommandState state = command.judge(*now, seenRunning);
            if (state.stage == CommandState::Stage::Ended)
                co_return state.text;
            seenRunning = seenRunning || state.stage == CommandState::Stage::Running;
            if (state.stage == CommandState::Stage::Running) {
                doing = state.text.value_or(doing);
                watchedSince.reset();
            } else if (answered - *watchedSince > timeToStart) {
                co_return notStarted(sent);
            }
        } else if (isWorthWaiting(command, now.error(), clock.now() - answered)) {
            seenRunning = seenRunning || command.silencesDevice;
        } else {
            co_return fail(Cause::Unconfirmed, Tr::tr("It is not known how the command ended."),
                           now.error().text());
        }
        if (!progress(doing))
            co_return fail(
                Cause::Cancelled,
                Tr::tr("Lackmus no longer follows the command. The device goes on with it."));
        auto pause = device.pause(700ms);
        co_await pause;
    }
}

} // namespace lackmus
