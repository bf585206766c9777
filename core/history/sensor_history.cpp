#include "core/history/sensor_history.h"

#include "core/base/format.h"

#include <QCryptographicHash>

namespace lackmus {

namespace {

/// When a transmitter was first seen with its present sensor in place of another. Invalid if never.
QDateTime timeOfSwap(const QList<ServiceEvent>& events)
{
    QString present;
    QDateTime since;
    for (const ServiceEvent& event : events) {
        const auto* seen = event.as<DeviceCalibration>();
        if (seen == nullptr || seen->serialNumber.isEmpty())
            continue;
        if (!present.isEmpty() && seen->serialNumber != present)
            return since;
        present = seen->serialNumber;
        since = event.time;
    }
    return {};
}

} // namespace

QList<Record> SensorHistory::presentRecords() const
{
    const ServiceEvent* change = latest<ElectrodeChange>();
    const QDateTime since = change != nullptr ? change->time : timeOfSwap(events);
    QList<Record> present = records;
    if (!since.isValid())
        return present;
    present.removeIf([&](const Record& record) {
        if (record.attempt || !record.entry || change == nullptr)
            return record.attempt && record.attempt->moment() < since;
        // A logbook entry has only the counter's low byte.
        return qint8(change->as<ElectrodeChange>()->counter - record.entry->sensorChanges) > 0;
    });
    return present;
}

QString SensorHistory::key() const
{
    if (!id.isEmpty())
        return id;
    return device.serialNumber.isEmpty() ? "tag " + device.tag : device.serialNumber;
}

QString SensorHistory::title() const
{
    const QString own = key();
    if (!device.tag.isEmpty())
        return printable(joinFilled({device.tag, id.section(" /", 1)}, " /"));
    // The type names the value too.
    const bool goesByPlace = device.serialNumber.isEmpty() && own.contains(" @") && !type.isEmpty();
    return printable(goesByPlace ? type.get() + " @" + own.section(" @", 1).section(" /", 0, 0)
                                 : own);
}

const MeasuringPoint& SensorHistory::pointOf(const Record& record) const
{
    const QDateTime time = record.attempt ? record.attempt->moment() : record.time();
    // A sensor is often calibrated before anybody says which one it replaces.
    const MeasuringPoint* found = firstPoint.revisions.isEmpty() && !installations.isEmpty()
                                      ? &installations.first().point
                                      : &firstPoint;
    for (const Installation& installation : installations) {
        if (installation.since <= time)
            found = &installation.point;
    }
    return *found;
}

QStringList SensorHistory::names() const
{
    QStringList all{device.serialNumber, device.tag, measuringPoint};
    if (id.contains(" @") || id.contains(" /"))
        all << id << type.english << type.german;
    for (const Record& record : records)
        all << record.tag << record.measuringPoint;
    all.removeDuplicates();
    return all;
}

bool SensorHistory::matches(const QString& text, const QStringList& more) const
{
    const QStringList all =
        names() + more + QStringList{point().name, point().customer, point().site};
    return !all.filter(text.trimmed(), Qt::CaseInsensitive).isEmpty();
}

SensorHistory historyOf(const Device& device, const Logbook& logbook)
{
    SensorHistory sensor{.device = logbook.device,
                         .type = device.profile().name,
                         .measuringPoint = logbook.measuringPoint,
                         .seen = device.clock().wallTime()};
    sensor.held = logbook.held;
    for (const LogEntry& entry : logbook.entries)
        sensor.records.append({.id = idOf(sensor.key(), entry),
                               .tag = sensor.device.tag,
                               .measuringPoint = sensor.measuringPoint,
                               .entry = entry});
    for (qsizetype index = logbook.orderIsCertain ? 0 : 1; index + 1 < sensor.records.size();
         ++index)
        sensor.records[index].follows = sensor.records[index + 1].id;
    return sensor;
}

SensorHistory historyOf(const Device& device, const SensorState& state)
{
    SensorHistory sensor =
        historyOf(device, state.logbook.value_or(Logbook{.device = state.identity,
                                                         .measuringPoint = state.measuringPoint}));
    // With neither a serial number nor a logbook, only its place tells it from others.
    if (!state.logbook && state.identity.serialNumber.isEmpty())
        sensor.id =
            device.recordKey().isEmpty() ? placeKeyOf(device, state.identity) : device.recordKey();
    if (const Parameter* value = state.channel) {
        sensor.id = keyOfValue(sensor.key(), value->key);
        sensor.type = {
            sensor.type.get(Language::English) + ", " + value->label.get(Language::English),
            sensor.type.get(Language::German) + ", " + value->label.get(Language::German)};
    }
    if (state.lastCalibration)
        sensor.events << makeEvent(state.lastCalibration->readAt, {}, *state.lastCalibration);
    return sensor;
}

QString placeKeyOf(const Device& device, const Identity& identity)
{
    const QString host = device.options().host;
    return joinFilled({device.profile().id, u'@' + QString::number(device.address()),
                       QString(identity.tag).replace(u'/', u'_'),
                       host.isEmpty() ? host : "on " + host},
                      " ");
}

QString keyOfValue(const QString& deviceKey, const QString& value)
{
    return joinFilled({deviceKey, value}, " /");
}

bool isKeyOf(const QString& key, const QString& deviceKey)
{
    return key == deviceKey || key.startsWith(deviceKey + " /");
}

/// Stored files hold these ids, so what goes into one must never change. An entry stays in its
/// slot, and its time is the sensor's own, in no time zone.
QString idOf(const QString& sensor, const LogEntry& entry)
{
    QStringList parts{sensor, entry.time.toString(u"yyyy-MM-ddTHH:mm:ss")};
    for (const qint64 number :
         {qint64{entry.slot}, qint64{entry.typeCode}, qint64{entry.originCode},
          qint64{entry.ratingCode}, entry.operatingCounter, qint64{entry.sensorChanges}})
        parts << QString::number(number);
    for (const Measure& measure : entry.values)
        parts << (measure.value ? QString::number(*measure.value, 'e', 5) : QString())
              << measure.unit;
    return QCryptographicHash::hash(parts.join(u'\n').toUtf8(), QCryptographicHash::Sha256)
        .left(16)
        .toHex();
}

} // namespace lackmus
