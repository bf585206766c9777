#include "core/trends/aligned_text.h"

#include "core/trends/spellings.h"

#include <QRegularExpression>

namespace lackmus {
namespace {

struct AlignedWord {
    QString text;
    qsizetype end = 0;
};

QList<AlignedWord> alignedWordsIn(const QString& line)
{
    static const QRegularExpression word(R"(\S+)");
    constexpr qsizetype longestLine = 4000;
    QList<AlignedWord> words;
    if (line.size() > longestLine)
        return words;
    for (const QRegularExpressionMatch& match : word.globalMatch(line))
        words.append({match.captured(), match.capturedEnd()});
    return words;
}

/// Invalid for any other line.
QDate dayAnnouncedIn(const QString& line)
{
    static const QRegularExpression shape(R"(^Date \((MMDDYY|DDMMYY|YYMMDD)\) : (\d{6})\s*$)");
    const QRegularExpressionMatch match = shape.match(line);
    if (!match.hasMatch())
        return {};
    const auto part = [&match](const char* name) {
        return match.captured(2).mid(match.captured(1).indexOf(name), 2);
    };
    const QString plain = part("YY") + u'-' + part("MM") + u'-' + part("DD");
    return spelling::date(plain).in(spelling::DateOrder::YearFirst);
}

bool isAlignedRow(const QList<AlignedWord>& words, bool hasDay)
{
    if (words.size() < 2)
        return false;
    return hasDay ? spelling::looseTime(words[0].text).has_value()
                  : spelling::date(words[0].text).isValid() && spelling::time(words[1].text);
}

/// Its words by the column that each stands over. Empty unless they end where the columns do.
QStringList wordsOver(const QList<AlignedWord>& row, const QString& line)
{
    constexpr qsizetype play = 2;
    QStringList cells(row.size());
    qsizetype aligned = 0;
    for (const AlignedWord& word : alignedWordsIn(line)) {
        const auto column = std::ranges::find_if(
            row, [&word](const AlignedWord& cell) { return word.end <= cell.end + 1; });
        if (column == row.end())
            return {};
        QString& cell = cells[column - row.begin()];
        cell = (cell + u' ' + word.text).trimmed();
        aligned += int(column->end - word.end < play);
    }
    return aligned >= row.size() ? cells : QStringList();
}

QString asHeaderOrRemark(const QString& line, const QList<AlignedWord>& row, bool hasDays)
{
    QStringList cells = wordsOver(row, line);
    // A header for other columns must not pass for a remark.
    if (cells.isEmpty() && line.trimmed().startsWith(u"Time  "))
        cells = line.simplified().split(u' ');
    if (hasDays && !cells.isEmpty())
        cells.prepend(cells.first().startsWith(u"Time") ? "Date" : "");
    return cells.isEmpty() ? line.simplified() : cells.join(u'\t');
}

} // namespace

std::optional<QString> withTabsBetweenColumns(const QString& text)
{
    constexpr qsizetype largestText = qsizetype{16} * 1024 * 1024;
    constexpr qsizetype mostLines = 500'000;

    if (text.size() > largestText || text.count(u'\n') > mostLines)
        return std::nullopt;
    QStringList lines = text.split(u'\n');
    QList<qsizetype> others;
    QList<AlignedWord> first;
    QDate day;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        QString& line = lines[index];
        if (line.startsWith(u"Date (") && line.contains(u") : "))
            day = dayAnnouncedIn(line);
        const QList<AlignedWord> words = alignedWordsIn(line);
        if (!isAlignedRow(words, day.isValid())) {
            others << index;
            continue;
        }
        first = first.isEmpty() ? words : first;
        line = (day.isValid() ? day.toString(Qt::ISODate) + u'\t' : QString())
               + line.simplified().replace(u' ', u'\t');
    }
    if (first.isEmpty())
        return std::nullopt;
    const bool hasDays = !spelling::date(first[0].text).isValid();
    for (const qsizetype index : std::as_const(others))
        lines[index] = asHeaderOrRemark(lines[index], first, hasDays);
    return lines.join(u'\n');
}

} // namespace lackmus
