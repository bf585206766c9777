#include "core/device/value_log.h"

#include "core/base/file_rules.h"
#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/base/tr.h"

namespace lackmus {

Result<> ValueLog::begin(const QString& path, const Parameters& parameters)
{
    QList<csv::Column> columns{{"time", Tr::tr("Time")},
                               {"tag", Tr::tr("Tag")},
                               {"serial_number", Tr::tr("Serial number")}};
    for (const Parameter* parameter : parameters) {
        const QString& label = parameter->label.get();
        columns += {{parameter->key, label},
                    {parameter->key + "_unit", Tr::tr("%1 (unit)").arg(label)},
                    {parameter->key + "_quality", Tr::tr("%1 (quality)").arg(label)}};
    }
    columns.append({"utc_offset_min", Tr::tr("UTC offset in minutes")});
    if (Result<> replaced = exportFile(path, csv::header(columns, m_dialect)); !replaced)
        return replaced;
    m_file.setFileName(path);
    if (!m_file.open(QIODevice::Append | QIODevice::Unbuffered))
        return failure();
    return {};
}

Result<> ValueLog::append(const Identity& device, const QDateTime& time, const Snapshot& snapshot)
{
    csv::Row row{time, device.tag, device.serialNumber};
    for (const Reading& reading : snapshot.readings)
        row += {reading.value, reading.unit, codeOf(reading.quality)};
    row << qint64{time.offsetFromUtc() / 60};
    const QByteArray line = csv::line(row, m_dialect);
    const qint64 size = m_file.size();
    if (writeAll(m_file, line))
        return {};
    const Failure failed = failure();
    m_file.resize(size); // Half a number would read as another number.
    return failed;
}

Failure ValueLog::failure() const
{
    return fail(Cause::File, cannotWrite(m_file.fileName()), asSentence(m_file.errorString()));
}

} // namespace lackmus
