#include "core/trends/import_findings.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/trends/import_table.h"

namespace lackmus {

void Tally::add(int where, QStringView cell)
{
    if (count++ == 0) {
        line = where;
        text = printable(cell.left(40).toString());
    }
}

void LineList::add(int line, QStringView text)
{
    m_tally.add(line, text);
    if (!m_runs.isEmpty() && m_runs.last().second + 1 == line)
        m_runs.last().second = line;
    else if (m_runs.size() < mostRuns)
        m_runs.append({line, line});
}

bool LineList::contains(int line) const
{
    return std::ranges::any_of(
        m_runs, [line](const auto& run) { return line >= run.first && line <= run.second; });
}

QString LineList::text() const
{
    constexpr int mostShown = 12;
    QStringList runs;
    for (const auto& [first, last] : m_runs.mid(0, mostShown))
        runs << (first == last ? QString::number(first) : QString("%1–%2").arg(first).arg(last));
    return runs.join(", ")
           + (m_runs.size() > mostShown ? " … " + Tr::tr("(%1 in all)").arg(m_tally.count)
                                        : QString());
}

DecimalMarks::DecimalMarks(std::optional<QChar> foreign)
    : m_foreign(foreign)
{
}

DecimalMarks::Seen& DecimalMarks::seenIn(size_t series)
{
    m_series.resize(std::max(m_series.size(), series + 1));
    return m_series[series];
}

void DecimalMarks::trust(size_t series)
{
    seenIn(series).isTrusted = true;
}

void DecimalMarks::note(size_t series, const spelling::Number& number, int line, QStringView cell)
{
    Seen& seen = seenIn(series);
    const size_t which = number.mark == u',' ? 1 : 0;
    if (number.mark == 0)
        seen.hasHundreds = seen.hasHundreds || std::abs(number.value) >= 100;
    else if (number.mayGroup)
        seen.doubtful.at(which).add(line, cell);
    else
        ++seen.certain.at(which);
}

Result<> DecimalMarks::check() const
{
    std::array<qsizetype, 2> certain{};
    std::array<qsizetype, 2> all{};
    for (const Seen& seen : m_series) {
        for (const size_t which : {0, 1}) {
            certain.at(which) +=
                seen.certain.at(which) + (seen.isTrusted ? seen.doubtful.at(which).count : 0);
            all.at(which) += seen.certain.at(which) + seen.doubtful.at(which).count;
        }
    }
    for (const Seen& seen : m_series) {
        for (const size_t which : {0, 1}) {
            const Tally& own = seen.doubtful.at(which);
            const bool isOutvoted = all.at(1 - which) >= std::max<qsizetype>(1, certain.at(which));
            const bool isUnproved =
                certain.at(which) == 0
                && (seen.hasHundreds || m_foreign == QChar(which == 1 ? u',' : u'.'));
            if (own.count == 0 || seen.isTrusted || (!isOutvoted && !isUnproved))
                continue;
            Failure doubt =
                failInLine(own.line, Tr::tr("“%1” may be a fraction or a thousand.").arg(own.text));
            doubt.value().cause = Cause::AmbiguousNumber;
            return doubt;
        }
    }
    return {};
}

} // namespace lackmus
