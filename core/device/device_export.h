#pragma once

#include "core/device/identity.h"
#include "core/storage/csv.h"
#include "core/storage/table.h"
#include <QDate>

namespace lackmus {

/// The table as CSV, each row naming its device. A column that holds only numbers stays numbers.
QByteArray tableCsv(const Identity& device, const TextTable& table, csv::Dialect dialect);

/// A file name, without its ending, from what it holds and the device's tag and serial number.
QString exportFileName(const QString& kind, const Identity& device, QDate today);

} // namespace lackmus
