#include "app/cli/values.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profibus/dpv1.h"
#include "core/traffic/pasted.h"

#include "core/device/pages.h"
#include "core/profile/numbering.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

QJsonObject jsonOfReading(const Device& device, const Reading& reading)
{
    const Parameter& parameter = *reading.parameter;
    QJsonObject object{{"key", parameter.key},         {"table", QJsonValue::Null},
                       {"register", QJsonValue::Null}, {"value", toJson(reading.value)},
                       {"unit", reading.unit},         {"quality", codeOf(reading.quality)}};
    if (const auto byte = reading.status)
        object["status"] = lackmus::jsonOf(PaStatus(*byte));
    if (const auto* field = std::get_if<RecordField>(&parameter.location)) {
        const profibus::Record& record = field->record;
        const bool cyclic = record.slot == profibus::Record::cyclicSlot;
        object["slot"] = cyclic ? QJsonValue() : record.slot;
        object["index"] = cyclic ? QJsonValue() : record.index;
    } else if (parameter.hasLocation()) {
        object["table"] = codeOf(parameter.registers().table);
        object["register"] = device.wireAddress(parameter);
    }
    if (reading.quality != Quality::Good)
        object["reason"] = reading.reason;
    if (const QString text = reading.choiceText(); !text.isEmpty())
        object["text"] = text;
    if (!parameter.unconfirmed.isEmpty() && !reading.raw.isEmpty()
        && parameter.access != Access::Secret)
        object["raw"] = rawTextOf(reading);
    return object;
}

Result<Parameters> choose(const Invocation& call, const Device& device)
{
    const QStringList keys = call.options.positionalArguments();
    const bool all = call.options.isSet("all");
    if (all && !keys.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Give either keys or --all."));
    for (const QString& key : keys) {
        if (!device.has(key)) {
            return fail(Cause::BadInput,
                        device.profile().find(key) != nullptr
                            ? Tr::tr("This variant of the device does not have “%1”.").arg(key)
                            : Tr::tr("There is no parameter “%1”.").arg(printable(key)),
                        Tr::tr("“read --all” lists the keys."));
        }
    }
    if (!keys.isEmpty())
        return device.parameters(keys);
    Parameters chosen = all ? device.parameters() : device.parameters(device.profile().valueKeys);
    chosen.removeIf([](const Parameter* parameter) { return !parameter->hasLocation(); });
    if (chosen.isEmpty()) {
        return fail(Cause::UnknownDevice, unrecognisedAs(device.profile().name.get()) + u'.');
    }
    return chosen;
}

} // namespace

QCommandLineOption allOption()
{
    return {"all", Tr::tr("Every parameter that the device has.")};
}

Task<Result<>> surveyFor(Device* device, QStringList keys)
{
    if (device->parameters(keys).size() == device->profile().findAll(keys).size())
        co_return Result<>();
    co_return co_await device->survey();
}

Task<Result<Parameters>> openAndChoose(Invocation call, Session& session)
{
    const Result<Device*> opened = co_await session.open(call);
    if (!opened)
        co_return fail(opened.error());
    Device* device = *opened;
    const QStringList keys = call.options.isSet("all") ? device->profile().indexByKey.keys()
                                                       : call.options.positionalArguments();
    const Result<> surveyed = co_await surveyFor(device, keys);
    co_return surveyed.and_then([&] { return choose(call, *device); });
}

void printReadings(const Snapshot& snapshot)
{
    QList<QStringList> rows;
    for (const Reading& reading : snapshot.readings)
        rows.append({reading.parameter->key, reading.parameter->label.get(), formatReading(reading),
                     remarkOn(reading)});
    printTable(rows);
}

Task<Exit> readAndPrint(Invocation call, Device* device, Parameters wanted, QJsonObject more)
{
    const Snapshot snapshot = co_await device->read(wanted);
    if (call.json())
        print(merged(jsonOf(*device, snapshot), more));
    else
        printReadings(snapshot);
    co_return snapshot.error ? report(*snapshot.error) : Exit::Done;
}

Task<Exit> printPage(Invocation call, Device* device, Page page)
{
    // The page's own values tell what is fitted.
    Parameters certain = parametersOn(*device, page);
    for (const Card& card : device->profile().cards) {
        for (const Parameter* row :
             card.page == page ? device->parameters(card.keys) : Parameters()) {
            if (row->poll == Poll::Survey && !certain.contains(row))
                certain << row;
        }
    }
    co_await device->read(certain);
    Parameters wanted = parametersOn(*device, page);
    wanted.removeIf([device](const Parameter* parameter) {
        return device->reading(*parameter).quality == Quality::Unassigned;
    });
    co_return co_await readAndPrint(call, device, wanted);
}

QJsonObject merged(QJsonObject object, const QJsonObject& more)
{
    for (const QString& key : more.keys())
        object[key] = more[key];
    return object;
}

QJsonObject jsonOf(const Device& device, const Snapshot& snapshot)
{
    QJsonArray values;
    for (const Reading& reading : snapshot.readings)
        values << jsonOfReading(device, reading);
    const QDateTime now = device.clock().wallTime();
    return {{"device", device.profile().id},
            {"address", device.address()},
            {"simulated", device.identity().simulated},
            {"time", withOffset(now).toString(Qt::ISODateWithMs)},
            {"values", values}};
}

QString remarkOn(const Reading& reading)
{
    if (reading.quality == Quality::Unassigned)
        return reading.reason;
    if (const auto byte = reading.status;
        byte && (reading.quality == Quality::Good || reading.reason == PaStatus(*byte).text()))
        return PaStatus(*byte).text();
    if (reading.quality != Quality::Good)
        return (reading.quality == Quality::Bad ? Tr::tr("bad: %1") : Tr::tr("uncertain: %1"))
            .arg(reading.reason);
    if (reading.parameter->unconfirmed.isEmpty() || reading.parameter->access == Access::Secret)
        return {};
    return Tr::tr("raw %1").arg(rawTextOf(reading));
}

} // namespace lackmus::cli
