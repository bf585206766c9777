#include "app/cli/records.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::cli {
namespace {

Task<Result<>> changePoint(Invocation call, SensorHistory sensor)
{
    Workspace& workspace = call.session.workspace();
    const Author author = authorFrom(call);
    if (call.has("replaces")) {
        const Result<SensorHistory> old = co_await findSensor(call, call.options.value("replaces"));
        if (!old)
            co_return fail(old.error());
        if (old->key() == sensor.key())
            co_return fail(Cause::BadInput, Tr::tr("A sensor cannot replace itself."));
        const Result<bool> replaced =
            co_await workspace.archive().replaceSensor(old->key(), sensor, author.time);
        if (!replaced)
            co_return fail(replaced.error());
        sensor.installations.append({.point = old->point()});
    }
    MeasuringPoint point = sensor.point();
    for (const auto& [name, field] : {std::pair("name", &MeasuringPoint::name),
                                      {"customer", &MeasuringPoint::customer},
                                      {"site", &MeasuringPoint::site},
                                      {"rules", &MeasuringPoint::rules}}) {
        if (call.has(name))
            point.*field = call.options.value(name).trimmed();
    }
    if (point.details() == sensor.point().details())
        co_return Result<>();
    co_return co_await workspace.archive().setPoint(sensor, point, author);
}

void printPoint(const SensorHistory& sensor, const RuleSet& rules)
{
    const MeasuringPoint& point = sensor.point();
    printTable({{nameOf(Detail::Name), printable(sensor.pointName())},
                {nameOf(Detail::Customer), printable(point.customer)},
                {nameOf(Detail::Site), printable(point.site)},
                {nameOf(Detail::Rules), printable(nameOfLimits({.rules = rules}))},
                {Tr::tr("Serial number"), printable(sensor.device.serialNumber)}});
    for (const Revision& revision : point.revisions)
        print(describe(revision));
}

Task<Exit> runPoint(Invocation call)
{
    const QStringList words = call.options.positionalArguments();
    if (words.size() > 1)
        co_return report(
            {Cause::BadInput, Tr::tr("Unexpected argument “%1”.").arg(printable(words[1]))});
    const TechnicianDetails& details = call.session.workspace().details();
    if (const Result<RuleSet> known = details.ruleSets().forPoint(call.options.value("rules"));
        !known)
        co_return report(known.error());
    const Result<SensorHistory> sensor = co_await findSensor(call, words.value(0));
    if (!sensor)
        co_return report(sensor.error());
    if (const Result<> changed = co_await changePoint(call, *sensor); !changed)
        co_return report(changed.error());
    const std::optional keys = QStringList{sensor->key()};
    const Result<history::Contents> now =
        co_await call.session.workspace().archive().load(wantsSimulated(call), keys);
    if (!now)
        co_return report(now.error());
    const SensorHistory shown = now->sensors.value(0);
    call.json() ? print(jsonOf(shown.point()))
                : printPoint(shown, details.rulesOf()(shown.point()));
    co_return Exit::Done;
}

} // namespace

Command pointCommand()
{
    return {
        .name = "point",
        .arguments = "[SEARCH]",
        .summary = Tr::tr("Show or change the measuring point of a sensor in the history."),
        .options = {{"name", Tr::tr("The measuring point's name."), "TEXT"},
                    {"customer", Tr::tr("Its customer."), "TEXT"},
                    {"site", Tr::tr("Its site."), "TEXT"},
                    {"rules", Tr::tr("Its rule set. “rules” lists them."), "ID"},
                    {"replaces", Tr::tr("The sensor whose place this one has taken."), "SEARCH"},
                    authorOption(),
                    simulatedOption(),
                    {"demo", Tr::tr("The same as --simulated.")}},
        .example = R"(point "Basin 3" --customer Waterworks --rules usp-791)",
        .run = runPoint};
}

} // namespace lackmus::cli
