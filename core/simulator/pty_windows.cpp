#include "core/simulator/pty.h"

#include "core/base/tr.h"

#include <QSocketNotifier>

namespace lackmus::sim {

Pty::Pty(Clock& clock, Wire& line)
    : m_line(line)
    , m_timer(clock)
{
}

Pty::~Pty() = default;

bool Pty::isAvailable()
{
    return false;
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): it is a member on Linux.
Result<> Pty::open(const QString& /*link*/, LineSettings /*initial*/)
{
    return fail(
        Cause::BadInput, Tr::tr("Windows cannot simulate a serial port."),
        Tr::tr("Give --listen. With --framing rtu, the frames are those of a serial line."));
}

} // namespace lackmus::sim
