#include "app/cli/records.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/history/archive.h"

#include "app/cli/session.h"
#include <QFileInfo>
#include <QJsonObject>

namespace lackmus::cli {

QList<QCommandLineOption> notesOptions()
{
    return {{"technician", Tr::tr("For the record: who calibrates."), "NAME"},
            {"lot", Tr::tr("For the record: the lot of the buffers."), "TEXT"},
            {"expiry", Tr::tr("For the record: their use-by date."), "DATE"},
            {"note", Tr::tr("For the record: a note."), "TEXT"}};
}

Result<Notes> notesFrom(const Invocation& call, Notes notes)
{
    for (const auto& [name, field] : {std::pair("technician", &Notes::technician),
                                      {"lot", &Notes::lot},
                                      {"note", &Notes::note}}) {
        if (call.options.isSet(name))
            notes.*field = call.options.value(name).trimmed();
    }
    return call.read("expiry", parseExpiry).and_then([&notes](std::optional<QDate> expiry) {
        notes.expiry = expiry.value_or(notes.expiry);
        return checkNotes(notes).map([&notes] { return notes; });
    });
}

QCommandLineOption simulatedOption()
{
    return {"simulated", Tr::tr("Use the history of simulated sensors.")};
}

Task<Result<history::Contents>> searchHistory(Invocation call, QString text)
{
    Archive& archive = call.session.workspace().archive();
    const bool simulated = call.options.isSet("simulated") || call.options.isSet("demo");
    Result<history::Contents> contents = co_await archive.load(simulated);
    if (!contents)
        co_return contents;
    if (contents->damagedRows > 0)
        tell(history::damageWarning(contents->damagedRows));
    contents->sensors.removeIf(
        [&text](const SensorHistory& sensor) { return !sensor.matches(text); });
    if (contents->sensors.isEmpty() && !simulated && QFileInfo::exists(history::path(true)))
        tell(Tr::tr("Simulated sensors have a history of their own: give --simulated."));
    co_return contents;
}

Task<Result<std::pair<SensorHistory, Record>>> findRecord(Invocation call, QString text)
{
    const Result<history::Contents> contents = co_await searchHistory(call, QString());
    Result<QList<SensorHistory>> sensors =
        contents.map([](const history::Contents& all) { return all.sensors; });
    // An attempt that was confirmed later has the number of its entry now.
    const auto hasNumber = [&text](const Record& record) {
        return record.number() == text
               || (record.attempt && Record{record.attempt->id}.number() == text);
    };
    if (!sensors)
        co_return fail(sensors.error());
    for (const SensorHistory& sensor : std::as_const(*sensors)) {
        if (const auto record = std::ranges::find_if(sensor.records, hasNumber);
            record != sensor.records.end())
            co_return std::pair(sensor, *record);
    }
    const auto isNamed = [&text](const SensorHistory& sensor) {
        return sensor.device.serialNumber == text || sensor.device.tag == text;
    };
    const bool exact = !text.isEmpty() && std::ranges::any_of(*sensors, isNamed);
    sensors->removeIf([&](const SensorHistory& sensor) {
        return exact ? !isNamed(sensor) : !sensor.matches(text);
    });
    const QString advice =
        Tr::tr("Give a serial number, or a calibration's number from “lackmus-cli history”.");
    if (sensors->size() != 1)
        co_return fail(Cause::BadInput,
                       sensors->isEmpty() ? Tr::tr("No sensor fits the search.")
                                          : Tr::tr("Several sensors fit."),
                       advice);
    const SensorHistory& sensor = sensors->first();
    const auto stored = std::ranges::find(sensor.records, Verdict::Stored, &Record::verdict);
    if (stored == sensor.records.end())
        co_return fail(Cause::BadInput, Tr::tr("The history has no such calibration."), advice);
    co_return std::pair(sensor, *stored);
}

QJsonArray jsonOf(const QList<Caution>& cautions)
{
    QJsonArray all;
    for (const Caution caution : cautions)
        all << QJsonObject{{"code", codeOf(caution)}, {"text", describe(caution)}};
    return all;
}

void tellUnkept(const Error& error)
{
    tell(Tr::tr("It is not in the history.") + u' ' + error.text());
}

} // namespace lackmus::cli
