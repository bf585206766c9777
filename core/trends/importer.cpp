#include "core/trends/importer.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/device.h"
#include "core/trends/import_units.h"
#include <QRegularExpression>

namespace lackmus {
namespace {

constexpr size_t mostSeries = 200;

/// Loggers write such numbers in place of a measurement.
bool isFillValue(double value)
{
    const double size = std::abs(value);
    return size >= 888
           && (size >= 1e18 || value == -888.88 || value == -1e10 || value == -999.9
               || value == -999.99 || value == -9999 || value == -9999.9 || value == -99999);
}

/// Takes off the mark that keeps a spreadsheet from running or shortening a text.
QStringView unguarded(QStringView text)
{
    return text.startsWith(u'\'') ? text.sliced(1) : text;
}

QString nameOfColumn(const ImportLayout::Quantity& quantity)
{
    return quantity.name.isEmpty() ? Tr::tr("Column %1").arg(quantity.value + 1)
                                   : unguarded(quantity.name).toString();
}

std::optional<QChar> foreignMarkOf(const ImportTable& table)
{
    if (table.reader.separator() == u';')
        return u'.';
    return table.samples.first().cells.value(table.date).left(6).contains(u'.')
               ? std::nullopt
               : std::optional<QChar>(u',');
}

} // namespace

Importer::Importer(const ImportTable& table, ImportLayout layout, ImportChoices choices)
    : m_table(table)
    , m_reader(table.reader)
    , m_layout(std::move(layout))
    , m_choices(std::move(choices))
    , m_columns(m_layout.quantities.size())
    , m_marks(foreignMarkOf(table))
{
    m_trend.remarks = m_layout.remarks;
    QList<TableLine> others = table.above;
    others.resize(std::max<qsizetype>(
        others.size() - int(table.header.has_value()) - int(table.units.has_value()), 0));
    // "Geräteerkennung: Becken 3"
    const QString title = others.value(0).cells.join(u' ').trimmed();
    if (title.contains(QRegularExpression("[A-Za-z]")) && !title.contains(u"==="))
        m_trend.title = printable(title.mid(title.indexOf(u':') + 1).trimmed().left(200));
    for (const TableLine& line :
         others.size() > 1 || others.value(0).numbers() > 1 ? others : QList<TableLine>())
        m_withoutSamples.add(line.number, line.cells.join(u' ').simplified());
}

Result<Trend> Importer::run()
{
    const int lastAbove = m_table.above.isEmpty() ? 0 : m_table.above.last().number;
    for (;;) {
        const Result<bool> more = m_reader.next();
        if (!more)
            return fail(more.error());
        if (!*more)
            return finish();
        const Result<> taken = m_reader.line() > lastAbove ? takeRow() : Result<>();
        if (taken)
            continue;
        if (m_otherHeader || m_trend.series.size() > mostSeries
            || (!m_choices.skipsBadLines && (!m_reader.isUnfinished() || m_rows == 0)))
            return fail(taken.error());
        m_unreadable.add(m_reader.line(), {});
        m_firstMistake = m_firstMistake.isEmpty() ? taken.error().message : m_firstMistake;
        if (m_reader.isUnfinished())
            m_ending = Tr::tr("The file ends in the middle of line %1.").arg(m_reader.line());
    }
}

bool Importer::hasLeftOut(int line) const
{
    return m_withoutSamples.contains(line) || m_withoutTime.contains(line)
           || m_unreadable.contains(line);
}

Result<> Importer::takeRow()
{
    auto [day, clock] = spelling::split(m_reader.cell(m_layout.date));
    if (day != m_dayText || day.isEmpty()) {
        const spelling::Date read = spelling::date(day);
        if (!read.isValid())
            return takeUndatedRow();
        const QDate date = read.in(m_layout.order);
        if (!date.isValid())
            return failInLine(
                m_reader.line(),
                Tr::tr("“%1” is not a date.").arg(printable(day.left(40).toString())));
        m_dayText = day.toString();
        m_day = QDate(1970, 1, 1).daysTo(date) * 86'400'000;
    }
    if (m_otherHeader)
        return failInLine(*m_otherHeader,
                          Tr::tr("Another header stands here, so the columns may change."),
                          Tr::tr("Split the file there."));
    if (Result<> fitting = checkWidth(); !fitting)
        return fitting;
    if (m_layout.time != ImportLayout::absent)
        clock = m_reader.cell(m_layout.time);
    else if (clock.isEmpty())
        clock = u"00:00"; // Spreadsheets leave out the time at midnight.
    if (clock.isEmpty()) {
        m_withoutTime.add(m_reader.line(), {});
        return {};
    }
    return stampOf(clock).and_then([this](Stamp time) { return takeSamples(time); });
}

Result<> Importer::takeUndatedRow()
{
    const TableLine line = TableLine::of(m_reader);
    const QString date = line.cells.value(m_layout.date);
    qsizetype numbers = 0;
    qsizetype words = 0;
    for (const ImportLayout::Quantity& quantity : std::as_const(m_layout.quantities)) {
        const QString cell = line.cells.value(quantity.value);
        numbers += int(spelling::number(cell).has_value());
        words += int(!spelling::number(cell)
                     && std::ranges::any_of(cell, [](QChar one) { return one.isLetter(); }));
    }
    if (numbers > 0 && !date.isEmpty() && date.front().isDigit())
        return failInLine(line.number, Tr::tr("“%1” is not a date.").arg(printable(date.left(40))));
    const auto isSame = [&line](const TableLine& other) { return other.cells == line.cells; };
    const bool isRepeated = std::ranges::any_of(m_table.above, isSame);
    const bool namesColumns =
        numbers == 0 && words > 0 && (line.filled() > 1 || mayBeUnits(line.cells))
        && (isNamed(date, R"(^\W*(date|datum|time|zeit))") || mayBeUnits(line.cells)
            || (3 * words > m_layout.quantities.size() && words > 1));
    if (m_table.header && isSame(*m_table.header))
        m_otherHeader.reset();
    else if (namesColumns && !isRepeated && m_rows > 0)
        m_otherHeader = m_otherHeader.value_or(line.number);
    (numbers > 0 && !isRepeated ? m_withoutTime : m_withoutSamples)
        .add(line.number, line.cells.join(u' ').simplified());
    return {};
}

Result<> Importer::checkWidth() const
{
    const qsizetype width = m_reader.width();
    bool isTooWide = width > m_layout.fullWidth;
    for (qsizetype column = m_layout.width; column < width; ++column)
        isTooWide = isTooWide || spelling::number(m_reader.cell(column));
    if (!isTooWide && m_reader.fullWidth() >= m_layout.leastWidth)
        return {};
    QString advice = Tr::tr("The line may be cut off. Complete it, or delete it.");
    if (isTooWide)
        advice = m_reader.separator() == u','
                     ? Tr::tr("The comma may be both separator and decimal mark. Export again with "
                              "semicolons or tabs.")
                     : QString();
    return failInLine(m_reader.line(),
                      Tr::tr("It has %1 cells, but the header has %2.")
                          .arg(isTooWide ? width : m_reader.fullWidth())
                          .arg(m_layout.width),
                      advice);
}

Result<Stamp> Importer::stampOf(QStringView clock)
{
    QString whole;
    if (m_layout.halfOfDay != ImportLayout::absent)
        clock = whole = clock.toString() + u' ' + m_reader.cell(m_layout.halfOfDay).toString();
    std::optional<spelling::Time> time = spelling::looseTime(clock);
    if (m_layout.lacksHours && clock.count(u':') == 1)
        return failInLine(
            m_reader.line(),
            Tr::tr("By the header, “%1” has no hour.").arg(printable(clock.left(40).toString())));
    if (!time)
        return failInLine(
            m_reader.line(),
            Tr::tr("“%1” is not a time of day.").arg(printable(clock.left(40).toString())));
    if (const auto offset = spelling::number(m_reader.cell(m_layout.offset));
        offset && std::abs(offset->value) < 1440)
        time->offsetMinutes = int(offset->value);
    else if (const QStringView zone = m_reader.cell(m_layout.offset); !zone.isEmpty())
        time->offsetMinutes = spelling::zone(zone);
    const std::optional<int> offset = time->offsetMinutes ? time->offsetMinutes : m_layout.zone;
    if (m_rows == 0) {
        m_trend.zoned = offset.has_value();
        if (!clock.contains(u':'))
            m_trend.remarks
                << Tr::tr("“%1” is taken as %2.")
                       .arg(printable(clock.toString()),
                            QTime::fromMSecsSinceStartOfDay(int(time->ofDay)).toString());
    }
    if (m_trend.zoned != offset.has_value())
        return failInLine(m_reader.line(),
                          Tr::tr("Some times have a time zone, and others have none."));
    ++m_rows;
    return m_day + time->ofDay - Stamp{offset.value_or(0)} * 60'000;
}

Result<> Importer::takeSamples(Stamp time)
{
    if (m_rows > 1 && time != m_lastTime)
        (time > m_lastTime ? m_forward : m_backward).add(m_reader.line(), {});
    m_lastTime = time;
    m_tag = unguarded(m_reader.cell(m_layout.tag));
    m_serialNumber = unguarded(m_reader.cell(m_layout.serialNumber));
    const QStringView event = unguarded(m_reader.cell(m_layout.event));
    if (!event.isEmpty()) {
        const bool calibration =
            m_reader.cell(m_layout.eventKind) == codeOf(Mark::Kind::Calibration);
        m_trend.marks.append(
            {.time = time,
             .kind = calibration ? Mark::Kind::Calibration : Mark::Kind::Diagnostic,
             .detail = {event.toString(), event.toString()},
             .tag = m_tag.toString(),
             .serialNumber = m_serialNumber.toString()});
    }
    bool taken = !event.isEmpty();
    for (qsizetype index = 0; index < m_columns.size(); ++index)
        taken = takeCell(m_layout.quantities.at(index), m_columns[index], time) || taken;
    if (!taken)
        m_bare.add(m_reader.line(), {});
    if (m_trend.series.size() > mostSeries)
        return failInLine(m_reader.line(),
                          Tr::tr("The file has more than %1 series.").arg(mostSeries));
    return {};
}

bool Importer::mayBeCut(QStringView cell, qsizetype column) const
{
    // Only where all the others are written with as many decimals.
    const auto decimalsOf = [](QStringView number) {
        const qsizetype mark = std::max(number.lastIndexOf(u'.'), number.lastIndexOf(u','));
        return mark < 0 ? -1 : number.size() - mark - 1;
    };
    return m_table.samples.size() > 1
           && std::ranges::all_of(m_table.samples, [&](const TableLine& line) {
                  const QString other = line.cells.value(column);
                  return line.number == m_reader.line() || decimalsOf(other) > decimalsOf(cell)
                         || (decimalsOf(cell) < 0 && other.size() > cell.size() + 1);
              });
}

bool Importer::takeCell(const ImportLayout::Quantity& quantity, Column& column, Stamp time)
{
    const QStringView cell = m_reader.cell(quantity.value);
    const QStringView quality = m_reader.cell(quantity.quality);
    // In our own files, that is a row of another device.
    if (quantity.quality != ImportLayout::absent && quality.isEmpty() && cell.isEmpty())
        return false;
    Sample sample{time};
    std::optional<spelling::Number> number = spelling::number(cell);
    if (number && m_reader.isUnfinished() && quantity.value + 1 == m_reader.fullWidth()) {
        const bool isCut = mayBeCut(cell, quantity.value);
        m_ending =
            (isCut
                 ? Tr::tr("The file ends in the middle of line %1, so its last value “%2” is left "
                          "out.")
                 : Tr::tr("The file may end in the middle of line %1. Check its last value, “%2”."))
                .arg(QString::number(m_reader.line()), cell.toString());
        if (isCut) {
            seriesFor(quantity, column, true).samples.push_back(sample);
            return true;
        }
    }
    if (number && number->mayGroup && m_choices.decimalMark
        && *m_choices.decimalMark != QChar(number->mark))
        number->value = std::round(number->value * 1000);
    if (number && !isFillValue(number->value) && (quality.isEmpty() || quality == u"good"))
        sample.value = number->value;
    else if (!cell.isEmpty())
        column.unreadable.add(m_reader.line(), number && !quality.isEmpty() ? quality : cell);
    column.hasNumber = column.hasNumber || number || !quality.isEmpty();
    seriesFor(quantity, column, sample.isGap()).samples.push_back(sample);
    if (number && !sample.isGap())
        m_marks.note(column.series.value_or(0), *number, m_reader.line(), cell);
    return true;
}

Series& Importer::seriesFor(const ImportLayout::Quantity& quantity, Column& column, bool gap)
{
    const QStringView unit = quantity.unit == ImportLayout::absent
                                 ? quantity.statedUnit
                                 : unguarded(m_reader.cell(quantity.unit));
    QString label = m_reader.cell(m_layout.label).toString();
    if (!label.isEmpty() && m_layout.quantities.size() > 1)
        label += ": " + nameOfColumn(quantity);
    const auto isOfRow = [&](const TrendChannel& own) {
        return own.tag == m_tag && own.serialNumber == m_serialNumber
               && (m_layout.label == ImportLayout::absent
                   || own.key == (label.isEmpty() ? nameOfColumn(quantity) : label));
    };
    const auto fits = [&](const Series& series, bool exactly) {
        const TrendChannel& own = series.channel;
        return isOfRow(own) && (own.unit == unit || (!exactly && (unit.isEmpty() || gap)));
    };
    std::vector<Series>& all = m_trend.series;
    if (column.series && fits(all[*column.series], false))
        return all[*column.series];
    for (size_t index = all.size(); index-- > 0;) {
        if (m_columnOf[index] != quantity.value)
            continue;
        TrendChannel& own = all[index].channel;
        if (own.unit.isEmpty() && isOfRow(own))
            own.unit = unit.toString();
        if (fits(all[index], false))
            return all[column.series.emplace(index)];
    }
    const QString name = label.isEmpty() ? nameOfColumn(quantity) : label;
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

void Importer::remarkOnLines()
{
    QStringList& remarks = m_trend.remarks;
    if (const Tally& odd = m_forward.count < m_backward.count ? m_forward : m_backward;
        odd.count > 0)
        remarks.prepend(Tr::tr("Rows whose time is out of order: %1. The first is in line %2.")
                            .arg(odd.count)
                            .arg(odd.line));
    for (const Series& series : m_trend.series) {
        if (const auto twin = std::ranges::adjacent_find(series.samples,
                                                         [](const Sample& one, const Sample& next) {
                                                             return one.time == next.time
                                                                    && !one.isGap() && !next.isGap()
                                                                    && one.value != next.value;
                                                         });
            twin != series.samples.end()) {
            remarks.prepend(
                Tr::tr("“%1” has different values for the same time, first at %2. The time of day "
                       "may be missing, or the column may hold several quantities.")
                    .arg(printable(series.channel.key), formatTime(m_trend.timeAt(twin->time))));
            break;
        }
    }
    if (m_withoutTime.tally().count > 0)
        remarks << Tr::tr("Lines with values but no date or time are left out: %1.")
                       .arg(m_withoutTime.text());
    if (m_unreadable.tally().count > 0)
        remarks << Tr::tr("Lines that cannot be read are left out: %1.").arg(m_unreadable.text())
                       + u' ' + m_firstMistake;
    if (!m_ending.isEmpty())
        remarks << m_ending;
    if (const Tally& others = m_withoutSamples.tally(); others.count > 0)
        remarks << Tr::tr("Lines that hold no samples: %1. The first is “%2”.")
                       .arg(m_withoutSamples.text(), others.text);
    if (m_bare.count > 0)
        remarks << Tr::tr("Rows with a time and nothing else: %1. The first is in line %2.")
                       .arg(m_bare.count)
                       .arg(m_bare.line);
}

void Importer::remarkOnValues(const Series& series)
{
    const TrendChannel& channel = series.channel;
    const std::optional<Interval> possible = possibleRange(channel.unit, channel.key);
    if (!possible)
        return;
    const auto isImpossible = [&possible](const Sample& sample) {
        return !sample.isGap() && !possible->contains(sample.value);
    };
    if (const auto first = std::ranges::find_if(series.samples, isImpossible);
        first != series.samples.end())
        m_trend.remarks.prepend(
            Tr::tr("“%1” has values that cannot be right: %2. The first is %3, at %4.")
                .arg(printable(channel.key),
                     QString::number(std::ranges::count_if(series.samples, isImpossible)),
                     printable(formatQuantity(first->value, -1, channel.unit)),
                     formatTime(m_trend.timeAt(first->time))));
}

Result<Trend> Importer::finish()
{
    std::vector<Series> found = std::exchange(m_trend.series, {});
    for (qsizetype index = 0; index < m_columns.size(); ++index) {
        const Column& column = m_columns[index];
        const ImportLayout::Quantity& quantity = m_layout.quantities[index];
        const Tally& bad = column.unreadable;
        const QString name = printable(nameOfColumn(quantity));
        if (!column.hasNumber && quantity.name.isEmpty() && bad.count > 0)
            m_trend.remarks << Tr::tr("“%1” has marks, which may cast doubt on the values beside "
                                      "them: %2. The first is “%3” in line %4.")
                                   .arg(name, QString::number(bad.count), bad.text,
                                        QString::number(bad.line));
        else if (!column.hasNumber && !quantity.name.isEmpty()
                 && !spelling::number(
                     QStringView(bad.text).chopped(int(bad.count > 0 && !bad.text.isEmpty()))))
            m_trend.remarks
                << Tr::tr("The column “%1” holds no numbers, and is not shown.").arg(name);
        else if (bad.count > 0)
            m_trend.remarks << Tr::tr("“%1” has gaps for cells that are no measurement: %2. The "
                                      "first is “%3” in line %4.")
                                   .arg(name, QString::number(bad.count), bad.text,
                                        QString::number(bad.line));
        for (size_t own = 0; own < found.size() && column.hasNumber; ++own) {
            if (m_columnOf[own] != quantity.value)
                continue;
            Series& series = m_trend.series.emplace_back(std::move(found[own]));
            series.settle();
            remarkOnValues(series);
            const Interval possible =
                possibleRange(series.channel.unit, series.channel.key).value_or(Interval{0, 1e9});
            if (quantity.quality != ImportLayout::absent || possible.highest < 1000)
                m_marks.trust(own);
        }
    }
    if (const Result<> clear = m_choices.decimalMark ? Result<>() : m_marks.check(); !clear)
        return fail(clear.error());
    remarkOnLines();
    if (m_trend.series.empty())
        return fail(Cause::BadInput, Tr::tr("The file holds no values."), m_trend.remarks.value(0));
    std::ranges::stable_sort(m_trend.marks, {}, &Mark::time);
    return std::move(m_trend);
}

} // namespace lackmus
