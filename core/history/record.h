#pragma once

#include "core/calibration/plan.h"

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
struct Attempt {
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
    QString reason; ///< Why it ended early, in the language of the day.
    Layout layout = Layout::Unknown;
    Rating rating = Rating::None;
    Coefficients before;
    Coefficients after;
    Text bufferSet;
    QList<Point> points;
    Notes notes;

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
    std::optional<Attempt> attempt;

    /// Enough of the id for people.
    [[nodiscard]] QString number() const { return id.left(10); }
    /// Invalid where nothing tells it.
    [[nodiscard]] QDateTime time() const;
    [[nodiscard]] Layout layout() const;
    [[nodiscard]] Verdict verdict() const;
    [[nodiscard]] Coefficients coefficients() const;
    [[nodiscard]] Notes notes() const { return attempt ? attempt->notes : Notes(); }
};

struct SensorHistory {
    Identity device;
    Text type;
    QString measuringPoint;
    QDateTime seen;        ///< When it last had this tag and measuring point.
    QList<Record> records; ///< Newest first.

    /// The serial number. A sensor without one goes by its tag.
    [[nodiscard]] QString key() const;
    [[nodiscard]] QString title() const;
    /// Whether the text is part of its serial number, or of a tag or measuring point that it had.
    [[nodiscard]] bool matches(const QString& text) const;
};

/// The logbook as read from the device just now.
SensorHistory historyOf(const Device& device, const Logbook& logbook);
void sortRecords(QList<Record>& records);

/// "discarded", whatever the language.
QString codeOf(Verdict verdict);
QString nameOf(Verdict verdict);
QString describeType(const Record& record);
QString describeRating(const Record& record);
QString ratingCodeOf(const Record& record);
QString describeTime(const Record& record);
QString describeReferences(const Record& record);

} // namespace lackmus
