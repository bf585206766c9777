#include "core/device/status.h"

#include "core/base/tr.h"

namespace lackmus {

std::optional<Health> healthOf(const Device& device)
{
    Health worst = Health::Ok;
    for (const Parameter* parameter : device.parameters()) {
        if (!parameter->alarm)
            continue;
        const auto raised = device.reading(*parameter).number();
        if (!raised)
            return std::nullopt;
        if (*raised != 0)
            worst = std::max(worst, parameter->alarm->health);
    }
    return worst;
}

QString nameOf(Health health)
{
    switch (health) {
    case Health::Ok:
        break;
    case Health::Maintenance:
        return Tr::tr("Maintenance required");
    case Health::OutOfSpecification:
        return Tr::tr("Out of specification");
    case Health::FunctionCheck:
        return Tr::tr("Function check");
    case Health::Failure:
        return Tr::tr("Failure");
    }
    return Tr::tr("OK");
}

} // namespace lackmus
