#include "core/trends/trend.h"

#include "core/base/format.h"
#include "core/base/time_zones.h"

namespace lackmus {
namespace {

/// Collects runs, column by column.
class Outliner
{
public:
    void add(const Sample& sample)
    {
        if (m_lowest == nullptr || sample.value < m_lowest->value)
            m_lowest = &sample;
        if (m_highest == nullptr || sample.value >= m_highest->value)
            m_highest = &sample;
    }

    void endColumn()
    {
        if (m_lowest == nullptr)
            return;
        const auto [first, second] = std::minmax(m_lowest, m_highest);
        m_run.append({double(first->time), first->value});
        if (second != first)
            m_run.append({double(second->time), second->value});
        m_lowest = m_highest = nullptr;
    }

    void endRun()
    {
        endColumn();
        if (!m_run.isEmpty())
            runs << std::exchange(m_run, {});
    }

    QList<QList<QPointF>> runs;

private:
    QList<QPointF> m_run;
    const Sample* m_lowest = nullptr;
    const Sample* m_highest = nullptr;
};

} // namespace

void Series::settle()
{
    if (!std::ranges::is_sorted(samples, {}, &Sample::time)) {
        // Rows of equal time keep their order in a file that has the newest first.
        if (samples.front().time > samples.back().time)
            std::ranges::reverse(samples);
        if (!std::ranges::is_sorted(samples, {}, &Sample::time))
            std::ranges::stable_sort(samples, {}, &Sample::time);
    }
    std::vector<Stamp> steps;
    for (size_t index = 1; index < samples.size(); index += samples.size() / 1000 + 1) {
        if (const Stamp step = samples[index].time - samples[index - 1].time; step > 0)
            steps.push_back(step);
    }
    if (steps.empty())
        return;
    const auto median = steps.begin() + (std::ssize(steps) - 1) / 2;
    std::ranges::nth_element(steps, median);
    // One missing row is a gap, but the jitter of polling is not.
    longestStep = *median * 3 / 2 + 2000;
}

std::optional<Sample> Series::near(Stamp time) const
{
    if (samples.empty())
        return std::nullopt;
    auto found = std::ranges::lower_bound(samples, time, {}, &Sample::time);
    if (found == samples.end()
        || (found != samples.begin() && time - std::prev(found)->time < found->time - time))
        --found;
    return std::abs(found->time - time) <= longestStep / 2 ? std::optional(*found) : std::nullopt;
}

bool Trend::isSimulated() const
{
    return std::ranges::any_of(series, [](const Series& one) { return one.channel.simulated; });
}

Stamp Trend::sampleTimeNear(Stamp time) const
{
    std::optional<Stamp> nearest;
    for (const Series& one : series) {
        const std::optional<Sample> sample = one.near(time);
        if (sample && (!nearest || std::abs(sample->time - time) < std::abs(*nearest - time)))
            nearest = sample->time;
    }
    return nearest.value_or(time);
}

std::optional<Span> Trend::span() const
{
    std::optional<Span> all;
    for (const Series& one : series) {
        if (one.samples.empty())
            continue;
        const Span own{one.samples.front().time, one.samples.back().time};
        all = all ? Span{std::min(all->from, own.from), std::max(all->to, own.to)} : own;
    }
    return all;
}

QDateTime Trend::timeAt(Stamp time) const
{
    return QDateTime::fromMSecsSinceEpoch(time, zoned ? zone::local : zone::utc);
}

QString Trend::nameOf(const Series& one) const
{
    const TrendChannel& own = one.channel;
    const auto differsIn = [&](QString TrendChannel::* field) {
        return std::ranges::any_of(
            series, [&](const Series& other) { return other.channel.*field != own.*field; });
    };
    QString device = differsIn(&TrendChannel::tag) ? own.tag : QString();
    if (device.isEmpty() && differsIn(&TrendChannel::serialNumber))
        device = own.serialNumber;
    return printable(device.isEmpty() ? own.name.get() : device + ": " + own.name.get());
}

Summary summarise(const Series& series)
{
    Summary summary;
    for (const Sample& sample : series.samples) {
        if (sample.isGap()) {
            ++summary.gaps;
            continue;
        }
        if (summary.count++ == 0)
            summary = {1, summary.gaps, {sample.time, sample.time}, sample.value, sample.value};
        summary.span.to = sample.time;
        summary.lowest = std::min(summary.lowest, sample.value);
        summary.highest = std::max(summary.highest, sample.value);
    }
    return summary;
}

QList<QList<QPointF>> outline(const Series& series, Span span, int columns)
{
    // One more on each side, so that the line leaves the plot.
    auto first = std::ranges::lower_bound(series.samples, span.from, {}, &Sample::time);
    auto last = std::ranges::upper_bound(series.samples, span.to, {}, &Sample::time);
    first -= first != series.samples.begin() ? 1 : 0;
    last += last != series.samples.end() ? 1 : 0;

    const double width = std::max(1.0, double(span.length()) / std::max(columns, 1));
    Outliner outliner;
    Stamp columnEnd = std::numeric_limits<Stamp>::min();
    std::optional<Stamp> before;
    bool broken = false;
    for (const Sample& sample : std::ranges::subrange(first, last)) {
        broken = broken || sample.isGap()
                 || sample.time - before.value_or(sample.time) > series.longestStep;
        before = sample.time;
        if (sample.isGap())
            continue;
        // A gap inside a column is too narrow to see.
        if (sample.time >= columnEnd) {
            broken ? outliner.endRun() : outliner.endColumn();
            const double column = std::floor(double(sample.time - span.from) / width);
            columnEnd = span.from + Stamp(std::ceil((column + 1) * width));
        }
        broken = false;
        outliner.add(sample);
    }
    outliner.endRun();
    return outliner.runs;
}

} // namespace lackmus
