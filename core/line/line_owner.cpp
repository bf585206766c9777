#include "core/line/line_owner.h"

#include "core/base/tr.h"

namespace lackmus {

Error readOnlyError()
{
    return {Cause::ReadOnly, Tr::tr("This connection is read-only."), Tr::tr("Nothing was sent.")};
}

Error listenOnlyError()
{
    return {Cause::ReadOnly, Tr::tr("This connection only listens."), Tr::tr("Nothing was sent.")};
}

Error sleepError()
{
    return {Cause::LinkDown, Tr::tr("The computer seems to have been asleep."),
            Tr::tr("Lackmus identifies the device again before it goes on.")};
}

} // namespace lackmus
