#include "core/calibration/logbook.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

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
    case Layout::Unknown:
        break;
    }
    return {};
}

Measure valueAt(const LogEntry& entry, int place)
{
    return place == absent ? Measure() : entry.values.at(place);
}

QStringList slotKeys(int slot)
{
    QStringList keys{"type", "origin", "rating", "operating_counter", "time", "sensor_changes"};
    for (int number = 1; number <= 6; ++number)
        keys << QString("value_%1").arg(number) << QString("unit_%1").arg(number);
    for (QString& key : keys)
        key.prepend(QString("log%1_").arg(slot));
    return keys;
}

std::optional<LogEntry> entryFrom(const Snapshot& snapshot, int slot, Electrode electrode)
{
    const auto isFilledWith = [&](quint16 filler) {
        return std::ranges::all_of(slotKeys(slot), [&](const QString& key) {
            return snapshot[key].raw.count(filler) == snapshot[key].raw.size();
        });
    };
    // Erased flash reads as ones.
    if (isFilledWith(0) || isFilledWith(0xFFFF))
        return std::nullopt;

    const auto field = [&](const QString& name) -> const Reading& {
        return snapshot[QString("log%1_%2").arg(slot).arg(name)];
    };
    const auto whole = [&](const QString& name) {
        return qint64(field(name).number().value_or(0));
    };
    LogEntry entry{slot,
                   Layout::Unknown,
                   int(whole("type")),
                   int(whole("origin")),
                   int(whole("rating")),
                   whole("operating_counter"),
                   int(whole("sensor_changes"))};
    if (const auto* time = std::get_if<QDateTime>(&field("time").value))
        entry.time = *time;
    for (int index = 0; index < 6; ++index) {
        const auto* unit = std::get_if<QString>(&field(QString("unit_%1").arg(index + 1)).value);
        entry.values.at(index) = {field(QString("value_%1").arg(index + 1)).number(),
                                  unit != nullptr ? unit->trimmed() : QString()};
    }
    entry.layout = layoutOf(electrode, entry.values);
    return entry;
}

bool hasLowerCounter(const std::optional<LogEntry>& one, const std::optional<LogEntry>& other)
{
    return one && other && one->sensorChanges == other->sensorChanges
           && one->operatingCounter < other->operatingCounter;
}

/// The counter comes first: a date is only as good as the clock of the laptop that wrote it.
bool isOlder(const std::optional<LogEntry>& one, const std::optional<LogEntry>& other)
{
    if (!one || !other)
        return !one && other;
    const bool dated = one->time.isValid() && other->time.isValid();
    if (one->sensorChanges == other->sensorChanges
        && one->operatingCounter != other->operatingCounter)
        return one->operatingCounter < other->operatingCounter;
    return dated ? one->time < other->time : one->sensorChanges < other->sensorChanges;
}

int slotBefore(int slot, int steps)
{
    return (slot - steps + logbookSlots) % logbookSlots;
}

/// How many pairs of entries are in the wrong order if slot `newest` holds the newest one.
int contradictions(const LogRing& ring, int newest, decltype(&isOlder) comesBefore)
{
    int count = 0;
    for (int newer = 0; newer < logbookSlots; ++newer) {
        for (int older = newer + 1; older < logbookSlots; ++older)
            count += int(comesBefore(ring.at(slotBefore(newest, newer)),
                                     ring.at(slotBefore(newest, older))));
    }
    return count;
}

/// The slots that may hold the newest entry, the likeliest first.
QList<int> newestCandidates(const LogRing& ring, int nextIndex)
{
    const bool full =
        std::ranges::all_of(ring, [](const auto& entry) { return entry.has_value(); });
    const auto cannotBeNewest = [&](int slot) {
        return !ring.at(slot) || (!full && ring.at((slot + 1) % logbookSlots));
    };
    QList<int> candidates;
    if (nextIndex < logbookSlots)
        candidates << slotBefore(nextIndex, 1);
    if (nextIndex >= 1 && nextIndex <= logbookSlots)
        candidates << slotBefore(nextIndex, 2);
    candidates.removeIf(cannotBeNewest);
    if (candidates.isEmpty()) {
        for (int slot = logbookSlots - 1; slot >= 0; --slot)
            candidates << slot;
        candidates.removeIf(cannotBeNewest);
    }
    return candidates;
}

QString joinPresent(const QList<Measure>& measures)
{
    QStringList parts;
    for (const Measure& measure : measures) {
        if (!measure.unit.isEmpty() || measure.value)
            parts << formatMeasure(measure);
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

std::optional<Electrode> electrodeOf(const Device& device)
{
    if (device.profile().family != Family::DigiLine || !device.has("calibration_step"))
        return std::nullopt;
    return device.has("ph") ? Electrode::Ph : Electrode::Orp;
}

Error nothingToCalibrate()
{
    return {Cause::BadInput, Tr::tr("This device has no electrode that Lackmus can calibrate, and "
                                    "no calibration logbook.")};
}

Layout layoutOf(Electrode electrode, const std::array<Measure, 6>& values)
{
    const auto isTemperature = [&values](int index) {
        const QString& unit = values.at(index).unit;
        return unit.size() <= 4 && (unit.endsWith(u'C') || unit.endsWith(u'F'));
    };
    const auto is = [&values](int index, QStringView unit) {
        return values.at(index).unit.compare(unit, Qt::CaseInsensitive) == 0;
    };
    if (electrode == Electrode::Ph) {
        if (is(2, u"pH") && is(3, u"pH") && isTemperature(4) && isTemperature(5))
            return Layout::PhTwoPoint;
        return is(1, u"pH") && isTemperature(2) ? Layout::PhZero : Layout::Unknown;
    }
    if (is(2, u"mV") && is(4, u"mV"))
        return Layout::OrpTwoPoint;
    return is(1, u"mV") && is(2, u"") ? Layout::OrpZero : Layout::Unknown;
}

Logbook unroll(const LogRing& ring, int nextIndex, const Measure& heldZero)
{
    Logbook logbook;
    const QList<int> candidates = newestCandidates(ring, nextIndex);
    if (candidates.isEmpty())
        return logbook;
    const auto score = [&](int slot) {
        // Every layout begins with the zero point.
        const bool isHeld =
            nearlyEqual(ring.at(slot).value_or(LogEntry()).values[0].value, heldZero.value);
        return std::tuple(contradictions(ring, slot, hasLowerCounter), !isHeld,
                          contradictions(ring, slot, isOlder));
    };
    const int newest = *std::ranges::min_element(candidates, {}, score);
    logbook.orderIsCertain = std::ranges::count(candidates, score(newest), score) == 1;
    for (int age = 0; age < logbookSlots; ++age) {
        if (const auto& entry = ring.at(slotBefore(newest, age)))
            logbook.entries << *entry;
    }
    return logbook;
}

QStringList presentCalibrationKeys(Electrode electrode)
{
    const QString prefix = electrode == Electrode::Ph ? "ph_" : "orp_";
    return {prefix + "zero", prefix + "slope", "calibration_step"};
}

Coefficients coefficientsIn(const Snapshot& snapshot, Electrode electrode)
{
    const QStringList keys = presentCalibrationKeys(electrode);
    const auto measureAt = [&](int index) {
        return Measure{snapshot[keys[index]].number(), snapshot[keys[index]].unit};
    };
    return {measureAt(0), measureAt(1)};
}

QStringList logbookKeys()
{
    QStringList keys;
    for (int slot = 1; slot <= logbookSlots; ++slot)
        keys << slotKeys(slot);
    return keys << "next_log_index";
}

Result<Logbook> logbookFrom(const Device& device, const Snapshot& snapshot)
{
    const auto electrode = electrodeOf(device);
    if (!electrode)
        return fail(nothingToCalibrate());
    if (snapshot.error)
        return fail(*snapshot.error);
    for (const Reading& reading : snapshot.readings) {
        if (reading.quality == Quality::Uncertain
            || (reading.raw.isEmpty() && reading.failure != Cause::NoSuchRegister))
            return fail(Cause::UnknownDevice, reading.reason + u'.');
    }
    LogRing ring;
    for (int slot = 1; slot <= logbookSlots; ++slot)
        ring.at(slot - 1) = entryFrom(snapshot, slot, *electrode);
    const Coefficients held = coefficientsIn(snapshot, *electrode);
    Logbook logbook = unroll(ring, int(snapshot["next_log_index"].number().value_or(0)), held.zero);
    if (held.zero.value && snapshot["calibration_step"].number() == 0.0)
        logbook.held = held;
    if (const Reading description = device.reading("description");
        std::holds_alternative<QString>(description.lastKnown()))
        logbook.measuringPoint = std::get<QString>(description.lastKnown());
    logbook.device = device.identity();
    return logbook;
}

Task<Result<Logbook>> readLogbook(Device& device, GoOn goOn)
{
    const std::optional<Electrode> electrode = electrodeOf(device);
    if (!electrode)
        co_return fail(nothingToCalibrate());
    const Result<> identified = co_await device.identify();
    if (!identified)
        co_return fail(identified.error());
    const int generation = device.generation();
    // The logbook is of use without these too.
    const Parameters extras =
        device.parameters(presentCalibrationKeys(*electrode) << "description");
    Snapshot all = co_await device.read(extras);
    if (all.error && all.error->cause == Cause::NoSuchRegister)
        all.error.reset();
    const QList<PlannedRead> steps =
        planReads(device.parameters(logbookKeys()), device.parameters(), device.profile().mostRead);

    for (qsizetype index = 0; index < steps.size() && !all.error; ++index) {
        const Snapshot part = co_await device.read(steps[index].parameters);
        all = {all.readings + part.readings, part.error};
        if (generation != device.generation())
            co_return deviceChanged();
        if (goOn && !goOn(double(index + 1) / double(steps.size())))
            co_return cancelled();
    }
    // Otherwise another sensor's entries could be filed under this one's serial number.
    Result<> same;
    if (!all.error)
        same = co_await device.identify();
    if (same && generation != device.generation())
        same = deviceChanged();
    co_return same.and_then([&] { return logbookFrom(device, all); });
}

QString codeOf(Layout layout)
{
    constexpr std::array codes{"ph-zero", "ph-two-point", "orp-zero", "orp-two-point", "unknown"};
    return codes.at(static_cast<size_t>(layout));
}

QString ratingCodeOf(const LogEntry& entry)
{
    return QStringList{"none", "ok", "warning"}.value(entry.ratingCode, "unknown");
}

QString originCodeOf(const LogEntry& entry)
{
    return QStringList{"manual", "calibration"}.value(entry.originCode, "unknown");
}

QString describeType(const LogEntry& entry)
{
    const QStringList names{Tr::tr("pH zero point"), Tr::tr("pH two-point"),
                            Tr::tr("ORP zero point"), Tr::tr("ORP two-point")};
    const QString name =
        names.value(static_cast<int>(entry.layout), Tr::tr("unknown code %1").arg(entry.typeCode));
    return entry.originCode == 0 ? Tr::tr("%1 (entered manually)").arg(name) : name;
}

QString describeRating(const LogEntry& entry)
{
    return QStringList{Tr::tr("Not rated"), Tr::tr("OK"), Tr::tr("Warning")}.value(
        entry.ratingCode, Tr::tr("unknown code %1").arg(entry.ratingCode));
}

QString describeTime(const LogEntry& entry)
{
    return entry.time.isValid() ? formatTime(entry.time) : Tr::tr("no date");
}

QString describeReferences(const LogEntry& entry)
{
    if (entry.layout == Layout::Unknown)
        return joinPresent({entry.values.begin(), entry.values.end()});
    if (entry.layout != Layout::OrpTwoPoint)
        return joinPresent({entry.reference(0), entry.reference(1)});
    const auto pair = [&entry](int point) {
        return formatMeasure(entry.voltage(point)) + " = " + formatMeasure(entry.reference(point));
    };
    return pair(0) + " / " + pair(1);
}

QString describeTemperatures(const LogEntry& entry)
{
    return joinPresent({entry.temperature(0), entry.temperature(1)});
}

QString uncertainOrderNotice()
{
    return Tr::tr("The entries have no dates or counters that tell the newest from the oldest. "
                  "The first one may belong at the end.");
}

} // namespace lackmus
