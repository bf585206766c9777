#pragma once

#include "core/calibration/calibration.h"
#include "core/history/archive.h"
#include "core/history/run_record.h"

namespace lackmus {

/// Watches the calibrations and checks of a device, and keeps what they read and do in the
/// history. It never holds them up. An attempt counts from its first captured point.
class RecordKeeper : public QObject
{
    Q_OBJECT

public:
    RecordKeeper(Archive& archive, const Calibration& calibration);
    void watch(const Verification& check);

    /// For the coming attempt, or for the last one while that is on show.
    [[nodiscard]] const Notes& notes() const { return m_notes; }
    /// Once the attempt is on record, this is a revision of it.
    void setNotes(const Notes& notes);
    /// The next attempt begins with these, apart from the note.
    void takeUsualNotes(const Notes& usual);

    /// Where the sensor is at work. Nothing until that has been looked up, once it is read.
    [[nodiscard]] const std::optional<MeasuringPoint>& point() const { return m_point; }
    // These are looked up with the point, and again after each record.
    [[nodiscard]] std::optional<double> measuredSlope() const { return m_measuredSlope; }
    [[nodiscard]] const Misses& misses() const { return m_misses; }

    /// The sensor with the last attempt as its first record, until the next one is prepared.
    [[nodiscard]] const std::optional<SensorHistory>& last() const { return m_last; }
    /// For our verdict on that attempt, with its checks as left.
    [[nodiscard]] std::optional<Evidence> evidence() const;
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
    void followCheck(const Verification& check);
    void lookUpPoint();
    void begin();
    void forgetLast();
    void conclude();
    void addCheckAsLeft(const Verification& check);
    /// Makes `run` the attempt of the sensor's first record, and keeps that.
    void file(SensorHistory sensor, CalibrationRun run);
    void keep(const SensorHistory& sensor);
    void noteWritten(const Result<>& written);
    void catchUp();
    [[nodiscard]] QDateTime now() const { return m_calibration.device().clock().wallTime(); }

    Archive& m_archive;
    const Calibration& m_calibration;
    Notes m_notes;
    std::optional<Notes> m_nextNotes; ///< Entered elsewhere while the last attempt was on show.
    QString m_id;
    QDateTime m_time;
    Curves m_curves;
    std::optional<MeasuringPoint> m_point;
    std::optional<double> m_measuredSlope;
    Misses m_misses;
    int m_lookups = 0;
    bool m_running = false;
    bool m_reviewed = false;
    std::optional<SensorHistory> m_last;
    QList<SensorHistory> m_unsaved; ///< Earlier attempts that the history refused.
    int m_writes = 0;
    std::optional<Error> m_problem;
};

} // namespace lackmus
