#pragma once

#include "core/device/connection.h"
#include "core/device/endpoint.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace lackmus::ui {

enum class Purpose { Connect, Scan, Check, Listen };

/// Asks for a serial port or a host, and the device's line settings.
class ConnectDialog : public QDialog
{
    Q_OBJECT

public:
    ConnectDialog(Clock& clock, const PortSource& ports, Purpose purpose, QWidget* parent);

    [[nodiscard]] Endpoint endpoint() const;
    [[nodiscard]] DeviceRequest request() const;

private:
    void fillChoices();
    void recallChoices();
    void showPorts();
    void showBauds();
    [[nodiscard]] const Protocol& protocol() const { return protocolOf(endpoint().framing); }
    void showRows();
    [[nodiscard]] QString port() const;

    Purpose m_purpose;
    PortWatcher m_watcher;
    QList<Port> m_shown;
    QComboBox* m_way;
    QLineEdit* m_host;
    QComboBox* m_port;
    QLabel* m_hint;
    QLabel* m_notice;
    QComboBox* m_baud;
    QComboBox* m_format;
    QSpinBox* m_address;
    QComboBox* m_type;
    QComboBox* m_order;
    QSpinBox* m_timeout;
    QComboBox* m_numbering;
    QCheckBox* m_readOnly;
};

} // namespace lackmus::ui
