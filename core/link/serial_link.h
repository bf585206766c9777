#pragma once

#include "core/link/adapter_tracker.h"
#include "core/link/link.h"
#include "core/link/port_driver.h"

#include <QDeadlineTimer>

namespace lackmus {

/// A serial port. Once opened it sticks to its adapter, and never takes another one.
class SerialLink : public Link
{
    Q_OBJECT

public:
    explicit SerialLink(const QString& path, PortSource ports = systemPorts,
                        std::unique_ptr<PortDriver> driver = std::make_unique<PortDriver>());
    ~SerialLink() override;
    Q_DISABLE_COPY_MOVE(SerialLink)

    Result<> open(LineSettings settings) override;
    void close() override;
    [[nodiscard]] bool isOpen() const override { return m_port.isOpen(); }
    void send(const QByteArray& bytes) override;
    [[nodiscard]] QString name() const override { return m_path; }
    [[nodiscard]] Error downError() const override;
    [[nodiscard]] QString suspicion() const override;

private:
    [[nodiscard]] bool findPort();
    Result<> openPort(LineSettings settings);
    [[nodiscard]] Failure openFailure() const;
    void handleError(QSerialPort::SerialPortError error);
    void noteLoss();

    QString m_path;
    QString m_device; ///< What the path led to. A link in /dev/serial may come to lead elsewhere.
    PortSource m_ports;
    std::unique_ptr<PortDriver> m_driver;
    AdapterTracker m_tracker;
    bool m_hasPort = false; ///< It was opened, and has been neither closed nor lost since.
    bool m_opening = false;
    mutable QStringList m_otherPrograms;
    mutable QDeadlineTimer m_otherProgramsKnown;
    QSerialPort m_port;
};

} // namespace lackmus
