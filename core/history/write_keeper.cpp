#include "core/history/write_keeper.h"

#include <QUuid>

namespace lackmus {

WriteKeeper::~WriteKeeper()
{
    // The archive finishes what it has been given.
    while (!m_waiting.isEmpty())
        whenDone(this, keepWaiting(), [](const Result<>&) {});
}

void WriteKeeper::add(const WriteReport& write)
{
    if (write.work == Work::Calibration)
        return;
    m_waiting.prepend({QUuid::createUuid().toString(QUuid::Id128), write});
    flush();
}

Task<Result<>> WriteKeeper::keepWaiting()
{
    const bool simulated = m_waiting.last().report.device.simulated;
    QList<history::KeptWrite> batch;
    while (!m_waiting.isEmpty() && m_waiting.last().report.device.simulated == simulated)
        batch.prepend(m_waiting.takeLast());
    return m_archive.keep(simulated, batch);
}

void WriteKeeper::flush()
{
    // Those that come meanwhile go together, which spares a restore hundreds of transactions.
    if (m_isWriting || m_waiting.isEmpty())
        return;
    m_isWriting = true;
    whenDone(this, keepWaiting(), [this](const Result<>& kept) {
        m_isWriting = false;
        flush();
        if (!kept)
            emit failed(kept.error());
    });
}

} // namespace lackmus
