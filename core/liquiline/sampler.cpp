#include "core/liquiline/sampler.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::liquiline {
namespace {

enum SamplingState { samplerWaiting = 0, sampleTaken = 7, sampleFailed = 8 };

bool isAtRest(int state)
{
    return state == samplerWaiting || state == sampleTaken || state == sampleFailed;
}

/// The bottles at the left and at the right, by configuration code.
std::pair<int, int> bottlesOf(const Device& device)
{
    const QList<std::pair<int, int>> layouts{{1, 0},  {2, 0},  {4, 0},  {4, 0},  {12, 0}, {12, 0},
                                             {24, 0}, {24, 0}, {6, 1},  {6, 2},  {6, 2},  {12, 1},
                                             {12, 2}, {12, 2}, {12, 6}, {12, 6}, {4, 0}};
    return layouts.value(int(device.reading("bottle_configuration").number().value_or(-1)),
                         {24, 0});
}

Failure noSampler(const Device& device)
{
    return fail(Cause::BadInput, Tr::tr("%1 is not a sampler.").arg(device.title()));
}

Result<> checkVolume(const Device& device, const Snapshot& now, const Sample& sample)
{
    const double fixed = now["dosing_volume"].number().value_or(0);
    if (!hasPeristalticPump(device) && sample.millilitres) {
        return fail(Cause::BadInput,
                    Tr::tr("This sampler always doses %1.").arg(formatQuantity(fixed, 0, "ml")),
                    Tr::tr("Give no volume."));
    }
    if (hasPeristalticPump(device) && !sample.millilitres)
        return fail(Cause::BadInput, Tr::tr("Give the volume of the sample."));
    const bool right = sample.bottle > bottlesOf(device).first;
    double room = now[right ? "bottle_volume_right" : "bottle_volume"].number().value_or(0);
    if (sample.bottle == wholeIn(now, "bottle"))
        room -= now["fill_level"].number().value_or(0);
    const double volume = sample.millilitres.value_or(fixed);
    if (volume >= 1 && volume <= room)
        return {};
    return fail(Cause::BadInput,
                Tr::tr("%1 does not fit: bottle %2 takes from 1 to %3.")
                    .arg(formatQuantity(volume, -1, "ml"), QString::number(sample.bottle),
                         formatQuantity(room, 0, "ml")));
}

Verdict judgeSample(const Snapshot& now, int before, bool seenRunning)
{
    const int state = wholeIn(now, "sampling_state");
    if (!isAtRest(state))
        return {Verdict::Stage::Running, formatReading(now["sampling_state"])};
    if (!seenRunning && (state == before || state == samplerWaiting))
        return {};
    if (state == sampleTaken)
        return {Verdict::Stage::Ended, Tr::tr("The sample is taken.")};
    if (state == sampleFailed)
        return {Verdict::Stage::Ended,
                fail(Cause::Refused, Tr::tr("The sampler reports that sampling failed."),
                     Tr::tr("See its diagnostics."))};
    return {Verdict::Stage::Ended,
            fail(Cause::Unconfirmed, Tr::tr("The sampler has stopped without reporting a result."),
                 Tr::tr("Look at the bottle."))};
}

} // namespace

bool isSampler(const Device& device)
{
    return device.profile().family == Family::Liquiline && device.has("sampling_state");
}

bool hasPeristalticPump(const Device& device)
{
    return device.reading("sampling_technique").number().value_or(0) == 0;
}

int bottleCount(const Device& device)
{
    const auto [left, right] = bottlesOf(device);
    return left + right;
}

QString sampleQuestion(const Device& device, const Sample& sample)
{
    const double volume =
        sample.millilitres.value_or(device.reading("dosing_volume").number().value_or(0));
    return Tr::tr("Take a sample of %1 into bottle %2 of %3?")
        .arg(formatQuantity(volume, -1, "ml"), QString::number(sample.bottle), device.title());
}

Parameters sampleQuestionBasis(const Device& device)
{
    return device.parameters({"sampling_technique", "dosing_volume", "bottle_configuration"});
}

QString stopQuestion(const Device& device)
{
    return Tr::tr("Stop the sampling on %1?").arg(device.title());
}

Task<Result<Snapshot>> checkSample(Device& device, Sample sample)
{
    if (!isSampler(device))
        co_return noSampler(device);
    const QStringList keys{
        "sampling_state",      "bottle",     "bottle_configuration", "bottle_volume",
        "bottle_volume_right", "fill_level", "sampling_technique",   "dosing_volume"};
    const Result<Snapshot> now = co_await readGood(device, keys);
    if (!now)
        co_return now;
    if (sample.bottle < 1 || sample.bottle > bottleCount(device))
        co_return fail(Cause::BadInput,
                       Tr::tr("This sampler has the bottles 1 to %1.").arg(bottleCount(device)));
    if (const Result<> fits = checkVolume(device, *now, sample); !fits)
        co_return fail(fits.error());
    if (!isAtRest(wholeIn(*now, "sampling_state"))) {
        co_return fail(
            Cause::Refused,
            Tr::tr("The sampler is busy: %1.").arg(formatReading((*now)["sampling_state"])),
            Tr::tr("Wait for the end, or abort it."));
    }
    co_return now;
}

Task<Result<QString>> takeSample(Device& device, Sample sample, Consent consent, Progress progress)
{
    const Result<> agreed = co_await expectAsAgreed(device, consent);
    if (!agreed)
        co_return fail(agreed.error());
    const Result<Snapshot> before = co_await checkSample(device, sample);
    if (!before)
        co_return fail(before.error());
    QList<std::pair<QString, Value>> inputs{{"sample_bottle", qint64{sample.bottle}}};
    if (sample.millilitres)
        inputs.append({"sample_volume", *sample.millilitres});
    const Consent sameDevice{consent.generation};
    for (const auto& input : inputs) {
        const Result<> written = co_await device.write(input.first, input.second, sameDevice);
        if (!written)
            co_return fail(written.error());
        consent.held << device.reading(input.first);
    }
    const Command command{
        "sampling_command",
        1,
        {"sampling_state"},
        [old = wholeIn(*before, "sampling_state")](const Snapshot& now, bool seenRunning) {
            return judgeSample(now, old, seenRunning);
        }};
    co_return co_await carryOut(device, command, consent, progress);
}

Task<Result<QString>> stopSampling(Device& device, Consent consent, Progress progress)
{
    if (!isSampler(device))
        co_return noSampler(device);
    const Command command{"sampling_command", 2, {"sampling_state"}, [](const Snapshot& now, bool) {
                              return isAtRest(wholeIn(now, "sampling_state"))
                                         ? Verdict{Verdict::Stage::Ended,
                                                   Tr::tr("The sampler has stopped.")}
                                         : Verdict();
                          }};
    co_return co_await carryOut(device, command, consent, progress);
}

} // namespace lackmus::liquiline
