#include "core/workspace/site_book.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/sites/site_file.h"

namespace lackmus {

SiteBook::SiteBook(Clock& clock, Archive& archive, TechnicianDetails& details)
    : m_clock(clock)
    , m_archive(archive)
    , m_details(details)
    , m_scope(clock)
{
    connect(&archive, &Archive::changed, this, &SiteBook::refresh);
}

Task<Result<>> SiteBook::load()
{
    auto reading = m_scope.guard(
        m_archive.run([general = m_details.settings().limits.rules(), detailed = m_detailed] {
            // Most starts have no site, and need no rule set.
            std::optional<RuleStore> store;
            return sites::readStates(
                [&general, &store](const MeasuringPoint& point) {
                    return (store ? *store : store.emplace(general)).orGeneral(point.rules);
                },
                detailed);
        }));
    const Result<SiteStates> read = co_await reading;
    m_isLoaded = true;
    // What was read before is better than nothing.
    m_states = read.value_or(SiteStates{.sites = m_states.sites});
    if (!read)
        m_states.problems << read.error();
    emit changed();
    co_return read.map([](const SiteStates&) {});
}

void SiteBook::refresh()
{
    if (all().isEmpty() || m_isChanging)
        return;
    m_isOutOfDate = m_isRefreshing;
    if (std::exchange(m_isRefreshing, true))
        return;
    whenDone(this, load(), [this](const Result<>&) {
        m_isRefreshing = false;
        if (m_isOutOfDate)
            refresh();
    });
}

const SiteState* SiteBook::find(const QString& id) const
{
    const auto found =
        std::ranges::find(all(), id, [](const SiteState& one) { return one.site.id; });
    return found == all().end() ? nullptr : &*found;
}

Result<QString> SiteBook::idOf(const QString& name) const
{
    QStringList ids;
    QStringList names;
    for (const SiteState& one : all()) {
        if (one.site.id == name)
            return name;
        if (one.site.id == demoSiteId)
            continue;
        names << printable(one.site.name);
        if (one.site.name.compare(name.simplified(), Qt::CaseInsensitive) == 0)
            ids << one.site.id;
    }
    if (ids.size() == 1)
        return ids.first();
    if (!ids.isEmpty())
        return fail(Cause::BadInput,
                    Tr::tr("Several sites have the name “%1”.").arg(printable(name)),
                    Tr::tr("Choose from: %1.").arg(ids.join(", ")));
    Error error = sites::noSuchSite(name).value();
    if (!names.isEmpty())
        error.advice = Tr::tr("Choose from: %1.").arg(names.join(", "));
    return fail(error);
}

bool SiteBook::hasLookalike(const SiteState& site, const PointState& point) const
{
    for (const SiteState& other : all()) {
        for (const PointState* one : other.activePoints()) {
            const SiteLine line = other.site.lineOf(one->point);
            if (other.site.id != site.site.id && !line.isDemo && !line.endpoint.network
                && one->point.type == point.point.type
                && one->point.address() == point.point.address())
                return true;
        }
    }
    return false;
}

void SiteBook::keepApart(Device& device) const
{
    const QString key = placeKeyOf(device, device.identity());
    const bool isTaken = std::ranges::any_of(all(), [&key](const SiteState& one) {
        return std::ranges::count(one.site.points, key, &SitePoint::recordKey) > 0;
    });
    device.setRecordKey(isTaken ? key + " #0" : QString());
}

} // namespace lackmus
