#include "core/base/file_rules.h"

namespace lackmus {

bool isKeptOpenElsewhere(const QString& /*path*/)
{
    // Having a file open keeps nobody out here.
    return false;
}

QString objectionToName(const QString& /*path*/)
{
    return {};
}

} // namespace lackmus
