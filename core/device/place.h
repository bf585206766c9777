#pragma once

#include "core/link/line_settings.h"

namespace lackmus {

/// Where a device answers.
struct Place {
    LineSettings settings;
    int address = 1;

    bool operator==(const Place&) const = default;

    /// "Address 7, 9600 8N1"
    [[nodiscard]] QString text() const;
};

} // namespace lackmus
