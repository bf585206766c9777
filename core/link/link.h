#pragma once

#include "core/link/line_settings.h"

#include <QObject>

namespace lackmus {

/// A byte stream to a line. Signals never come from inside a call to the link.
class Link : public QObject
{
    Q_OBJECT

public:
    /// Bytes that came in place of a reply, and what is wrong with them.
    struct Rejection {
        QByteArray bytes;
        Error error;
    };

    /// Opens the link, or opens it anew with other settings or after it was lost.
    virtual Result<> open(LineSettings settings) = 0;
    virtual void close() = 0;
    [[nodiscard]] virtual bool isOpen() const = 0;
    /// Comes before each request. A link whose peer has hung up begins to connect again.
    virtual void prepareToSend() {}
    /// An open link may need a while before it can send. It ends in `ready` or `lost`.
    [[nodiscard]] virtual bool isConnecting() const { return false; }
    virtual void send(const QByteArray& bytes) = 0;
    /// Where a link has frames of its own: what it has held back since the last request.
    [[nodiscard]] virtual std::optional<Rejection> rejection() const { return std::nullopt; }

    /// What the user calls it: a port, or a host.
    [[nodiscard]] virtual QString name() const = 0;
    [[nodiscard]] virtual bool isSimulated() const { return false; }

    [[nodiscard]] virtual bool isSerial() const { return true; }
    /// Why it is closed.
    [[nodiscard]] virtual Error downError() const;
    /// What it knows that would explain missing or damaged replies. Mostly empty.
    [[nodiscard]] virtual QString suspicion() const { return {}; }

signals:
    void ready();
    void received(const QByteArray& bytes);
    /// A reply that is known to answer an earlier request than the last.
    void receivedLate(const QByteArray& bytes);
    /// The other end closed its connection, as servers do. The link stays open.
    void hungUp();
    /// The other end vanished. The link is closed already.
    void lost();
};

} // namespace lackmus
