#pragma once

#include "core/base/result.h"

#include <QStringList>

#include <deque>
#include <vector>

namespace lackmus {

/// Goes through a table in a text, row by row. It finds the separator, the title lines and the
/// header by itself. Only empty rows are left out. A copy goes on from the same row.
class TableReader
{
public:
    static constexpr qsizetype mostColumns = 200;

    /// `text` has "\n" for line ends.
    static Result<TableReader> open(const QString& text);
    /// One that looks for no header, and stands before the first line. Without a separator, it
    /// takes the likeliest.
    static Result<TableReader> openBare(const QString& text, std::optional<QChar> separator = {});

    /// The lines above the header.
    [[nodiscard]] const QStringList& titles() const { return m_titles; }
    /// Empty for a text without rows.
    [[nodiscard]] const QStringList& columns() const { return m_columns; }
    [[nodiscard]] QChar separator() const { return m_separator; }

    /// Moves to the next row. False at the end.
    Result<bool> next();
    /// Trimmed, and empty past the row's end. It lasts until `next`.
    [[nodiscard]] QStringView cell(qsizetype column) const
    {
        return column < std::ssize(m_cells) ? m_cells[column] : QStringView();
    }
    /// Up to the last cell that holds something.
    [[nodiscard]] qsizetype width() const { return std::ssize(m_cells); }
    /// With the empty cells at its end.
    [[nodiscard]] qsizetype fullWidth() const { return m_fullWidth; }
    [[nodiscard]] QStringList row() const;
    /// Whether the text ends in this row, before a line end.
    [[nodiscard]] bool isUnfinished() const { return m_at > m_text.size(); }
    /// Where the row begins, from 1.
    [[nodiscard]] int line() const { return m_rowLine; }

private:
    explicit TableReader(const QString& text);
    Result<> findHeader();
    Result<> takeLine();
    bool takeQuotedCell();
    QStringView takeUpToSeparator();

    QString m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    int m_line = 1;
    int m_rowLine = 0;
    QStringList m_titles;
    QStringList m_columns;
    std::vector<QStringView> m_cells;
    qsizetype m_fullWidth = 0;
    std::deque<QString> m_unquoted;
};

} // namespace lackmus
