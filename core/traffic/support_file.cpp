#include "core/traffic/support_file.h"

#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/diagnostics/status.h"
#include "core/profile/catalogue.h"

#include <QSettings>
#include <QSysInfo>

namespace lackmus {

namespace {

constexpr int mostSupportRows = 1000;

QStringList settingsIn(const char* name, const QStringList& beginnings)
{
    const QSettings file(settingsFile(name), QSettings::IniFormat);
    QStringList lines;
    for (const QString& key : file.allKeys()) {
        // Whoever typed a login into a host's name does not want it passed on.
        if (std::ranges::any_of(
                beginnings, [&key](const QString& beginning) { return key.startsWith(beginning); }))
            lines << key + " = " + printable(file.value(key).toString().section(u'@', -1));
    }
    return lines;
}

/// Every type with an access code, in either numbering: any address may be one of them.
QList<Speaker> keepersOfSecrets()
{
    QList<Speaker> keepers;
    const Catalogue catalogue = Catalogue::current();
    for (const ProfilePointer& profile : catalogue.profiles()) {
        for (const bool jBus : {false, true}) {
            Speaker speaker = Speaker::of(profile, jBus);
            speaker.parameters.removeIf(
                [](const Parameter* parameter) { return parameter->access != Access::Secret; });
            if (!speaker.parameters.isEmpty())
                keepers << speaker;
        }
    }
    return keepers;
}

QString supportRow(const TrafficLog& log, int row, const QList<Speaker>& keepers)
{
    using Kind = Traffic::Kind;
    const Exchange exchange = log.at(row);
    const Traffic& traffic = exchange.traffic;
    const bool opaque = (traffic.kind >= Kind::Damaged && !traffic.bytes.isEmpty())
                        || (traffic.kind == Kind::Reply && exchange.request.isEmpty());
    const bool revealing = std::ranges::any_of(keepers, [&](const Speaker& keeper) {
        return withoutSecrets(exchange, keeper).traffic.bytes != traffic.bytes;
    });
    // A write of another function than those that are decoded could hold anything.
    const bool strange =
        !traffic.frame.pdu.isEmpty()
        && !QByteArray("\x03\x04\x06\x08\x10").contains(char(traffic.frame.pdu.front() & 0x7F));
    if (!log.connection().protocol().hasRegisters || (!opaque && !revealing && !strange))
        return log.line(row);
    return log.line(row).section(u'\t', 0, 2)
           + QString("\t[%1 bytes]\t%2").arg(traffic.bytes.size()).arg(codeOf(traffic.kind));
}

QStringList aboutLine(const TrafficLog& log, const QList<Speaker>& keepers)
{
    const Connection& connection = log.connection();
    const LineCounters& counters = connection.counters();
    QStringList lines{{},
                      "[line " + printable(connection.link().name()) + u']',
                      nameOf(connection.framing()) + u' ' + connection.line().settings().text(),
                      QString("requests %1, timeouts %2, damaged %3, refused %4, noise %5, dropped "
                              "%6, foreign %7, conflicts %8")
                          .arg(counters.requests)
                          .arg(counters.timeouts)
                          .arg(counters.damaged)
                          .arg(counters.exceptions)
                          .arg(counters.noiseBytes)
                          .arg(counters.dropped)
                          .arg(counters.foreign)
                          .arg(counters.conflicts)};
    for (const DevicePointer& device : connection.devices()) {
        const auto health = healthOf(*device);
        lines << printable(QStringList{device->profile().id, device->place().text(),
                                       device->title(), device->identity().serialNumber,
                                       health ? codeOf(*health) : "?",
                                       device->outage().value_or(Error()).message}
                               .join("; "));
    }
    for (int row = std::max(log.rowCount() - mostSupportRows, 0); row < log.rowCount(); ++row)
        lines << supportRow(log, row, keepers);
    return lines;
}

} // namespace

QByteArray supportFile(const QDateTime& now, const QList<Port>& ports,
                       const QList<const TrafficLog*>& lines)
{
    QStringList text{"[versions]",
                     QString("lackmus ") + LACKMUS_VERSION,
                     QString("qt %1, built with " QT_VERSION_STR).arg(qVersion()),
                     QSysInfo::prettyProductName() + ", " + QSysInfo::kernelVersion() + ", "
                         + QSysInfo::currentCpuArchitecture(),
                     withOffset(now).toString(Qt::ISODate) + ", " + languageCode(language()),
                     {},
                     "[ports]"};
    for (const Port& port : ports)
        text << (port.path + u' ' + port.adapterName()).trimmed();
    text << QString() << "[settings]"
         << settingsIn("lackmus", {"format", "language", "appearance", "buffer_set", "method",
                                   "stable_for", "csv_dialect", "recent_"})
         << settingsIn("records", {"slope_limit", "interval_days"}) << QString()
         << "[own profiles]";
    const Catalogue catalogue = Catalogue::current();
    for (const ProfilePointer& profile : catalogue.profiles()) {
        if (!profile->builtIn)
            text << profile->id;
    }
    for (const Error& problem : Catalogue::problems())
        text << problem.text();
    const QList<Speaker> keepers = keepersOfSecrets();
    for (const TrafficLog* log : lines)
        text << aboutLine(*log, keepers);
    return text.join(u'\n').toUtf8() + '\n';
}

} // namespace lackmus
