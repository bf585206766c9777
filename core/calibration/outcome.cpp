#include "core/calibration/outcome.h"

namespace lackmus {

QString codeOf(Outcome::State state)
{
    constexpr std::array codes{"stored", "unchanged", "still-calibrating", "unknown", "unexpected"};
    return codes.at(static_cast<size_t>(state));
}

} // namespace lackmus
