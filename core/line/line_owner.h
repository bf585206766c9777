#pragma once

#include "core/line/traffic.h"

#include <QObject>

namespace lackmus {

enum class Priority { Watchdog, User, Background };
/// Whether a read may ask for something that the device does not have.
enum class Refusal { Unexpected, Expected };

struct LineCounters {
    qint64 requests = 0;
    qint64 timeouts = 0;
    qint64 damaged = 0;    ///< Bad checksum, cut short, garbled, or of the wrong length.
    qint64 exceptions = 0; ///< Without the expected ones.
    qint64 noiseBytes = 0;
    qint64 dropped = 0;   ///< Late, repeated and stale replies.
    qint64 foreign = 0;   ///< Frames that we neither sent nor asked for.
    qint64 conflicts = 0; ///< Requests that two devices answered.
};

/// The one owner of a line, whatever is spoken on it.
class LineOwner : public QObject
{
    Q_OBJECT

public:
    /// Opens the link, or opens it anew.
    virtual Result<> open(LineSettings settings) = 0;
    [[nodiscard]] LineSettings settings() const { return m_settings; }
    [[nodiscard]] const LineCounters& counters() const { return m_counters; }

    /// While it is, every request that could change a device fails unsent.
    [[nodiscard]] bool isReadOnly() const { return m_readOnly; }
    /// It also holds for the writes that are waiting.
    void setReadOnly(bool readOnly) { m_readOnly = readOnly; }
    /// From now on it sends nothing at all.
    void setListenOnly() { m_listenOnly = true; }
    [[nodiscard]] bool isListenOnly() const { return m_listenOnly; }

    /// Whether it has devices locked to itself, which it releases once they are removed.
    [[nodiscard]] virtual bool holdsDevices() const { return false; }
    /// Whether it must stay open for such a release. That ends in `released`.
    [[nodiscard]] virtual bool isReleasing() const { return false; }

signals:
    void traffic(const lackmus::Traffic& traffic);
    /// The link could not be opened with other settings, and is closed.
    void linkFailed();
    void released();

protected:
    LineSettings m_settings;
    LineCounters m_counters;

private:
    bool m_readOnly = false;
    bool m_listenOnly = false;
};

Error readOnlyError();
Error listenOnlyError();
Error sleepError();

} // namespace lackmus
