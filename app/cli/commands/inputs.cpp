#include "app/cli/records.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/device_calibration.h"
#include "core/diagnostics/status.h"

namespace lackmus::cli {
namespace {

Result<> labelInput(const Device& device, const QStringList& words)
{
    QStringList keys;
    for (const Parameter* input : nameableInputs(device))
        keys << input->key;
    const QString& key = words[1];
    const QString& typed = words[2];
    if (!keys.contains(key))
        return notOneOf(key, keys);
    if (words[0] == u"name")
        return changeLabels(device,
                            [&](Labels& labels) { labels.names[key] = typed.simplified(); });
    QStringList choices;
    for (const int channel : abilityOf<InputSensors>(device)->sensorsOf(device).keys())
        choices << QString::number(channel);
    choices << "none" << "auto";
    if (!choices.contains(typed))
        return notOneOf(typed, choices);
    return changeLabels(device, [&](Labels& labels) {
        labels.sensors[key] = typed.toInt();
        if (typed == u"auto")
            labels.sensors.remove(key);
    });
}

void printInputs(const Invocation& call, const Labels& labels,
                 const QList<std::pair<const Parameter*, DeviceCalibration>>& calibrations)
{
    const Device& device = call.session.device();
    QJsonArray all;
    QList<QStringList> rows;
    for (const Parameter* input : nameableInputs(device)) {
        const Reading reading = device.reading(*input);
        const int sensor = abilityOf<InputSensors>(device)->sensorOf(device, *input, labels);
        const auto last =
            std::ranges::find(calibrations, input, [](const auto& one) { return one.first; });
        const bool isKnown = last != calibrations.end();
        all << QJsonObject{
            {"key", input->key},
            {"name", labels.names.value(input->key)},
            {"title", titleOfValue(reading, labels)},
            {"unit", reading.unit},
            {"sensor", sensor == 0 ? QJsonValue() : sensor},
            {"last_calibration", isKnown ? QJsonValue(jsonOf(last->second)) : QJsonValue()}};
        const QString source = sensor == 0 ? QString("–") : channelName(sensor);
        rows << QStringList{input->key, titleOfValue(reading, labels),
                            printable(formatReading(reading)),
                            isKnown ? describe(last->second) : source};
    }
    call.json() ? print(QJsonObject{{"inputs", all}}) : printTable(rows);
}

Task<Exit> runInputs(Invocation call)
{
    const QStringList words = call.options.positionalArguments();
    const bool isChange = words.size() == 3 && (words[0] == u"name" || words[0] == u"sensor");
    if (!isChange && !words.isEmpty() && words != QStringList("list"))
        co_return report(
            fail(Cause::BadInput, Tr::tr("Give one of these: %1.").arg(inputsCommand().arguments))
                .value());
    const Result<Device*> opened = co_await call.session.open(call, Demo::Scene::Transmitter);
    if (!opened)
        co_return report(opened.error());
    if (abilityOf<InputSensors>(**opened) == nullptr)
        co_return report(notOfferedError());
    ServiceJobs& service = call.session.opened().service;
    if (isChange) {
        const Result<> read = co_await service.readInputs();
        if (const Result<> changed = read.and_then([&] { return labelInput(**opened, words); });
            !changed)
            co_return report(changed.error());
    }
    const auto calibrations = co_await service.readCalibrations();
    const Result<Labels> labels = calibrations ? labelsOf(**opened) : fail(calibrations.error());
    if (!labels)
        co_return report(labels.error());
    printInputs(call, *labels, *calibrations);
    co_return Exit::Done;
}

} // namespace

Command inputsCommand()
{
    return {.name = "inputs",
            .arguments = "[list] | name KEY TEXT | sensor KEY N|none|auto",
            .summary = Tr::tr("List a Liquiline's inputs with their last calibrations, name one, "
                              "or say which sensor feeds it."),
            .connects = true,
            .example = "inputs sensor ai1 2 --port /dev/ttyUSB0 --address 247",
            .run = runInputs};
}

} // namespace lackmus::cli
