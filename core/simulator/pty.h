#pragma once

#include "core/base/result.h"
#include "core/simulator/wire.h"

class QSocketNotifier;

namespace lackmus::sim {

/// Offers a simulated line to other programs as a serial port. Windows has no such thing.
class Pty : public QObject
{
    Q_OBJECT

public:
    Pty(Clock& clock, Wire& line);
    ~Pty() override;
    Q_DISABLE_COPY_MOVE(Pty)

    static bool isAvailable();
    /// If `link` is given, a symbolic link of that name points to the port while it exists.
    /// `initial` holds for a master that does not set the port up.
    Result<> open(const QString& link, LineSettings initial);
    /// The link if there is one, or else the port.
    [[nodiscard]] QString path() const { return m_link.isEmpty() ? m_port : m_link; }

private:
    Result<> makeLink(const QString& link);
    void readMaster();
    void releaseExclusive();

    Wire& m_line;
    int m_master = -1;
    int m_slave = -1; ///< Held open, so that the port outlives each client.
    QString m_port;
    QString m_link;
    std::unique_ptr<QSocketNotifier> m_notifier;
    Timer m_timer;
};

} // namespace lackmus::sim
