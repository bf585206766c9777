#include "core/link/link.h"

#include "core/base/tr.h"

namespace lackmus {

Error Link::downError() const
{
    return {Cause::LinkDown, Tr::tr("The connection through %1 is lost.").arg(name()),
            Tr::tr("Plug the adapter in again. Lackmus reconnects by itself.")};
}

} // namespace lackmus
