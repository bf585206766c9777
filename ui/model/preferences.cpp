#include "ui/model/preferences.h"

#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/profile/byte_order.h"

#include <QSettings>

namespace lackmus::ui::preferences {
namespace {

constexpr int mostRecent = 5;

QSettings file()
{
    return {settingsFile("lackmus"), QSettings::IniFormat};
}

/// Each call writes the whole file.
void put(const QVariantMap& values)
{
    QSettings settings = file();
    settings.setValue("format", std::max(format, settings.value("format").toInt()));
    for (auto entry = values.cbegin(); entry != values.cend(); ++entry)
        settings.setValue(entry.key(), *entry);
}

QString nameOf(Key key)
{
    switch (key) {
    case Key::BufferSet:
        return "buffer_set";
    case Key::ExportFolder:
        return "export_folder";
    case Key::Appearance:
        return "appearance";
    case Key::Traffic:
        return "traffic";
    case Key::TrafficShare:
        return "traffic_share";
    case Key::Method:
        return "method";
    case Key::StableFor:
        return "stable_for";
    case Key::CsvDialect:
        return "csv_dialect";
    case Key::Way:
        return "connect/way";
    case Key::Host:
        return "connect/host";
    case Key::Port:
        return "connect/port";
    case Key::Baud:
        return "connect/baud";
    case Key::Instrument:
        return "calibration/instrument";
    case Key::LetterheadAsked:
        return "reports/letterhead_asked";
    case Key::DaysAhead:
        return "sites/days_ahead";
    }
    return {};
}

void putRecent(const QList<Recent>& all)
{
    QVariantMap values;
    for (int index = 0; index < std::min<qsizetype>(all.size(), mostRecent); ++index) {
        const QString prefix = QString("recent_%1/").arg(index);
        const auto& order = all[index].order;
        values[prefix + "network"] = all[index].endpoint.network;
        values[prefix + "port"] = all[index].endpoint.place;
        values[prefix + "framing"] = lackmus::nameOf(all[index].endpoint.framing);
        values[prefix + "byte_order"] = order ? lackmus::nameOf(*order) : QString();
        values[prefix + "timeout_ms"] = qint64{all[index].timeout.value_or(0ms) / 1ms};
        values[prefix + "baud"] = all[index].line.baud;
        values[prefix + "format"] = lackmus::nameOf(all[index].line.format);
        values[prefix + "address"] = all[index].address;
        values[prefix + "device"] = all[index].profileId;
        values[prefix + "read_only"] = all[index].readOnly;
        values[prefix + "title"] = all[index].title;
    }
    put(values);
}

void moveRecent(const QString& port, const Place& from, const Place& to)
{
    QList<Recent> all = recent();
    for (Recent& known : all) {
        if (known.endpoint.place == port && Place{known.line, known.address} == from) {
            known.line = to.settings;
            known.address = to.address;
        }
    }
    putRecent(all);
}

} // namespace

QList<Recent> recent()
{
    const QSettings settings = file();
    QList<Recent> found;
    for (int index = 0; index < mostRecent; ++index) {
        const auto field = [&](const char* name) {
            return settings.value(QString("recent_%1/%2").arg(index).arg(name)).toString();
        };
        const auto baud = parseBaudRate(field("baud"));
        const auto characters = parseCharFormat(field("format"));
        const int address = field("address").toInt();
        if (!baud || !characters || address < 0 || address > 255)
            continue;
        const Endpoint endpoint{.network = field("network") == u"true",
                                .place = field("port"),
                                .framing = parseFraming(field("framing")).value_or(Framing::Rtu)};
        Recent& entry = found.emplace_back(Recent{.endpoint = endpoint,
                                                  .line = {*baud, *characters},
                                                  .address = address,
                                                  .title = field("title")});
        entry.profileId = field("device");
        entry.readOnly = field("read_only") == u"true";
        if (const auto order = parseByteOrder(field("byte_order")))
            entry.order = *order;
        if (const int timeout = field("timeout_ms").toInt(); timeout > 0)
            entry.timeout = std::chrono::milliseconds(timeout);
    }
    return found;
}

void addRecent(const Recent& connection)
{
    QList<Recent> all = recent();
    all.removeIf([&](const Recent& known) {
        return known.endpoint == connection.endpoint && known.address == connection.address;
    });
    all.prepend(connection);
    putRecent(all);
}

void rememberConnections(Workspace& workspace)
{
    QObject::connect(&workspace, &Workspace::connected,
                     [](const OpenDevice* open, const DeviceRequest& request) {
                         const Link& link = open->connection.link();
                         if (link.isSimulated())
                             return;
                         addRecent({.endpoint = {.network = !link.isSerial(),
                                                 .place = link.name(),
                                                 .framing = open->framing()},
                                    .line = open->device.place().settings,
                                    .address = open->device.address(),
                                    .title = open->device.title(),
                                    .order = request.order,
                                    .timeout = request.timeout,
                                    .profileId = request.profileId,
                                    .readOnly = open->connection.isReadOnly()});
                     });
    QObject::connect(&workspace, &Workspace::moved,
                     [](const OpenLine* line, const Place& from, const Place& to) {
                         moveRecent(line->connection.link().name(), from, to);
                     });
}

std::optional<Language> language()
{
    return parseLanguage(file().value("language").toString());
}

void setLanguage(Language language)
{
    put({{"language", languageCode(language)}});
}

QString text(Key key)
{
    return file().value(nameOf(key)).toString();
}

void setText(Key key, const QString& value)
{
    put({{nameOf(key), value}});
}

int daysAhead()
{
    return parseInteger(text(Key::DaysAhead), 0, 365).value_or(7);
}

QByteArray geometry()
{
    return file().value("geometry").toByteArray();
}

void setGeometry(const QByteArray& geometry)
{
    put({{"geometry", geometry}});
}

} // namespace lackmus::ui::preferences
