#include "core/workspace/round_guide.h"

#include "core/base/tr.h"
#include "core/calibration/procedure.h"
#include "core/workspace/claimed_work.h"
#include "core/workspace/open_site.h"
#include "core/workspace/site_book.h"

namespace lackmus {
namespace {

/// Null unless the value has standards.
const Quantity* standardsOf(const OpenDevice& open, const SitePoint& point)
{
    const Quantity* quantity = quantityOf(open.device, {.key = point.key});
    return quantity != nullptr && !quantity->standards().usualStandards.isEmpty()
               ? &quantity->standards()
               : nullptr;
}

/// Whether the device was last read for the point's value.
bool isReadFor(const OpenDevice& open, const SitePoint& point)
{
    const QString& chosen = open.calibration.channel().key;
    const Parameter* read = open.calibration.sensor().channel;
    return chosen == point.key || (read != nullptr ? read->key : QString()) == point.key;
}

} // namespace

int checkPointsInRound(const SensorState& sensor)
{
    return &sensor.quantity->standards() == &phQuantity() ? 2 : 1;
}

RoundGuide::RoundGuide(Workspace& workspace)
    : m_workspace(workspace)
    , m_scope(workspace.clock())
{
}

const Round* RoundGuide::round() const
{
    return m_workspace.site().state().site.round();
}

const PointState* RoundGuide::current() const
{
    return round() != nullptr ? m_workspace.site().state().find(m_current) : nullptr;
}

bool RoundGuide::isAt(const OpenDevice& open) const
{
    const PointState* point = current();
    return point != nullptr && !open.points.isEmpty()
           && m_workspace.site().connector().deviceAt(point->point) == &open
           && isReadFor(open, point->point);
}

bool RoundGuide::adjusts() const
{
    return round() != nullptr && (round()->adjusts || m_failed.contains(m_current));
}

bool RoundGuide::needsAdjusting(const Pick& pick)
{
    const OpenDevice& open = *pick.open;
    const std::optional<Evidence> evidence = open.keeper.evidence();
    const std::optional<SensorHistory>& last = open.keeper.last();
    return evidence && last && last->records.first().verdict() == Verdict::Checked
           && judge(*evidence).hasFailed() && !open.verification.sensor().methods.isEmpty()
           && !open.device.line().isReadOnly();
}

QList<Pick> RoundGuide::company() const
{
    const OpenSite& site = m_workspace.site();
    const PointState* point = current();
    const OpenDevice* leader =
        point != nullptr && round()->sharesBeaker ? site.deviceOf(*point) : nullptr;
    const Quantity* standards = leader != nullptr ? standardsOf(*leader, point->point) : nullptr;
    QList<Pick> picks;
    for (const PointState* other : standards != nullptr ? pointsAt(Stage::Waiting, site.state())
                                                        : QList<const PointState*>()) {
        OpenDevice* open = site.deviceOf(*other);
        if (open != nullptr && open != leader && std::ranges::count(picks, open, &Pick::open) == 0
            && m_failed.contains(other->point.id) == m_failed.contains(m_current)
            && other->point.buffers == point->point.buffers
            && standardsOf(*open, other->point) == standards)
            picks.append({.open = open, .channel = {.key = other->point.key}});
    }
    return picks.mid(0, largestCompany - 1);
}

QStringList RoundGuide::pointsOf(const QList<Pick>& picks) const
{
    QStringList ids;
    for (const Pick& pick : picks) {
        for (const PointState* point : pick.open->points.isEmpty()
                                           ? QList<const PointState*>()
                                           : m_workspace.site().pointsAt(*pick.open)) {
            if (isReadFor(*pick.open, point->point) && round() != nullptr
                && round()->points.contains(point->point.id))
                ids << point->point.id;
        }
    }
    return ids;
}

bool RoundGuide::mayLeave(const Pick& pick) const
{
    const std::optional<SensorHistory>& last = pick.open->keeper.last();
    if (!last || pointsOf({pick}).isEmpty())
        return false;
    const Record& record = last->records.first();
    return record.evidence({}).value_or(Evidence()).isComplete
           && record.verdict() != Verdict::Aborted && record.leftInDevice().size() == 1;
}

bool RoundGuide::isLast(const QList<Pick>& finished) const
{
    const QStringList ids = pointsOf(finished);
    return std::ranges::all_of(
        pointsAt(Stage::Waiting, m_workspace.site().state()),
        [&ids](const PointState* point) { return ids.contains(point->point.id); });
}

QString RoundGuide::progress() const
{
    const SiteState& site = m_workspace.site().state();
    const qsizetype behind =
        pointsAt(Stage::Done, site).size() + pointsAt(Stage::Skipped, site).size();
    return Tr::tr("Round: %1 of %2 finished")
        .arg(behind)
        .arg(behind + pointsAt(Stage::Waiting, site).size());
}

Task<Result<>> RoundGuide::start(Round round)
{
    m_failed.clear();
    return goOnAfter(m_workspace.sites().change(
        [id = m_workspace.site().state().site.id, round = std::move(round)](const Author& author) {
            return sites::startRound(id, round, author);
        }));
}

Task<Result<>> RoundGuide::resume()
{
    return goOnAfter(atOnce(Result<>()));
}

Task<Result<>> RoundGuide::advance(const QList<Pick>& finished)
{
    return goOnAfter(m_workspace.sites().change(
        [id = m_workspace.site().state().site.id, points = pointsOf(finished)](
            const Author& author) { return sites::leavePoints(id, points, author); }));
}

Task<Result<>> RoundGuide::adjustNext(const QList<Pick>& finished, const QList<Pick>& failed)
{
    m_failed = pointsOf(failed);
    return advance(finished);
}

Task<Result<>> RoundGuide::skip(QString pointId, QString reason)
{
    return goOnAfter(m_workspace.sites().change(
        [id = m_workspace.site().state().site.id, pointId, reason](const Author& author) {
            return sites::skipPoint(id, pointId, reason, author);
        }));
}

Task<Result<>> RoundGuide::end()
{
    m_current.clear();
    return m_workspace.sites().change(
        [id = m_workspace.site().state().site.id](const Author& author) {
            return sites::endRound(id, author);
        });
}

Task<Result<>> RoundGuide::goOnAfter(Task<Result<>> change)
{
    auto changing = m_scope.guard(std::move(change));
    Result<> done = co_await changing;
    if (!done)
        co_return done;
    m_workspace.beaker().dismiss();
    const OpenSite& site = m_workspace.site();
    QList<const PointState*> waiting = pointsAt(Stage::Waiting, site.state());
    std::ranges::stable_partition(
        waiting, [this](const PointState* point) { return m_failed.contains(point->point.id); });
    const auto next = std::ranges::find_if(waiting, [&site](const PointState* point) {
        const OpenDevice* open = site.deviceOf(*point);
        return open != nullptr && isCheckable(open->device);
    });
    OpenDevice* open = next != waiting.end() ? site.deviceOf(**next) : nullptr;
    m_current = open != nullptr ? (*next)->point.id : QString();
    if (open != nullptr && !open->calibration.outcome().isOpen()
        && !m_workspace.beaker().holds(open) && !open->verification.isRunning()) {
        open->verification.dismiss();
        open->choose({.key = (*next)->point.key});
    }
    if (waiting.isEmpty() && round() != nullptr) {
        auto ending = m_scope.guard(end());
        done = co_await ending;
    }
    emit arrived(open);
    co_return done;
}

} // namespace lackmus
