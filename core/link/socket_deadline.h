#pragma once

#include "core/base/clock.h"

class QAbstractSocket;

namespace lackmus {

/// Has the system give a connection up once its peer has not acknowledged bytes for this long.
/// Linux would go on for a quarter of an hour. Windows gives up soon by itself.
void setAcknowledgeDeadline(const QAbstractSocket& socket, Duration deadline);

} // namespace lackmus
