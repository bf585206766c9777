#pragma once

#include "core/trends/trend.h"
#include <array>

/// Dates, times and numbers as loggers and spreadsheets write them. Quick enough for millions.
namespace lackmus::spelling {

enum class DateOrder { DayFirst, MonthFirst, YearFirst };
inline constexpr std::array dateOrders{DateOrder::DayFirst, DateOrder::MonthFirst,
                                       DateOrder::YearFirst};

/// A date, read in each order. They differ only for one like 01/02/24, and some may be invalid.
struct Date {
    std::array<QDate, dateOrders.size()> readings;

    [[nodiscard]] bool isValid() const
    {
        return std::ranges::any_of(readings, [](QDate one) { return one.isValid(); });
    }
    [[nodiscard]] QDate in(DateOrder order) const { return readings.at(size_t(order)); }
};

Date date(QStringView text);

struct Time {
    Stamp ofDay = 0;
    std::optional<int> offsetMinutes; ///< From UTC, where the text names one.
};

std::optional<Time> time(QStringView text);
/// For a cell that is known to be a time. It also takes "10.30", "10h30" and "103000".
std::optional<Time> looseTime(QStringView text);
/// The minutes from UTC in "GMT-05:00", "+01" or "MESZ".
std::optional<int> zone(QStringView text);

/// Splits "2011-11-28T03:53:57" into its date and its time. Either may be empty.
std::pair<QStringView, QStringView> split(QStringView text);

struct Number {
    double value = 0;
    char16_t mark = 0;     ///< Its decimal mark, if it has one.
    bool mayGroup = false; ///< It looks like 1.234, which may be a thousand and more.
};

std::optional<Number> number(QStringView text);

} // namespace lackmus::spelling
