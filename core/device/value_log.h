#pragma once

#include "core/device/device.h"
#include "core/storage/csv.h"

#include <QFile>

namespace lackmus {

/// A CSV file that grows by one row for each round of readings. Each value has three columns:
/// itself, its unit and its quality. A bad value is an empty cell. The last column places the
/// local time, which repeats an hour each autumn.
class ValueLog
{
public:
    explicit ValueLog(csv::Dialect dialect)
        : m_dialect(dialect)
    {
    }

    /// Replaces the file with one that holds the header row.
    Result<> begin(const QString& path, const Parameters& parameters);
    /// The row is handed to the system before this returns.
    Result<> append(const Identity& device, const QDateTime& time, const Snapshot& snapshot);

private:
    [[nodiscard]] Failure failure() const;

    csv::Dialect m_dialect;
    QFile m_file;
};

} // namespace lackmus
