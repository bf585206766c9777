#include "core/device/forcing.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

bool holdsStep(const Device& device, const Forcing::Step& step)
{
    const Readings& readings = device.readings();
    const Parameter& parameter = *step.parameter;
    return readings.holds({.parameter = &parameter, .value = step.value})
           && (!parameter.sendsStatus || toNumber(readings.valueOf(parameter.statusFrom)) == 0.0);
}

bool hasOwnValue(const Device& device, const Forcing& forcing, const Parameter* parameter)
{
    return std::ranges::any_of(forcing.on + forcing.earlier, [&](const Forcing::Step& step) {
        return step.parameter == parameter
               && isSameValue(*parameter, device.readings().bareValue(*parameter), step.value);
    });
}

} // namespace

Parameters Forcing::parameters() const
{
    Parameters all;
    for (const Step& step : on)
        all << step.parameter;
    return all;
}

ForcingState stateOf(const Device& device, const Forcing& forcing)
{
    if (std::ranges::all_of(
            forcing.on, [&device](const Forcing::Step& step) { return holdsStep(device, step); }))
        return ForcingState::InEffect;
    if (std::ranges::all_of(forcing.parameters(), [&](const Parameter* one) {
            return hasOwnValue(device, forcing, one);
        }))
        return ForcingState::Lingering;
    const Parameter& lever = *forcing.lever();
    const std::optional<double> position = toNumber(device.readings().bareValue(lever));
    return lever.isForcingSwitch() && position
                   && lever.alarm.value_or(Alarm()).isRaisedBy(*position)
               ? ForcingState::TakenOver
               : ForcingState::Gone;
}

QList<Forcing::Step> stepsToRelease(const Device& device, const Forcing& forcing)
{
    QList<Forcing::Step> steps = forcing.off;
    if (stateOf(device, forcing) == ForcingState::Gone)
        steps.removeIf([&](const Forcing::Step& step) {
            return !hasOwnValue(device, forcing, step.parameter);
        });
    return steps;
}

Task<Result<>> writeSteps(Device& device, Claim claim, QList<Forcing::Step> steps, Consent consent)
{
    for (const Forcing::Step& step : std::as_const(steps)) {
        const Result<> written =
            co_await device.write(claim, step.parameter->key, step.value, consent, step.status);
        if (!written)
            co_return written;
    }
    co_return Result<>();
}

} // namespace lackmus
