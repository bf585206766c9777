#pragma once

#include "core/base/worker.h"
#include "core/history/history_file.h"

namespace lackmus {

/// The user's two history files, without blocking. Calls take effect in their order.
class Archive : public QObject
{
    Q_OBJECT

public:
    explicit Archive(Clock& clock)
        : m_worker(clock)
    {
    }

    // These are empty as long as there is no file.
    /// All sensors, or those with these keys.
    Task<Result<history::Contents>> load(bool simulated, std::optional<QStringList> sensors = {});
    /// Has `work` done with them in the background, such as saving them as a table.
    Task<Result<>> process(bool simulated, QStringList sensors,
                           std::function<Result<>(const history::Contents&)> work);
    Task<Result<history::Summaries>> search(bool simulated, QString text);
    Task<Result<QStringList>> ownersOf(bool simulated, QString number);
    Task<Result<history::Background>> backgroundOf(SensorHistory sensor);
    Task<Result<history::Writes>> writes(bool simulated, QString text);

    /// If the history refuses it, a second file beside it gets it, and the error names that.
    /// Gives it with the ids that it is filed under.
    Task<Result<SensorHistory>> keep(SensorHistory sensor);
    /// The same for writes, the newest first.
    Task<Result<>> keep(bool simulated, QList<history::KeptWrite> writes);
    Task<Result<>> setNotes(bool simulated, QString attemptId, Notes notes, Author author);
    Task<Result<>> setPoint(SensorHistory sensor, MeasuringPoint point, Author author);
    Task<Result<bool>> replaceSensor(QString old, SensorHistory successor, QDateTime time);
    Task<Result<CertificateIssue>> issueCertificate(const SensorHistory& sensor,
                                                    const Record& record, QString fingerprint,
                                                    QDateTime now);
    /// Each sensor goes into the history of its kind, real or simulated.
    Task<Result<history::Added>> merge(QString path);
    /// A file for a colleague, which is whole even while others write.
    Task<Result<>> saveCopy(bool simulated, QString path);

    /// For other work on the files, in its turn. The job must own all that it touches.
    template <typename Job>
    auto run(Job job)
    {
        return m_worker.run(std::move(job));
    }
    /// For such work that has changed measuring points or their sensors.
    void announcePoints();

signals:
    void changed();
    /// A measuring point has other details, or another sensor.
    void pointChanged();

private:
    template <typename T>
    Task<T> announce(Task<T> write, bool ofPoints = false);

    Worker m_worker;
};

} // namespace lackmus
