#include "core/trends/spellings.h"

#include <QRegularExpression>

#include <charconv>

namespace lackmus::spelling {
namespace {

bool isFigure(QChar character)
{
    return character >= u'0' && character <= u'9';
}

/// Takes up to `most` digits off the front. -1 if there is none.
int takeDigits(QStringView& text, int most)
{
    int value = -1;
    for (; most > 0 && !text.isEmpty() && isFigure(text.front()); --most, text = text.sliced(1))
        value = std::max(value, 0) * 10 + (text.front().unicode() - u'0');
    return value;
}

bool takeMark(QStringView& text, QStringView marks)
{
    const bool there = !text.isEmpty() && marks.contains(text.front());
    text = text.sliced(there ? 1 : 0);
    return there;
}

/// 0 for a word that is no month, in English or German.
int monthNamed(const QString& word)
{
    for (const QLocale& locale : {QLocale::c(), QLocale(QLocale::German)}) {
        for (int month = 1; month <= 12 && word.size() >= 3; ++month) {
            if (locale.monthName(month).startsWith(word, Qt::CaseInsensitive))
                return month;
        }
    }
    return word.compare(u"Mrz", Qt::CaseInsensitive) == 0 ? 3 : 0;
}

QDate dateOf(const QString& year, int month, int day)
{
    const int number = year.toInt();
    if (year.size() == 2)
        return {number + (number < 70 ? 2000 : 1900), month, day};
    return year.size() == 4 && number >= 1900 && number < 2200 ? QDate(number, month, day)
                                                               : QDate();
}

std::optional<Time> withSuffix(Stamp ofDay, QStringView suffix)
{
    constexpr Stamp noon = Stamp{12} * 3'600'000;
    const auto is = [suffix](QStringView word) {
        return suffix.compare(word, Qt::CaseInsensitive) == 0;
    };
    if (suffix.isEmpty() || is(u"Uhr"))
        return Time{ofDay};
    const bool isAfternoon = is(u"PM") || is(u"p.m.");
    if ((isAfternoon || is(u"AM") || is(u"a.m.")) && ofDay < noon + 3'600'000)
        return Time{ofDay % noon + (isAfternoon ? noon : 0)};
    if (const std::optional<int> offset = zone(suffix))
        return Time{ofDay, offset};
    // "10:30 PM UTC"
    const qsizetype blank = suffix.indexOf(u' ');
    const std::optional<int> offset =
        blank > 0 ? zone(suffix.sliced(blank).trimmed()) : std::nullopt;
    const std::optional<Time> plain =
        offset ? withSuffix(ofDay, suffix.first(blank)) : std::nullopt;
    return plain && !plain->offsetMinutes ? std::optional(Time{plain->ofDay, offset})
                                          : std::nullopt;
}

/// "1.234,5", "1 234,5" and "1,234,567"
std::optional<Number> groupedNumber(QStringView text)
{
    static const QRegularExpression shape(
        R"(^[-+]?[1-9]\d{0,2}([.,' \x{A0}\x{202F}\x{2019}])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$)");
    QString plain = text.toString();
    const QRegularExpressionMatch match = shape.match(plain);
    if (!match.hasMatch())
        return std::nullopt;
    const QChar group = match.captured(1).front();
    std::optional<Number> read = number(plain.remove(group));
    if (read && (group == u'.' || group == u','))
        read->mark = group == u'.' ? u',' : u'.';
    return read;
}

} // namespace

Date date(QStringView text)
{
    static const QRegularExpression shape(
        R"(^(?:\p{L}{2,10}\.?,? (?=\w+\W+\w+\W+\d))?(\d{1,4}|\p{L}{3,9})([-./ ]) ?(\d{1,2}|\p{L}{3,9})[-./, ]{1,2}(\d{1,4})$|^(\d{4})(\d\d)(\d\d)$)");
    constexpr qsizetype shortest = 5;
    constexpr qsizetype longest = 40;
    if (text.size() < shortest || text.size() > longest)
        return {};
    const QRegularExpressionMatch match = shape.match(text.toString());
    const auto both = [](QDate one) { return Date{{one, one, one}}; };
    if (match.hasCaptured(5))
        return both(
            dateOf(match.captured(5), match.captured(6).toInt(), match.captured(7).toInt()));
    const QString first = match.captured(1);
    const QString second = match.captured(3);
    const QString third = match.captured(4);
    const int middle = second.toInt() > 0 ? second.toInt() : monthNamed(second);
    if (const int month = monthNamed(first); month > 0)
        return both(dateOf(third, month, second.toInt()));
    if (first.size() == 4)
        return both(dateOf(first, middle, third.toInt()));
    const QDate dayFirst = dateOf(third, middle, first.toInt());
    if (second.toInt() == 0)
        return both(dayFirst);
    const QDate yearFirst = third.size() == 2 ? dateOf(first, middle, third.toInt()) : QDate();
    return {{dayFirst, dateOf(third, first.toInt(), middle), yearFirst}};
}

std::optional<int> zone(QStringView text)
{
    for (const auto& [name, minutes] : {std::pair(u"Z", 0),
                                        {u"UTC", 0},
                                        {u"GMT", 0},
                                        {u"CET", 60},
                                        {u"MEZ", 60},
                                        {u"CEST", 120},
                                        {u"MESZ", 120}}) {
        if (text.compare(QStringView(name), Qt::CaseInsensitive) == 0)
            return minutes;
    }
    if (text.startsWith(u"UTC") || text.startsWith(u"GMT"))
        text = text.sliced(3).trimmed();
    const int sign =
        text.startsWith(u'-') || text.startsWith(u'−') || text.startsWith(u'–') ? -1 : 1;
    const int hours = takeMark(text, u"+-−–") ? takeDigits(text, 2) : -1;
    takeMark(text, u":");
    const int minutes = std::max(takeDigits(text, 2), 0);
    if (hours < 0 || hours > 14 || minutes > 59 || !text.isEmpty())
        return std::nullopt;
    return sign * (hours * 60 + minutes);
}

std::optional<Time> looseTime(QStringView text)
{
    if (text.contains(u':'))
        return time(text);
    static const QRegularExpression shape(
        R"(^(?|(\d\d?)[.h](\d\d)(?:\.(\d\d))?|(\d\d)(\d\d)(\d\d))( .*)?$)");
    const QRegularExpressionMatch match = shape.match(text.toString());
    const QString plain = match.captured(1) + u':' + match.captured(2) + u':'
                          + match.captured(3).rightJustified(2, u'0') + match.captured(4);
    return time(plain);
}

std::optional<Time> time(QStringView text)
{
    const int hours = takeDigits(text, 2);
    const int minutes = takeMark(text, u":") ? takeDigits(text, 2) : -1;
    const int seconds = takeMark(text, u":") ? takeDigits(text, 2) : 0;
    int milliseconds = 0;
    if (takeMark(text, u".,")) {
        for (int scale = 100; !text.isEmpty() && isFigure(text.front()); scale /= 10)
            milliseconds += scale * takeDigits(text, 1);
    }
    if (!QTime::isValid(hours, minutes, seconds) && (hours != 24 || minutes != 0 || seconds != 0))
        return std::nullopt;
    return withSuffix(((hours * 60 + minutes) * 60 + seconds) * 1000 + milliseconds,
                      text.trimmed());
}

std::pair<QStringView, QStringView> split(QStringView text)
{
    qsizetype start = text.indexOf(u':');
    if (start < 0) {
        // "14.03.2026 10.30"
        const qsizetype blank = text.lastIndexOf(u' ');
        const bool hasTime =
            blank >= 6 && text.sliced(blank).contains(u'.') && looseTime(text.sliced(blank + 1));
        return hasTime ? std::pair(text.first(blank).trimmed(), text.sliced(blank + 1))
                       : std::pair(text, QStringView());
    }
    while (start > 0 && isFigure(text[start - 1]))
        --start;
    QStringView day = text.first(start);
    while (day.endsWith(u'T') || day.endsWith(u',') || day.endsWith(u' '))
        day.chop(1);
    return {day, text.sliced(start)};
}

std::optional<Number> number(QStringView text)
{
    std::array<char, 40> plain{};
    if (text.startsWith(u'+'))
        text = text.sliced(1);
    if (text.isEmpty() || text.size() > std::ssize(plain))
        return std::nullopt;
    Number read;
    qsizetype markAt = -1;
    for (qsizetype index = 0; index < text.size(); ++index) {
        char16_t character = text[index] == u'−' ? u'-' : text[index].unicode();
        if (character == u'.' || character == u',') {
            read.mark = std::exchange(character, u'.');
            markAt = index;
        }
        plain.at(index) = character < 0x80 ? char(character) : '?';
    }
    const char* end = plain.data() + text.size();
    const auto [stop, error] = std::from_chars(plain.data(), end, read.value);
    if (stop != end || error != std::errc() || !std::isfinite(read.value))
        return stop != plain.data() && error == std::errc() ? groupedNumber(text) : std::nullopt;
    read.mayGroup = markAt > 0 && markAt + 4 == text.size() && std::abs(read.value) >= 1
                    && std::abs(read.value) < 1000;
    return read;
}

} // namespace lackmus::spelling
