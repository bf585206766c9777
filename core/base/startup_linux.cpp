#include "core/base/startup.h"

namespace lackmus {

void prepareProcess() {}

} // namespace lackmus
