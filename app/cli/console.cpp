#include "app/cli/console.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"

#include <QFile>
#include <QJsonDocument>

#include <cstdio>
#include <mutex>
#include <thread>

namespace lackmus::cli {
namespace {

void writeLine(std::FILE* stream, const QByteArray& line)
{
    static_cast<void>(std::fputs((line + '\n').constData(), stream));
    static_cast<void>(std::fflush(stream));
}

} // namespace

void print(const QString& line)
{
    writeLine(stdout, line.toUtf8());
}

void print(const QJsonObject& object)
{
    writeLine(stdout, QJsonDocument(object).toJson(QJsonDocument::Compact));
}

void printTable(const QList<QStringList>& rows)
{
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row[column].leftJustified(widths[column] + 2);
        while (line.endsWith(u' '))
            line.chop(1);
        print(line);
    }
}

void tell(const QString& line)
{
    writeLine(stderr, line.toUtf8());
}

Exit report(const Error& error)
{
    tell(error.text());
    return error.cause == Cause::BadInput || error.cause == Cause::ReadOnly ? Exit::Usage
                                                                            : Exit::Failed;
}

Exit refuse(const Error& error)
{
    tell(error.text());
    return Exit::Usage;
}

Exit tellSaved(const QString& path, const Result<>& saved)
{
    if (!saved)
        return report(saved.error());
    tell(Tr::tr("Saved as %1.").arg(printable(path)));
    return Exit::Done;
}

Exit save(const QString& path, const QByteArray& content, const QStringList& inputs)
{
    return tellSaved(path, exportFile(path, content, inputs));
}

bool isYes(const QString& answer)
{
    return QStringList{"y", "yes", "j", "ja"}.contains(answer.trimmed(), Qt::CaseInsensitive);
}

struct Input::Shared {
    std::mutex mutex;
    Input* owner = nullptr;
};

Input::Input()
    : m_shared(std::make_shared<Shared>())
{
    m_shared->owner = this;
    // No portable call interrupts a read from the terminal, so the thread ends with the program.
    std::thread(readLines, m_shared).detach();
}

Input::~Input()
{
    const std::scoped_lock lock(m_shared->mutex);
    m_shared->owner = nullptr;
}

void Input::readLines(const std::shared_ptr<Shared>& shared)
{
    constexpr qint64 longestLine = 4096;
    constexpr int mostLines = 100'000;
    QFile input;
    const bool open = input.open(0, QIODevice::ReadOnly | QIODevice::Unbuffered);
    for (int count = 0;; ++count) {
        const QByteArray bytes =
            open && count < mostLines ? input.readLine(longestLine) : QByteArray();
        const auto line = bytes.isEmpty()
                              ? std::nullopt
                              : std::optional(QString::fromUtf8(bytes).remove(u'\r').remove(u'\n'));
        const std::scoped_lock lock(shared->mutex);
        Input* owner = shared->owner;
        if (owner != nullptr)
            QMetaObject::invokeMethod(owner, [owner, line] { owner->arrive(line); });
        if (owner == nullptr || !line)
            return;
    }
}

void Input::arrive(const std::optional<QString>& line)
{
    if (line)
        m_lines << *line;
    m_ended = !line;
    emit changed();
}

std::optional<QString> Input::take()
{
    return m_lines.isEmpty() ? std::nullopt : std::optional(m_lines.takeFirst());
}

} // namespace lackmus::cli
