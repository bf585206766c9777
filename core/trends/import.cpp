#include "core/trends/import.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/device.h"
#include "core/storage/database.h"
#include "core/trends/import_layout.h"
#include "core/trends/trend_file.h"

#include <QDir>

namespace lackmus {
namespace {

constexpr size_t mostSeries = 200;
/// JUMO and Kobold write such numbers in place of a measurement.
constexpr double leastMarker = 1e18;

/// Takes off the mark that keeps a spreadsheet from running or shortening a text.
QStringView unguarded(QStringView text)
{
    return text.startsWith(u'\'') ? text.sliced(1) : text;
}

/// The first of some cells, and how many there are.
struct Tally {
    qsizetype count = 0;
    int line = 0;
    QString text;

    void add(int where, QStringView cell)
    {
        if (count++ == 0) {
            line = where;
            text = printable(cell.left(40).toString());
        }
    }
};

class Importer
{
public:
    Importer(TableReader reader, ImportLayout layout)
        : m_reader(std::move(reader))
        , m_layout(std::move(layout))
        , m_columns(m_layout.quantities.size())
    {
        // "Geräteerkennung: Becken 3"
        const QString title = m_reader.titles().value(0);
        m_trend.title = printable(title.mid(title.indexOf(u':') + 1).trimmed());
    }

    Result<Trend> run()
    {
        for (;;) {
            const Result<bool> more = m_reader.next();
            if (!more)
                return fail(more.error());
            if (!*more)
                return finish();
            if (const Result<> taken = takeRow(); !taken)
                return fail(taken.error());
        }
    }

private:
    struct Column {
        std::optional<size_t> series; ///< Of its last cell.
        bool hasNumber = false;
        Tally unreadable;
    };

    [[nodiscard]] Result<> checkWidth() const
    {
        if (m_reader.width() > m_layout.width) {
            return failInLine(m_reader.line(),
                              Tr::tr("It has %1 cells, but the header has %2.")
                                  .arg(m_reader.width())
                                  .arg(m_layout.width),
                              m_reader.separator() == u','
                                  ? Tr::tr("The comma may be both separator and decimal mark. "
                                           "Export again with semicolons or tabs.")
                                  : QString());
        }
        if (m_reader.fullWidth() < m_layout.width)
            return failInLine(m_reader.line(),
                              Tr::tr("It has %1 cells, but the header has %2.")
                                  .arg(m_reader.fullWidth())
                                  .arg(m_layout.width),
                              Tr::tr("The line may be cut off. Complete it, or delete it."));
        return {};
    }

    Result<Stamp> stamp()
    {
        auto [day, clock] = spelling::split(m_reader.cell(m_layout.date));
        clock = m_layout.time != ImportLayout::absent ? m_reader.cell(m_layout.time) : clock;
        if (day != m_dayText || day.isEmpty()) {
            const QDate date = spelling::date(day).in(m_layout.order);
            if (!date.isValid())
                return failInLine(
                    m_reader.line(),
                    Tr::tr("“%1” is not a date.").arg(printable(day.left(40).toString())));
            m_dayText = day.toString();
            m_day = QDate(1970, 1, 1).daysTo(date) * 86'400'000;
        }
        // Spreadsheets leave out the time at midnight.
        auto time = spelling::time(
            clock.isEmpty() && m_layout.time == ImportLayout::absent ? u"00:00" : clock);
        if (!time)
            return failInLine(
                m_reader.line(),
                Tr::tr("“%1” is not a time of day.").arg(printable(clock.left(40).toString())));
        if (const auto offset = spelling::number(m_reader.cell(m_layout.offset));
            offset && std::abs(offset->value) < 1440)
            time->offsetMinutes = int(offset->value);
        if (m_rows++ == 0)
            m_trend.zoned = time->offsetMinutes.has_value();
        if (m_trend.zoned != time->offsetMinutes.has_value())
            return failInLine(m_reader.line(),
                              Tr::tr("Some times have a time zone, and others have none."));
        return m_day + time->ofDay - Stamp{time->offsetMinutes.value_or(0)} * 60'000;
    }

    Result<> takeRow()
    {
        if (m_reader.line() == m_layout.unitsLine) {
            m_trend.remarks << Tr::tr("Line %1 is taken as the units.").arg(m_reader.line());
            return checkWidth();
        }
        const Result<Stamp> time = checkWidth().and_then([this] { return stamp(); });
        if (!time)
            return fail(time.error());
        m_tag = unguarded(m_reader.cell(m_layout.tag));
        m_serialNumber = unguarded(m_reader.cell(m_layout.serialNumber));
        const QStringView event = unguarded(m_reader.cell(m_layout.event));
        if (!event.isEmpty()) {
            const bool calibration =
                m_reader.cell(m_layout.eventKind) == codeOf(Mark::Kind::Calibration);
            m_trend.marks.append(
                {.time = *time,
                 .kind = calibration ? Mark::Kind::Calibration : Mark::Kind::Diagnostic,
                 .detail = {event.toString(), event.toString()},
                 .tag = m_tag.toString(),
                 .serialNumber = m_serialNumber.toString()});
        }
        bool taken = !event.isEmpty();
        for (qsizetype index = 0; index < m_columns.size(); ++index)
            taken = takeCell(m_layout.quantities.at(index), m_columns[index], *time) || taken;
        if (!taken)
            m_bare.add(m_reader.line(), {});
        if (m_trend.series.size() > mostSeries)
            return failInLine(m_reader.line(),
                              Tr::tr("The file has more than %1 series.").arg(mostSeries));
        return {};
    }

    bool takeCell(const ImportLayout::Quantity& quantity, Column& column, Stamp time)
    {
        const QStringView cell = m_reader.cell(quantity.value);
        const QStringView quality = m_reader.cell(quantity.quality);
        // In our own files, that is a row of another device.
        if (quantity.quality != ImportLayout::absent && quality.isEmpty() && cell.isEmpty())
            return false;
        Sample sample{time};
        const std::optional<spelling::Number> number = spelling::number(cell);
        if (number && std::abs(number->value) < leastMarker
            && (quality.isEmpty() || quality == u"good")) {
            sample.value = number->value;
            noteMark(*number, cell);
        } else if (!cell.isEmpty()) {
            column.unreadable.add(m_reader.line(), number && !quality.isEmpty() ? quality : cell);
        }
        column.hasNumber = column.hasNumber || number || !quality.isEmpty();
        seriesFor(quantity, column, sample.isGap()).samples.push_back(sample);
        return true;
    }

    void noteMark(const spelling::Number& number, QStringView cell)
    {
        if (number.mark == 0)
            return;
        const size_t which = number.mark == u',' ? 1 : 0;
        (number.mayGroup ? m_doubtful : m_certain).at(which).add(m_reader.line(), cell);
    }

    /// A gap, or a value without a unit, stays with the series that its column had.
    Series& seriesFor(const ImportLayout::Quantity& quantity, Column& column, bool gap)
    {
        const QStringView unit = quantity.unit == ImportLayout::absent
                                     ? quantity.statedUnit
                                     : unguarded(m_reader.cell(quantity.unit));
        const auto fits = [&](const Series& series, bool exactly) {
            const TrendChannel& own = series.channel;
            return own.tag == m_tag && own.serialNumber == m_serialNumber
                   && (own.unit == unit || (!exactly && (unit.isEmpty() || gap)));
        };
        std::vector<Series>& all = m_trend.series;
        if (column.series && fits(all[*column.series], false))
            return all[*column.series];
        for (size_t index = all.size(); index-- > 0;) {
            if (m_columnOf[index] != quantity.value)
                continue;
            TrendChannel& own = all[index].channel;
            if (own.unit.isEmpty() && own.tag == m_tag && own.serialNumber == m_serialNumber)
                own.unit = unit.toString();
            if (fits(all[index], false))
                return all[column.series.emplace(index)];
        }
        const QString name = quantity.name.isEmpty() ? Tr::tr("Column %1").arg(quantity.value + 1)
                                                     : unguarded(quantity.name).toString();
        const bool simulated = m_serialNumber.startsWith(simulatedSerialPrefix)
                               || m_reader.cell(m_layout.simulated) == u"true";
        column.series = all.size();
        m_columnOf.push_back(quantity.value);
        return all.emplace_back(Series{{.key = name,
                                        .name = {name, name},
                                        .unit = unit.toString(),
                                        .tag = m_tag.toString(),
                                        .serialNumber = m_serialNumber.toString(),
                                        .simulated = simulated}});
    }

    [[nodiscard]] Result<> checkMarks() const
    {
        // "1.234" beside decimal commas is either a thousand, or a slip.
        for (const size_t which : {0, 1}) {
            const Tally& own = m_doubtful.at(which);
            const qsizetype others = m_doubtful.at(1 - which).count + m_certain.at(1 - which).count;
            if (own.count > 0 && others >= std::max<qsizetype>(1, m_certain.at(which).count))
                return failInLine(own.line,
                                  Tr::tr("“%1” may be a fraction or a thousand, since the file has "
                                         "both points and commas in its numbers.")
                                      .arg(own.text),
                                  Tr::tr("Export again without thousands separators."));
        }
        return {};
    }

    Result<Trend> finish()
    {
        if (const Result<> clear = checkMarks(); !clear)
            return fail(clear.error());
        std::vector<Series> found = std::exchange(m_trend.series, {});
        for (qsizetype index = 0; index < m_columns.size(); ++index) {
            const Column& column = m_columns[index];
            const ImportLayout::Quantity& quantity = m_layout.quantities[index];
            const Tally& bad = column.unreadable;
            if (!column.hasNumber && (bad.count > 0 || !quantity.name.isEmpty()))
                m_trend.remarks << Tr::tr("The column “%1” holds no numbers, and is not shown.")
                                       .arg(printable(quantity.name));
            else if (bad.count > 0)
                m_trend.remarks << Tr::tr("“%1” has gaps for cells that are no measurement: %2. "
                                          "The first is “%3” in line %4.")
                                       .arg(printable(quantity.name), QString::number(bad.count),
                                            bad.text, QString::number(bad.line));
            for (size_t own = 0; own < found.size() && column.hasNumber; ++own) {
                if (m_columnOf[own] == quantity.value)
                    m_trend.series.emplace_back(std::move(found[own])).settle();
            }
        }
        if (m_bare.count > 0)
            m_trend.remarks
                << Tr::tr("Rows with a time and nothing else: %1. The first is in line %2.")
                       .arg(m_bare.count)
                       .arg(m_bare.line);
        if (m_trend.series.empty())
            return fail(Cause::BadInput, Tr::tr("The file holds no values."));
        std::ranges::stable_sort(m_trend.marks, {}, &Mark::time);
        return std::move(m_trend);
    }

    TableReader m_reader;
    ImportLayout m_layout;
    QList<Column> m_columns;
    Trend m_trend;
    std::vector<qsizetype> m_columnOf; ///< For each series.
    QString m_dayText;
    Stamp m_day = 0;
    qsizetype m_rows = 0;
    QStringView m_tag;
    QStringView m_serialNumber;
    std::array<Tally, 2> m_doubtful; ///< Numbers with a point, and with a comma.
    std::array<Tally, 2> m_certain;
    Tally m_bare;
};

} // namespace

Result<Trend> importTrend(const QString& text, std::optional<spelling::DateOrder> order)
{
    const Result<TableReader> reader = TableReader::open(text);
    if (!reader)
        return fail(reader.error());
    return findLayout(*reader, order).and_then([&reader](const ImportLayout& layout) {
        return Importer(*reader, layout).run();
    });
}

Result<Trend> openTrend(const QString& path, std::optional<spelling::DateOrder> order)
{
    if (Database::isOne(path))
        return QFileInfo(path).size() > largestTrendFile ? tooLarge(path, largestTrendFile)
                                                         : trend_file::read(path);
    const Result<QString> text = readTextFile(path, largestTrendFile);
    if (!text)
        return fail(text.error());
    Result<Trend> trend = importTrend(*text, order);
    if (!trend)
        return fail(trend.error().cause, cannotRead(path), trend.error().text());
    return trend;
}

} // namespace lackmus
