#pragma once

#include "core/base/async.h"
#include "core/link/line_settings.h"
#include "core/modbus/framer.h"

#include <QObject>

namespace lackmus::modbus {

/// How fast a device can be talked to.
struct Timing {
    Duration timeout = 1s; ///< From the end of a request to the start of its reply.
    Duration silence{};    ///< After its reply, before any device on the line is addressed.
    Duration pace{};       ///< From one request to this device to the next.
    Duration lead{};       ///< After any frame on the line, before this device listens again.
};

/// A device as a master sees it.
struct Unit {
    int address = 1;
    Timing timing;
    /// Harmless reads of different lengths. Their replies prove that no older one is under way.
    QList<Block> probes;
    std::optional<LineSettings> line; ///< The line is switched to these for its requests.
    std::optional<Framing> framing;
};

enum class Priority { User, Background };

struct LineCounters {
    qint64 requests = 0;
    qint64 timeouts = 0;
    qint64 damaged = 0; ///< Bad checksum, cut short, garbled, or of the wrong length.
    qint64 exceptions = 0;
    qint64 noiseBytes = 0;
    qint64 dropped = 0;   ///< Late, repeated and stale replies.
    qint64 foreign = 0;   ///< Frames that we neither sent nor asked for.
    qint64 conflicts = 0; ///< Requests that two devices answered.
};

/// The one owner of a Modbus line.
class Master : public QObject
{
    Q_OBJECT

public:
    /// Queues a request. The reply that comes back belongs to it and has the right length; an
    /// exception comes back as an error. A failed read is repeated. A write is sent once at most,
    /// and a line fault leaves open whether it arrived.
    virtual Promise<Result<QModbusResponse>>
    transact(const Unit& unit, const QModbusRequest& request, Priority priority) = 0;

    [[nodiscard]] virtual const LineCounters& counters() const = 0;
    /// While it is, every request that could change a device fails unsent.
    [[nodiscard]] virtual bool isReadOnly() const = 0;
};

Error readOnlyError();

} // namespace lackmus::modbus
