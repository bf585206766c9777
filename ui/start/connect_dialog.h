#pragma once

#include "core/device/connection.h"
#include "core/link/ports.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QSpinBox;

namespace lackmus::ui {

/// Asks for a serial port and the device's line settings.
class ConnectDialog : public QDialog
{
    Q_OBJECT

public:
    ConnectDialog(Clock& clock, const PortSource& ports, QWidget* parent);

    [[nodiscard]] QString port() const;
    [[nodiscard]] DeviceRequest request() const;

private:
    void fillChoices();
    void showPorts();

    PortWatcher m_watcher;
    QList<Port> m_shown;
    QComboBox* m_port;
    QLabel* m_hint;
    QComboBox* m_baud;
    QComboBox* m_format;
    QSpinBox* m_address;
    QComboBox* m_type;
    QSpinBox* m_timeout;
};

} // namespace lackmus::ui
