#pragma once

#include "core/calibration/plan.h"

namespace lackmus {

/// How a calibration ended, as far as the sensor has confirmed it.
struct Outcome {
    enum class State {
        Stored,           ///< The accepted values, and any logbook entry for them, were read back.
        Unchanged,        ///< The old calibration holds, and ours is not running.
        StillCalibrating, ///< The old calibration holds, but the sensor may not be back to
                          ///< measuring.
        Unknown,          ///< The order to store may have arrived, or may still be under way.
        Unexpected,       ///< What was read back is neither of the two.
        Mixed,            ///< Of the values that belong together, only some were written.
        Unproved, ///< The accepted values were read back, but the reading does not confirm them.
    };

    State state = State::Unchanged;
    std::optional<Error> reason;       ///< Why it ended early, unless the user ended it.
    std::optional<SensorState> sensor; ///< As read back.
    std::optional<Point>
        proof; ///< The reading in the last standard, after Lackmus has written values.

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

/// "stored", whatever the language.
QString codeOf(Outcome::State state);

} // namespace lackmus
