#include "app/cli/beaker_dialogue.h"
#include "app/cli/own_records.h"
#include "app/cli/plans.h"
#include "app/cli/records.h"
#include "app/cli/runs.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/logbook_export.h"

namespace lackmus::cli {
namespace {

/// Work at the keypad is a check on either side.
Result<Method> parseMethod(const QString& name)
{
    const QStringList names{"zero", "two-point", "keypad", "cell-constant"};
    constexpr std::array methods{Method::ZeroPoint, Method::TwoPoint, Method::Check,
                                 Method::CellConstant};
    if (!names.contains(name))
        return notOneOf(name, names);
    return methods.at(names.indexOf(name));
}

/// The sensor's own logbook if there is just that one, and else our records.
Task<Result<>> saveLogbook(Invocation call, bool isAlone)
{
    if (!call.has("csv"))
        co_return Result<>();
    std::optional<Logbook> logbook;
    if (isAlone)
        logbook =
            call.session.opened().calibration.outcome().sensor.value_or(SensorState()).logbook;
    if (!logbook) {
        const Result<QList<SensorHistory>> sensors = co_await loadOwnRecords(call);
        co_return sensors.and_then([&call](const auto& all) { return saveOwnRecords(call, all); });
    }
    const QString path = call.options.value("csv");
    co_return exportLogbook(*logbook, path, call.dialect().value()).map([&path] {
        tell(Tr::tr("The logbook is saved as %1.").arg(path));
    });
}

Result<Plan> planWith(const Invocation& call, Method method, bool isAlone)
{
    Result<Plan> plan = planFrom(call);
    if (!plan)
        return plan;
    if (method == Method::Check) {
        if (!isAlone || call.has("verify"))
            return fail(Cause::BadInput,
                        Tr::tr("--method keypad takes one device, and no --verify."));
        plan->isAtKeypad = true;
        return asCheck(call, *plan);
    }
    if (call.has("points") || call.has("instrument"))
        return fail(Cause::BadInput, Tr::tr("--points and --instrument go with --method keypad."));
    plan->method = method;
    if (call.has("buffer") && call.options.values("buffer").size() != plan->points())
        return fail(Cause::BadInput, Tr::tr("Give --buffer once for each point, or not at all."));
    return plan;
}

Task<Exit> calibrateSensor(Invocation call)
{
    Mistakes mistakes;
    const std::optional<Method> method = mistakes(call.read("method", parseMethod));
    const QList<int> several = mistakes(severalAddresses(call));
    Plan wanted = mistakes(method ? planWith(call, *method, several.isEmpty()) : planFrom(call));
    mistakes(call.dialect());
    const std::optional<double> asLeft = mistakes(call.read("verify", parseNumber));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    if (!method)
        co_return report({Cause::BadInput, Tr::tr("Give --method zero or --method two-point."),
                          Tr::tr("There are also cell-constant and keypad.")});
    // It is checked with the other typed values, before anything is written.
    if (asLeft)
        wanted.choices.back().typed = asLeft;

    const Result<Plan> plan = co_await openFor(call, several, wanted);
    if (!plan)
        co_return report(plan.error());
    const Afterwards exporting = [call, isAlone = several.isEmpty()] {
        return saveLogbook(call, isAlone);
    };
    if (plan->isAtKeypad)
        co_return co_await runCheck(call, *plan, exporting);
    if (several.isEmpty())
        co_return co_await runAdjustment(call, *plan, asLeft, exporting);
    BeakerDialogue dialogue(call, several);
    co_return co_await dialogue.run(*plan, asLeft, exporting);
}

} // namespace

Command calibrateCommand()
{
    return {
        .name = "calibrate",
        .summary = Tr::tr("Calibrate a sensor step by step, or several in one beaker."),
        .options =
            QList<QCommandLineOption>{
                {"method", Tr::tr("What is adjusted. With keypad you do it, between two checks."),
                 "zero|two-point|cell-constant|keypad"}}
            + bufferOptions() + settlingOptions() + limitOptions() + controllerOptions()
            + checkOptions()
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
