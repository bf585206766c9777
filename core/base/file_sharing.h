#pragma once

#include <QString>

namespace lackmus {

/// Whether another program has the file open in a way that keeps us out, as Excel does on Windows.
bool isKeptOpenElsewhere(const QString& path);

} // namespace lackmus
