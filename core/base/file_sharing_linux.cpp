#include "core/base/file_sharing.h"

namespace lackmus {

bool isKeptOpenElsewhere(const QString& /*path*/)
{
    // Having a file open keeps nobody out here.
    return false;
}

} // namespace lackmus
