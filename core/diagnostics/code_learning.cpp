#include "core/diagnostics/code_learning.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QRegularExpression>
#include <QSet>

namespace lackmus {
namespace {

/// -1 if there is none.
qsizetype columnHeaded(const TextTable& table, const char* pattern)
{
    return table.columns.indexOf(
        QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

/// The code is 0 where the row has no pair.
std::pair<int, QString> codeAndTextIn(const QStringList& row, qsizetype codeColumn,
                                      qsizetype textColumn)
{
    static const QRegularExpression together(R"(^[FCMS] ?(\d{3})[ :-]+(\p{L}.*)$)");
    static const QRegularExpression withLetter(R"(^[FCMS] ?(\d{3})$)");
    static const QRegularExpression bare(R"(^(\d{1,4})$)");
    for (const QString& cell : row) {
        if (const QRegularExpressionMatch both = together.match(cell.simplified()); both.hasMatch())
            return {both.captured(1).toInt(), both.captured(2)};
    }
    const qsizetype lettered = row.indexOf(withLetter);
    const QRegularExpressionMatch code = lettered >= 0
                                             ? withLetter.match(row[lettered])
                                             : bare.match(row.value(codeColumn).trimmed());
    return {code.captured(1).toInt(), row.value(textColumn).simplified()};
}

} // namespace

CodeBook newCodesIn(const Profile& profile, const TextTable& logbook)
{
    static const QRegularExpression word(R"(\p{L}{3})");
    const qsizetype codeColumn = columnHeaded(
        logbook, R"(\s*((diag\w*|error|fehler)[ .-]*(code|no\.?|nr\.?|number|nummer)|code)\s*)");
    const qsizetype textColumn =
        columnHeaded(logbook, R"(.*(text|message|meldung|description|beschreibung)\s*)");
    QMap<int, QSet<QString>> texts;
    for (const QStringList& row : logbook.rows) {
        if (const auto [code, text] = codeAndTextIn(row, codeColumn, textColumn);
            code > 0 && text.size() <= longestCodeText && text.contains(word))
            texts[code] << printable(text);
    }
    CodeBook found;
    for (const auto& [code, all] : texts.toStdMap()) {
        if (all.size() == 1 && explainCode(profile, code).text.isEmpty())
            found[code].text = {*all.begin(), *all.begin()};
    }
    return found;
}

QString offerToLearn(const CodeBook& found)
{
    return Tr::tr("This logbook has texts for codes that Lackmus does not know: %1.")
        .arg(found.size());
}

QStringList describe(const CodeBook& book)
{
    QStringList lines;
    for (const auto& [code, entry] : book.toStdMap())
        lines << printable(QString::number(code) + "  "
                           + joinFilled({entry.text.get(), entry.remedy.get()}, " – "));
    return lines;
}

} // namespace lackmus
