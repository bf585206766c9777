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

Task<Exit> verifySensor(Invocation call)
{
    Mistakes mistakes;
    Plan wanted = mistakes(planFrom(call));
    const int given = int(call.options.values("buffer").size());
    wanted.method = Method::Check;
    wanted.checkPoints =
        mistakes(call.integer("points", 1, Plan::mostPoints)).value_or(std::max(given, 1));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    if (given > 0 && given != wanted.checkPoints)
        co_return report(
            {Cause::BadInput, Tr::tr("Give --buffer once for each point, or not at all.")});

    Result<Plan> plan = co_await openFor(call, wanted);
    if (!plan)
        co_return report(plan.error());
    OpenDevice& open = call.session.opened();
    Result<> ready = co_await readSensor(call.clock, &open);
    const SensorState& sensor = open.calibration.sensor();
    ready = ready.and_then([&] { return checkPlan(*plan, sensor); });
    if (!ready && ready.error().cause == Cause::BadInput)
        co_return report(ready.error());
    equip(*plan, open, call.has("rules"));

    Input input;
    const auto start = [&] {
        return ready.and_then([&] {
            tell(joinFilled(
                {open.device.title() + ": " + advice::coefficients(sensor.coefficients) + u'.',
                 advice::failureWarning(sensor), advice::processWarning()},
                "\n"));
            return open.verification.start(*plan);
        });
    };
    VerificationDialogue dialogue(open, input, call.json(), start);
    auto finished = dialogue.run();
    const Exit status = co_await finished;
    const QString number = co_await awaitRecord(call.clock, &open.keeper);
    if (call.json())
        print(merged(jsonOfEnding(open.keeper, {}, number),
                     {{"passed", hasPassed(open)}, {"complete", open.verification.isComplete()}}));
    co_return status;
}

} // namespace

Command verifyCommand()
{
    return {
        .name = "verify",
        .summary = Tr::tr("Check a sensor's readings in standards. Nothing is written."),
        .options =
            bufferOptions()
            + QList<QCommandLineOption>{{"points",
                                         Tr::tr(
                                             "How many buffers are to be recognised. Default: 1."),
                                         "N"}}
            + limitOptions() + settlingOptions() + notesOptions(),
        .connects = true,
        .example = "verify --buffer 7.00 --buffer 4.01 --tolerance 0.05 --port /dev/ttyUSB0",
        .run = verifySensor};
}

} // namespace lackmus::cli
