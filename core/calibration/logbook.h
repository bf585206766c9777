#pragma once

#include "core/calibration/electrode.h"
#include "core/device/device.h"

namespace lackmus {

/// What the six values of an entry mean.
enum class Layout { PhZero, PhTwoPoint, OrpZero, OrpTwoPoint, Unknown };

struct LogEntry {
    int slot = 0; ///< 1 to 10.
    Layout layout = Layout::Unknown;
    int typeCode = 0;
    int originCode = 0;
    int ratingCode = 0;
    qint64 operatingCounter = 0;
    int sensorChanges = 0;
    QDateTime time; ///< Invalid where the entry has no date.
    std::array<Measure, 6> values;

    bool operator==(const LogEntry&) const = default;

    // Each is missing where the layout has no such value. `point` is 0 or 1.
    [[nodiscard]] Measure zero() const;
    [[nodiscard]] Measure slope() const;
    [[nodiscard]] Measure reference(int point) const;
    [[nodiscard]] Measure temperature(int point) const;
    [[nodiscard]] Measure voltage(int point) const;
};

struct Logbook {
    Identity device;
    QList<LogEntry> entries; ///< Newest first.
    /// False if neither the index, nor dates, nor counters tell the newest entry from the oldest.
    bool orderIsCertain = true;
    QString measuringPoint;
    /// What the sensor measures with. Nothing in the middle of a calibration.
    std::optional<Coefficients> held;
};

constexpr int logbookSlots = 10;
using LogRing = std::array<std::optional<LogEntry>, logbookSlots>;

/// What the device measures with, if it can be calibrated.
std::optional<Electrode> electrodeOf(const Device& device);
Error nothingToCalibrate();

/// The type codes are not documented, but the units tell the layouts apart.
Layout layoutOf(Electrode electrode, const std::array<Measure, 6>& values);

/// Unrolls the ring. Whether `nextIndex` counts from 0 or from 1 is not documented, so the empty
/// slots, the operating counters, the zero point that the sensor holds and last of all the dates
/// decide between the two.
Logbook unroll(const LogRing& ring, int nextIndex, const Measure& heldZero = {});
/// What tells the present calibration, and whether one is running.
QStringList presentCalibrationKeys(Electrode electrode);
Coefficients coefficientsIn(const Snapshot& snapshot, Electrode electrode);

/// The keys that `logbookFrom` needs. It also takes the description from the latest readings.
QStringList logbookKeys();
Result<Logbook> logbookFrom(const Device& device, const Snapshot& snapshot);
/// Reads in steps, and reports after each how much is done, from 0 to 1.
Task<Result<Logbook>> readLogbook(Device& device, GoOn goOn = {});

// For scripts, whatever the language.
QString codeOf(Layout layout);
QString ratingCodeOf(const LogEntry& entry);
QString originCodeOf(const LogEntry& entry);

// For people.
QString describeType(const LogEntry& entry);
QString describeRating(const LogEntry& entry);
QString describeTime(const LogEntry& entry);
/// "pH 7.00 / pH 4.00". For an unknown layout, all six values.
QString describeReferences(const LogEntry& entry);
QString describeTemperatures(const LogEntry& entry);
QString uncertainOrderNotice();

} // namespace lackmus
