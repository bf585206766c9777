#pragma once

#include "core/calibration/caution.h"
#include "core/calibration/plan.h"
#include "core/history/end_reason.h"

#include <QPointF>

namespace lackmus {

/// What the technician adds. All of it is optional.
struct Notes {
    QString technician;
    QString lot; ///< Of the buffers.
    QDate expiry;
    QString note;

    static constexpr int longestName = 100;
    static constexpr int longestNote = 1000;
    bool operator==(const Notes&) const = default;
};

/// Refuses texts past their limits.
Result<> checkNotes(const Notes& notes);
/// "2027-03-31" or "31.03.2027". A month stands for its last day, as on a bottle.
Result<QDate> parseExpiry(const QString& text);

/// How a calibration that was begun here ended.
enum class Verdict { Stored, Discarded, Rejected, Aborted, Unconfirmed };

/// A calibration that was made here, whether or not the sensor stored it.
struct CalibrationRun {
    struct Point {
        Measure buffer; ///< Its nominal value. Missing where the reference was typed.
        Measure reference;
        Signal signal;
        /// What the old and the new calibration make of the signal.
        Measure before;
        Measure after;
        bool wasStable = true;
        std::optional<Duration> responseTime;
        QList<QPointF> curve; ///< Seconds since immersion, and mV.
    };

    QString id;
    QDateTime time;
    Verdict verdict = Verdict::Aborted;
    Reason reason;
    Layout layout = Layout::Unknown;
    Rating rating = Rating::None;
    Coefficients before;
    Coefficients after;
    Text bufferSet;
    QList<Point> points;
    Notes notes;
    QList<Caution> cautions;
    QDateTime utc; ///< The same moment as `time`. Invalid in older records.
    /// The id of the logbook's newest entry when it began, or empty. Not known in older records.
    std::optional<QString> follows;

    [[nodiscard]] QDateTime moment() const { return utc.isValid() ? utc : time; }
    [[nodiscard]] bool usedExpiredBuffers() const
    {
        return notes.expiry.isValid() && notes.expiry < time.date();
    }
    [[nodiscard]] std::optional<Duration> responseTime() const;
};

/// One calibration: an entry of the sensor's logbook, an attempt of ours, or both.
struct Record {
    QString id;  ///< The same on every laptop.
    QString tag; ///< These two as they were when it was first kept.
    QString measuringPoint;
    std::optional<LogEntry> entry;
    std::optional<CalibrationRun> attempt;
    QString follows; ///< The id of the entry before its own in the logbook, where both were seen.
    bool isMisdated = false; ///< Its date does not fit its place among the others.

    /// Enough of the id for people.
    [[nodiscard]] QString number() const { return id.left(10); }
    /// Invalid where nothing tells it.
    [[nodiscard]] QDateTime time() const;
    [[nodiscard]] bool hasSoundDate() const { return time().isValid() && !isMisdated; }
    [[nodiscard]] Layout layout() const;
    [[nodiscard]] Verdict verdict() const;
    [[nodiscard]] Coefficients coefficients() const;
    [[nodiscard]] Notes notes() const { return attempt ? attempt->notes : Notes(); }
};

struct SensorHistory {
    Identity device;
    Text type;
    QString measuringPoint;
    QDateTime seen;        ///< When its logbook was last read.
    QList<Record> records; ///< Newest first.
    QString id;            ///< What it is filed under, once it is.
    /// What it measures with, where it was read just now and is not in a calibration.
    std::optional<Coefficients> held;
    bool hasRecentDamage = false; ///< A damaged row may have been its latest calibration.

    /// The serial number. Sensors without one go by their tag, and the history tells them apart.
    [[nodiscard]] QString key() const;
    [[nodiscard]] QString title() const;
    /// Whether the text is part of its serial number, or of a tag or measuring point that it had.
    [[nodiscard]] bool matches(const QString& text) const;
};

/// The logbook as read from the device just now.
SensorHistory historyOf(const Device& device, const Logbook& logbook);
/// The same for a device that may keep none.
SensorHistory historyOf(const Device& device, const SensorState& state);
/// The id of the record that holds this entry of the sensor with this key.
QString idOf(const QString& sensor, const LogEntry& entry);

/// "discarded", whatever the language.
QString codeOf(Verdict verdict);
QString nameOf(Verdict verdict, Language in = language());
QString describeType(const Record& record, Language in = language());
QString describeRating(const Record& record, Language in = language());
QString ratingCodeOf(const Record& record);
QString describeTime(const Record& record, Language in = language());
QString describeReferences(const Record& record, Language in = language());

} // namespace lackmus
