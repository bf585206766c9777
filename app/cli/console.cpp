#include "app/cli/console.h"
#include "app/shared/terminal.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"

#include <QJsonDocument>

#include <mutex>
#include <thread>

namespace lackmus::cli {
namespace {

/// It means the same to every reader, whatever encoding that expects.
QString inAscii(const QString& json)
{
    QString escaped;
    for (const QChar character : json) {
        if (character.unicode() < 0x80)
            escaped += character;
        else
            escaped += QString("\\u%1").arg(int(character.unicode()), 4, 16, QChar(u'0'));
    }
    return escaped;
}

} // namespace

void print(const QString& line)
{
    terminal::write(terminal::Stream::Output, line + u'\n');
}

void print(const QJsonObject& object)
{
    const QString json = QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
    print(terminal::isUtf8Usual() ? json : inAscii(json));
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
    terminal::write(terminal::Stream::Error, line + u'\n');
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
    constexpr int mostLines = 100'000;
    for (int count = 0;; ++count) {
        const auto line = count < mostLines ? terminal::readLine() : std::nullopt;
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
