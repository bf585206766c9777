#pragma once

#include "core/base/worker.h"

#include <QObject>

namespace lackmus {

struct Port {
    QString path;
    QString description;
    QString manufacturer;
    QString serialNumber;
    quint16 vendorId = 0;
    quint16 productId = 0;
    int channel = 0; ///< Tells the ports of a multi-port adapter apart.

    bool operator==(const Port&) const = default;

    [[nodiscard]] bool isUsb() const { return vendorId != 0; }
    /// "FTDI FT232R USB UART", or empty where the system knows nothing.
    [[nodiscard]] QString adapterName() const;
};

using PortSource = std::function<QList<Port>()>;

/// The serial ports of this computer, USB adapters first.
QList<Port> systemPorts();

/// Follows the plugging and unplugging of adapters. Asking the system takes longer than a frame,
/// so `source` is called on another thread.
class PortWatcher : public QObject
{
    Q_OBJECT

public:
    PortWatcher(Clock& clock, PortSource source, QList<Port> known = {});

    [[nodiscard]] const QList<Port>& ports() const { return m_ports; }
    /// Looks at once, and then every second.
    void start();
    void stop() { m_timer.stop(); }

signals:
    void changed();

private:
    PortSource m_source;
    QList<Port> m_ports;
    Timer m_timer;
    bool m_looking = false;
    Worker m_worker;
};

} // namespace lackmus
