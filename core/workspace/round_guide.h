#pragma once

#include "core/sites/round.h"
#include "core/workspace/beaker_rules.h"

namespace lackmus {

class Workspace;

/// Leads the user through the round of the open site. The wizard does the work at each point.
class RoundGuide : public QObject
{
    Q_OBJECT

public:
    /// More do not go into a beaker.
    static constexpr int largestCompany = 8;

    explicit RoundGuide(Workspace& workspace);

    /// Null while none goes on. It holds until the site changes.
    [[nodiscard]] const Round* round() const;

    /// These go on to the next point that is waiting and connected. With none waiting, the round
    /// ends.
    Task<Result<>> start(Round round);
    Task<Result<>> resume();
    /// The user has finished with these values.
    Task<Result<>> advance(const QList<Pick>& finished);
    /// The same, and those that `failed` come next, to be adjusted.
    Task<Result<>> adjustNext(const QList<Pick>& finished, const QList<Pick>& failed);
    Task<Result<>> skip(QString pointId, QString reason);

    Task<Result<>> end();

    /// Null between two points.
    [[nodiscard]] const PointState* current() const;
    /// Whether the device is set up for the current point.
    [[nodiscard]] bool isAt(const OpenDevice& open) const;
    /// Whether the current point is adjusted without a check first.
    [[nodiscard]] bool adjusts() const;
    /// Whether its check has failed, and an adjustment may mend that.
    [[nodiscard]] static bool needsAdjusting(const Pick& pick);
    /// The waiting points that go into the same beaker as the current one.
    [[nodiscard]] QList<Pick> company() const;
    /// Whether its work has come to an end that the round can go on from.
    [[nodiscard]] bool mayLeave(const Pick& pick) const;
    /// Whether no other point is waiting.
    [[nodiscard]] bool isLast(const QList<Pick>& finished) const;
    /// "Round: 2 of 7 done"
    [[nodiscard]] QString progress() const;

signals:
    /// The device is being read for its point. Null if there is none to go to.
    void arrived(lackmus::OpenDevice* open);

private:
    Task<Result<>> goOnAfter(Task<Result<>> change);
    [[nodiscard]] QStringList pointsOf(const QList<Pick>& picks) const;

    Workspace& m_workspace;
    QString m_current;
    QStringList m_failed; ///< The points that are to be adjusted next.
    Scope m_scope;
};

/// In how many standards a round checks a sensor.
int checkPointsInRound(const SensorState& sensor);

} // namespace lackmus
