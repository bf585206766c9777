#include "app/cli/calibration_dialogue.h"
#include "app/cli/records.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/buffer_store.h"
#include "core/calibration/logbook_export.h"
#include "core/history/record_keeper.h"

#include <QJsonArray>
#include <QJsonObject>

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

/// Everything but the default buffer set, which depends on the sensor.
Result<Plan> planFrom(const Invocation& call, const BufferStore& store)
{
    Mistakes mistakes;
    Plan plan;
    const auto method = mistakes(call.read("method", parseMethod));
    plan.method = method.value_or(plan.method);
    plan.temperature = mistakes(call.read("temperature", parseNumber));
    plan.stableFor = mistakes(call.seconds("stable-for", 0.1, 600)).value_or(plan.stableFor);
    plan.settleLimit = mistakes(call.seconds("settle-limit", 1, 3600)).value_or(plan.settleLimit);
    plan.patience = mistakes(call.seconds("patience", 1, 3600)).value_or(20s);
    const auto findSet = [&store](const QString& id) { return store.find(id); };
    plan.buffers = mistakes(call.read("buffer-set", findSet)).value_or(BufferSet());
    const QStringList references = call.options.values("buffer");
    for (qsizetype point = 0; point < std::min<qsizetype>(references.size(), 2); ++point)
        plan.choices.at(point).typed = mistakes(parseNumber(references[point]));
    if (const auto& mistake = mistakes.first())
        return fail(*mistake);
    if (!method)
        return fail(Cause::BadInput, Tr::tr("Give --method zero or --method two-point."));
    if (!references.isEmpty() && references.size() != pointCount(plan.method))
        return fail(Cause::BadInput, Tr::tr("Give --buffer once for each point, or not at all."));
    return plan;
}

/// Gives the record's number, once it is on the disk. Empty if there is none.
Task<QString> awaitRecord(Clock& clock, const RecordKeeper* keeper)
{
    Scope scope(clock);
    while (keeper->isWriting()) {
        auto pause = scope.sleep(10ms);
        co_await pause;
    }
    const auto& problem = keeper->problem();
    const auto& sensor = keeper->last();
    if (problem)
        tellUnkept(*problem);
    if (problem || !sensor)
        co_return QString();
    const QString number = sensor->records.first().number();
    tell(Tr::tr("It is kept in the history, as number %1.").arg(number));
    co_return number;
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
    const BufferStore store;
    Result<Plan> plan = planFrom(call, store);
    if (!plan)
        co_return report(plan.error());
    const Result<csv::Dialect> dialect = call.dialect();
    if (!dialect)
        co_return report(dialect.error());
    const Result<Notes> notes = notesFrom(call);
    if (!notes)
        co_return report(notes.error());
    if (notes->expiry.isValid() && notes->expiry < call.clock.wallTime().date())
        tell(Tr::tr("The buffers are past their use-by date."));
    Session& session = call.session;
    const Result<Device*> opened = co_await session.open(call);
    if (!opened)
        co_return report(opened.error());
    const Quantity* quantity = quantityOf(**opened);
    if (quantity == nullptr)
        co_return report(nothingToCalibrate());
    if (plan->buffers.id.isEmpty())
        plan->buffers = store.find(quantity->usualStandards).value();

    Calibration& calibration = session.opened().calibration;
    RecordKeeper& keeper = session.opened().keeper;
    keeper.setNotes(*notes);
    if (session.demo().bench() != nullptr)
        session.demo().bench()->assist(calibration);
    CalibrationDialogue dialogue(calibration, *plan,
                                 {call.json(), call.options.isSet("abort-running")});
    auto finished = dialogue.run();
    const CalibrationDialogue::Ending ending = co_await finished;
    const QString number = co_await awaitRecord(call.clock, &keeper);
    const Result<> saved = saveLogbook(call, calibration.outcome(), *dialect);
    const Exit status = saved ? ending.status : report(saved.error());
    if (call.json() && ending.status != Exit::Usage) {
        print(QJsonObject{{"event", "done"},
                          {"stored", ending.state == Outcome::State::Stored},
                          {"state", codeOf(ending.state)},
                          {"cautions", jsonOf(calibration.cautions())},
                          {"recorded", !number.isEmpty()},
                          {"record", number.isEmpty() ? QJsonValue() : number}});
    }
    co_return status;
}

} // namespace

Command calibrateCommand()
{
    return {
        .name = "calibrate",
        .summary = Tr::tr("Calibrate a pH or ORP sensor step by step."),
        .options =
            QList<QCommandLineOption>{
                {"method", Tr::tr("One buffer, or two."), "zero|two-point"},
                {"buffer",
                 Tr::tr("The exact reference, once per point. Without it buffers are recognised."),
                 "VALUE"},
                {"buffer-set", Tr::tr("The set to recognise buffers from. “buffers” lists them."),
                 "ID"},
                {"temperature", Tr::tr("The buffers' temperature, in place of the sensor's own."),
                 "C"},
                {"stable-for", Tr::tr("How long the signal must be steady. Default: 10."), "S"},
                {"settle-limit", Tr::tr("How much longer a drifting signal gets. Default: 180."),
                 "S"},
                {"patience",
                 Tr::tr("How long to wait for a sensor that stops answering. Default: 20."), "S"},
                {"abort-running",
                 Tr::tr("Abort a calibration that the sensor is found in, without asking.")},
                {"csv", Tr::tr("After storing, save the logbook in this file."), "FILE"},
                dialectOption()}
            + notesOptions(),
        .connects = true,
        .example = "calibrate --method two-point --port /dev/ttyUSB0 --csv logbook.csv",
        .run = calibrateSensor};
}

} // namespace lackmus::cli
