#include "app/shared/terminal.h"

#include "app/shared/stop_requests.h"

#include <array>

#include <windows.h>

// The C library is kept out of this, since it would convert text by a code page.
namespace lackmus::terminal {
namespace {

HANDLE handleOf(Stream stream)
{
    return GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

bool isConsole(HANDLE handle)
{
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) != FALSE;
}

void writeTo(HANDLE handle, const QString& text)
{
    DWORD written = 0;
    if (isConsole(handle)) {
        const std::wstring wide = QString(text).replace(u'\n', "\r\n").toStdWString();
        WriteConsoleW(handle, wide.data(), DWORD(wide.size()), &written, nullptr);
    } else {
        const QByteArray bytes = text.toUtf8();
        if (WriteFile(handle, bytes.constData(), DWORD(bytes.size()), &written, nullptr) == FALSE
            && GetFileType(handle) == FILE_TYPE_PIPE)
            stop_requests::reportClosedOutput();
    }
}

/// A read keeps the echo that it began with, so none may begin before the first key.
bool awaitKey(HANDLE input)
{
    while (WaitForSingleObject(input, INFINITE) == WAIT_OBJECT_0) {
        INPUT_RECORD event{};
        DWORD count = 0;
        if (PeekConsoleInputW(input, &event, 1, &count) == FALSE)
            return false;
        const KEY_EVENT_RECORD& key = event.Event.KeyEvent;
        if (event.EventType == KEY_EVENT && key.bKeyDown != FALSE
            && (key.uChar.UnicodeChar != 0 || key.wVirtualKeyCode == VK_MENU))
            return true;
        if (count > 0)
            ReadConsoleInputW(input, &event, 1, &count);
    }
    return false;
}

std::optional<QString> readTypedLine(HANDLE input)
{
    constexpr char16_t controlZ = 0x1A;
    std::array<wchar_t, longestLine> typed{};
    DWORD count = 0;
    // Ctrl-C ends a read with nothing, and that is no end of input.
    while (count == 0) {
        if (!awaitKey(input)
            || (ReadConsoleW(input, typed.data(), longestLine, &count, nullptr) == FALSE
                && GetLastError() != ERROR_OPERATION_ABORTED))
            return std::nullopt;
    }
    const QString line = QString::fromWCharArray(typed.data(), count);
    return line.startsWith(controlZ) ? std::nullopt : std::optional(line);
}

std::optional<QString> readGivenLine(HANDLE input)
{
    QByteArray bytes;
    char next = 0;
    DWORD count = 0;
    while (next != '\n' && bytes.size() < longestLine
           && ReadFile(input, &next, 1, &count, nullptr) != FALSE && count == 1)
        bytes += next;
    if (bytes.isEmpty())
        return std::nullopt;
    if (bytes.isValidUtf8())
        return QString::fromUtf8(bytes).remove(QChar::ByteOrderMark);
    // That is how "echo" writes. Without a console, the page is 0: the system's.
    std::array<wchar_t, longestLine> wide{};
    return QString::fromWCharArray(
        wide.data(), MultiByteToWideChar(GetConsoleCP(), 0, bytes.constData(), int(bytes.size()),
                                         wide.data(), longestLine));
}

// Any call on a pipe waits while another thread reads from it, so this is asked before one does.
// NOLINTNEXTLINE(bugprone-throwing-static-initialization): Windows throws nothing.
const bool inputIsConsole = isConsole(GetStdHandle(STD_INPUT_HANDLE));

} // namespace

void write(Stream stream, const QString& text)
{
    writeTo(handleOf(stream), text);
}

void writeWithoutConsole(Stream stream, const QString& text)
{
    if (const DWORD type = GetFileType(handleOf(stream));
        type == FILE_TYPE_DISK || type == FILE_TYPE_PIPE) {
        write(stream, text);
        return;
    }
    AttachConsole(ATTACH_PARENT_PROCESS);
    HANDLE console =
        CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                    nullptr, OPEN_EXISTING, 0, nullptr);
    if (console == INVALID_HANDLE_VALUE) {
        MessageBoxW(nullptr, text.toStdWString().c_str(), L"Lackmus",
                    stream == Stream::Output ? MB_ICONINFORMATION : MB_ICONWARNING);
        return;
    }
    // The caller does not wait for us, and has written its prompt already.
    writeTo(console, u'\n' + text);
    CloseHandle(console);
}

bool isUtf8Usual()
{
    return false;
}

bool isInputTyped()
{
    return inputIsConsole;
}

std::optional<QString> readLine()
{
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    std::optional<QString> line = inputIsConsole ? readTypedLine(input) : readGivenLine(input);
    if (line)
        line->remove(u'\r').remove(u'\n');
    return line;
}

void setEcho(bool on)
{
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    DWORD mode = 0;
    if (inputIsConsole && GetConsoleMode(input, &mode) != FALSE)
        SetConsoleMode(input, on ? mode | ENABLE_ECHO_INPUT : mode & ~DWORD{ENABLE_ECHO_INPUT});
}

} // namespace lackmus::terminal
