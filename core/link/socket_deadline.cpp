#include "core/link/socket_deadline.h"

#include <QAbstractSocket>

#ifdef Q_OS_LINUX
#include <netinet/in.h>
#include <netinet/tcp.h>
#endif

namespace lackmus {

void setAcknowledgeDeadline([[maybe_unused]] const QAbstractSocket& socket,
                            [[maybe_unused]] Duration deadline)
{
#ifdef Q_OS_LINUX
    const auto milliseconds = unsigned(deadline / 1ms);
    setsockopt(int(socket.socketDescriptor()), IPPROTO_TCP, TCP_USER_TIMEOUT, &milliseconds,
               sizeof milliseconds);
#endif
}

} // namespace lackmus
