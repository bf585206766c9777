#include "core/trends/trend_export.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

class TrendWriter
{
public:
    TrendWriter(const Trend& trend, csv::Dialect dialect)
        : m_trend(trend)
        , m_dialect(dialect)
        , m_next(trend.series.size())
        , m_columns{{"time", Tr::tr("Time")},
                    {"tag", Tr::tr("Tag")},
                    {"serial_number", Tr::tr("Serial number")}}
    {
        for (const Series& series : trend.series)
            m_columnOf << columnFor(series.channel);
        m_columns += {{"event_kind", Tr::tr("Kind of event")},
                      {"event", Tr::tr("Event")},
                      {"utc_offset_min", Tr::tr("UTC offset in minutes")},
                      {"simulated", Tr::tr("Simulated")}};
    }

    QByteArray write()
    {
        QByteArray content = csv::header(m_columns, m_dialect);
        auto mark = m_trend.marks.begin();
        for (;;) {
            const std::optional<size_t> first = earliest();
            if (mark != m_trend.marks.end() && (!first || mark->time < nextOf(*first).time))
                content += csv::line(rowOf(*mark++), m_dialect);
            else if (first)
                content += csv::line(takeRow(*first), m_dialect);
            else
                return content;
        }
    }

private:
    /// Devices share a column for the same quantity.
    qsizetype columnFor(const TrendChannel& channel)
    {
        const QString& label = channel.name.get();
        for (qsizetype known = 0; known < m_columnOf.size(); ++known) {
            const TrendChannel& other = m_trend.series[known].channel;
            if (other.key == channel.key && other.name.get() == label && !other.isSameAs(channel))
                return m_columnOf[known];
        }
        m_columns += {{channel.key, label},
                      {channel.key + "_unit", Tr::tr("%1 (unit)").arg(label)},
                      {channel.key + "_quality", Tr::tr("%1 (quality)").arg(label)}};
        return m_columns.size() - 3;
    }

    [[nodiscard]] bool hasNext(size_t index) const
    {
        return m_next[index] < m_trend.series[index].samples.size();
    }
    [[nodiscard]] const Sample& nextOf(size_t index) const
    {
        return m_trend.series[index].samples[m_next[index]];
    }

    [[nodiscard]] std::optional<size_t> earliest() const
    {
        std::optional<size_t> found;
        for (size_t index = 0; index < m_next.size(); ++index) {
            if (hasNext(index) && (!found || nextOf(index).time < nextOf(*found).time))
                found = index;
        }
        return found;
    }

    [[nodiscard]] csv::Row emptyRow(Stamp stamp, const QString& tag, const QString& serialNumber,
                                    bool simulated) const
    {
        const QDateTime time = m_trend.timeAt(stamp);
        // Only an import can have fractions of a second.
        csv::Row row{stamp % 1000 == 0 ? csv::Cell(time)
                                       : csv::Cell(time.toString(u"yyyy-MM-ddTHH:mm:ss.zzz")),
                     tag.isEmpty() && serialNumber.isEmpty() ? m_trend.title : tag, serialNumber};
        row.resize(m_columns.size() - 2);
        return row << (m_trend.zoned ? csv::Cell(qint64{time.offsetFromUtc() / 60}) : csv::Cell())
                   << QString(simulated ? "true" : "false");
    }

    [[nodiscard]] csv::Row rowOf(const Mark& mark) const
    {
        csv::Row row = emptyRow(mark.time, mark.tag, mark.serialNumber, m_trend.isSimulated());
        row[row.size() - 4] = codeOf(mark.kind);
        row[row.size() - 3] =
            mark.text(m_dialect == csv::Dialect::ExcelDe ? language() : Language::English);
        return row;
    }

    csv::Row takeRow(size_t first)
    {
        const TrendChannel& device = m_trend.series[first].channel;
        const Stamp time = nextOf(first).time;
        csv::Row row = emptyRow(time, device.tag, device.serialNumber, device.simulated);
        for (size_t index = first; index < m_next.size(); ++index) {
            const TrendChannel& own = m_trend.series[index].channel;
            const qsizetype column = m_columnOf[qsizetype(index)];
            if (!hasNext(index) || nextOf(index).time != time || own.tag != device.tag
                || own.serialNumber != device.serialNumber || row[column + 2].index() != 0)
                continue;
            const Sample& sample = nextOf(index);
            row[column] = sample.isGap() ? csv::Cell() : csv::Cell(sample.value);
            row[column + 1] = own.unit;
            row[column + 2] = sample.isGap() ? QStringLiteral("bad") : QStringLiteral("good");
            ++m_next[index];
        }
        return row;
    }

    const Trend& m_trend;
    csv::Dialect m_dialect;
    std::vector<size_t> m_next;
    QList<csv::Column> m_columns;
    QList<qsizetype> m_columnOf;
};

} // namespace

QByteArray trendCsv(const Trend& trend, csv::Dialect dialect)
{
    return TrendWriter(trend, dialect).write();
}

QList<QStringList> summaryRows(const Trend& trend)
{
    QList<QStringList> rows{{Tr::tr("Series"), Tr::tr("Unit"), Tr::tr("Values"), Tr::tr("Gaps"),
                             Tr::tr("From"), Tr::tr("Until"), Tr::tr("Minimum"),
                             Tr::tr("Maximum")}};
    for (const Series& series : trend.series) {
        const Summary summary = summarise(series);
        QStringList& row = rows.emplace_back(
            QStringList{trend.nameOf(series), printable(series.channel.unit),
                        QString::number(summary.count), QString::number(summary.gaps)});
        if (summary.count > 0)
            row << formatTime(trend.timeAt(summary.span.from))
                << formatTime(trend.timeAt(summary.span.to)) << formatNumber(summary.lowest)
                << formatNumber(summary.highest);
    }
    return rows;
}

} // namespace lackmus
