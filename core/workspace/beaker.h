#pragma once

#include "core/workspace/beaker_rules.h"

namespace lackmus {

/// Several sensors in the same standards at the same time. Each runs its own sequence and gets its
/// own record. This only passes on what the user does, and keeps them in step.
class Beaker : public QObject
{
    Q_OBJECT

public:
    enum class Phase {
        Empty,
        Inspecting,
        Working, ///< The sensors are between two steps.
        Immerse, ///< Waits for `proceed`.
        Settling,
        Captured, ///< Each is captured, or cannot be. Waits for `proceed`.
        Review,   ///< Waits for `store` or `cancel`.
        Done,
    };
    Q_ENUM(Phase)

    struct Member : Pick {
        Sequence* sequence = nullptr; ///< Its latest. Null if it never began.
        bool isAdjusted = false;      ///< Otherwise it is only checked.
        std::optional<Error> refusal; ///< Why it never began.

        [[nodiscard]] bool isGoingOn() const
        {
            return sequence != nullptr && sequence->isGoingOn();
        }
        [[nodiscard]] bool isAt(Sequence::Phase phase) const
        {
            return isGoingOn() && sequence->phase() == phase;
        }
        [[nodiscard]] bool mayStore() const;
    };

    explicit Beaker(Clock& clock);

    /// Reads them all, and starts those that answer. Typed values are in the unit of the first. If
    /// it fails, nothing was written and the beaker is empty.
    Task<Result<>> start(QList<Pick> picks, Plan plan);
    /// From Immerse, or from Captured. Then those that found no standard, or another one than most,
    /// drop out.
    void proceed();
    /// The same with one more point to come, where all are only checked.
    void addPoint();
    void captureNow();
    void choose(const Choice& choice);
    /// Stores each result that can be stored, and ends those that were rejected.
    void store();
    /// For all that were stored, in one more standard.
    Result<> checkAsLeft(const Choice& standard = {});
    void cancel();
    /// From Done to Empty.
    void dismiss();
    /// For a device that is about to be closed.
    void remove(const OpenDevice* open);

    [[nodiscard]] Phase phase() const;
    [[nodiscard]] const QList<Member>& members() const { return m_members; }
    [[nodiscard]] bool holds(const OpenDevice* open) const;
    /// The first that goes on, for the plan and the point. Null if there is none.
    [[nodiscard]] const Sequence* leader() const;
    [[nodiscard]] const Quantity& quantity() const { return *m_quantity; }
    [[nodiscard]] bool mayAddPoint() const;
    [[nodiscard]] bool mayCheckAsLeft() const;
    /// Those that have one, each with its latest record only.
    [[nodiscard]] QList<SensorHistory> records() const;
    /// Why this one would drop out on `proceed`.
    [[nodiscard]] std::optional<Error> doubtAbout(const Member& member) const;
    /// Whether the user must name the standard: none has found one, or no standard has a majority.
    [[nodiscard]] bool needsChoice() const;

signals:
    void changed();

private:
    [[nodiscard]] bool isInspecting(const Member& member) const;
    Result<> launch(const Plan& plan);
    void follow(const Member& member);
    void dropDoubtful();
    /// The buffer that more than half of the captured have found. -1 for a typed value.
    [[nodiscard]] std::optional<int> commonBuffer() const;
    [[nodiscard]] QList<Sequence*> going() const;
    /// Has those that share a line polled as little as can be.
    void spareLines(bool sparing) const;
    void clear();

    QList<Member> m_members;
    const Quantity* m_quantity = &phQuantity();
    bool m_isInspecting = false;
    bool m_isCancelled = false;
    bool m_isImmersed = false; ///< From "it is in the buffer" to the user's word on the point.
    std::unique_ptr<QObject> m_connections;
    Scope m_scope;
};

} // namespace lackmus
