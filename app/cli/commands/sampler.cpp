#include "core/liquiline/sampler.h"

#include "app/cli/following.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::cli {
namespace {

enum SamplerVerb { showSampler, takeOne, stopIt };

Task<Exit> driveSampler(Invocation call)
{
    Mistakes mistakes;
    const int verb = mistakes(call.verb({"status", "sample", "stop"}));
    const auto bottle = mistakes(call.integer("bottle", 1, 24));
    const liquiline::Sample sample{bottle.value_or(0), mistakes(call.read("volume", parseNumber))};
    if (verb == takeOne && !bottle)
        mistakes(Result<int>(fail(Cause::BadInput, Tr::tr("Give the bottle with --bottle."))));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    Session& session = call.session;
    const Result<Device*> opened = co_await session.open(call, Demo::Scene::Sampler);
    if (!opened)
        co_return report(opened.error());
    Device& device = **opened;
    if (verb == takeOne || !liquiline::isSampler(device)) {
        const Result<Snapshot> possible = co_await liquiline::checkSample(device, sample);
        if (!possible)
            co_return report(possible.error());
    }
    if (verb == showSampler)
        co_return co_await printPage(call, &device, Page::Sampler);

    const QString question = verb == takeOne ? liquiline::sampleQuestion(device, sample)
                                             : liquiline::stopQuestion(device);
    const bool agreed = co_await session.confirm(call, question);
    if (!agreed)
        co_return Exit::Failed;
    auto following = follow(call, [&](const liquiline::Progress& progress) {
        return verb == takeOne ? liquiline::takeSample(device, sample, progress)
                               : liquiline::stopSampling(device, progress);
    });
    co_return co_await following;
}

} // namespace

Command samplerCommand()
{
    return {.name = "sampler",
            .arguments = "[status|sample|stop]",
            .summary = Tr::tr("Show a Liquiline sampler, take a sample, or stop."),
            .options = {{"bottle", Tr::tr("The bottle to fill."), "N"},
                        {"volume", Tr::tr("The volume, for a peristaltic pump."), "ML"},
                        yesOption()},
            .connects = true,
            .example = "sampler sample --bottle 3 --volume 100 --demo",
            .run = driveSampler};
}

} // namespace lackmus::cli
