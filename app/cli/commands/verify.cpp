#include "app/cli/beaker_dialogue.h"
#include "app/cli/plans.h"
#include "app/cli/records.h"
#include "app/cli/runs.h"
#include "app/cli/session.h"
#include "core/base/tr.h"

namespace lackmus::cli {
namespace {

Task<Exit> verifySensor(Invocation call)
{
    Mistakes mistakes;
    const Plan wanted = mistakes(
        planFrom(call).and_then([&call](const Plan& plan) { return asCheck(call, plan); }));
    const QList<int> several = mistakes(severalAddresses(call));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    const Result<Plan> plan = co_await openFor(call, several, wanted);
    if (!plan)
        co_return report(plan.error());
    const Afterwards nothingMore;
    if (several.isEmpty())
        co_return co_await runCheck(call, *plan, nothingMore);
    BeakerDialogue dialogue(call, several);
    const std::optional<double> noSecondCheck;
    co_return co_await dialogue.run(*plan, noSecondCheck, nothingMore);
}

} // namespace

Command verifyCommand()
{
    return {.name = "verify",
            .summary = Tr::tr("Check a sensor's readings in standards. Nothing is written."),
            .options = bufferOptions() + checkOptions() + controllerOptions() + limitOptions()
                       + settlingOptions() + notesOptions(),
            .connects = true,
            .example = "verify --buffer 7.00 --buffer 4.01 --tolerance 0.05 --port /dev/ttyUSB0",
            .run = verifySensor};
}

} // namespace lackmus::cli
