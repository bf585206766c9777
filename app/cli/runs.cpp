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

Task<Exit> checkAfterKeypad(Invocation call)
{
    OpenDevice& open = call.session.opened();
    co_await awaitKeeper(call.clock, &open.keeper);
    if (call.json())
        print(QJsonObject{{"event", "keypad"}});
    const QString question = advice::keypad() + u' ' + Tr::tr("Then press Enter.");
    const std::optional<QString> answer = co_await call.session.ask(call, question);
    if (!answer)
        co_return report({Cause::Cancelled, Tr::tr("The input has ended."),
                          Tr::tr("Only the check as found is on record.")});
    const VerificationDialogue::Start start = [&open] { return open.checkAfterKeypad(); };
    co_return co_await leadCheck(call, start, int(open.verification.points().size()));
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
    QString number = co_await awaitRecord(call.clock, &open.keeper);
    QJsonObject ending = jsonOfEnding(open.keeper, open.calibration.cautions(), number);
    QJsonValue passed;
    if (checks) {
        const VerificationDialogue::Start start = [&open, asLeft] {
            return open.checkAsLeft({.typed = asLeft});
        };
        status = co_await leadCheck(call, start, plan.points());
        if (!open.verification.points().isEmpty())
            passed = hasPassed(open);
    }
    // Once another sensor answers, the keeper no longer has this one's record at hand.
    if (checks && open.keeper.last()) {
        co_await awaitKeeper(call.clock, &open.keeper);
        if (open.keeper.problem() || number.isEmpty())
            number = co_await awaitRecord(call.clock, &open.keeper);
        ending = jsonOfEnding(open.keeper, open.calibration.cautions(), number);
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
    if (goesOn)
        status = co_await checkAfterKeypad(call);
    const bool isWhole = open.verification.isComplete() && goesOn == open.verification.isAsLeft();
    const QString number = co_await awaitRecord(call.clock, &open.keeper);
    if (isWhole)
        status = co_await finishWith(afterwards, status);
    if (call.json())
        print(merged(jsonOfEnding(open.keeper, {}, number),
                     {{"passed", isWhole && hasPassed(open)}, {"complete", isWhole}}));
    co_return status;
}

} // namespace lackmus::cli
