#include "core/base/startup.h"

#include <QByteArray>

namespace lackmus {

void prepareProcess()
{
    // MinGW frees a thread_local object before its destructor runs (GCC's bug 83562). Qt keeps one
    // for compiled regular expressions. When its thread ends, it frees a wild pointer, and the
    // program then hangs at its exit.
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
}

} // namespace lackmus
