#include "core/device/forcing.h"

namespace lackmus {
namespace {

bool holdsStep(const Device& device, const Forcing::Step& step)
{
    const Readings& readings = device.readings();
    const Parameter& parameter = *step.parameter;
    return readings.holds({.parameter = &parameter, .value = step.value})
           && (!parameter.sendsStatus || toNumber(readings.valueOf(parameter.statusFrom)) == 0.0);
}

} // namespace

Parameters Forcing::parameters() const
{
    Parameters all;
    for (const Step& step : on)
        all << step.parameter;
    return all;
}

bool isInEffect(const Device& device, const Forcing& forcing)
{
    const Parameter& lever = *forcing.lever();
    if (!lever.isForcingSwitch())
        return holdsStep(device, forcing.on.last());
    // A relay is forced in either position.
    const std::optional<double> position = toNumber(device.readings().bareValue(lever));
    return position && lever.alarm.value_or(Alarm()).isRaisedBy(*position);
}

QList<Forcing::Step> stepsToRelease(const Device& device, const Forcing& forcing)
{
    QList<Forcing::Step> steps = forcing.off;
    if (isInEffect(device, forcing))
        return steps;
    steps.removeIf([&](const Forcing::Step& step) {
        const auto own = std::ranges::find(forcing.on, step.parameter, &Forcing::Step::parameter);
        return own == forcing.on.end() || !holdsStep(device, *own);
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
