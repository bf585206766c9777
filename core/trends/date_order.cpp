#include "core/trends/date_order.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

using spelling::DateOrder;

/// An order that all dates so far can have.
struct OrderCandidate {
    DateOrder order = DateOrder::DayFirst;
    QDate last;
    qint64 steps = 0; ///< The days from each date to the next, in sum.
    size_t trace = 0; ///< The same for those that read all dates alike.
};

struct DateEvidence {
    QList<OrderCandidate> candidates;
    /// The first date that they read differently.
    int line = 0;
    QString text;
    spelling::Date date;
    bool hasSeveralADay = false;

    [[nodiscard]] qsizetype indexOf(DateOrder order) const
    {
        const auto found = std::ranges::find(candidates, order, &OrderCandidate::order);
        return found == candidates.end() ? -1 : found - candidates.begin();
    }
};

DateEvidence evidenceIn(const ImportTable& table, qsizetype column)
{
    DateEvidence evidence;
    for (const DateOrder order : spelling::dateOrders)
        evidence.candidates << OrderCandidate{.order = order};
    QString known;
    for (TableReader reader = table.reader;
         evidence.candidates.size() > 1 && reader.next().value_or(false);) {
        const QStringView text = spelling::split(reader.cell(column)).first;
        evidence.hasSeveralADay = evidence.hasSeveralADay || (!text.isEmpty() && text == known);
        if (text == known || reader.line() < table.samples.first().number)
            continue;
        known = text.toString();
        const spelling::Date date = spelling::date(text);
        QList<OrderCandidate> fitting = evidence.candidates;
        fitting.removeIf(
            [&date](const OrderCandidate& one) { return !date.in(one.order).isValid(); });
        // Its own line will name it.
        if (fitting.isEmpty())
            continue;
        for (OrderCandidate& one : fitting) {
            const QDate before = std::exchange(one.last, date.in(one.order));
            one.steps += std::abs(before.daysTo(one.last));
            one.trace = qHashMulti(one.trace, one.last);
        }
        evidence.candidates = fitting;
        const bool differ = std::ranges::any_of(fitting, [&fitting](const OrderCandidate& one) {
            return one.last != fitting.first().last;
        });
        if (differ && evidence.line == 0)
            std::tie(evidence.line, evidence.text, evidence.date) =
                std::tuple(reader.line(), known, date);
        // With four digits for the year, such a spelling has only one reading.
        if (evidence.line == 0 && known.size() == 10 && known[4] == u'-')
            break;
    }
    return evidence;
}

std::optional<DateOrder> orderNamedIn(const ImportTable& table, qsizetype column)
{
    const QString words = table.header.value_or(TableLine()).cells.value(column) + u' '
                          + table.units.value_or(TableLine()).cells.value(column);
    if (isNamed(words, R"(\b[dt]{1,2}\W?m{1,2}\W?[yj]{1,4}\b)"))
        return DateOrder::DayFirst;
    if (isNamed(words, R"(\bm{1,2}\W?[dt]{1,2}\W?[yj]{1,4}\b)"))
        return DateOrder::MonthFirst;
    if (isNamed(words, R"(\b[yj]{1,4}\W?m{1,2}\W?[dt]{1,2}\b)"))
        return DateOrder::YearFirst;
    return std::nullopt;
}

/// Where a day is taken for a month or a year, samples lie far apart. Gives whether `one` avoids
/// that.
bool liesCloser(const OrderCandidate& one, const OrderCandidate& other)
{
    constexpr int factor = 20;
    return factor * one.steps < other.steps;
}

bool hasAmAndPm(const ImportTable& table)
{
    return std::ranges::any_of(table.samples.first().cells, [](const QString& cell) {
        return isNamed(cell, R"((^|\d ?)[ap]\.?m\b)");
    });
}

/// With dots, the day comes first unless something speaks for another order.
void dropUnusualWithDots(DateEvidence& evidence, bool looksAmerican)
{
    const OrderCandidate dayFirst = evidence.candidates.at(evidence.indexOf(DateOrder::DayFirst));
    evidence.candidates.removeIf([&](const OrderCandidate& one) {
        if (one.order == DateOrder::MonthFirst)
            return !looksAmerican && (!evidence.hasSeveralADay || !liesCloser(one, dayFirst));
        return one.order == DateOrder::YearFirst && !liesCloser(one, dayFirst);
    });
}

/// Nobody takes several samples on one day of each year.
void dropYearlySteps(DateEvidence& evidence)
{
    const qsizetype index = evidence.indexOf(DateOrder::YearFirst);
    if (index < 0)
        return;
    const OrderCandidate yearFirst = evidence.candidates.takeAt(index);
    const OrderCandidate best = std::ranges::min(evidence.candidates, {}, &OrderCandidate::steps);
    if (evidence.hasSeveralADay && liesCloser(yearFirst, best))
        evidence.candidates.clear();
    if (!liesCloser(best, yearFirst))
        evidence.candidates << yearFirst;
}

} // namespace

Result<FoundOrder> findDateOrder(const ImportTable& table, qsizetype column)
{
    DateEvidence evidence = evidenceIn(table, column);
    if (evidence.line == 0)
        return FoundOrder{evidence.candidates.first().order};
    const auto told = [&evidence](DateOrder order) {
        return FoundOrder{order, Tr::tr("“%1” is taken as %2.")
                                     .arg(printable(evidence.text),
                                          evidence.date.in(order).toString(Qt::ISODate))};
    };
    if (evidence.candidates.size() == 1) {
        // One mistyped date is enough to leave only an unusual order.
        const DateOrder only = evidence.candidates.first().order;
        const bool isUsual = only == DateOrder::DayFirst
                             || (only == DateOrder::MonthFirst && !evidence.text.contains(u'.'));
        return isUsual ? FoundOrder{only} : told(only);
    }
    if (const std::optional<DateOrder> named = orderNamedIn(table, column);
        named && evidence.indexOf(*named) >= 0)
        return *named == DateOrder::DayFirst && evidence.text.contains(u'.') ? FoundOrder{*named}
                                                                             : told(*named);
    const bool hasDots = evidence.text.contains(u'.') && evidence.indexOf(DateOrder::DayFirst) >= 0;
    hasDots ? dropUnusualWithDots(evidence, hasAmAndPm(table)) : dropYearlySteps(evidence);
    const OrderCandidate first = evidence.candidates.first();
    if (std::ranges::all_of(evidence.candidates, [&first](const OrderCandidate& one) {
            return one.trace == first.trace;
        }))
        return evidence.date.in(DateOrder::YearFirst).isValid() ? told(first.order)
                                                                : FoundOrder{first.order};
    Failure doubt = failInLine(evidence.line,
                               (evidence.indexOf(DateOrder::YearFirst) < 0
                                    ? Tr::tr("“%1” may have the day or the month first.")
                                    : Tr::tr("“%1” may have the day, the month or the year first."))
                                   .arg(printable(evidence.text)));
    doubt.value().cause = Cause::AmbiguousDate;
    return doubt;
}

} // namespace lackmus
