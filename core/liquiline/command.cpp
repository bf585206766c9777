#include "core/liquiline/command.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus::liquiline {
namespace {

constexpr Duration timeToStart = 15s;
constexpr Duration longestOutage = 60s;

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

Failure unsent(const Error& error)
{
    return fail(error.cause, error.message,
                joinFilled({Tr::tr("Nothing was sent."), error.advice}, " "));
}

} // namespace

Task<Result<>> expectAsAgreed(Device& device, Consent consent)
{
    const Result<> same = co_await device.checkConsent(consent);
    if (!same)
        co_return unsent(same.error());
    co_return same;
}

int wholeIn(const Snapshot& snapshot, const QString& key)
{
    return int(snapshot[key].number().value_or(-1));
}

Task<Result<Snapshot>> readGood(Device& device, QStringList keys)
{
    const Parameters wanted = device.parameters(keys);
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

Task<Result<QString>> carryOut(Device& device, Command command, Consent consent, Progress progress)
{
    if (!progress(Tr::tr("Sending the command…")))
        co_return cancelled();
    const Result<> sent = co_await device.trigger(command.key, command.value, consent);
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
            const Verdict verdict = command.judge(*now, seenRunning);
            if (verdict.stage == Verdict::Stage::Ended)
                co_return verdict.text;
            seenRunning = seenRunning || verdict.stage == Verdict::Stage::Running;
            if (verdict.stage == Verdict::Stage::Running) {
                doing = verdict.text.value_or(doing);
                watchedSince.reset();
            } else if (answered - *watchedSince > timeToStart) {
                co_return notStarted(sent);
            }
        } else if (!now.error().isLineFault() || clock.now() - answered > longestOutage) {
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

QString watchdogNotice(const Device& device)
{
    return device.profile().family == Family::Liquiline
               ? watchdogNotice(device.title(), device.watchdogTime())
               : QString();
}

QString watchdogNotice(const QString& title, Duration watchdog)
{
    if (watchdog == 0us)
        return {};
    return Tr::tr("Unless another master polls it, %1 will show S969 (Modbus watchdog) after %2 s. "
                  "The next request clears it.")
        .arg(title, formatNumber(toSeconds(watchdog)));
}

} // namespace lackmus::liquiline
