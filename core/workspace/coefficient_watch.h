#pragma once

#include "core/calibration/journal.h"
#include "core/device/monitor.h"
#include "core/history/archive.h"

namespace lackmus {

/// Notices when a device without a logbook does not hold what Lackmus has left in it, and offers
/// the ways out. It writes only when it is told to.
class CoefficientWatch : public QObject
{
    Q_OBJECT

public:
    struct Finding {
        enum class Kind {
            Mixed,      ///< An adjustment was written in part.
            Unproved,   ///< It was written, and no reading has borne it out.
            Changed,    ///< The coefficients are not those of the last record.
            Unreadable, ///< The file about an unfinished adjustment is damaged.
        };

        Kind kind = Kind::Changed;
        QString text;
        std::optional<Journal> journal; ///< For the first two kinds.
        Consent consent;

        [[nodiscard]] bool mayWrite(Journal::Side side) const
        {
            return kind == Kind::Mixed || (kind == Kind::Unproved && side == Journal::Side::Old);
        }
        [[nodiscard]] bool mayKeep() const
        {
            return kind == Kind::Unproved || kind == Kind::Changed;
        }
    };

    static constexpr Duration interval = 5min;

    /// While the monitor polls, it looks by itself: at first, after an outage and every `interval`.
    CoefficientWatch(Device& device, Claims& claims, Archive& archive, const Monitor& monitor);

    [[nodiscard]] const std::optional<Finding>& finding() const { return m_finding; }
    /// It reads the device only if there is something to compare with, and not while other work has
    /// it.
    Task<Result<>> look();
    /// What a look that is under way has read no longer counts.
    void lookSoon();
    /// Writes the values that the finding names, if the device is still as it was found.
    Task<Result<>> write(Journal::Side side);
    /// The user accepts what the device holds.
    Result<> keep();
    /// The same, with a record where it ends an unfinished adjustment.
    Task<Result<>> accept();

signals:
    void changed();

private:
    using Search = Result<std::optional<Finding>>;

    Task<Search> searchJournals();
    Task<Search> compareWithRecord();
    /// Puts what the device holds into the history.
    Task<Result<>> recordWayOut();
    void setFinding(std::optional<Finding> finding);

    Device& m_device;
    Claims& m_claims;
    Archive& m_archive;
    std::optional<Finding> m_finding;
    QString m_accepted; ///< The text of a change that the user knows of.
    Instant m_due{};
    int m_looks = 0;
    Scope m_scope;
};

/// "mixed", whatever the language.
QString codeOf(CoefficientWatch::Finding::Kind kind);

} // namespace lackmus
