#pragma once

#include "core/calibration/sensor_steps.h"

namespace lackmus {

/// How a calibration ended, as far as the sensor has confirmed it.
struct Outcome {
    enum class State {
        Stored,           ///< The accepted values and their logbook entry were read back.
        Unchanged,        ///< The old calibration holds, and ours is not running.
        StillCalibrating, ///< The old calibration holds, but the sensor may not be back to
                          ///< measuring.
        Unknown,          ///< The order to store may have arrived, or may still be under way.
        Unexpected,       ///< What was read back is neither of the two.
    };

    State state = State::Unchanged;
    std::optional<Error> reason;       ///< Why it ended early, unless the user ended it.
    std::optional<SensorState> sensor; ///< As read back.

    [[nodiscard]] bool mayHaveChanged() const
    {
        return state != State::Unchanged && state != State::StillCalibrating;
    }
    /// Whether asking the sensor again can tell more.
    [[nodiscard]] bool isOpen() const
    {
        return state == State::StillCalibrating || state == State::Unknown;
    }
};

/// Compares the sensor before and after. `accepted` is what it was told to store, if anything.
Outcome::State judge(const SensorState& before, const SensorState& after,
                     const std::optional<Coefficients>& accepted);

/// Takes the sensor out of our calibration where that is safe, waits until it has come to rest,
/// and finds out what it holds.
Task<Outcome> findOutcome(SensorSteps& steps, SensorState before, Coefficients accepted);

/// "stored", whatever the language.
QString codeOf(Outcome::State state);

} // namespace lackmus
