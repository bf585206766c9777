#include "core/diagnostics/status_export.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

QString changeCode(StatusLog::Change change)
{
    switch (change) {
    case StatusLog::Change::Came:
        return "came";
    case StatusLog::Change::Went:
        return "went";
    case StatusLog::Change::Covered:
        return "displaced";
    }
    return {};
}

} // namespace

QByteArray statusLogCsv(const Identity& device, const QList<StatusLog::Event>& events,
                        csv::Dialect dialect)
{
    QByteArray content = csv::header({{"tag", Tr::tr("Tag")},
                                      {"serial_number", Tr::tr("Serial number")},
                                      {"time", Tr::tr("Time")},
                                      {"change", Tr::tr("Change")},
                                      {"channel", Tr::tr("Channel")},
                                      {"status", "NE 107"},
                                      {"code", Tr::tr("Code")},
                                      {"text", Tr::tr("Message")}},
                                     dialect);
    for (const auto& [time, change, message] : events) {
        const QString fixed = changeCode(change);
        content +=
            csv::line({device.tag, device.serialNumber, time,
                       dialect == csv::Dialect::ExcelDe ? StatusLog::describe(change) : fixed,
                       qint64{message.channel}, codeOf(message.health),
                       message.code ? csv::Cell(qint64{*message.code}) : csv::Cell(), message.text},
                      dialect);
    }
    return content;
}

} // namespace lackmus
