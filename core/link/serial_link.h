#pragma once

#include "core/link/link.h"
#include "core/link/ports.h"

#include <QSerialPort>

namespace lackmus {

/// A serial port. Once opened it sticks to its adapter: if that has a serial number, reopening
/// finds it under any name and never takes another adapter that got the old one.
class SerialLink : public Link
{
    Q_OBJECT

public:
    explicit SerialLink(QString path, PortSource ports = systemPorts);
    ~SerialLink() override;
    Q_DISABLE_COPY_MOVE(SerialLink)

    Result<> open(LineSettings settings) override;
    void close() override;
    [[nodiscard]] bool isOpen() const override { return m_port.isOpen(); }
    void send(const QByteArray& bytes) override;
    [[nodiscard]] QString name() const override { return m_path; }

private:
    [[nodiscard]] bool followAdapter();
    void rememberAdapter();
    [[nodiscard]] Failure openFailure() const;
    void handleError(QSerialPort::SerialPortError error);

    QString m_path;
    PortSource m_ports;
    std::optional<Port> m_adapter;
    bool m_opening = false;
    QSerialPort m_port;
};

} // namespace lackmus
