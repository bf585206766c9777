#pragma once

#include "core/calibration/quantity.h"
#include "core/device/device.h"

namespace lackmus {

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
    Instant readFrom{}; ///< When reading it began.
};

Error nothingToCalibrate();

/// The ability of a driver whose devices keep a logbook of their calibrations.
class LogbookSource
{
public:
    virtual ~LogbookSource() = default;

    [[nodiscard]] virtual bool hasLogbook(const Device& device) const = 0;
    virtual Task<Result<Logbook>> readLogbook(Device& device, Progress progress) const = 0;
};

bool hasLogbook(const Device& device);
/// Reads in steps, and reports after each how much is done, from 0 to 1.
Task<Result<Logbook>> readLogbook(Device& device, Progress progress = {});

// For scripts, whatever the language.
QString codeOf(Layout layout);
QString ratingCodeOf(const LogEntry& entry);
QString originCodeOf(const LogEntry& entry);

// For people.
QString describeType(const LogEntry& entry, Language in = language());
QString describeRating(const LogEntry& entry, Language in = language());
QString describeTime(const LogEntry& entry, Language in = language());
/// "pH 7.00 / pH 4.00". For an unknown layout, all six values.
QString describeReferences(const LogEntry& entry, Language in = language());
QString describeTemperatures(const LogEntry& entry, Language in = language());
QString uncertainOrderNotice();

} // namespace lackmus
