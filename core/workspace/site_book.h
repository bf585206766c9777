#pragma once

#include "core/history/archive.h"
#include "core/sites/site_state.h"
#include "core/workspace/technician_details.h"

namespace lackmus {

/// The user's sites, without blocking. Once they have been read, they follow the history.
class SiteBook : public QObject
{
    Q_OBJECT

public:
    SiteBook(Clock& clock, Archive& archive, TechnicianDetails& details);

    Task<Result<>> load();
    /// This one has its records from the next `load` on.
    void setDetailed(const QString& id) { m_detailed = id; }

    [[nodiscard]] bool isLoaded() const { return m_isLoaded; }
    [[nodiscard]] const QList<SiteState>& all() const { return m_states.sites; }
    /// What could not be read.
    [[nodiscard]] const QList<Error>& problems() const { return m_states.problems; }
    /// Null if there is none. It holds until the next change.
    [[nodiscard]] const SiteState* find(const QString& id) const;
    /// The id of the site with this name, or with this id.
    [[nodiscard]] Result<QString> idOf(const QString& name) const;

    [[nodiscard]] QList<Site> bareSites() const
    {
        QList<Site> sites;
        for (const SiteState& one : all())
            sites << one.site;
        return sites;
    }

    /// Has `job` done in the background, with the user as its author. The sites are up to date when
    /// this ends.
    template <typename Job>
    auto change(const Job& job) -> Task<decltype(job(Author()))>
    {
        return follow(m_archive.run(
            [job, author = m_details.author(m_clock.wallTime())] { return job(author); }));
    }

    /// A device that is opened without a site must not pass for a site's device only because it
    /// has the same type and address.
    void keepApart(Device& device) const;
    /// Whether another site has a device of its type at its address on a serial line.
    [[nodiscard]] bool hasLookalike(const SiteState& site, const PointState& point) const;

signals:
    void changed();

private:
    template <typename T>
    Task<T> follow(Task<T> job)
    {
        auto pending = m_scope.guard(std::move(job));
        T result = co_await pending;
        m_isChanging = true;
        m_archive.announcePoints();
        m_isChanging = false;
        auto loading = load();
        co_await loading;
        co_return result;
    }
    void refresh();

    Clock& m_clock;
    Archive& m_archive;
    TechnicianDetails& m_details;
    SiteStates m_states;
    QString m_detailed;
    bool m_isLoaded = false;
    bool m_isChanging = false;
    bool m_isRefreshing = false;
    bool m_isOutOfDate = false;
    Scope m_scope;
};

} // namespace lackmus
