#pragma once

#include "core/calibration/logbook.h"
#include "core/calibration/stability.h"

namespace lackmus {

/// What a sensor is, and holds, before it is calibrated.
struct SensorState {
    const Quantity* quantity = &phQuantity();
    Identity identity;
    QString measuringPoint;
    bool measuresTemperature = false;
    std::optional<Scale>
        twoPointScale; ///< Where two points are given in another unit than the quantity's.
    std::optional<Method> usualMethod; ///< Nothing where either is as good.
    std::optional<int> runningStep;    ///< Where it is in the middle of a calibration.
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

/// What the user wants done.
struct Plan {
    Method method = Method::TwoPoint;
    BufferSet buffers;
    std::array<Choice, 2> choices;
    std::optional<double> temperature; ///< Typed, in °C. Otherwise the sensor measures it.
    Duration stableFor = 10s;
    Duration settleLimit = 180s; ///< How much longer than `stableFor` a signal gets.
    Duration patience = 120s;    ///< How long a sensor that does not answer is waited for.
};

struct Reference {
    double value = 0;
    std::optional<int> buffer; ///< Its index in the set, unless the value was typed.
    bool fitsSignal = true;    ///< False if a usable electrode would not give this signal in it.
};

/// A captured point.
struct Point {
    Signal signal;
    Reference reference;
    bool wasStable = true;
    std::optional<Duration> responseTime;

    [[nodiscard]] Anchor anchor() const { return {signal, reference.value}; }
};

std::optional<Duration> slowestResponse(const QList<Point>& points);
/// How far the coefficients put a point from where it belongs. Nothing where that is not known.
std::optional<double> largestMiss(const Quantity& quantity, const Coefficients& coefficients,
                                  const QList<Point>& points);

/// A reason not to let a point reach the sensor.
enum class Slip {
    NoSignal,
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

} // namespace lackmus
