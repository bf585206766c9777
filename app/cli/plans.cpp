#include "app/cli/plans.h"

#include "app/cli/calibration_dialogue.h"
#include "app/cli/records.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "app/cli/verification_dialogue.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/buffer_store.h"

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
             Tr::tr("How much longer a drifting signal gets. Default: 180, and more while it "
                    "clearly comes to rest."),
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
             "X"}};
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
    plan.tolerance = mistakes(call.read("tolerance", [](const QString& text) {
        return parseNumber(text).and_then(
            [](double value) { return checkTolerance(value).map([value] { return value; }); });
    }));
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

Task<Result<Plan>> openFor(Invocation call, Plan plan)
{
    const Notes notes = notesFrom(call).value_or(Notes());
    if (notes.expiry.isValid() && notes.expiry < call.clock.wallTime().date())
        tell(Tr::tr("The buffers are past their use-by date."));
    const Result<Device*> opened = co_await call.session.open(call);
    if (!opened)
        co_return fail(opened.error());
    const Quantity* quantity = quantityOf(**opened);
    if (quantity == nullptr)
        co_return fail(nothingToCalibrate());
    if (plan.buffers.id.isEmpty())
        plan.buffers = BufferStore().likeliest(*quantity, loadBottles().value_or(Bottles()));
    OpenDevice& open = call.session.opened();
    open.keeper.setNotes(notes);
    if (sim::Bench* bench = call.session.demo().bench()) {
        bench->assist(open.calibration);
        bench->assist(open.verification);
    }
    co_return plan;
}

Task<Exit> adjust(Invocation call, Plan plan, std::optional<double> asLeft,
                  std::function<Result<>()> afterwards)
{
    OpenDevice& open = call.session.opened();
    Input input;
    Exit status = Exit::Failed;
    Outcome::State state = Outcome::State::Unchanged;
    {
        CalibrationDialogue dialogue(open, input, plan,
                                     {.json = call.json(),
                                      .abortRunning = call.has("abort-running"),
                                      .hasRules = call.has("rules"),
                                      .checkFollows = asLeft.has_value()});
        auto finished = dialogue.run();
        status = co_await finished;
        state = dialogue.state();
    }
    const bool tellsEnd = status != Exit::Usage;
    const bool checks = asLeft && state == Outcome::State::Stored;
    if (checks) {
        VerificationDialogue dialogue(
            open, input, call.json(),
            [&open, asLeft] { return open.checkAsLeft({.typed = asLeft}); }, plan.points());
        auto finished = dialogue.run();
        status = co_await finished;
    }
    const QString number = co_await awaitRecord(call.clock, &open.keeper);
    if (const Result<> done = afterwards ? afterwards() : Result<>(); !done)
        status = report(done.error());
    if (call.json() && tellsEnd)
        print(merged(jsonOfEnding(open.keeper, open.calibration.cautions(), number),
                     {{"stored", state == Outcome::State::Stored},
                      {"state", codeOf(state)},
                      {"left_as_found", open.calibration.isLeftAsFound()},
                      {"passed", checks ? QJsonValue(hasPassed(open)) : QJsonValue()}}));
    co_return status;
}

} // namespace lackmus::cli
