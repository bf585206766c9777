#pragma once

#include <QString>

#include <optional>

/// Standard input and output. A file or a pipe gets UTF-8 and "\n" on every system.
namespace lackmus::terminal {

enum class Stream { Output, Error };

inline constexpr int longestLine = 4096;

void write(Stream stream, const QString& text);
/// For a program with a window, to which Windows gives no console: the text goes to that of the
/// caller, or else into a message box.
void writeWithoutConsole(Stream stream, const QString& text);
/// Whether the programs that read our output take it for UTF-8.
bool isUtf8Usual();

/// Whether a person types the standard input, and no script or file gives it.
bool isInputTyped();
/// Waits for a line, and gives it without its ending. Nothing at the end of input. It may be called
/// on any thread, and the program can end while it waits.
std::optional<QString> readLine();
/// Whether what a person types is shown.
void setEcho(bool on);

} // namespace lackmus::terminal
