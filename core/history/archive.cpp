#include "core/history/archive.h"

#include "core/base/file_rules.h"
#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/base/tr.h"

#include <QDir>
#include <QTemporaryDir>

namespace lackmus {
namespace {

/// `reading` gets the path.
template <typename Reading>
auto readOwn(bool simulated, Reading reading) -> decltype(reading(QString()))
{
    const QString path = history::path(simulated);
    if (!QFileInfo::exists(path))
        return {};
    // One that cannot be migrated can still be read.
    static_cast<void>(history::upgrade(path));
    return reading(path);
}

QString rescuePath()
{
    return dataFolder() + "/history-rescued.sqlite";
}

Failure rescued(Error error, bool succeeded)
{
    if (succeeded)
        error.advice += u' '
                        + Tr::tr("The records went into %1, which you can merge later.")
                              .arg(QDir::toNativeSeparators(rescuePath()));
    return fail(error);
}

Result<> keepWrites(bool simulated, const QList<history::KeptWrite>& writes)
{
    const Result<history::Added> added = history::add(history::path(simulated), {}, writes);
    return added ? Result<>()
                 : rescued(added.error(), history::add(rescuePath(), {}, writes).has_value());
}

Result<SensorHistory> keepOrRescue(const SensorHistory& sensor)
{
    // An empty logbook is no news, unless it settles an attempt.
    if (sensor.records.isEmpty() && sensor.events.isEmpty()
        && (sensor.device.serialNumber.isEmpty()
            || !QFileInfo::exists(history::path(sensor.device.simulated))))
        return sensor;
    Result<SensorHistory> kept = history::keep(history::path(sensor.device.simulated), sensor);
    return kept ? kept : rescued(kept.error(), history::keep(rescuePath(), sensor).has_value());
}

Result<> copyTo(bool simulated, const QString& path)
{
    for (const bool kind : {false, true}) {
        if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(history::path(kind)))
            return fail(Cause::BadInput, Tr::tr("That is the history itself."));
    }
    const QTemporaryDir folder;
    if (!folder.isValid())
        return fail(Cause::File, cannotWrite(QDir::tempPath()), asSentence(folder.errorString()));
    const QString copy = folder.filePath("history.sqlite");
    const Result<history::Writes> written =
        readOwn(simulated, [](const QString& own) { return history::readWrites(own); });
    return written
        .and_then([simulated](const history::Writes&) {
            return readOwn(simulated, [](const QString& own) { return history::read(own); });
        })
        .and_then([&](const history::Contents& contents) {
            return history::add(copy, contents.sensors, written->writes);
        })
        .and_then([&](const history::Added&) { return readFile(copy, history::largestFile); })
        .and_then([&](const QByteArray& content) { return exportFile(path, content); });
}

} // namespace

template <typename T>
Task<T> Archive::announce(Task<T> write, bool ofPoints)
{
    T result = co_await write;
    if (result)
        emit changed();
    if (result && ofPoints)
        emit pointChanged();
    co_return result;
}

void Archive::announcePoints()
{
    emit changed();
    emit pointChanged();
}

Task<Result<history::Contents>> Archive::load(bool simulated, std::optional<QStringList> sensors)
{
    return m_worker.run([simulated, sensors = std::move(sensors)] {
        return readOwn(simulated,
                       [&](const QString& path) { return history::read(path, sensors); });
    });
}

Task<Result<>> Archive::process(bool simulated, QStringList sensors,
                                std::function<Result<>(const history::Contents&)> work)
{
    return m_worker.run([simulated, sensors = std::move(sensors), work = std::move(work)] {
        return readOwn(simulated, [&](const QString& path) { return history::read(path, sensors); })
            .and_then(work);
    });
}

Task<Result<history::Summaries>> Archive::search(bool simulated, QString text)
{
    return m_worker.run([simulated, text] {
        return readOwn(simulated, [&](const QString& path) { return history::search(path, text); });
    });
}

Task<Result<QStringList>> Archive::ownersOf(bool simulated, QString number)
{
    return m_worker.run([simulated, number] {
        return readOwn(simulated,
                       [&](const QString& path) { return history::ownersOf(path, number); });
    });
}

Task<Result<history::Background>> Archive::backgroundOf(SensorHistory sensor)
{
    return m_worker.run([sensor = std::move(sensor)] {
        return readOwn(sensor.device.simulated,
                       [&](const QString& path) { return history::backgroundOf(path, sensor); });
    });
}

Task<Result<history::Writes>> Archive::writes(bool simulated, QString text)
{
    return m_worker.run([simulated, text] {
        return readOwn(simulated,
                       [&](const QString& path) { return history::readWrites(path, text); });
    });
}

Task<Result<SensorHistory>> Archive::keep(SensorHistory sensor)
{
    return announce(m_worker.run([sensor = std::move(sensor)] { return keepOrRescue(sensor); }));
}

Task<Result<>> Archive::keep(bool simulated, QList<history::KeptWrite> writes)
{
    return announce(m_worker.run(
        [simulated, writes = std::move(writes)] { return keepWrites(simulated, writes); }));
}

Task<Result<>> Archive::setNotes(bool simulated, QString attemptId, Notes notes, Author author)
{
    return announce(
        m_worker.run([simulated, attemptId, notes = std::move(notes), author = std::move(author)] {
            return history::setNotes(history::path(simulated), attemptId, notes, author);
        }));
}

Task<Result<>> Archive::setPoint(SensorHistory sensor, MeasuringPoint point, Author author)
{
    return announce(m_worker.run([sensor = std::move(sensor), point = std::move(point),
                                  author = std::move(author)] {
        return history::setPoint(history::path(sensor.device.simulated), sensor, point, author);
    }),
                    true);
}

Task<Result<bool>> Archive::replaceSensor(QString old, SensorHistory successor, QDateTime time)
{
    return announce(m_worker.run([old, successor = std::move(successor), time = std::move(time)] {
        return history::replaceSensor(history::path(successor.device.simulated), old, successor,
                                      time);
    }),
                    true);
}

Task<Result<CertificateIssue>> Archive::issueCertificate(const SensorHistory& sensor,
                                                         const Record& record, QString fingerprint,
                                                         QDateTime now)
{
    return announce(m_worker.run([simulated = sensor.device.simulated, key = sensor.key(),
                                  id = record.lastingId(), fingerprint, now = std::move(now)] {
        return history::issueCertificate(history::path(simulated), key, id, fingerprint, now);
    }));
}

Task<Result<history::Added>> Archive::merge(QString path)
{
    return announce(m_worker.run([path] { return history::mergeIntoOwn(path); }), true);
}

Task<Result<>> Archive::saveCopy(bool simulated, QString path)
{
    return m_worker.run([simulated, path] { return copyTo(simulated, path); });
}

} // namespace lackmus
