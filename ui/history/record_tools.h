#pragma once

#include "core/history/archive.h"
#include "core/workspace/technician_details.h"

namespace lackmus::ui {

/// What the dialogs about records work with. All of it outlives them.
struct RecordTools {
    Archive& archive;
    TechnicianDetails& details;
    Clock& clock;

    [[nodiscard]] Author author() const { return details.author(clock.wallTime()); }
};

} // namespace lackmus::ui
