#pragma once

#include "core/link/line_settings.h"

#include <QObject>

namespace lackmus {

/// A byte stream to a line. Signals never come from inside a call to the link.
class Link : public QObject
{
    Q_OBJECT

public:
    /// Opens the link, or opens it anew with other settings or after it was lost.
    virtual Result<> open(LineSettings settings) = 0;
    virtual void close() = 0;
    [[nodiscard]] virtual bool isOpen() const = 0;
    /// An open link may need a while before it can send. It ends in `ready` or `lost`.
    [[nodiscard]] virtual bool isConnecting() const { return false; }
    virtual void send(const QByteArray& bytes) = 0;

    /// What the user calls it: a port, or a host.
    [[nodiscard]] virtual QString name() const = 0;
    [[nodiscard]] virtual bool isSimulated() const { return false; }

    [[nodiscard]] virtual bool isSerial() const { return true; }
    /// Why it is closed.
    [[nodiscard]] virtual Error downError() const;

signals:
    void ready();
    void received(const QByteArray& bytes);
    /// The other end vanished. The link is closed already.
    void lost();
};

} // namespace lackmus
