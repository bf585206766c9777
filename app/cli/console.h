#pragma once

#include "core/base/result.h"

#include <QJsonObject>
#include <QObject>

#include <memory>

namespace lackmus::cli {

enum class Exit { Done = 0, Failed = 1, Usage = 2, Differs = 3 };

/// A result, on standard output.
void print(const QString& line);
void print(const QJsonObject& object);
/// Rows with their columns lined up.
void printTable(const QList<QStringList>& rows);
/// A message or progress, on standard error.
void tell(const QString& line);
/// Tells the error, and gives the exit status for it.
Exit report(const Error& error);

/// The same for an input file: one that is missing is wrong usage too.
Exit refuse(const Error& error);

/// Saves the file, and tells how that went.
Exit save(const QString& path, const QByteArray& content, const QStringList& inputs = {});
Exit tellSaved(const QString& path, const Result<>& saved);
/// In either language.
bool isYes(const QString& answer);

/// The lines of standard input, without blocking the event loop.
class Input : public QObject
{
    Q_OBJECT

public:
    Input();

    /// The next line, if one has arrived.
    std::optional<QString> take();
    /// Whether all lines are taken and no more will come.
    [[nodiscard]] bool isExhausted() const { return m_ended && m_lines.isEmpty(); }

    ~Input() override;
    Q_DISABLE_COPY_MOVE(Input)

signals:
    void changed();

private:
    struct Shared;
    static void readLines(const std::shared_ptr<Shared>& shared);
    void arrive(const std::optional<QString>& line);

    std::shared_ptr<Shared> m_shared;
    QStringList m_lines;
    bool m_ended = false;
};

} // namespace lackmus::cli
