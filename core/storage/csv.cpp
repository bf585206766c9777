#include "core/storage/csv.h"

#include "core/base/format.h"
#include "core/base/language.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace lackmus::csv {
namespace {

QString textCell(QString text, Dialect dialect)
{
    static const QRegularExpression formula(R"(^(\s*[=+\-@]|[\t\r\n]))");
    // Excel drops leading zeros and shows twelve digits or more as 1,23E+11, which ruins a serial
    // number.
    static const QRegularExpression fragileDigits("^(0[0-9]+|[0-9]{12,})$");
    static const QRegularExpression special("[\",;\r\n\t]");
    if (text.contains(formula) || (dialect == Dialect::ExcelDe && text.contains(fragileDigits)))
        text.prepend(u'\'');
    return text.contains(special) ? u'"' + text.replace(u'"', "\"\"") + u'"' : text;
}

QString cellText(const Cell& cell, Dialect dialect)
{
    const bool german = dialect == Dialect::ExcelDe;
    const QLocale& locale = localeOf(german ? Language::German : Language::English);
    if (const auto* whole = std::get_if<qint64>(&cell))
        return QString::number(*whole);
    if (const auto* real = std::get_if<double>(&cell))
        return locale.toString(*real, 'f', QLocale::FloatingPointShortest);
    if (const auto* text = std::get_if<QString>(&cell))
        return textCell(*text, dialect);
    if (const auto* time = std::get_if<QDateTime>(&cell))
        return time->toString(german ? u"dd.MM.yyyy HH:mm:ss" : u"yyyy-MM-ddTHH:mm:ss");
    return {};
}

} // namespace

Dialect defaultDialect()
{
    return language() == Language::German ? Dialect::ExcelDe : Dialect::Rfc4180;
}

Result<Dialect> parseDialect(const QString& name)
{
    if (name == u"excel-de")
        return Dialect::ExcelDe;
    if (name == u"rfc4180")
        return Dialect::Rfc4180;
    return notOneOf(name, {"excel-de", "rfc4180"});
}

QByteArray header(const QList<Column>& columns, Dialect dialect)
{
    Row names;
    for (const Column& column : columns)
        names << Cell(dialect == Dialect::ExcelDe ? column.title : column.key);
    return (dialect == Dialect::ExcelDe ? "\xEF\xBB\xBF" : "") + line(names, dialect);
}

QByteArray line(const Row& row, Dialect dialect)
{
    QStringList cells;
    for (const Cell& cell : row)
        cells << cellText(cell, dialect);
    return cells.join(dialect == Dialect::ExcelDe ? u';' : u',').toUtf8() + "\r\n";
}

} // namespace lackmus::csv
