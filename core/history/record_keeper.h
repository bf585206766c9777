#pragma once

#include "core/calibration/calibration.h"
#include "core/history/archive.h"

namespace lackmus {

/// Watches a Calibration, and keeps what it reads and does in the history. It never holds it up.
/// An attempt counts from its first captured point.
class RecordKeeper : public QObject
{
    Q_OBJECT

public:
    RecordKeeper(Archive& archive, const Calibration& calibration);

    /// For the coming attempt, or for the last one while that is on show.
    [[nodiscard]] const Notes& notes() const { return m_notes; }
    void setNotes(const Notes& notes);
    /// The next attempt begins with these, apart from the note.
    void takeUsualNotes(const Notes& usual);

    /// The sensor with the last attempt as its first record, until the next one is prepared.
    [[nodiscard]] const std::optional<SensorHistory>& last() const { return m_last; }
    [[nodiscard]] bool isWriting() const { return m_writes > 0; }
    /// Why the last write failed.
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }
    /// Whether an attempt would be lost by quitting now.
    [[nodiscard]] bool hasUnsaved() const { return !m_unsaved.isEmpty() || (m_last && m_problem); }
    void retry();

signals:
    void changed();

private:
    void follow();
    void conclude();

    void keep(const SensorHistory& sensor);
    void noteWritten(const Result<>& written);
    void catchUp();
    [[nodiscard]] CalibrationRun attempt() const;
    [[nodiscard]] Verdict verdict() const;

    Archive& m_archive;
    const Calibration& m_calibration;
    Notes m_notes;
    std::optional<Notes> m_nextNotes; ///< Entered elsewhere while the last attempt was on show.
    QString m_id;
    QDateTime m_time;
    std::array<QList<QPointF>, 2> m_curves;
    bool m_running = false;
    bool m_reviewed = false;
    std::optional<SensorHistory> m_last;
    QList<SensorHistory> m_unsaved; ///< Earlier attempts that the history refused.
    int m_writes = 0;
    std::optional<Error> m_problem;
};

} // namespace lackmus
