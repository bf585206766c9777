#include "core/device/place.h"

#include "core/base/tr.h"

namespace lackmus {

QString Place::text() const
{
    return Tr::tr("Address %1").arg(address) + ", " + settings.text();
}

} // namespace lackmus
