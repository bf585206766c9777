#include "tests/support/program.h"

#include <QFile>
#include <QJsonDocument>
#include <QOperatingSystemVersion>
#include <QTest>

namespace lackmus::test {
namespace {

constexpr int longestWait = 90'000;

/// Under Wine, QProcess loses what comes through a pipe after some seconds of silence.
constexpr bool readsFromFiles =
    QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows;

QString outputFile(const Program* program, const char* stream)
{
    return qEnvironmentVariable("HOME") + QString("/%1.%2").arg(quintptr(program)).arg(stream);
}

QByteArray outputIn(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

Program::Program(const QStringList& arguments, const QString& program)
{
    if (readsFromFiles) {
        m_process.setStandardOutputFile(outputFile(this, "out"));
        m_process.setStandardErrorFile(outputFile(this, "err"));
    }
    m_process.start(program, arguments);
    m_process.waitForStarted();
}

Program::~Program()
{
    m_process.kill();
    m_process.waitForFinished();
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
    return readsFromFiles ? outputIn(outputFile(this, "out"))
                          : m_out += m_process.readAllStandardOutput();
}

QString Program::err()
{
    return readsFromFiles ? outputIn(outputFile(this, "err"))
                          : m_err += m_process.readAllStandardError();
}

QList<QJsonObject> Program::json()
{
    QList<QJsonObject> objects;
    for (const QString& line : out().split(u'\n', Qt::SkipEmptyParts))
        objects << QJsonDocument::fromJson(line.toUtf8()).object();
    return objects;
}

LiveBench::LiveBench(const sim::DigiLine::Options& options)
    : bench(clock, options)
    , sensor(bench.sensor())
    , pty(clock, bench.line())
    , server(clock, bench.line(), Framing::Rtu)
{
    sensor.electrode().setTraits({.lag = 50ms});
    if (!(sim::Pty::isAvailable() ? pty.open({}, sensor.lineSettings()) : server.listen(0)))
        qFatal("The simulator cannot be reached");
}

QStringList LiveBench::with(const QString& arguments) const
{
    if (sim::Pty::isAvailable())
        return arguments.split(u' ') << "--port" << pty.path();
    return arguments.split(u' ') << "--framing" << "rtu" << "--tcp"
                                 << QString("127.0.0.1:%1").arg(server.port());
}

} // namespace lackmus::test
