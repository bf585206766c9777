#include "core/history/archive.h"

#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/base/tr.h"

#include <QDir>
#include <QTemporaryDir>

namespace lackmus {
namespace {

Result<history::Contents> readOwn(bool simulated)
{
    const QString path = history::path(simulated);
    return QFileInfo::exists(path) ? history::read(path) : history::Contents();
}

Result<SensorHistory> keepOrRescue(const SensorHistory& sensor)
{
    // An empty logbook is no news, unless it settles an attempt.
    if (sensor.records.isEmpty()
        && (sensor.device.serialNumber.isEmpty()
            || !QFileInfo::exists(history::path(sensor.device.simulated))))
        return sensor;
    Result<SensorHistory> kept = history::keep(history::path(sensor.device.simulated), sensor);
    if (kept)
        return kept;
    Error error = kept.error();
    const QString rescue = dataFolder() + "/history-rescued.sqlite";
    if (history::keep(rescue, sensor))
        error.advice += u' '
                        + Tr::tr("The records went into %1, which you can merge later.")
                              .arg(QDir::toNativeSeparators(rescue));
    return fail(error);
}

Result<history::Added> mergeFrom(const QString& path)
{
    const Result<history::Contents> contents = history::read(path);
    if (!contents)
        return fail(contents.error());
    history::Added all{.damagedRows = contents->damagedRows};
    for (const bool simulated : {false, true}) {
        QList<SensorHistory> kind = contents->sensors;
        kind.removeIf(
            [=](const SensorHistory& sensor) { return sensor.device.simulated != simulated; });
        Result<history::Added> added =
            kind.isEmpty() ? history::Added() : history::add(history::path(simulated), kind);
        if (!added)
            return added;
        all.fresh += added->fresh;
        all.known += added->known;
    }
    return all;
}

Result<> copyTo(bool simulated, const QString& path)
{
    for (const bool kind : {false, true}) {
        if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(history::path(kind)))
            return fail(Cause::BadInput, Tr::tr("That is the history itself."));
    }
    const QTemporaryDir folder;
    if (!folder.isValid())
        return fail(Cause::File, cannotWrite(QDir::tempPath()), folder.errorString());
    const QString copy = folder.filePath("history.sqlite");
    return readOwn(simulated)
        .and_then(
            [&](const history::Contents& contents) { return history::add(copy, contents.sensors); })
        .and_then([&](const history::Added&) { return readFile(copy, history::largestFile); })
        .and_then([&](const QByteArray& content) { return exportFile(path, content); });
}

} // namespace

template <typename T>
Task<T> Archive::announce(Task<T> write)
{
    T result = co_await write;
    if (result)
        emit changed();
    co_return result;
}

Task<Result<history::Contents>> Archive::load(bool simulated)
{
    return m_worker.run([simulated] { return readOwn(simulated); });
}

Task<Result<SensorHistory>> Archive::keep(SensorHistory sensor)
{
    return announce(m_worker.run([sensor = std::move(sensor)] { return keepOrRescue(sensor); }));
}

Task<Result<>> Archive::setNotes(bool simulated, QString attemptId, Notes notes)
{
    return announce(m_worker.run([simulated, attemptId, notes = std::move(notes)] {
        return history::setNotes(history::path(simulated), attemptId, notes);
    }));
}

Task<Result<history::Added>> Archive::merge(QString path)
{
    return announce(m_worker.run([path] { return mergeFrom(path); }));
}

Task<Result<>> Archive::saveCopy(bool simulated, QString path)
{
    return m_worker.run([simulated, path] { return copyTo(simulated, path); });
}

} // namespace lackmus
