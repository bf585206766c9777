#pragma once

#include "core/sites/site_state.h"

namespace lackmus {

/// How far a round has come with a point.
enum class Stage { NotInRound, Waiting, Done, Skipped };

/// A point is done once it has passed since the round began, by whatever way, or once the user has
/// left it. The point must have its records.
Stage stageOf(const Round& round, const PointState& point);
/// In the round's order. Empty if the site has no round.
QList<const PointState*> pointsAt(Stage stage, const SiteState& site);
/// "waiting", whatever the language.
QString codeOf(Stage stage);
/// With the reason for skipping it.
QString describeStage(const Round& round, const PointState& point);

/// The changes to the round that goes on. They block.
namespace sites {

/// It ends the one before.
Result<> startRound(const QString& id, Round round, const Author& author);
Result<> leavePoints(const QString& id, const QStringList& points, const Author& author);
Result<> skipPoint(const QString& id, const QString& point, const QString& reason,
                   const Author& author);
Result<> endRound(const QString& id, const Author& author);

} // namespace sites
} // namespace lackmus
