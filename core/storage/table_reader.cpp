#include "core/storage/table_reader.h"

#include "core/base/tr.h"

#include <map>

namespace lackmus {
namespace {

/// A comma may be a decimal one, so it counts only where neither of the others is common.
QChar separatorOf(QStringView text)
{
    const QList<QStringView> lines = text.left(65'536).split(u'\n', Qt::SkipEmptyParts);
    const auto linesWith = [&lines](QChar mark) {
        return std::ranges::count_if(lines,
                                     [mark](QStringView line) { return line.contains(mark); });
    };
    const QChar best = linesWith(u'\t') > linesWith(u';') ? u'\t' : u';';
    // A header with commas alone, whose every row has them too, outweighs a mark in some text.
    const qsizetype commas = lines.value(0).count(u',');
    const bool even = commas > 2 && !lines.first().contains(best)
                      && std::all_of(lines.begin(), lines.end() - 1, [&](QStringView line) {
                             return line.count(u',') >= commas && line.count(best) < commas;
                         });
    return !even && 2 * linesWith(best) > linesWith(u',') ? best : u',';
}

} // namespace

TableReader::TableReader(const QString& text)
    : m_text(text)
    , m_separator(separatorOf(text))
{
    // Excel's hint, which is no row.
    if (text.startsWith(u"sep=") && text.indexOf(u'\n') == 5) {
        m_separator = text[4];
        m_at = 6;
        m_line = 2;
    }
}

Result<TableReader> TableReader::openBare(const QString& text, std::optional<QChar> separator)
{
    if (text.contains(QChar::Null))
        return fail(Cause::BadInput, Tr::tr("This is not a text file."));
    TableReader reader(text);
    reader.m_separator = separator.value_or(reader.m_separator);
    return reader;
}

Result<TableReader> TableReader::open(const QString& text)
{
    return openBare(text).and_then(
        [](TableReader reader) { return reader.findHeader().map([&reader] { return reader; }); });
}

Result<> TableReader::findHeader()
{
    // The width that most cells stand in, so that a few title lines do not outvote a short table.
    std::map<qsizetype, qsizetype> cells;
    TableReader ahead = *this;
    for (int count = 0; count < 200; ++count) {
        const Result<bool> more = ahead.next();
        if (!more)
            return fail(more.error());
        if (!*more)
            break;
        cells[ahead.width()] += ahead.width() - 1;
    }
    if (cells.empty())
        return {};
    const qsizetype usual = std::ranges::max_element(cells, {}, [](const auto& entry) {
                                return std::pair(entry.second, entry.first);
                            })->first;

    // A header may leave its last columns unnamed, so a title must be clearly narrower.
    while (next().value_or(false) && width() < usual
           && width() <= std::max<qsizetype>(2, usual / 2))
        m_titles << row().join(u' ').trimmed();
    m_columns = row();
    return {};
}

Result<bool> TableReader::next()
{
    m_cells.clear();
    while (m_cells.empty() && m_at < m_text.size()) {
        if (const Result<> taken = takeLine(); !taken)
            return fail(taken.error());
    }
    return !m_cells.empty();
}

Result<> TableReader::takeLine()
{
    const QStringView text = m_text;
    m_unquoted.clear();
    m_rowLine = m_line;
    m_fullWidth = 0;
    for (bool more = true; more; ++m_at) {
        qsizetype first = m_at;
        while (first < text.size() && text[first] == u' ')
            ++first;
        const bool quoted = first < text.size() && text[first] == u'"';
        m_at = first;
        if (quoted && !takeQuotedCell())
            return fail(Cause::BadInput,
                        Tr::tr("A quotation mark in line %1 is never closed.").arg(m_line));
        const QStringView cell = (quoted ? m_unquoted.back() : takeUpToSeparator()).trimmed();
        if (!cell.isEmpty()) {
            if (m_fullWidth >= mostColumns)
                return fail(Cause::BadInput,
                            Tr::tr("The table has more than %1 columns.").arg(mostColumns));
            m_cells.resize(m_fullWidth);
            m_cells.push_back(cell);
        }
        ++m_fullWidth;
        more = m_at < text.size() && text[m_at] == m_separator;
    }
    ++m_line;
    return {};
}

QStringView TableReader::takeUpToSeparator()
{
    const QStringView text = m_text;
    const qsizetype start = m_at;
    qsizetype end = start;
    while (end < text.size() && text[end] != m_separator && text[end] != u'\n')
        ++end;
    m_at = end;
    return text.sliced(start, end - start);
}

bool TableReader::takeQuotedCell()
{
    const QStringView text = m_text;
    QString& cell = m_unquoted.emplace_back();
    for (;;) {
        const qsizetype quote = text.indexOf(u'"', m_at + 1);
        if (quote < 0)
            return false;
        cell += text.sliced(m_at + 1, quote - m_at - 1);
        m_at = quote + 1;
        if (m_at == text.size() || text[m_at] != u'"')
            break;
        cell += u'"';
    }
    m_line += int(cell.count(u'\n'));
    cell += takeUpToSeparator();
    return true;
}

QStringList TableReader::row() const
{
    QStringList cells;
    for (const QStringView cell : m_cells)
        cells << cell.toString();
    return cells;
}

} // namespace lackmus
