#include "core/drivers/liquiline/sampler.h"

#include "app/cli/following.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::cli {
namespace {

enum SamplerVerb { showSampler, takeOne, stopIt };

/// The sample with the volume that was meant, once the sampler is known to take it.
Task<Result<liquiline::Sample>> checkAsMeant(Invocation call, liquiline::Sample sample)
{
    Device& device = call.session.device();
    const Result<Snapshot> possible = co_await liquiline::checkSample(device, sample);
    if (!possible)
        co_return fail(possible.error());
    const QString typed = call.options.value("volume");
    const liquiline::Sample other{sample.bottle, asThousands(typed)};
    if (!other.millilitres || !sample.millilitres)
        co_return sample;
    const double decimal = *sample.millilitres;
    const double thousands = *other.millilitres;
    const Result<Snapshot> otherPossible = co_await liquiline::checkSample(device, other);
    if (!otherPossible)
        co_return sample;
    const QString doubt = describeAmbiguity(typed, Tr::tr("Volume"), decimal, thousands);
    sample.millilitres = co_await call.session.settle(call, doubt, decimal, thousands);
    if (!sample.millilitres)
        co_return cancelled();
    co_return sample;
}

Task<Exit> driveSampler(Invocation call)
{
    Mistakes mistakes;
    const int verb = mistakes(call.verb({"status", "sample", "stop"}));
    const auto bottle = mistakes(call.integer("bottle", 1, 24));
    liquiline::Sample sample{bottle.value_or(0), mistakes(call.read("volume", parseNumber))};
    if (verb == takeOne && !bottle)
        mistakes(Result<int>(fail(Cause::BadInput, Tr::tr("Give the bottle with --bottle."))));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    Session& session = call.session;
    const Result<Device*> opened = co_await session.open(call, Demo::Scene::Sampler);
    if (!opened)
        co_return report(opened.error());
    Device& device = **opened;
    if (verb == showSampler && liquiline::isSampler(device))
        co_return co_await printPage(call, &device, Page::Sampler);
    const Parameters shown =
        verb == takeOne ? liquiline::sampleQuestionBasis(device) : Parameters();
    const Result<Consent> consent = co_await device.prepareConsent(shown);
    if (!consent)
        co_return report(consent.error());
    if (verb == takeOne || !liquiline::isSampler(device)) {
        const Result<liquiline::Sample> meant = co_await checkAsMeant(call, sample);
        if (!meant)
            co_return report(meant.error());
        sample = *meant;
    }

    const QString question = verb == takeOne ? liquiline::sampleQuestion(device, sample)
                                             : liquiline::stopQuestion(device);
    const bool agreed = co_await session.confirm(call, question);
    if (!agreed)
        co_return Exit::Failed;
    auto following =
        follow(call, verb == takeOne ? liquiline::sampleCommand(sample) : liquiline::stopSampling,
               *consent);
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
