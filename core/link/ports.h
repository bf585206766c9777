#pragma once

#include "core/base/clock.h"

#include <QObject>

namespace lackmus {

struct Port {
    QString path;
    QString description;
    QString manufacturer;
    QString serialNumber;
    quint16 vendorId = 0;
    quint16 productId = 0;

    bool operator==(const Port&) const = default;

    [[nodiscard]] bool isUsb() const { return vendorId != 0; }
    /// "FTDI FT232R USB UART", or empty where the system knows nothing.
    [[nodiscard]] QString adapterName() const;
};

using PortSource = std::function<QList<Port>()>;

/// The serial ports of this computer, USB adapters first.
QList<Port> systemPorts();

/// Follows the plugging and unplugging of adapters.
class PortWatcher : public QObject
{
    Q_OBJECT

public:
    PortWatcher(Clock& clock, PortSource source, QObject* parent = nullptr);

    [[nodiscard]] const QList<Port>& ports() const { return m_ports; }
    /// Asking the system is dear. Going on looks at once.
    void setPaused(bool paused) { paused ? m_timer.stop() : refresh(); }

signals:
    void changed();

private:
    void refresh();

    PortSource m_source;
    QList<Port> m_ports;
    Timer m_timer;
};

} // namespace lackmus
