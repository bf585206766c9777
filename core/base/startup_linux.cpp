#include "core/base/startup.h"

#include <QByteArray>

#include <clocale>

namespace lackmus {

void prepareProcess()
{
    // Under cron or ssh, the locale is often "C", or one that is not installed. Qt then takes UTF-8
    // all the same, but with four lines of warning.
    // NOLINTNEXTLINE(concurrency-mt-unsafe): there is no other thread yet.
    static_cast<void>(std::setlocale(LC_CTYPE, "C.UTF-8"));
    QByteArray named;
    for (const char* variable : {"LANG", "LC_CTYPE", "LC_ALL"}) {
        if (!qEnvironmentVariableIsEmpty(variable))
            named = qgetenv(variable);
    }
    if (named.isEmpty() || named == "C" || named == "POSIX")
        qputenv(qEnvironmentVariableIsEmpty("LC_ALL") ? "LC_CTYPE" : "LC_ALL", "C.UTF-8");
}

} // namespace lackmus
