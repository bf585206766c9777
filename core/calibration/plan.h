#pragma once

#include "core/calibration/logbook.h"
#include "core/calibration/stability.h"

namespace lackmus {

/// What a sensor is, and holds, before it is calibrated.
struct SensorState {
    Electrode electrode = Electrode::Ph;
    bool measuresTemperature = false;
    bool scalesInPercent = false; ///< An ORP sensor that is set to show percent.
    int step = 0;                 ///< Not 0 in the middle of a calibration.
    Coefficients coefficients;
    Logbook logbook;
    QStringList failures; ///< Its messages of the NE 107 category F.

    [[nodiscard]] QString referenceUnit(Method method) const;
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
/// How far, in pH, the coefficients put a point from where it belongs. Nothing for ORP, for which
/// the manual has no formula.
std::optional<double> largestMiss(Electrode electrode, const Coefficients& coefficients,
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
