#include "core/drivers/liquiline/sampler.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::liquiline {
namespace {

enum SamplingState { samplerWaiting = 0, sampleTaken = 7, sampleFailed = 8 };

/// Only for a device whose driver has them.
const SamplerKeys& keysOf(const Device& device)
{
    return *abilityOf<SamplerKeys>(device);
}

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
    return layouts.value(device.valueOf(keysOf(device).configuration).value_or(-1), {24, 0});
}

Failure noSampler(const Device& device)
{
    return fail(Cause::BadInput, Tr::tr("%1 is not a sampler.").arg(device.title()));
}

Result<> checkVolume(const Device& device, const Snapshot& now, const Sample& sample)
{
    const SamplerKeys& keys = keysOf(device);
    const double fixed = now[keys.dosingVolume].number().value_or(0);
    if (!hasPeristalticPump(device) && sample.millilitres) {
        return fail(Cause::BadInput,
                    Tr::tr("This sampler always doses %1.").arg(formatQuantity(fixed, 0, "ml")),
                    Tr::tr("Give no volume."));
    }
    if (hasPeristalticPump(device) && !sample.millilitres)
        return fail(Cause::BadInput, Tr::tr("Give the volume of the sample."));
    const bool right = sample.bottle > bottlesOf(device).first;
    double room = now[right ? keys.bottleVolumeRight : keys.bottleVolume].number().value_or(0);
    if (sample.bottle == wholeIn(now, keys.bottle))
        room -= now[keys.fillLevel].number().value_or(0);
    const double volume = sample.millilitres.value_or(fixed);
    if (volume >= 1 && volume <= room)
        return {};
    return fail(Cause::BadInput,
                Tr::tr("%1 does not fit: bottle %2 takes from 1 to %3.")
                    .arg(formatQuantity(volume, -1, "ml"), QString::number(sample.bottle),
                         formatQuantity(room, 0, "ml")));
}

CommandState judgeSample(const SamplerKeys& keys, const Snapshot& now, int before, bool seenRunning)
{
    const int state = wholeIn(now, keys.state);
    if (!isAtRest(state))
        return {CommandState::Stage::Running, formatReading(now[keys.state])};
    if (!seenRunning && (state == before || state == samplerWaiting))
        return {};
    if (state == sampleTaken)
        return {CommandState::Stage::Ended, Tr::tr("The sample is taken.")};
    if (state == sampleFailed)
        return {CommandState::Stage::Ended,
                fail(Cause::Refused, Tr::tr("The sampler reports that sampling failed."),
                     Tr::tr("See its diagnostics."))};
    return {CommandState::Stage::Ended,
            fail(Cause::Unconfirmed, Tr::tr("The sampler has stopped without reporting a result."),
                 Tr::tr("Look at the bottle."))};
}

} // namespace

SamplerKeys::SamplerKeys(KeyBinder& keys)
    : state(keys.whole("sampling_state"))
    , programState(keys.whole("program_state"))
    , bottle(keys.whole("bottle"))
    , configuration(keys.whole("bottle_configuration"))
    , bottleVolume(keys.number("bottle_volume"))
    , bottleVolumeRight(keys.number("bottle_volume_right"))
    , fillLevel(keys.number("fill_level"))
    , technique(keys.whole("sampling_technique"))
    , dosingVolume(keys.number("dosing_volume"))
    , sampleBottle(keys.whole("sample_bottle"))
    , sampleVolume(keys.number("sample_volume"))
    , command(keys.whole("sampling_command"))
{
}

bool isSampler(const Device& device)
{
    const auto* keys = abilityOf<SamplerKeys>(device);
    return keys != nullptr && device.has(keys->state);
}

Parameters samplerActivity(const Device& device)
{
    if (!isSampler(device))
        return {};
    const SamplerKeys& keys = keysOf(device);
    return device.present({keys.state, keys.programState, keys.bottle, keys.fillLevel});
}

bool hasPeristalticPump(const Device& device)
{
    return device.valueOf(keysOf(device).technique).value_or(0) == 0;
}

int bottleCount(const Device& device)
{
    const auto [left, right] = bottlesOf(device);
    return left + right;
}

QString sampleQuestion(const Device& device, const Sample& sample)
{
    const std::optional<double> volume =
        sample.millilitres ? sample.millilitres : device.valueOf(keysOf(device).dosingVolume);
    return Tr::tr("Take a sample of %1 into bottle %2 of %3?")
        .arg(volume ? formatQuantity(*volume, -1, "ml") : "? ml", QString::number(sample.bottle),
             device.title());
}

Parameters sampleQuestionBasis(const Device& device)
{
    if (!isSampler(device))
        return {};
    const SamplerKeys& keys = keysOf(device);
    return device.present({keys.technique, keys.dosingVolume, keys.configuration});
}

QString stopQuestion(const Device& device)
{
    return Tr::tr("Stop the sampling on %1?").arg(device.title());
}

Task<Result<Snapshot>> checkSample(Device& device, Sample sample)
{
    if (!isSampler(device))
        co_return noSampler(device);
    const SamplerKeys& keys = keysOf(device);
    const Parameters wanted{keys.state,
                            keys.bottle,
                            keys.configuration,
                            keys.bottleVolume,
                            keys.bottleVolumeRight,
                            keys.fillLevel,
                            keys.technique,
                            keys.dosingVolume};
    const Result<Snapshot> now = co_await readGood(device, wanted);
    if (!now)
        co_return now;
    if (sample.bottle < 1 || sample.bottle > bottleCount(device))
        co_return fail(Cause::BadInput,
                       Tr::tr("This sampler has the bottles 1 to %1.").arg(bottleCount(device)));
    if (const Result<> fits = checkVolume(device, *now, sample); !fits)
        co_return fail(fits.error());
    if (!isAtRest(wholeIn(*now, keys.state))) {
        co_return fail(Cause::Refused,
                       Tr::tr("The sampler is busy: %1.").arg(formatReading((*now)[keys.state])),
                       Tr::tr("Wait for the end, or abort it."));
    }
    co_return now;
}

Task<Result<QString>> takeSample(Device& device, Claim claim, Sample sample, Consent consent,
                                 CommandProgress progress)
{
    const Result<> agreed = co_await expectAsAgreed(device, consent);
    if (!agreed)
        co_return fail(agreed.error());
    const Result<Snapshot> before = co_await checkSample(device, sample);
    if (!before)
        co_return fail(before.error());
    const SamplerKeys& keys = keysOf(device);
    QList<std::pair<const Parameter*, Value>> inputs{{keys.sampleBottle, qint64{sample.bottle}}};
    if (sample.millilitres)
        inputs.append({keys.sampleVolume, *sample.millilitres});
    const Consent sameDevice{consent.generation};
    for (const auto& input : inputs) {
        const Result<> written =
            co_await device.write(claim, input.first->key, input.second, sameDevice);
        if (!written)
            co_return fail(written.error());
        consent.held << device.reading(*input.first);
    }
    const DeviceCommand command{.trigger = keys.command,
                                .value = 1,
                                .watched = {keys.state},
                                .judge = [&keys, old = wholeIn(*before, keys.state)](
                                             const Snapshot& now, bool seenRunning) {
                                    return judgeSample(keys, now, old, seenRunning);
                                }};
    co_return co_await carryOut(device, claim, command, consent, progress);
}

PlantOrder sampleCommand(const Sample& sample)
{
    return [sample](Device& device, const Claim& claim, const Consent& consent,
                    const CommandProgress& progress) {
        return takeSample(device, claim, sample, consent, progress);
    };
}

Task<Result<QString>> stopSampling(Device& device, Claim claim, Consent consent,
                                   CommandProgress progress)
{
    if (!isSampler(device))
        co_return noSampler(device);
    const SamplerKeys& keys = keysOf(device);
    const DeviceCommand command{.trigger = keys.command,
                                .value = 2,
                                .watched = {keys.state},
                                .judge = [&keys](const Snapshot& now, bool) {
                                    return isAtRest(wholeIn(now, keys.state))
                                               ? CommandState{CommandState::Stage::Ended,
                                                              Tr::tr("The sampler has stopped.")}
                                               : CommandState();
                                }};
    co_return co_await carryOut(device, claim, command, consent, progress);
}

} // namespace lackmus::liquiline
