#include "app/shared/terminal.h"

#include "core/base/files.h"

#include <QFile>

#include <cstdio>
#include <termios.h>
#include <unistd.h>

namespace lackmus::terminal {

void write(Stream stream, const QString& text)
{
    std::FILE* file = stream == Stream::Output ? stdout : stderr;
    static_cast<void>(std::fputs(text.toUtf8().constData(), file));
    static_cast<void>(std::fflush(file));
}

void writeWithoutConsole(Stream stream, const QString& text)
{
    write(stream, text);
}

bool isUtf8Usual()
{
    return true;
}

bool isInputTyped()
{
    return isatty(STDIN_FILENO) != 0;
}

std::optional<QString> readLine()
{
    QFile input;
    if (!input.open(STDIN_FILENO, QIODevice::ReadOnly | QIODevice::Unbuffered))
        return std::nullopt;
    const QByteArray bytes = input.readLine(longestLine);
    return bytes.isEmpty() ? std::nullopt : std::optional(decodeText(bytes).remove(u'\n'));
}

void setEcho(bool on)
{
    termios mode{};
    if (tcgetattr(STDIN_FILENO, &mode) != 0)
        return;
    mode.c_lflag = on ? mode.c_lflag | ECHO : mode.c_lflag & ~tcflag_t{ECHO};
    tcsetattr(STDIN_FILENO, TCSANOW, &mode);
}

} // namespace lackmus::terminal
