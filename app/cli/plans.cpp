#include "app/cli/plans.h"

#include "app/cli/records.h"
#include "app/cli/session.h"
#include "app/shared/terminal.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/buffer_store.h"
#include "core/simulator/hands.h"

namespace lackmus::cli {

QList<QCommandLineOption> bufferOptions()
{
    return {
        {"buffer",
         Tr::tr("The exact reference, once per point. Without it buffers are recognised."),
         "VALUE"},
        {"buffer-set", Tr::tr("The set to recognise buffers from. “buffers” lists them."), "ID"},
        temperatureOption()};
}

QCommandLineOption temperatureOption()
{
    return {"temperature", Tr::tr("The buffers' temperature, in place of the sensor's own."), "C"};
}

QList<QCommandLineOption> settlingOptions()
{
    return {{"stable-for", Tr::tr("How long the signal must be steady. Default: 10."), "S"},
            {"settle-limit",
             Tr::tr("Extra time for a drifting signal. Default: 180, and more while it is clearly "
                    "settling."),
             "S"},
            patienceOption()};
}

QCommandLineOption patienceOption()
{
    return {"patience", Tr::tr("How long to wait for a sensor that stops answering. Default: 20."),
            "S"};
}

QList<QCommandLineOption> limitOptions()
{
    return {{"rules",
             Tr::tr("The rule set, in place of the measuring point's. “rules” lists them."), "ID"},
            {"tolerance", Tr::tr("The largest deviation that passes, in place of the rule set's."),
             "X|X%"}};
}

QList<QCommandLineOption> controllerOptions()
{
    return {{"secured", Tr::tr("The controller is on hold, or its pumps are stopped. Do not ask.")},
            {"key", Tr::tr("Which of the device's values. Default: its main one."), "KEY"},
            {"unit", Tr::tr("The unit on the device's display, if the device does not report it."),
             "UNIT"}};
}

QList<QCommandLineOption> checkOptions()
{
    return {{"points", Tr::tr("How many buffers are to be recognised. Default: 1."), "N"},
            {"instrument",
             Tr::tr("Check against this reference instrument. --buffer is what it shows."),
             "TEXT"}};
}

Result<Plan> planFrom(const Invocation& call)
{
    Mistakes mistakes;
    Plan plan;
    plan.temperature = mistakes(call.read("temperature", parseNumber));
    plan.stableFor = mistakes(call.seconds("stable-for", 0.1, 600)).value_or(plan.stableFor);
    plan.settleLimit = mistakes(call.seconds("settle-limit", 1, 3600)).value_or(plan.settleLimit);
    plan.allowsForDrift = !call.has("settle-limit");
    plan.patience = mistakes(call.seconds("patience", 1, 3600)).value_or(20s);
    plan.buffers = mistakes(call.read("buffer-set", [](const QString& id) {
                       return BufferStore().find(id);
                   })).value_or(BufferSet());
    plan.rules = mistakes(call.read("rules", [&call](const QString& id) {
                     return call.session.workspace().details().ruleSets().find(id);
                 })).value_or(RuleSet());
    plan.keepsRules = call.has("rules");
    plan.tolerance = mistakes(call.read("tolerance", parseTolerance));
    const QStringList references =
        call.has("buffer") ? call.options.values("buffer") : QStringList();
    for (qsizetype point = 0; point < std::min<qsizetype>(references.size(), Plan::mostPoints);
         ++point)
        plan.choices.at(point).typed = mistakes(parseNumber(references[point]));
    mistakes(notesFrom(call));
    if (const auto& mistake = mistakes.first())
        return fail(*mistake);
    return plan;
}

Result<Plan> asCheck(const Invocation& call, Plan plan)
{
    const int given = int(call.options.values("buffer").size());
    const Result<std::optional<int>> points = call.integer("points", 1, Plan::mostPoints);
    if (!points)
        return fail(points.error());
    plan.method = Method::Check;
    plan.checkPoints = points->value_or(std::max(given, 1));
    if (given > 0 && given != plan.checkPoints)
        return fail(Cause::BadInput, Tr::tr("Give --buffer once for each point, or not at all."));
    if (call.has("instrument"))
        plan.instrument = call.options.value("instrument").trimmed();
    return plan;
}

Task<Result<>> openForWork(Invocation call, QList<int> several)
{
    const Notes notes = notesFrom(call).value_or(Notes());
    if (notes.expiry.isValid() && notes.expiry < call.clock.wallTime().date())
        tell(Tr::tr("The buffers are past their use-by date."));
    if (several.isEmpty()) {
        const Result<Device*> opened = co_await call.session.open(call);
        if (!opened)
            co_return fail(opened.error());
        // The quantity of one without a logbook is known only once it has been read.
        if (!isCheckable(**opened))
            co_return fail(nothingToCalibrate());
    } else {
        const Result<> opened = co_await call.session.openSeveral(call, several);
        if (!opened)
            co_return opened;
    }
    const QString usualKey =
        several.isEmpty() ? call.session.opened().calibration.channel().key : QString();
    const Channel channel{call.has("key") ? call.options.value("key") : usualKey,
                          call.has("unit") ? call.options.value("unit") : QString()};
    for (OpenDevice* open : call.session.workspace().devices()) {
        if (channel != Channel() && hasLogbook(open->device))
            co_return fail(
                Cause::BadInput,
                Tr::tr("%1 has one value, and reports its unit.").arg(open->device.title()));
        open->keeper.setNotes(notes);
        open->calibration.setChannel(channel);
        open->verification.setChannel(channel);
        if (sim::Server* simulated = call.session.demo().deviceAt(open->device.address())) {
            sim::assist(*simulated, open->calibration);
            sim::assist(*simulated, open->verification);
        }
    }
    co_return Result<>();
}

Task<Result<Plan>> openFor(Invocation call, QList<int> several, Plan plan)
{
    const Result<> opened = co_await openForWork(call, several);
    if (!opened)
        co_return fail(opened.error());
    QStringList steps;
    for (const OpenDevice* open : call.session.workspace().devices()) {
        if (processOf(open->device).doses)
            steps << open->device.title() + ": " + advice::securing(open->device);
    }
    plan.isSecured = call.has("secured");
    if (plan.isSecured || steps.isEmpty())
        co_return plan;
    tell(steps.join(u'\n'));
    if (call.json() || !terminal::isInputTyped())
        co_return fail(Cause::BadInput, unsecuredProcess().message,
                       Tr::tr("Once it is, give --secured."));
    const QString question = Tr::tr("Is the process secured?") + u' ' + Tr::tr("[y/N]");
    const std::optional<QString> answer = co_await call.session.ask(call, question);
    plan.isSecured = isYes(answer.value_or(QString()));
    if (!plan.isSecured)
        co_return fail(Cause::Cancelled, Tr::tr("Nothing was sent."));
    co_return plan;
}

void equip(Plan& plan, const OpenDevice& open)
{
    const Equipment equipment = open.equipment();
    equipment.addTo(plan);
    if (plan.buffers.id.isEmpty() && !equipment.buffers.isEmpty())
        plan.buffers = BufferStore().find(equipment.buffers).value_or(BufferSet());
    if (plan.buffers.id.isEmpty())
        plan.buffers = BufferStore().likeliest(*open.calibration.sensor().quantity, plan.bottles);
    if (plan.rules.id != equipment.rules.id)
        tell(Tr::tr("The due date still goes by the measuring point's rule set “%1”.")
                 .arg(printable(equipment.rules.name.get())));
    for (const Error& problem : equipment.problems)
        tell(problem.text());
}

} // namespace lackmus::cli
