#include "core/calibration/outcome.h"

namespace lackmus {

QString codeOf(Outcome::State state)
{
    switch (state) {
    case Outcome::State::Stored:
        return "stored";
    case Outcome::State::Unchanged:
        return "unchanged";
    case Outcome::State::StillCalibrating:
        return "still-calibrating";
    case Outcome::State::Unknown:
        return "unknown";
    case Outcome::State::Unexpected:
        return "unexpected";
    case Outcome::State::Mixed:
        return "mixed";
    case Outcome::State::Unproved:
        return "unproved";
    }
    return {};
}

} // namespace lackmus
