#include "core/history/archive.h"

#include "core/base/files.h"
#include "core/base/tr.h"

#include <QDir>
#include <QTemporaryDir>

namespace lackmus {
namespace {

Result<QList<SensorHistory>> readOwn(bool simulated)
{
    const QString path = history::path(simulated);
    return QFileInfo::exists(path) ? history::read(path) : QList<SensorHistory>();
}

Result<> keepOrRescue(const SensorHistory& sensor)
{
    const Result<history::Added> added =
        history::add(history::path(sensor.device.simulated), {sensor});
    if (added)
        return {};
    Error error = added.error();
    const QString rescue = dataFolder() + "/history-rescued.sqlite";
    if (history::add(rescue, {sensor}))
        error.advice += u' '
                        + Tr::tr("The records went into %1, which you can merge later.")
                              .arg(QDir::toNativeSeparators(rescue));
    return fail(error);
}

Result<history::Added> mergeFrom(const QString& path)
{
    const Result<QList<SensorHistory>> sensors = history::read(path);
    if (!sensors)
        return fail(sensors.error());
    history::Added all;
    for (const bool simulated : {false, true}) {
        QList<SensorHistory> kind = *sensors;
        kind.removeIf(
            [=](const SensorHistory& sensor) { return sensor.device.simulated != simulated; });
        Result<history::Added> added =
            kind.isEmpty() ? history::Added() : history::add(history::path(simulated), kind);
        if (!added)
            return added;
        all = {all.fresh + added->fresh, all.known + added->known};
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
        .and_then([&](const QList<SensorHistory>& sensors) { return history::add(copy, sensors); })
        .and_then([&](const history::Added&) { return readFile(copy, history::largestFile); })
        .and_then([&](const QByteArray& content) { return replaceFile(path, content); });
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

Task<Result<QList<SensorHistory>>> Archive::load(bool simulated)
{
    return m_worker.run([simulated] { return readOwn(simulated); });
}

Task<Result<>> Archive::keep(SensorHistory sensor)
{
    return announce(m_worker.run([sensor = std::move(sensor)] {
        return sensor.records.isEmpty() ? Result<>() : keepOrRescue(sensor);
    }));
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
