#pragma once

#include "core/trends/trend.h"

/// Dates, times and numbers as loggers and spreadsheets write them. Quick enough for millions.
namespace lackmus::spelling {

enum class DateOrder { DayFirst, MonthFirst };

/// A date, read both ways. The two differ only for one like 01/02/2024; one may be invalid.
struct Date {
    QDate dayFirst;
    QDate monthFirst;

    [[nodiscard]] bool isValid() const { return dayFirst.isValid() || monthFirst.isValid(); }
    [[nodiscard]] QDate in(DateOrder order) const
    {
        return order == DateOrder::DayFirst ? dayFirst : monthFirst;
    }
};

Date date(QStringView text);

struct Time {
    Stamp ofDay = 0;
    std::optional<int> offsetMinutes; ///< From UTC, where the text names one.
};

std::optional<Time> time(QStringView text);

/// Splits "2011-11-28T03:53:57" into its date and its time. Either may be empty.
std::pair<QStringView, QStringView> split(QStringView text);

struct Number {
    double value = 0;
    char16_t mark = 0;     ///< Its decimal mark, if it has one.
    bool mayGroup = false; ///< It looks like 1.234, which may be a thousand and more.
};

std::optional<Number> number(QStringView text);

} // namespace lackmus::spelling
