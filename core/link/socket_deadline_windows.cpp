#include "core/link/socket_deadline.h"

namespace lackmus {

void setAcknowledgeDeadline(const QAbstractSocket& /*socket*/, Duration /*deadline*/) {}

} // namespace lackmus
