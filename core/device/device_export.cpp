#include "core/device/device_export.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include <QRegularExpression>

namespace lackmus {
namespace {

bool holdsNumbers(const TextTable& table, qsizetype column)
{
    // No leading zeros and no endless digits: those are codes and serial numbers.
    static const QRegularExpression number(
        R"(^([+-]?(0|[1-9][0-9]{0,10})([.,][0-9]+)?([eE][+-][0-9]{1,2})?)?$)");
    const bool version = table.columns[column].contains("version", Qt::CaseInsensitive);
    return !version && std::ranges::all_of(table.rows, [column](const QStringList& row) {
        return row[column].contains(number);
    });
}

} // namespace

QByteArray tableCsv(const Identity& device, const TextTable& table, csv::Dialect dialect)
{
    QList<csv::Column> columns{{"tag", Tr::tr("Tag")}, {"serial_number", Tr::tr("Serial number")}};
    QList<bool> numeric;
    for (const QString& name : table.columns) {
        columns.append({name, name});
        numeric << holdsNumbers(table, numeric.size());
    }
    QByteArray content = csv::header(columns, dialect);
    for (const QStringList& cells : table.rows) {
        csv::Row row{device.tag, device.serialNumber};
        for (qsizetype column = 0; column < cells.size(); ++column) {
            const QString& cell = cells[column];
            row << (numeric[column] && !cell.isEmpty() ? csv::Cell(parseNumber(cell).value_or(0))
                                                       : csv::Cell(cell));
        }
        content += csv::line(row, dialect);
    }
    return content;
}

QString exportFileName(const QString& kind, const Identity& device, QDate today)
{
    const QStringList parts{fileNamePart(kind), fileNamePart(device.tag),
                            fileNamePart(device.serialNumber), today.toString(Qt::ISODate)};
    return joinFilled(parts, "_");
}

} // namespace lackmus
