#include "core/calibration/logbook.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

QString methodOf(const LogEntry& entry, Language in)
{
    switch (entry.layout) {
    case Layout::PhZero:
        return Tr::tr("pH zero point", in);
    case Layout::PhTwoPoint:
        return Tr::tr("pH two-point", in);
    case Layout::OrpZero:
        return Tr::tr("ORP zero point", in);
    case Layout::OrpTwoPoint:
        return Tr::tr("ORP two-point", in);
    case Layout::Check:
        return Tr::tr("Check in standards", in);
    case Layout::CellConstant:
        return Tr::tr("Cell constant", in);
    case Layout::Unknown:
        break;
    }
    return Tr::tr("unknown code %1", in).arg(entry.typeCode);
}

constexpr int absent = -1;

/// Where a layout keeps each value.
struct Places {
    int zero = absent;
    int slope = absent;
    std::array<int, 2> references{absent, absent};
    std::array<int, 2> temperatures{absent, absent};
    std::array<int, 2> voltages{absent, absent};
};

Places placesOf(Layout layout)
{
    switch (layout) {
    case Layout::PhZero:
        return {.zero = 0, .references = {1, absent}, .temperatures = {2, absent}};
    case Layout::PhTwoPoint:
        return {.zero = 0, .slope = 1, .references = {2, 3}, .temperatures = {4, 5}};
    case Layout::OrpZero:
        return {.zero = 0, .references = {1, absent}};
    case Layout::OrpTwoPoint:
        return {.zero = 0, .slope = 1, .references = {3, 5}, .voltages = {2, 4}};
    case Layout::Check:
    case Layout::CellConstant:
    case Layout::Unknown:
        break;
    }
    return {};
}

Measure valueAt(const LogEntry& entry, int place)
{
    return place == absent ? Measure() : entry.values.at(place);
}

QString joinPresent(const QList<Measure>& measures, Language in)
{
    QStringList parts;
    for (const Measure& measure : measures) {
        if (!measure.unit.isEmpty() || measure.value)
            parts << formatMeasure(measure, in);
    }
    return parts.isEmpty() ? "–" : parts.join(" / ");
}

} // namespace

Measure LogEntry::zero() const
{
    return valueAt(*this, placesOf(layout).zero);
}

Measure LogEntry::slope() const
{
    return valueAt(*this, placesOf(layout).slope);
}

Measure LogEntry::reference(int point) const
{
    return valueAt(*this, placesOf(layout).references.at(point));
}

Measure LogEntry::temperature(int point) const
{
    return valueAt(*this, placesOf(layout).temperatures.at(point));
}

Measure LogEntry::voltage(int point) const
{
    return valueAt(*this, placesOf(layout).voltages.at(point));
}

Error nothingToCalibrate()
{
    return {Cause::BadInput, Tr::tr("This device has no electrode that Lackmus can calibrate, and "
                                    "no calibration logbook.")};
}

bool hasLogbook(const Device& device)
{
    const auto* source = abilityOf<LogbookSource>(device);
    return source != nullptr && source->hasLogbook(device);
}

Task<Result<Logbook>> readLogbook(Device& device, Progress progress)
{
    if (!hasLogbook(device))
        co_return fail(nothingToCalibrate());
    const Instant began = device.clock().now();
    Result<Logbook> logbook =
        co_await abilityOf<LogbookSource>(device)->readLogbook(device, progress);
    if (logbook)
        logbook->readFrom = began;
    co_return logbook;
}

QString codeOf(Layout layout)
{
    switch (layout) {
    case Layout::PhZero:
        return "ph-zero";
    case Layout::PhTwoPoint:
        return "ph-two-point";
    case Layout::OrpZero:
        return "orp-zero";
    case Layout::OrpTwoPoint:
        return "orp-two-point";
    case Layout::Check:
        return "check";
    case Layout::CellConstant:
        return "cell-constant";
    case Layout::Unknown:
        return "unknown";
    }
    return {};
}

QString ratingCodeOf(const LogEntry& entry)
{
    return QStringList{"none", "ok", "warning"}.value(entry.ratingCode, "unknown");
}

QString originCodeOf(const LogEntry& entry)
{
    return QStringList{"manual", "calibration"}.value(entry.originCode, "unknown");
}

QString describeType(const LogEntry& entry, Language in)
{
    const QString name = methodOf(entry, in);
    return entry.originCode == 0 ? Tr::tr("%1 (entered manually)", in).arg(name) : name;
}

QString describeRating(const LogEntry& entry, Language in)
{
    return QStringList{Tr::tr("Not rated", in), Tr::tr("OK", in), Tr::tr("Warning", in)}.value(
        entry.ratingCode, Tr::tr("unknown code %1", in).arg(entry.ratingCode));
}

QString describeTime(const LogEntry& entry, Language in)
{
    return entry.time.isValid() ? formatTime(entry.time, in) : Tr::tr("no date", in);
}

QString describeReferences(const LogEntry& entry, Language in)
{
    if (entry.layout == Layout::Unknown)
        return joinPresent({entry.values.begin(), entry.values.end()}, in);
    if (entry.layout != Layout::OrpTwoPoint)
        return joinPresent({entry.reference(0), entry.reference(1)}, in);
    const auto pair = [&entry, in](int point) {
        return formatMeasure(entry.voltage(point), in) + " = "
               + formatMeasure(entry.reference(point), in);
    };
    return pair(0) + " / " + pair(1);
}

QString describeTemperatures(const LogEntry& entry, Language in)
{
    return joinPresent({entry.temperature(0), entry.temperature(1)}, in);
}

QString uncertainOrderNotice()
{
    return Tr::tr("The entries have no dates or counters that tell the newest from the oldest. "
                  "The first one may belong at the end.");
}

} // namespace lackmus
