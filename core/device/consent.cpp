#include "core/device/consent.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus {

bool hasStayed(const Reading& then, const Reading& now)
{
    const auto* before = std::get_if<QDateTime>(&then.value);
    const auto* after = std::get_if<QDateTime>(&now.value);
    if (before != nullptr && after != nullptr) {
        const qint64 ticked = secondsBetween(*before, *after);
        return ticked >= 0 && ticked <= then.time.secsTo(now.time) + 2;
    }
    return isSameValue(*then.parameter, then.value, now.value)
           && (then.unit.isEmpty() || then.unit == now.unit);
}

Failure deviceChanged()
{
    return fail(Cause::DeviceChanged, Tr::tr("Another device now answers at this address."));
}

Failure notKept(const Parameter& parameter)
{
    return fail(
        {.cause = Cause::NotApplied,
         .message =
             Tr::tr("The device did not keep the new value of “%1”.").arg(parameter.label.get()),
         .subject = parameter.key});
}

Failure valueChanged(const Profile& profile, const Reading& then, const Reading& now)
{
    const Parameter& parameter = *then.parameter;
    return fail(
        Cause::ValueChanged,
        Tr::tr("“%1” has changed meanwhile, from %2 to %3.")
            .arg(profile.titleOf(parameter),
                 formatExactly(parameter, then.value, then.unit.isEmpty() ? now.unit : then.unit),
                 formatExactly(parameter, now.value, now.unit)),
        Tr::tr("Somebody may have changed it, or this is another device. Check that, and begin "
               "again."));
}

Failure unsent(const Error& error)
{
    return fail(error.cause, error.message,
                joinFilled({Tr::tr("Nothing was sent."), error.advice}, " "));
}

} // namespace lackmus
