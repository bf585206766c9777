#pragma once

#include "core/calibration/caution.h"
#include "core/calibration/plan.h"
#include "core/history/end_reason.h"

#include "core/history/measuring_point.h"
#include "core/history/proof.h"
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

    [[nodiscard]] Details details() const;
    static Notes from(Details details);
};

/// Refuses texts past their limits.
Result<> checkNotes(const Notes& notes);

/// How a calibration that was begun here ended.
enum class Verdict {
    Stored,
    Discarded,
    Rejected,
    Aborted,
    Unconfirmed,
    Checked,     ///< It was only a check.
    LeftAsFound, ///< It was within the tolerance, so nothing was stored.
    Unproved,    ///< It was written, and the reading did not bear it out.
    Mixed,       ///< Only a part of it was written.
    Resolved,    ///< The user has taken a way out of an unfinished adjustment.
    AtKeypad,    ///< A check that the user's own adjustment followed. It is stored as `Checked`.
};

/// A check or a calibration that was made here, whether or not the sensor stored it.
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
    Notes notes; ///< As they are after the revisions.
    QList<Caution> cautions;
    QDateTime utc; ///< The same moment as `time`. Invalid in older records.
    /// The id of the logbook's newest entry when it began, or empty. Not known in older records.
    std::optional<QString> follows;
    std::optional<Proof> proof; ///< Nor is this.
    QList<CheckAsLeft> asLeft;  ///< The oldest first.
    QList<Revision> revisions;

    [[nodiscard]] QDateTime moment() const { return utc.isValid() ? utc : time; }
    [[nodiscard]] bool usedExpiredBuffers() const
    {
        return notes.expiry.isValid() && notes.expiry < time.date();
    }
    [[nodiscard]] std::optional<Duration> responseTime() const;
    void revise(const Notes& changed, const Author& author);
    [[nodiscard]] bool isGrab() const { return proof && proof->grab; }
    /// A grab sample has no buffers, and so no lot.
    [[nodiscard]] Notes fitting(const Notes& entered) const
    {
        return isGrab() ? Notes{.technician = entered.technician, .note = entered.note} : entered;
    }
};

/// One calibration: an entry of the sensor's logbook, an attempt of ours, or both.
struct Record {
    static constexpr int numberLength = 10;

    QString id;  ///< The same on every laptop.
    QString tag; ///< These two as they were when it was first kept.
    QString measuringPoint;
    std::optional<LogEntry> entry;
    std::optional<CalibrationRun> attempt;
    QString follows; ///< The id of the entry before its own in the logbook, where both were seen.
    bool isMisdated = false;              ///< Its date does not fit its place among the others.
    QList<CertificateIssue> certificates; ///< The oldest first.

    /// Enough of the id for people.
    [[nodiscard]] QString number() const { return id.left(numberLength); }
    /// Invalid where nothing tells it.
    [[nodiscard]] QDateTime time() const;
    /// The same, or when its grab sample was taken.
    [[nodiscard]] QDateTime measuredAt() const;
    [[nodiscard]] bool hasSoundDate() const { return time().isValid() && !isMisdated; }
    [[nodiscard]] Layout layout() const;
    [[nodiscard]] Verdict verdict() const;
    [[nodiscard]] Coefficients coefficients() const;
    /// What the device may hold after it: both sides where the outcome is open.
    [[nodiscard]] QList<Coefficients> leftInDevice() const;
    [[nodiscard]] bool isCheck() const
    {
        return verdict() == Verdict::Checked || verdict() == Verdict::AtKeypad;
    }
    [[nodiscard]] bool goesByReadings() const
    {
        return attempt && attempt->proof && attempt->proof->goesByReadings;
    }
    [[nodiscard]] bool hasSlopeFromKeypad() const;
    [[nodiscard]] Notes notes() const { return attempt ? attempt->notes : Notes(); }
    /// What stays the same when an attempt is confirmed later, and gets its entry's id.
    [[nodiscard]] QString lastingId() const { return attempt ? attempt->id : id; }
    /// Whether its zero point and slope are what the electrode was found to have.
    [[nodiscard]] bool isMeasured() const;
    /// Of the record and of its checks as left.
    [[nodiscard]] QList<Caution> cautions() const;
    /// For our verdict. `present` counts where the record has no rules of its own. Nothing for an
    /// attempt that came to nothing.
    [[nodiscard]] std::optional<Evidence> evidence(const RuleSet& present) const;
    [[nodiscard]] Conformity conformity(const RuleSet& present) const;
};

/// Each that was used, once.
QList<Bottle> bottlesOf(const Record& record);
/// More than one where two laptops have each issued one.
QList<CertificateIssue> unreplacedCertificates(const Record& record);
QString signalUnitOf(const CalibrationRun& attempt);

} // namespace lackmus
