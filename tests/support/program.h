#pragma once

#include "core/simulator/bench.h"
#include "core/simulator/pty.h"
#include "core/simulator/tcp_listener.h"
#include "tests/support/system.h"

#include <QJsonObject>
#include <QProcess>

namespace lackmus::test {

inline constexpr auto pymodbusServer = SOURCE_DIR "/tests/interop/pymodbus_server.py";

/// A running program. Waiting for it keeps the event loop going, and with it our simulator.
class Program
{
public:
    explicit Program(const QStringList& arguments, const QString& program = CLI_PROGRAM);
    ~Program();
    Q_DISABLE_COPY_MOVE(Program)

    void type(const QByteArray& text) { m_process.write(text); }
    void endInput() { m_process.closeWriteChannel(); }
    void stop(Stop how) { sendStop(m_process, how); }
    [[nodiscard]] qint64 id() const { return m_process.processId(); }
    [[nodiscard]] bool hasEnded() const { return m_process.state() == QProcess::NotRunning; }

    /// Waits for the end. -1 stands for a crash or no end.
    int status();
    /// Waits until `text` has appeared on either output.
    bool prints(const QString& text);
    QString out();
    QString err();
    /// Each line of standard output.
    QList<QJsonObject> json();

private:
    QProcess m_process;
    QByteArray m_out;
    QByteArray m_err;
};

/// A simulated digiLine in real time, with a quick electrode. It is on a pseudo-terminal, or where
/// there is none, behind a serial device server.
struct LiveBench {
    explicit LiveBench(const sim::DigiLine::Options& options = {});

    /// The arguments, followed by those that name this port.
    [[nodiscard]] QStringList with(const QString& arguments) const;

    SystemClock clock;
    sim::Bench bench;
    sim::DigiLine& sensor;
    sim::Pty pty;
    sim::TcpListener server;
};

} // namespace lackmus::test
