#include "core/calibration/grab.h"
#include "app/cli/plans.h"
#include "app/cli/records.h"
#include "app/cli/runs.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::cli {
namespace {

Exit showSample(const Invocation& call, const std::optional<GrabSample>& sample)
{
    if (!call.json()) {
        print(sample ? describe(*sample) : Tr::tr("No sample of this sensor is waiting."));
        return Exit::Done;
    }
    QJsonValue json;
    if (sample)
        json = QJsonObject{{"time", withOffset(sample->time).toString(Qt::ISODate)},
                           {"reading", orNull(sample->reading.value)},
                           {"unit", sample->reading.unit},
                           {"mv", sample->signal.value},
                           {"temperature", sample->signal.celsius}};
    print(QJsonObject{{"sample", json}});
    return Exit::Done;
}

Task<Exit> runGrab(Invocation call)
{
    const QStringList words = call.options.positionalArguments();
    const QStringList verbs{"show", "take", "apply", "drop"};
    const QString verb = words.value(0, verbs.first());
    if (!verbs.contains(verb))
        co_return report(notOneOf(verb, verbs).value());
    const bool applies = verb == u"apply";
    if (const qsizetype most = applies ? 2 : 1; words.size() > most)
        co_return report(
            {Cause::BadInput, Tr::tr("Unexpected argument “%1”.").arg(printable(words[most]))});
    if (applies && words.size() < 2)
        co_return report({Cause::BadInput, Tr::tr("Give the laboratory's value.")});
    if (applies && call.has("read-only"))
        co_return report(readOnlyError());
    const Result<double> value = applies ? parseNumber(words[1]) : 0.0;
    Result<Plan> plan = value.and_then([&call](double) { return planFrom(call); });
    if (!plan)
        co_return report(plan.error());
    const QList<int> onlyOne;
    const Result<> opened = co_await openForWork(call, onlyOne);
    if (!opened)
        co_return report(opened.error());

    OpenDevice& open = call.session.opened();
    if (!takesGrabSample(open.device))
        co_return report(noGrabSample());
    if (verb == u"take") {
        if (const auto waiting = loadGrabSample(open.device.identity()).value_or(std::nullopt))
            tell(Tr::tr("The new one takes the place of this one:") + u' ' + describe(*waiting));
        const Result<GrabSample> taken = co_await open.takeGrabSample();
        co_return taken ? showSample(call, *taken) : report(taken.error());
    }
    if (verb == u"drop") {
        const Result<> dropped = dropGrabSample(open.device.identity());
        co_return dropped ? showSample(call, std::nullopt) : report(dropped.error());
    }
    const Result<std::optional<GrabSample>> loaded = loadGrabSample(open.device.identity());
    if (!loaded)
        co_return report(loaded.error());
    const std::optional<GrabSample>& sample = *loaded;
    if (!applies)
        co_return showSample(call, sample);
    if (!sample)
        co_return report({Cause::BadInput, Tr::tr("No sample of this sensor is waiting."),
                          Tr::tr("Take one with “grab take”.")});
    plan->method = Method::ZeroPoint;
    plan->grab = {.sample = *sample,
                  .value = *value,
                  .instrument = call.options.value("instrument").trimmed()};
    const std::optional<double> noCheck;
    const Afterwards nothingMore;
    co_return co_await runAdjustment(call, *plan, noCheck, nothingMore);
}

} // namespace

Command grabCommand()
{
    QList<QCommandLineOption> notes = notesOptions();
    notes.removeIf([](const QCommandLineOption& option) {
        return option.names() == QStringList{"lot"} || option.names() == QStringList{"expiry"};
    });
    return {
        .name = "grab",
        .arguments = "[show] | take | apply VALUE | drop",
        .summary = Tr::tr(
            "Take a grab sample now, and correct the zero point by its laboratory value later."),
        .options =
            QList<QCommandLineOption>{
                {"instrument", Tr::tr("For the record: what measured the sample."), "TEXT"},
                temperatureOption(),
                patienceOption()}
            + limitOptions() + notes,
        .connects = true,
        .example = "grab apply 7.42 --instrument \"Lab meter 2\" --port /dev/ttyUSB0",
        .run = runGrab};
}

} // namespace lackmus::cli
