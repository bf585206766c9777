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

    /// Empty as long as there is no file.
    Task<Result<history::Contents>> load(bool simulated);
    /// If the history refuses it, a second file beside it gets it, and the error names that.
    /// Gives it with the ids that it is filed under.
    Task<Result<SensorHistory>> keep(SensorHistory sensor);
    Task<Result<>> setNotes(bool simulated, QString attemptId, Notes notes);
    /// Each sensor goes into the history of its kind, real or simulated.
    Task<Result<history::Added>> merge(QString path);
    /// A file for a colleague, which is whole even while others write.
    Task<Result<>> saveCopy(bool simulated, QString path);

signals:
    void changed();

private:
    template <typename T>
    Task<T> announce(Task<T> write);

    Worker m_worker;
};

} // namespace lackmus
