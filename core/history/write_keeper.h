#pragma once

#include "core/history/archive.h"

namespace lackmus {

/// Keeps the writes to devices in the history. It never holds one up. The steps of a calibration
/// are left out: it has a record of its own.
class WriteKeeper : public QObject
{
    Q_OBJECT

public:
    explicit WriteKeeper(Archive& archive)
        : m_archive(archive)
    {
    }
    ~WriteKeeper() override;
    Q_DISABLE_COPY_MOVE(WriteKeeper)

    void add(const WriteReport& write);
    [[nodiscard]] bool isWriting() const { return m_isWriting; }

signals:
    void failed(const lackmus::Error& error);

private:
    void flush();
    /// Takes those of the oldest one's kind, real or simulated.
    Task<Result<>> keepWaiting();

    Archive& m_archive;
    QList<history::KeptWrite> m_waiting; ///< The newest first.
    bool m_isWriting = false;
};

} // namespace lackmus
