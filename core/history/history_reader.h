#pragma once

#include "core/history/history_file.h"
#include "core/storage/database.h"

namespace lackmus::history {

/// All the sound rows, put together. A damaged row costs what it holds, and no more.
Contents readContents(Database& database);

} // namespace lackmus::history
