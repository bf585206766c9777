#include "core/simulator/pty.h"

#include "core/base/file_rules.h"
#include "core/base/files.h"
#include "core/base/tr.h"

#include <QFileInfo>
#include <QSocketNotifier>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace lackmus::sim {

namespace {

constexpr std::array<speed_t, baudRates.size()> speeds{B1200,  B2400,  B4800,  B9600,
                                                       B19200, B38400, B57600, B115200};

/// A pseudo-terminal shows the peer's baud rate and stop bits, but not its parity.
LineSettings peerSettings(int descriptor)
{
    termios mode{};
    tcgetattr(descriptor, &mode);
    const auto* speed = std::ranges::find(speeds, cfgetospeed(&mode));
    constexpr int anyOtherBaud = 300;
    return {speed == speeds.end() ? anyOtherBaud : baudRates.at(speed - speeds.begin()),
            (mode.c_cflag & CSTOPB) != 0 ? CharFormat::N2 : CharFormat::N1};
}

void makeRaw(int descriptor, LineSettings settings)
{
    termios mode{};
    tcgetattr(descriptor, &mode);
    cfmakeraw(&mode);
    cfsetspeed(&mode, speeds.at(std::ranges::find(baudRates, settings.baud) - baudRates.begin()));
    if (settings.hasTwoStopBits())
        mode.c_cflag |= CSTOPB;
    tcsetattr(descriptor, TCSANOW, &mode);
}

} // namespace

Pty::Pty(Clock& clock, Wire& line)
    : m_line(line)
    , m_timer(clock)
{
}

bool Pty::isAvailable()
{
    return true;
}

Pty::~Pty()
{
    m_notifier.reset();
    if (!m_link.isEmpty() && QFileInfo(m_link).symLinkTarget() == m_port)
        QFile::remove(m_link);
    for (const int descriptor : {m_slave, m_master}) {
        if (descriptor >= 0)
            ::close(descriptor);
    }
}

Result<> Pty::open(const QString& link, LineSettings initial)
{
    m_master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    std::array<char, 128> name{};
    if (m_master >= 0 && grantpt(m_master) == 0 && unlockpt(m_master) == 0
        && ptsname_r(m_master, name.data(), name.size()) == 0)
        m_slave = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    if (m_slave < 0)
        return fail(Cause::PortMissing, Tr::tr("Cannot make a pseudo-terminal."),
                    qt_error_string());
    m_port = name.data();
    makeRaw(m_slave, initial);

    m_notifier = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Read);
    connect(m_notifier.get(), &QSocketNotifier::activated, this, &Pty::readMaster);
    connect(&m_line, &Wire::delivered, this, [this](const QByteArray& bytes) {
        // With nobody reading, the buffer fills and the bytes are lost, as on a wire.
        [[maybe_unused]] const auto sent = ::write(m_master, bytes.constData(), bytes.size());
    });
    m_line.setListener([slave = m_slave] { return peerSettings(slave); });
    releaseExclusive();
    return link.isEmpty() ? Result<>() : makeLink(link);
}

Result<> Pty::makeLink(const QString& link)
{
    // A link that an earlier simulator left behind may go. Anything else is the user's.
    const QFileInfo existing(link);
    if (existing.isSymLink()
        && (!existing.exists() || existing.symLinkTarget().startsWith("/dev/pts/")))
        QFile::remove(link);
    QFile port(m_port);
    if (!port.link(link))
        return fail(Cause::File, cannotWrite(link), asSentence(port.errorString()));
    m_link = existing.absoluteFilePath();
    return {};
}

void Pty::readMaster()
{
    std::array<char, 1024> bytes{};
    const auto size = ::read(m_master, bytes.data(), bytes.size());
    if (size > 0)
        m_line.transmit({bytes.data(), size}, peerSettings(m_slave), false);
}

void Pty::releaseExclusive()
{
    // A client that dies leaves the port exclusive, which would lock out all but root.
    ioctl(m_slave, TIOCNXCL);
    m_timer.start(100ms, [this] { releaseExclusive(); });
}

} // namespace lackmus::sim
