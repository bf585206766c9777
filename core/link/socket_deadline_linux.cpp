#include "core/link/socket_deadline.h"

#include <QAbstractSocket>

#include <netinet/in.h>
#include <netinet/tcp.h>

namespace lackmus {

void setAcknowledgeDeadline(const QAbstractSocket& socket, Duration deadline)
{
    const auto milliseconds = unsigned(deadline / 1ms);
    setsockopt(int(socket.socketDescriptor()), IPPROTO_TCP, TCP_USER_TIMEOUT, &milliseconds,
               sizeof milliseconds);
}

} // namespace lackmus
