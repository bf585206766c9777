#include "app/cli/records.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"

namespace lackmus::cli {
namespace {

enum class CoefficientVerb { Show, Old, New, Keep };

QStringList waysOut(const CoefficientWatch::Finding& finding)
{
    QStringList verbs;
    if (finding.mayWrite(Journal::Side::Old))
        verbs << "old";
    if (finding.mayWrite(Journal::Side::New))
        verbs << "new";
    if (finding.mayKeep() && finding.journal)
        verbs << "keep";
    return verbs;
}

Task<Result<>> takeWayOut(Invocation call, CoefficientVerb verb)
{
    CoefficientWatch& watch = call.session.opened().coefficients;
    const CoefficientWatch::Finding finding = watch.finding().value_or(CoefficientWatch::Finding());
    if (!finding.journal || !waysOut(finding).contains(call.options.positionalArguments().first()))
        co_return fail(Cause::BadInput, Tr::tr("No unfinished adjustment is waiting for that."));
    if (verb == CoefficientVerb::Keep)
        co_return co_await watch.accept();
    const Journal::Side side =
        verb == CoefficientVerb::Old ? Journal::Side::Old : Journal::Side::New;
    const QString question =
        Tr::tr("Write these values to the device? %1.").arg(finding.journal->describe(side));
    const bool agreed = co_await call.session.confirm(call, question);
    if (!agreed)
        co_return cancelled();
    const Result<> written = co_await watch.write(side);
    if (written)
        tell(Tr::tr("Read back from the device: %1.").arg(finding.journal->describe(side)));
    co_return written;
}

Task<Exit> runCoefficients(Invocation call)
{
    const Result<int> index = call.verb({"show", "old", "new", "keep"});
    if (!index)
        co_return report(index.error());
    const auto verb = CoefficientVerb(*index);
    if (call.has("read-only") && (verb == CoefficientVerb::Old || verb == CoefficientVerb::New))
        co_return report(readOnlyError());
    const Result<Device*> opened = co_await call.session.open(call);
    if (!opened)
        co_return report(opened.error());
    CoefficientWatch& watch = call.session.opened().coefficients;
    Result<> done = co_await watch.look();
    if (done && verb != CoefficientVerb::Show)
        done = co_await takeWayOut(call, verb);
    if (!done)
        co_return report(done.error());
    const Result<SensorState> state = co_await readSensorState(**opened);
    if (!state)
        co_return report(state.error());

    const auto& finding = watch.finding();
    const QStringList ways = finding ? waysOut(*finding) : QStringList();
    QJsonObject values;
    QList<QStringList> rows;
    for (const Coefficients::Field field : fieldsToShow(state->coefficients)) {
        const Measure& measure = state->coefficients.*field;
        values[codeOf(field)] =
            QJsonObject{{"value", orNull(measure.value)}, {"unit", measure.unit}};
        rows << QStringList{nameOf(field), formatMeasure(measure)};
    }
    if (call.json())
        print(QJsonObject{{"coefficients", values},
                          {"finding", finding ? QJsonValue(codeOf(finding->kind)) : QJsonValue()},
                          {"ways_out", QJsonArray::fromStringList(ways)}});
    else
        rows.isEmpty() ? tell(Tr::tr("This device reports no coefficients.")) : printTable(rows);
    if (finding && verb != CoefficientVerb::Show)
        tell(finding->text);
    if (!ways.isEmpty())
        tell(Tr::tr("Give one of these: %1.").arg("coefficients " + ways.join(", coefficients ")));
    co_return finding ? Exit::Differs : Exit::Done;
}

} // namespace

Command coefficientsCommand()
{
    return {.name = "coefficients",
            .arguments = "[show] | old | new | keep",
            .summary = Tr::tr("Compare a controller's coefficients with the last record, or finish "
                              "an interrupted adjustment."),
            .options = {yesOption()},
            .connects = true,
            .example = "coefficients old --port /dev/ttyUSB0 --address 3",
            .run = runCoefficients};
}

} // namespace lackmus::cli
