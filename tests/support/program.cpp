#include "tests/support/program.h"

#include <QJsonDocument>
#include <QTest>

#include <csignal>

namespace lackmus::test {
namespace {

constexpr int longestWait = 90'000;

} // namespace

Program::Program(const QStringList& arguments, const QString& program)
{
    m_process.start(program, arguments);
    m_process.waitForStarted();
}

Program::~Program()
{
    m_process.kill();
    m_process.waitForFinished();
}

void Program::raise(int signal) const
{
    if (m_process.processId() > 0)
        ::kill(pid_t(m_process.processId()), signal);
}

int Program::status()
{
    const bool ended =
        QTest::qWaitFor([this] { return m_process.state() == QProcess::NotRunning; }, longestWait);
    const bool clean = m_process.error() == QProcess::UnknownError && !err().contains("Sanitizer")
                       && !err().contains("runtime error");
    return ended && clean ? m_process.exitCode() : -1;
}

bool Program::prints(const QString& text)
{
    const auto printed = [&] { return out().contains(text) || err().contains(text); };
    return QTest::qWaitFor([&] { return printed() || m_process.state() == QProcess::NotRunning; },
                           longestWait)
           && printed();
}

QString Program::out()
{
    return m_out += m_process.readAllStandardOutput();
}

QString Program::err()
{
    return m_err += m_process.readAllStandardError();
}

QList<QJsonObject> Program::json()
{
    QList<QJsonObject> objects;
    for (const QString& line : out().split(u'\n', Qt::SkipEmptyParts))
        objects << QJsonDocument::fromJson(line.toUtf8()).object();
    return objects;
}

PtyBench::PtyBench(const sim::DigiLine::Options& options)
    : bench(clock, options)
    , sensor(bench.sensor())
    , pty(clock, bench.line())
{
    sensor.electrode().setTraits({.lag = 50ms});
    if (!pty.open({}, sensor.lineSettings()))
        qFatal("No pseudo-terminal");
}

QStringList PtyBench::with(const QString& arguments) const
{
    return arguments.split(u' ') << "--port" << pty.path();
}

} // namespace lackmus::test
