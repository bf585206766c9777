#pragma once

#include "core/calibration/bottles.h"
#include "core/calibration/device_calibration.h"
#include "core/calibration/logbook.h"
#include "core/calibration/rule_set.h"
#include "core/calibration/stability.h"

namespace lackmus {

/// Which of a device's values is meant.
struct Channel {
    QString key;  ///< Empty for its main one.
    QString unit; ///< What its display shows, where the device does not tell.

    bool operator==(const Channel&) const = default;
};

/// What a sensor is, and holds, before it is calibrated.
struct SensorState {
    const Quantity* quantity = &phQuantity();
    Identity identity;
    QString measuringPoint;
    bool measuresTemperature = false;
    std::optional<Scale> twoPointScale; ///< Where it shows, and takes two points in, another unit
                                        ///< than the quantity's.
    std::optional<Method> usualMethod;  ///< Nothing where either is as good.
    std::optional<int> runningStep;     ///< Where it is in the middle of a calibration.
    Coefficients coefficients;
    std::optional<Logbook> logbook; ///< Not every device keeps one.
    QStringList failures;           ///< Its messages of the NE 107 category F.

    /// Null for the main value. Each other one has a history of its own.
    const Parameter* channel = nullptr;
    QStringList possibleUnits; ///< Where the device does not tell its unit.
    bool doses =
        false; ///< It is a controller or a transmitter, so the user must secure the process.
    /// It does not calibrate itself. Its own readings are all that Lackmus has.
    bool goesByReadings = false;
    QList<Method> methods{Method::TwoPoint, Method::ZeroPoint}; ///< The usual one first.
    std::optional<Error> obstacle;                              ///< Why it has none.
    Text forgetting; ///< What to know of a device that may lose a calibration at power-off.
    std::optional<DeviceCalibration> lastCalibration; ///< Where a transmitter tells it.

    [[nodiscard]] Scale scaleFor(Method method) const;
    [[nodiscard]] QString referenceUnit(Method method) const { return scaleFor(method).unit; }
    [[nodiscard]] bool needsTemperature(Method method) const;
    /// Newest first.
    [[nodiscard]] QList<LogEntry> entries() const
    {
        return logbook ? logbook->entries : QList<LogEntry>();
    }
};

/// Where a point's reference comes from. With neither member set, the buffer is recognised.
struct Choice {
    std::optional<int> buffer;   ///< Its index in the set.
    std::optional<double> typed; ///< The exact value. NaN while what is typed is no number.

    bool operator==(const Choice&) const = default;
};

/// A moment in the process, of which a sample went to the laboratory.
struct GrabSample {
    QDateTime time;
    Identity device;
    Measure reading;           ///< The device's own.
    Signal signal;             ///< Its temperature is NaN where the device measures none.
    Coefficients coefficients; ///< The reading rests on these.
};

/// What a zero point is corrected by: the laboratory's value less the sample's reading.
struct GrabCorrection {
    GrabSample sample;
    double value = 0;   ///< The laboratory's.
    QString instrument; ///< What measured that.

    [[nodiscard]] double difference() const { return value - sample.reading.value.value_or(0); }
};

/// An earlier reading that was outside the tolerance.
struct Miss {
    QString unit;
    double reference = 0;
    double deviation = 0;
};
using Misses = QList<Miss>;

/// What the user wants done.
struct Plan {
    static constexpr int mostPoints = 5;

    Method method = Method::TwoPoint;
    BufferSet buffers;
    std::array<Choice, mostPoints> choices;
    std::optional<double> temperature; ///< Typed, in °C. Otherwise the sensor measures it.
    Duration stableFor = 10s;
    Duration settleLimit = 180s; ///< How much longer than `stableFor` a signal gets.
    Duration patience = 120s;    ///< How long a sensor that does not answer is waited for.
    bool allowsForDrift = true;  ///< A signal that clearly comes to rest may pass `settleLimit`.
    int checkPoints = 1;         ///< A check may add more as it goes.
    RuleSet rules;
    bool keepsRules = false;        ///< They count in place of the measuring point's.
    std::optional<Limit> tolerance; ///< In place of the rule set's.
    Bottles bottles;
    /// The electrode's, by its last two-point calibration. That may not have been stored.
    std::optional<double> measuredSlope;
    Misses misses; ///< Those that nothing has made good so far.
    bool isAsLeft = false;
    std::optional<GrabCorrection> grab; ///< In place of a buffer, for a zero point.
    bool isSecured = false;             ///< The user has said that dosing is on hold.
    bool isAtKeypad = false; ///< A check before or after the user adjusts the device at its keypad.
    /// For a check against a reference instrument, in place of standards: its name, if any.
    std::optional<QString> instrument;
    int company = 1;                 ///< How many devices of its line are sampled together.
    bool borrowsTemperature = false; ///< For a check: from another sensor in the same standard.

    [[nodiscard]] int points() const
    {
        return method == Method::Check ? checkPoints : pointCount(method);
    }
    [[nodiscard]] Limit toleranceFor(const QString& unit) const;
};

struct Reference {
    double value = 0;
    std::optional<int> buffer; ///< Its index in the set, unless the value was typed.
    bool fitsSignal = true;    ///< False if a usable electrode would not give this signal in it.
    std::optional<double> nominal; ///< Of its buffer.
    double perKelvin = 0; ///< How its value changes with the temperature, by the buffer's table.
    std::optional<Bottle> bottle;
    bool isExpired = false;
    bool isUnlisted = false; ///< There are bottles, and none for it.
    bool restsOnCompensation =
        false; ///< It holds only if the device compensates as the standard needs.
};

/// A captured point.
struct Point {
    Signal signal;
    Reference reference;
    bool wasStable = true;
    std::optional<Duration> responseTime;
    /// The device's own, in the reference's unit. Nothing where it gave none, or a frozen one.
    std::optional<double> reading;
    double scatter = 0; ///< These two are in the signal's unit.
    double driftLeft = 0;

    /// The reading less the reference.
    [[nodiscard]] std::optional<double> deviation() const
    {
        return reading ? std::optional(*reading - reference.value) : std::nullopt;
    }
    [[nodiscard]] Anchor anchor() const { return {signal, reference.value}; }
};

std::optional<Duration> slowestResponse(const QList<Point>& points);
/// Whether it is far enough from a pH zero point for its reading to depend on the slope.
bool showsSlope(const Point& point, const Coefficients& coefficients);
/// How far the coefficients put a point from where it belongs. Nothing where that is not known.
std::optional<double> largestMiss(const Quantity& quantity, const Coefficients& coefficients,
                                  const QList<Point>& points);

/// A reason not to let a point reach the sensor.
enum class Slip {
    NoSignal,
    FrozenReading,
    Unfit,
    BadTemperature,
    StillInFirstBuffer,
    Unrecognised,
    Ambiguous,
    OutsideTable,
    NeedsValue,
    BadValue,
    SameBuffer,
    TooClose,
    NeverSettled,
};

struct Objection {
    Slip slip = Slip::NoSignal;
    Error error;

    /// Whether naming the buffer, or typing its value, can settle it.
    [[nodiscard]] bool wantsChoice() const
    {
        return slip == Slip::Unrecognised || slip == Slip::Ambiguous || slip == Slip::OutsideTable
               || slip == Slip::NeedsValue;
    }
};

using Assessment = tl::expected<Reference, Objection>;

/// Refuses what cannot work on this sensor, before anything is sent.
Result<> checkPlan(const Plan& plan, const SensorState& sensor);

/// With its standards and bottles in the sensor's unit.
Plan fitted(Plan plan, const SensorState& sensor);

/// Finds the reference for a signal, or the slip that stands in the way. `first` is the captured
/// first point when this is the second.
Assessment assess(const Plan& plan, const SensorState& sensor, const Choice& choice,
                  const Signal& signal, const std::optional<Anchor>& first);

Objection missingSignal(const Reading& reading);
/// The same for a device with a keypad and any kind of sensor.
Objection missingReading(const Reading& reading);
Objection neverSettled(Duration waited);
Objection frozenReading();
/// For a reading that has been the same since the start.
Objection unmovedReading();
Error unsecuredProcess();
/// For a check that recognises a buffer for the second time.
Objection repeatedBuffer();

} // namespace lackmus
