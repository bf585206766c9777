#include "app/cli/plans.h"
#include "app/cli/records.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/logbook_export.h"

namespace lackmus::cli {
namespace {

Result<Method> parseMethod(const QString& name)
{
    if (name == u"zero")
        return Method::ZeroPoint;
    if (name == u"two-point")
        return Method::TwoPoint;
    return notOneOf(name, {"zero", "two-point"});
}

Result<> saveLogbook(const Invocation& call, const Outcome& outcome, csv::Dialect dialect)
{
    const std::optional<Logbook> logbook = outcome.sensor.value_or(SensorState()).logbook;
    if (outcome.state != Outcome::State::Stored || !logbook || !call.options.isSet("csv"))
        return {};
    const QString path = call.options.value("csv");
    return exportLogbook(*logbook, path, dialect).map([&path] {
        tell(Tr::tr("The logbook is saved as %1.").arg(path));
    });
}

Task<Exit> calibrateSensor(Invocation call)
{
    Mistakes mistakes;
    const std::optional<Method> method = mistakes(call.read("method", parseMethod));
    Plan wanted = mistakes(planFrom(call));
    const csv::Dialect dialect = mistakes(call.dialect());
    const std::optional<double> asLeft = mistakes(call.read("verify", parseNumber));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    if (!method)
        co_return report({Cause::BadInput, Tr::tr("Give --method zero or --method two-point.")});
    wanted.method = *method;
    if (call.has("buffer") && call.options.values("buffer").size() != wanted.points())
        co_return report(
            {Cause::BadInput, Tr::tr("Give --buffer once for each point, or not at all.")});
    // It is checked with the other typed values, before anything is written.
    wanted.choices.back().typed = asLeft;

    const Result<Plan> plan = co_await openFor(call, wanted);
    if (!plan)
        co_return report(plan.error());
    const std::function<Result<>()> exporting = [call, dialect] {
        return saveLogbook(call, call.session.opened().calibration.outcome(), dialect);
    };
    co_return co_await adjust(call, *plan, asLeft, exporting);
}

} // namespace

Command calibrateCommand()
{
    return {
        .name = "calibrate",
        .summary = Tr::tr("Calibrate a pH or ORP sensor step by step."),
        .options =
            QList<QCommandLineOption>{{"method", Tr::tr("One buffer, or two."), "zero|two-point"}}
            + bufferOptions() + settlingOptions() + limitOptions()
            + QList<QCommandLineOption>{{"verify",
                                         Tr::tr(
                                             "After storing, check in a standard of this value."),
                                         "VALUE"},
                                        {"abort-running",
                                         Tr::tr("Abort a calibration that the sensor is found in, "
                                                "without asking.")},
                                        {"csv",
                                         Tr::tr("After storing, save the logbook in this file."),
                                         "FILE"},
                                        dialectOption()}
            + notesOptions(),
        .connects = true,
        .example = "calibrate --method two-point --port /dev/ttyUSB0 --csv logbook.csv",
        .run = calibrateSensor};
}

} // namespace lackmus::cli
