#include "app/cli/runs.h"

#include "app/cli/calibration_dialogue.h"
#include "app/cli/plans.h"
#include "app/cli/records.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "app/cli/verification_dialogue.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"

namespace lackmus::cli {
namespace {

/// Reads the sensor, and looks up its measuring point.
Task<Result<>> readSensor(Clock& clock, OpenDevice* open)
{
    using Phase = Calibration::Phase;
    const Calibration& calibration = open->calibration;
    open->calibration.prepare();
    Scope scope(clock);
    while (calibration.phase() == Phase::Inspecting
           || (calibration.phase() == Phase::Ready && !open->keeper.point())) {
        auto pause = scope.sleep(10ms);
        co_await pause;
    }
    if (calibration.phase() == Phase::Occupied)
        co_return fail(Cause::Calibration, advice::occupied(calibration.sensor()),
                       Tr::tr("A sensor can be checked only while it measures."));
    co_return calibration.phase() == Phase::Unavailable ? fail(calibration.problem()) : Result<>();
}

Task<Exit> leadCheck(Invocation call, VerificationDialogue::Start start, int pointsBefore)
{
    VerificationDialogue dialogue(call.session.opened(), call.session.input(), call.json(),
                                  std::move(start), pointsBefore);
    auto finished = dialogue.run();
    co_return co_await finished;
}

/// A script cannot be asked later, so it names them on its line.
Result<QList<double>> instrumentValuesIn(const QString& line, int points)
{
    Mistakes mistakes;
    QList<double> values;
    for (const QString& word : line.split(u' ', Qt::SkipEmptyParts))
        values << mistakes(parseNumber(word));
    if (mistakes.first() || values.size() != points)
        return fail(Cause::BadInput,
                    Tr::tr("Answer “keypad” with what the instrument shows now, for each point."),
                    Tr::tr("Only the check as found is on record."));
    return values;
}

Task<Exit> checkAfterKeypad(Invocation call)
{
    OpenDevice& open = call.session.opened();
    const Plan plan = open.verification.plan();
    if (call.json())
        print(QJsonObject{{"event", "keypad"}});
    const QString question = advice::keypad() + u' ' + Tr::tr("Then press Enter.");
    const std::optional<QString> answer = co_await call.session.ask(call, question);
    if (!answer)
        co_return report({Cause::Cancelled, Tr::tr("The input has ended."),
                          Tr::tr("Only the check as found is on record.")});
    const Result<QList<double>> shown = call.json() && plan.instrument
                                            ? instrumentValuesIn(*answer, plan.points())
                                            : QList<double>();
    const VerificationDialogue::Start start = [&open, shown] {
        return shown.and_then(
            [&open](const auto& values) { return open.checkAfterKeypad(values); });
    };
    co_return co_await leadCheck(call, start, plan.points());
}

/// The last event, once the work so far is on the disk.
Task<QJsonObject> awaitEnding(Invocation call, QList<Caution> cautions)
{
    const RecordKeeper& keeper = call.session.opened().keeper;
    const QString number = co_await awaitRecord(call.clock, &keeper);
    co_return jsonOfEnding(keeper, cautions, number);
}

/// The same after a check as left, which goes into the record that the `earlier` one names.
Task<QJsonObject> renewEnding(Invocation call, QJsonObject earlier)
{
    const RecordKeeper& keeper = call.session.opened().keeper;
    co_await awaitKeeper(call.clock, &keeper);
    // Once another sensor answers, the keeper no longer has this one's record at hand.
    if (!keeper.last())
        co_return earlier;
    const QString number = earlier.value("record").toString();
    if (!keeper.problem() && !number.isEmpty())
        co_return jsonOfEnding(keeper, {}, number);
    const QList<Caution> cautions = call.session.opened().calibration.cautions();
    co_return co_await awaitEnding(call, cautions);
}

Task<Exit> finishWith(Afterwards afterwards, Exit status)
{
    if (!afterwards)
        co_return status;
    const Result<> done = co_await afterwards();
    co_return done ? status : report(done.error());
}

} // namespace

Task<Exit> runAdjustment(Invocation call, Plan plan, std::optional<double> asLeft,
                         Afterwards afterwards)
{
    OpenDevice& open = call.session.opened();
    Exit status = Exit::Failed;
    Outcome::State state = Outcome::State::Unchanged;
    {
        CalibrationDialogue dialogue(open, call.session.input(), plan,
                                     {.json = call.json(),
                                      .abortRunning = call.has("abort-running"),
                                      .checkFollows = asLeft.has_value()});
        auto finished = dialogue.run();
        status = co_await finished;
        state = dialogue.state();
    }
    const bool tellsEnd = status != Exit::Usage;
    const bool checks = asLeft && state == Outcome::State::Stored;
    const QList<Caution> cautions = open.calibration.cautions();
    QJsonObject ending = co_await awaitEnding(call, cautions);
    QJsonValue passed;
    if (checks) {
        const VerificationDialogue::Start start = [&open, asLeft] {
            return open.checkAsLeft({.typed = asLeft});
        };
        status = co_await leadCheck(call, start, plan.points());
        if (!open.verification.points().isEmpty())
            passed = hasPassed(open);
        ending = co_await renewEnding(call, ending);
    }
    if (state == Outcome::State::Stored)
        status = co_await finishWith(afterwards, status);
    if (call.json() && tellsEnd)
        print(merged(ending, {{"stored", state == Outcome::State::Stored},
                              {"state", codeOf(state)},
                              {"left_as_found", open.calibration.isLeftAsFound()},
                              {"passed", passed}}));
    co_return status;
}

Task<Exit> runCheck(Invocation call, Plan plan, Afterwards afterwards)
{
    OpenDevice& open = call.session.opened();
    Result<> ready = co_await readSensor(call.clock, &open);
    const SensorState& sensor = open.calibration.sensor();
    if (ready)
        equip(plan, open);
    ready = ready.and_then([&] { return checkPlan(plan, sensor); });
    if (!ready && ready.error().cause == Cause::BadInput)
        co_return report(ready.error());

    const VerificationDialogue::Start start = [&] {
        return ready.and_then([&] {
            tell(introductionOf(open.calibration, plan));
            return open.verification.start(plan);
        });
    };
    Exit status = co_await leadCheck(call, start, 0);
    const bool goesOn = plan.isAtKeypad && open.verification.isComplete();
    const QList<Caution> none;
    QJsonObject ending = co_await awaitEnding(call, none);
    if (goesOn) {
        status = co_await checkAfterKeypad(call);
        ending = co_await renewEnding(call, ending);
    }
    const bool isWhole = open.verification.isComplete() && goesOn == open.verification.isAsLeft();
    if (isWhole)
        status = co_await finishWith(afterwards, status);
    if (call.json())
        print(merged(ending, {{"passed", isWhole && hasPassed(open)}, {"complete", isWhole}}));
    co_return status;
}

} // namespace lackmus::cli
