#include "core/trends/import_table.h"

#include "core/base/tr.h"
#include "core/trends/import_units.h"

#include <QRegularExpression>

#include <map>
#include <mutex>

namespace lackmus {
namespace {

constexpr int mostLinesAbove = 2000;
constexpr int linesToGoBy = 200;

std::optional<qsizetype> columnOfDate(const QStringList& cells, const ImportChoices& choices)
{
    const QList<qsizetype> chosen = choices.columns.keys(ImportChoices::Column::Date);
    std::optional<qsizetype> bare;
    for (qsizetype column = 0; column < cells.size(); ++column) {
        if (chosen.isEmpty() ? choices.columns.contains(column) : column != chosen.first())
            continue;
        // Eight digits may be a date, but not if a proper one is there too.
        const bool isNumber = spelling::number(cells[column]).has_value();
        if ((isNumber && (bare || cells[column].size() != 8))
            || !spelling::date(spelling::split(cells[column]).first).isValid())
            continue;
        if (!isNumber)
            return column;
        bare = column;
    }
    return bare;
}

/// The start of a text as one separator cuts it, and the shape that most of its dated lines have.
struct Cutting {
    TableReader reader;
    QList<TableLine> lines;
    std::optional<Error> error;
    qsizetype date = 0;
    qsizetype width = 0;
    qsizetype score = 0;
};

Cutting cutWith(const TableReader& start, const ImportChoices& choices)
{
    Cutting cutting{start};
    std::map<std::pair<qsizetype, qsizetype>, qsizetype> scores;
    TableReader reader = start;
    for (int dated = 0;
         dated < linesToGoBy && cutting.lines.size() < mostLinesAbove + linesToGoBy;) {
        const Result<bool> more = reader.next();
        if (!more)
            cutting.error = more.error();
        if (!more.value_or(false))
            break;
        TableLine& line = cutting.lines.emplace_back(TableLine::of(reader));
        line.date = line.number > choices.headerLine.value_or(0) ? columnOfDate(line.cells, choices)
                                                                 : std::nullopt;
        if (line.date && line.fullWidth > 1) {
            ++dated;
            scores[{*line.date, line.fullWidth}] += 1 + 4 * std::min<qsizetype>(line.numbers(), 2);
        }
    }
    for (const auto& [shape, score] : scores) {
        if (score >= cutting.score)
            std::tie(cutting.date, cutting.width, cutting.score) =
                std::tuple(shape.first, shape.second, score);
    }
    return cutting;
}

Cutting bestCutting(const QString& text, const TableReader& likeliest, const ImportChoices& choices)
{
    Cutting best = cutWith(likeliest, choices);
    for (const QChar separator : {u'\t', u';', u','}) {
        if (choices.separator || separator == likeliest.separator())
            continue;
        if (Cutting other =
                cutWith(TableReader::openBare(text, separator).value_or(likeliest), choices);
            other.score > 2 * best.score)
            best = std::move(other);
    }
    return best;
}

/// It has words, and no more than the odd number.
bool isWordy(const TableLine& line)
{
    static const QRegularExpression letter(R"([\p{L}%])");
    return !line.date && 2 * line.numbers() < line.filled() && !line.cells.filter(letter).isEmpty();
}

bool namesTheDate(const TableLine& line, qsizetype date, qsizetype width)
{
    const auto isDate = [&line](qsizetype column) {
        return isNamed(line.cells.value(column), R"(^\W*(date|datum|time|zeit|uhrzeit))");
    };
    return !line.date && line.filled() >= 2 && 2 * line.fullWidth > width
           && (isDate(date) || isDate(date - 1) || isDate(date + 1));
}

std::optional<TableLine> headerAmong(const QList<TableLine>& above, qsizetype date,
                                     const TableLine& sample)
{
    constexpr qsizetype mostBetween = 30;
    QList<TableLine> wide;
    qsizetype between = 0;
    for (auto line = above.crbegin(); line != above.crend() && between < mostBetween; ++line) {
        if (namesTheDate(*line, date, sample.cells.size()))
            return *line;
        between += int(line->date != date);
        if (isWordy(*line) && line->fullWidth + 1 >= sample.cells.size()
            && 2 * line->filled() >= sample.filled() && line->fullWidth > 1)
            wide << *line;
    }
    if (wide.isEmpty())
        return std::nullopt;
    return wide.size() > 1 && mayBeUnits(wide.first().cells) ? wide[1] : wide.first();
}

std::optional<TableLine> unitsBelow(const TableLine& header, const QList<TableLine>& lines)
{
    const auto next = std::ranges::find_if(
        lines, [&header](const TableLine& line) { return line.number > header.number; });
    const bool fits = next != lines.end() && isWordy(*next) && next->numbers() == 0
                      && next->cells.size() > 1 && next->fullWidth + 1 >= header.cells.size()
                      && next->cells != header.cells;
    return fits ? std::optional(*next) : std::nullopt;
}

Failure noDates(const Cutting& cutting)
{
    if (cutting.error)
        return fail(*cutting.error);
    const auto first = std::ranges::find_if(cutting.lines, [](const TableLine& line) {
        return line.numbers() > 0 && line.filled() > 1;
    });
    if (first == cutting.lines.end() && cutting.lines.size() < 2)
        return fail(Cause::BadInput, Tr::tr("The file holds no values."));
    return failInLine(first != cutting.lines.end() ? first->number : cutting.lines[1].number,
                      Tr::tr("No cell holds a date."),
                      Tr::tr("Write it like 28.11.2011 or 2011-11-28."));
}

} // namespace

TableLine TableLine::of(const TableReader& reader)
{
    return {.number = reader.line(), .cells = reader.row(), .fullWidth = reader.fullWidth()};
}

qsizetype TableLine::numbers() const
{
    return std::ranges::count_if(
        cells, [](const QString& cell) { return spelling::number(cell).has_value(); });
}

bool isNamed(const QString& name, const char* pattern)
{
    // The patterns are literals, and some are tried on every row.
    static std::map<std::string, QRegularExpression> compiled;
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    const auto known =
        compiled.try_emplace(pattern, pattern, QRegularExpression::CaseInsensitiveOption);
    return name.simplified().contains(known.first->second);
}

Failure failInLine(int line, const QString& message, const QString& advice)
{
    return fail(Cause::BadInput, Tr::tr("Line %1: %2").arg(line).arg(message), advice);
}

Result<ImportTable> findTable(const QString& text, const ImportChoices& choices)
{
    const Result<TableReader> likeliest = TableReader::openBare(text, choices.separator);
    if (!likeliest)
        return fail(likeliest.error());
    const Cutting cutting = bestCutting(text, *likeliest, choices);
    const QList<TableLine>& lines = cutting.lines;
    const auto first = std::ranges::find_if(lines, [&cutting](const TableLine& line) {
        return line.date == cutting.date && line.fullWidth == cutting.width;
    });
    if (cutting.score == 0 || first == lines.end())
        return noDates(cutting);

    ImportTable table{.reader = cutting.reader, .date = cutting.date};
    if (!choices.headerLine) {
        table.header = headerAmong(lines.first(first - lines.begin()), cutting.date, *first);
    } else if (*choices.headerLine > 0) {
        const auto chosen = std::ranges::find(lines, *choices.headerLine, &TableLine::number);
        if (chosen == lines.end())
            return failInLine(*choices.headerLine, Tr::tr("It is empty."));
        table.header = *chosen;
    }
    // A decimal comma would cut numbers in two, and nothing would show it.
    if (!table.header && !choices.headerLine && cutting.reader.separator() == u',')
        return failInLine(first->number,
                          Tr::tr("Values begin here, but no line above names the columns."));
    if (table.header)
        table.units = unitsBelow(*table.header, lines);
    const int lastAbove =
        table.header ? table.units.value_or(*table.header).number : first->number - 1;
    for (const TableLine& line : lines) {
        if (line.number <= lastAbove)
            table.above << line;
        else if (line.date == cutting.date)
            table.samples << line;
    }
    return table;
}

} // namespace lackmus
