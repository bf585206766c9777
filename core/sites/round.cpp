#include "core/sites/round.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/sites/site_file.h"

namespace lackmus {
namespace {

Result<> reviseRound(const QString& id, const Author& author,
                     const std::function<Result<>(Round&)>& edit)
{
    return sites::revise(id, author, [&edit](Site& site, const QList<Site>&) -> Result<> {
        Round* round = site.round();
        return round != nullptr
                   ? edit(*round)
                   : fail(Cause::BadInput, Tr::tr("No round is under way at this site."));
    });
}

} // namespace

Stage stageOf(const Round& round, const PointState& point)
{
    const QString& id = point.point.id;
    if (!round.points.contains(id) || point.point.isRetired)
        return Stage::NotInRound;
    const Record last = point.lastResult().value_or(Record());
    const bool hasPassed =
        last.attempt && last.attempt->moment() >= round.started
        && last.conformity(point.rules) == Conformity::Passed
        && (!round.adjusts || !last.isCheck() || last.verdict() == Verdict::AtKeypad);
    if (hasPassed || round.left.contains(id))
        return Stage::Done;
    return round.skipped.contains(id) ? Stage::Skipped : Stage::Waiting;
}

QList<const PointState*> pointsAt(Stage stage, const SiteState& site)
{
    QList<const PointState*> found;
    const Round* round = site.site.round();
    for (const QString& id : round != nullptr ? round->points : QStringList()) {
        if (const PointState* point = site.find(id);
            point != nullptr && stageOf(*round, *point) == stage)
            found << point;
    }
    return found;
}

QString codeOf(Stage stage)
{
    return QStringList{"not-in-round", "waiting", "done", "skipped"}.at(int(stage));
}

QString describeStage(const Round& round, const PointState& point)
{
    switch (stageOf(round, point)) {
    case Stage::Waiting:
        return Tr::tr("To do");
    case Stage::Done:
        return Tr::tr("Done");
    case Stage::Skipped:
        return Tr::tr("Skipped: %1").arg(printable(round.skipped[point.point.id]));
    case Stage::NotInRound:
        break;
    }
    return {};
}

Result<> sites::startRound(const QString& id, Round round, const Author& author)
{
    if (round.points.isEmpty())
        return fail(Cause::BadInput, Tr::tr("A round needs at least one measuring point."));
    round.id = newId();
    round.started = author.time;
    return revise(id, author, [&](Site& site, const QList<Site>&) -> Result<> {
        for (Round& earlier : site.rounds)
            earlier.ended = earlier.ended.isValid() ? earlier.ended : author.time;
        site.rounds << round;
        return site.name.isEmpty() ? noSuchSite(id) : Result<>();
    });
}

Result<> sites::leavePoints(const QString& id, const QStringList& points, const Author& author)
{
    return reviseRound(id, author, [&points](Round& round) {
        round.left << points;
        return Result<>();
    });
}

Result<> sites::skipPoint(const QString& id, const QString& point, const QString& reason,
                          const Author& author)
{
    if (reason.trimmed().isEmpty() || reason.size() > Round::longestReason)
        return fail(
            Cause::BadInput,
            Tr::tr("Give the reason, in at most %1 characters. It goes into the service report.")
                .arg(Round::longestReason));
    return reviseRound(id, author, [&](Round& round) -> Result<> {
        round.skipped[point] = reason.simplified();
        return round.points.contains(point)
                   ? Result<>()
                   : fail(Cause::BadInput, Tr::tr("That measuring point is not in the round."));
    });
}

Result<> sites::endRound(const QString& id, const Author& author)
{
    // After a merge there may be more than one.
    return reviseRound(id, author, [](Round&) { return Result<>(); }).and_then([&] {
        return revise(id, author, [&author](Site& site, const QList<Site>&) {
            for (Round& round : site.rounds)
                round.ended = round.ended.isValid() ? round.ended : author.time;
            return Result<>();
        });
    });
}

} // namespace lackmus
