#pragma once

#include "core/sites/site_state.h"
#include "core/workspace/workspace.h"

namespace lackmus {

/// Finds the lines of a site, and opens the devices on them. It only reads.
class SiteConnector : public QObject
{
    Q_OBJECT

public:
    using DemoLinks = std::function<Result<std::unique_ptr<Link>>(const SiteLine&)>;

    explicit SiteConnector(Workspace& workspace);

    void setPorts(PortSource ports) { m_ports = std::move(ports); }
    [[nodiscard]] QList<Port> ports() const { return m_ports(); }
    void setDemoLinks(DemoLinks links) { m_demoLinks = std::move(links); }
    /// All serial lines are looked for here, or with `network` all on the network.
    void lookOnlyAt(const QString& place, bool network);

    /// Connects what is not connected yet: all points, or only one and those that vouch for its
    /// line.
    void start(const SiteState& site, const QString& onlyPoint = {});
    /// The same for a line that the user has said to be at its stored place.
    void startAtItsPlace(const SiteState& site, const QString& line);
    void cancel();
    Task<bool> untilDone();
    /// Closes nothing.
    void forget();
    /// For a line whose devices are open already.
    void assign(const QString& id, OpenLine* line);
    /// The user has said that the line is the right one.
    void confirm(const QString& id) { m_confirmed << id; }
    void doubt(const QString& id) { m_confirmed.remove(id); }

    [[nodiscard]] bool isConnecting() const { return m_jobs > 0; }
    [[nodiscard]] bool isPending(const SitePoint& point) const
    {
        return m_pending.contains(point.id);
    }
    [[nodiscard]] bool isConfirmed(const QString& id) const { return m_confirmed.contains(id); }
    /// Null while it is not connected.
    [[nodiscard]] OpenLine* lineOf(const QString& id) const { return m_lines.value(id); }
    [[nodiscard]] QString idOf(const OpenLine* line) const;
    [[nodiscard]] QList<OpenLine*> lines() const { return m_lines.values(); }
    /// Whatever is open at the point's place. Null if nothing is.
    [[nodiscard]] OpenDevice* deviceAt(const SitePoint& point) const;
    /// Why a line or a point is not connected, by its id.
    [[nodiscard]] std::optional<Error> problemOf(const QString& id) const;

signals:
    void changed();

private:
    /// A line with the points that are wanted on it.
    struct Wanted {
        SiteLine line;
        QList<PointState> points;
        QList<PointState> witnesses; ///< Those whose answer shows that a port leads to it.
        QStringList places;
    };

    [[nodiscard]] Wanted wantedOn(const SiteState& site, const SiteLine& line,
                                  const QString& onlyPoint) const;
    /// Closes what is silent or foreign there, and tells whether one of its own devices is left.
    bool tidy(const SiteState& site, const SiteLine& line);
    Result<OpenLine*> open(const SiteLine& line, const QString& place);
    void launch(Task<> job);
    Task<> search(QList<Wanted> lines, bool isOnlyLine);
    Task<Result<bool>> leadsTo(Wanted wanted, QString place);
    Task<> connectLine(Wanted wanted, QString place);
    Task<Result<OpenDevice*>> reach(OpenLine* line, SitePoint point,
                                    std::optional<PointState> only);
    Task<Result<Device*>> attach(OpenLine* line, DeviceRequest request);
    void giveUp(const Wanted& wanted, const Error& error);

    Workspace& m_workspace;
    PortSource m_ports = systemPorts;
    DemoLinks m_demoLinks;
    QMap<bool, QString> m_onlyAt; ///< By whether it is on the network.
    QHash<QString, OpenLine*> m_lines;
    QSet<QString> m_confirmed;
    QSet<QString> m_pending;
    QHash<QString, Error> m_problems;
    int m_run = 0;
    int m_jobs = 0;
    Scope m_scope;
};

/// Whether it is of the point's type, and has its serial number.
bool isDeviceOf(const PointState& point, const Device& device);
/// Whether another serial line of the site has a device that nothing tells from the point's.
bool hasTwin(const SiteState& site, const PointState& point);

} // namespace lackmus
