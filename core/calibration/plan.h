#pragma once

#include "core/calibration/bottles.h"
#include "core/calibration/logbook.h"
#include "core/calibration/rule_set.h"
#include "core/calibration/stability.h"

namespace lackmus {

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

    [[nodiscard]] Scale scaleFor(Method method) const;
    [[nodiscard]] QString referenceUnit(Method method) const { return scaleFor(method).unit; }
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
    std::optional<double> tolerance; ///< In place of the rule set's.
    Bottles bottles;
    /// The electrode's, by its last two-point calibration. That may not have been stored.
    std::optional<double> measuredSlope;
    bool isAsLeft = false;
    std::optional<GrabCorrection> grab; ///< In place of a buffer, for a zero point.

    [[nodiscard]] int points() const
    {
        return method == Method::Check ? checkPoints : pointCount(method);
    }
    [[nodiscard]] std::optional<double> toleranceFor(const QString& unit) const
    {
        return tolerance ? tolerance : rules.toleranceFor(unit);
    }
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
/// How far the coefficients put a point from where it belongs. Nothing where that is not known.
std::optional<double> largestMiss(const Quantity& quantity, const Coefficients& coefficients,
                                  const QList<Point>& points);

/// A reason not to let a point reach the sensor.
enum class Slip {
    NoSignal,
    FrozenReading,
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

/// Finds the reference for a signal, or the slip that stands in the way. `first` is the captured
/// first point when this is the second.
Assessment assess(const Plan& plan, const SensorState& sensor, const Choice& choice,
                  const Signal& signal, const std::optional<Anchor>& first);

Objection missingSignal(const Reading& reading);
Objection neverSettled(Duration waited);
Objection frozenReading();
/// For a check that recognises a buffer for the second time.
Objection repeatedBuffer();

} // namespace lackmus
