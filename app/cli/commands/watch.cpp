#include "app/cli/session.h"
#include "app/cli/values.h"
#include "app/shared/interrupts.h"
#include "core/base/tr.h"
#include "core/device/value_log.h"

namespace lackmus::cli {
namespace {

struct Watch {
    std::optional<int> count;
    Duration interval{};
    csv::Dialect dialect{};
};

Result<Watch> watchOptions(const Invocation& call)
{
    constexpr int day = 86'400'000;
    Mistakes mistakes;
    const Watch watch{.count = mistakes(call.integer("count", 1, std::numeric_limits<int>::max())),
                      .interval = std::chrono::milliseconds(
                          mistakes(call.integer("interval", 0, day)).value_or(1000)),
                      .dialect = mistakes(call.dialect())};
    if (const auto& mistake = mistakes.first())
        return fail(*mistake);
    return watch;
}

QString lineOf(const Snapshot& snapshot, const QDateTime& time)
{
    QStringList parts{time.toString(u"HH:mm:ss")};
    for (const Reading& reading : snapshot.readings) {
        if (reading.quality == Quality::Unassigned)
            continue;
        const QString remark = remarkOn(reading);
        parts << reading.parameter->key + ": " + formatReading(reading)
                     + (remark.isEmpty() ? QString() : " (" + remark + u')');
    }
    return parts.join("   ");
}

Task<Exit> repeatReading(Invocation call, Watch watch, Device& device, Parameters wanted,
                         ValueLog* log)
{
    Scope scope(call.clock);
    WakeLock awake(call.clock);
    awake.hold();
    const Interrupts interrupts;
    const Promise<bool> stop = scope.promise<bool>();
    std::optional<Promise<bool>> pause;
    QObject::connect(&interrupts, &Interrupts::raised, [&] {
        stop.resolve(true);
        if (pause)
            scope.defer(0us, [sleeper = *pause] { sleeper.resolve(false); });
    });

    QObject::connect(&device, &Device::replaced, &interrupts,
                     [] { tell(deviceChanged().value().message); });
    QObject::connect(&call.clock, &Clock::woke, &interrupts, [] { tell(sleepError().text()); });

    bool anyRead = false;
    QString lastError;
    for (qint64 round = 1; !stop.isSettled(); ++round) {
        const Instant started = call.clock.now();
        const Snapshot snapshot = co_await device.read(wanted);
        if (call.json())
            print(jsonOf(device, snapshot));
        else
            print(lineOf(snapshot, call.clock.wallTime()));
        const QString error = snapshot.error ? snapshot.error->text() : QString();
        if (std::exchange(lastError, error) != error)
            tell(error.isEmpty() ? Tr::tr("The device answers again.") : error);
        anyRead = anyRead || !snapshot.error;
        const Result<> logged =
            log != nullptr ? log->append(device.identity(), call.clock.wallTime(), snapshot)
                           : Result<>();
        if (!logged)
            co_return report(logged.error());
        if (round == watch.count || stop.isSettled())
            break;
        // A closed port fails at once, which must not turn into a flood of lines.
        const Duration interval = std::max<Duration>(watch.interval, snapshot.error ? 200ms : 0ms);
        pause = scope.sleep(started + interval - call.clock.now());
        co_await *pause;
    }
    co_return anyRead ? Exit::Done : Exit::Failed;
}

Task<Exit> watchValues(Invocation call)
{
    const Result<Watch> watch = watchOptions(call);
    if (!watch)
        co_return report(watch.error());
    Session& session = call.session;
    const Result<Parameters> wanted = co_await openAndChoose(call, session);
    if (!wanted)
        co_return report(wanted.error());

    ValueLog log(watch->dialect);
    ValueLog* logging = call.options.isSet("csv") ? &log : nullptr;
    if (logging != nullptr) {
        if (const Result<> begun = log.begin(call.options.value("csv"), *wanted); !begun)
            co_return report(begun.error());
    }
    co_return co_await repeatReading(call, *watch, session.device(), *wanted, logging);
}

} // namespace

Command watchCommand()
{
    return {
        .name = "watch",
        .arguments = "[KEY…]",
        .summary = Tr::tr("Read again and again, through failures, until Ctrl-C."),
        .options = {allOption(),
                    {"count", Tr::tr("Stop after this many rounds."), "N"},
                    {"interval",
                     Tr::tr("From one round to the next. Default: 1000; 0 is as fast as allowed."),
                     "MS"},
                    {"csv", Tr::tr("Also record the values in this file."), "FILE"},
                    dialectOption()},
        .connects = true,
        .example = "watch ph --port /dev/ttyUSB0 --interval 5000 --csv ph.csv",
        .run = watchValues};
}

} // namespace lackmus::cli
