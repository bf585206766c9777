#include "core/base/format.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <cmath>

namespace lackmus {

Result<double> parseNumber(const QString& text)
{
    static const QRegularExpression shape(R"(^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$)");
    const QString plain = text.trimmed().replace(u',', u'.').replace(u'−', u'-');
    bool converted = false;
    const double value = plain.toDouble(&converted);
    if (!shape.match(plain).hasMatch() || !converted || !std::isfinite(value)) {
        return fail(Cause::BadInput, Tr::tr("“%1” is not a number.").arg(printable(text)),
                    Tr::tr("Write it like 7.00 or 7,00."));
    }
    return value;
}

std::optional<double> asThousands(const QString& text)
{
    static const QRegularExpression shape(R"(^[+−-]?[1-9][0-9]{0,2}[.,][0-9]{3}$)");
    const QString separator = localeOf(language()).groupSeparator();
    QString digits = text.trimmed();
    if (!digits.contains(separator) || !shape.match(digits).hasMatch())
        return std::nullopt;
    return parseNumber(digits.remove(separator)).value_or(0);
}

QString describeAmbiguity(const QString& typed, const QString& name, double decimal,
                          double thousands)
{
    return Tr::tr("“%1” for “%2” may mean %3 or %4.")
        .arg(typed.trimmed(), name, formatNumber(decimal), formatNumber(thousands));
}

Result<double> parsePlainNumber(const QString& text, const QString& name)
{
    Result<double> number = parseNumber(text);
    if (const std::optional<double> other = asThousands(text); number && other)
        return fail(Cause::BadInput, describeAmbiguity(text, name, *number, *other),
                    Tr::tr("Type the one that you mean."));
    return number;
}

Result<int> parseInteger(const QString& text, int minimum, int maximum)
{
    bool converted = false;
    const int value = text.trimmed().toInt(&converted);
    if (!converted || value < minimum || value > maximum) {
        return fail(Cause::BadInput,
                    Tr::tr("“%1” is not a whole number from %2 to %3.")
                        .arg(printable(text), QString::number(minimum), QString::number(maximum)));
    }
    return value;
}

Failure notOneOf(const QString& typed, const QStringList& choices)
{
    return fail(Cause::BadInput,
                Tr::tr("“%1” is not one of: %2.").arg(printable(typed), choices.join(", ")));
}

QString formatNumber(double value, int decimals, Language in)
{
    if (decimals >= 0 && std::round(value * std::pow(10.0, decimals)) == 0.0)
        value = 0.0; // Not "-0.0".
    return localeOf(in).toString(value, 'f',
                                 decimals < 0 ? int(QLocale::FloatingPointShortest) : decimals);
}

QString formatQuantity(double value, int decimals, const QString& unit, Language in)
{
    const QString number = formatNumber(value, decimals, in);
    if (unit == u"pH")
        return unit + u' ' + number;
    return unit.isEmpty() ? number : number + u' ' + unit;
}

QString dateFormat(Language in)
{
    // English readers do not agree on the order of day and month, so they get ISO 8601.
    return in == Language::German ? "dd.MM.yyyy" : "yyyy-MM-dd";
}

QString formatTime(const QDateTime& time, Language in)
{
    return localeOf(in).toString(time, dateFormat(in) + " HH:mm:ss");
}

QString formatDate(QDate date, Language in)
{
    return localeOf(in).toString(date, dateFormat(in));
}

QString formatAge(Duration age)
{
    if (age < 2min)
        return QString("%1 s").arg(age / 1s);
    if (age < 2h)
        return QString("%1 min").arg(age / 1min);
    if (age < 48h)
        return QString("%1 h").arg(age / 1h);
    return Tr::tr("%1 days").arg(age / 24h);
}

QString formatLength(Duration length)
{
    if (length % 1min != 0s)
        return formatNumber(toSeconds(length)) + " s";
    return length % 1h != 0s ? QString("%1 min").arg(length / 1min)
                             : QString("%1 h").arg(length / 1h);
}

QString formatHex(quint32 value, int digits)
{
    return "0x" + QString::number(value, 16).toUpper().rightJustified(digits, u'0');
}

QString formatBytes(const QByteArray& bytes)
{
    return QString::fromLatin1(bytes.toHex(' ').toUpper());
}

QDateTime withOffset(const QDateTime& time)
{
    return time.toOffsetFromUtc(time.offsetFromUtc());
}

QString joinFilled(QStringList parts, const QString& separator)
{
    parts.removeAll(QString());
    return parts.join(separator);
}

QString printable(QString text)
{
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control)
            character = u' ';
    }
    return text;
}

Result<QDate> parseExpiry(const QString& text)
{
    const QString typed = text.trimmed();
    if (typed.isEmpty())
        return QDate();
    for (const char* shape :
         {"yyyy-M-d", "d.M.yyyy", "d.M.yy", "yyyy/M/d", "yyyy-M", "yyyy/M", "M/yyyy", "M.yyyy"}) {
        const QString pattern = shape;
        QDate date = QDate::fromString(typed, pattern);
        if (!pattern.contains("yyyy"))
            date = date.addYears(100);
        if (date.year() >= 2000)
            return pattern.contains(u'd') ? date : date.addMonths(1).addDays(-1);
    }
    // With slashes either may come first, so only a date that leaves no doubt is taken.
    const QDate dayFirst = QDate::fromString(typed, u"d/M/yyyy");
    const QDate monthFirst = QDate::fromString(typed, u"M/d/yyyy");
    if (const QDate date = std::max(dayFirst, monthFirst);
        date.year() >= 2000
        && (dayFirst.isValid() != monthFirst.isValid() || dayFirst == monthFirst))
        return date;
    return fail(Cause::BadInput, Tr::tr("“%1” is not a date.").arg(printable(typed)),
                Tr::tr("Write it like 2027-03-31, 31.03.2027 or 03/2027."));
}

} // namespace lackmus
