#pragma once

#include "core/sites/site_edits.h"
#include "core/workspace/beaker_rules.h"
#include "core/workspace/sighting_keeper.h"
#include "core/workspace/site_connector.h"

namespace lackmus {

/// The site that is open: which device answers at each of its points, and what the user says about
/// those that are not the expected ones. It writes to no device.
class OpenSite : public QObject
{
    Q_OBJECT

public:
    explicit OpenSite(Workspace& workspace);

    /// In place of the one before, whose lines stay open. It connects nothing.
    Task<Result<>> open(QString id);
    void close();
    /// Makes a site of these values, and opens it.
    Task<Result<sites::Additions>> create(SiteDetails details, QList<Pick> picks,
                                          Progress progress = {});
    Task<Result<sites::Additions>> addPoints(QList<Pick> picks, Progress progress = {});

    [[nodiscard]] bool isOpen() const { return !state().site.id.isEmpty(); }
    /// Empty while none is open. It holds until the next change.
    [[nodiscard]] const SiteState& state() const;
    [[nodiscard]] SiteConnector& connector() { return m_connector; }
    [[nodiscard]] const SiteConnector& connector() const { return m_connector; }
    /// Connects all that is not connected. Then it brings the sensors' logbooks into the history.
    void connectAll();

    [[nodiscard]] LiveState liveStateOf(const PointState& point) const;
    /// For each point, in their order.
    [[nodiscard]] QList<LiveState> liveStates() const;
    /// Null unless the point's own device answers.
    [[nodiscard]] OpenDevice* deviceOf(const PointState& point) const;
    /// The points at whose place the device is, whether or not it is theirs.
    [[nodiscard]] QList<const PointState*> pointsAt(const OpenDevice& open) const;
    /// The values of open devices that are no point yet. `all` adds each device's further ones.
    [[nodiscard]] QList<Pick> unusedValues(bool all) const;

    Task<Result<>> changePoint(QString pointId, PointEdit edit);
    /// The line is at this port or host from now on. It is connected there.
    Task<Result<>> moveLine(QString lineId, QString place);
    /// The device that answers at the point is its device from now on. It must still have the
    /// serial number that the user saw.
    Task<Result<>> acceptDevice(QString pointId, QString serialNumber);
    /// The point whose device answers at this one's place is reached there from now on.
    Task<Result<>> followDevice(QString pointId);
    void confirmLine(const QString& lineId);

    /// Brings the sensors' logbooks into the history, which may have calibrations made elsewhere.
    Task<Result<>> readLogbooks();
    /// Puts the present state of each point on record. It does that by itself while they are
    /// polled.
    Task<Result<>> noteStates(bool all = true);
    /// A warning about a report that is made now. Empty if each point has its device.
    [[nodiscard]] QString describeAbsent() const;

signals:
    /// The site or its connections have, or another one is open.
    void changed();

private:
    Task<Result<sites::Additions>> add(QString id, std::optional<SiteDetails> details,
                                       QList<Pick> picks, Progress progress);
    [[nodiscard]] Presence presenceOf(const PointState& point) const;
    [[nodiscard]] bool isLineProved(const PointState& point) const;
    void describeStranger(const PointState& point, const OpenDevice& open, LiveState& live) const;
    void watch(OpenDevice* open);
    void update();
    void tick();
    void followMove(const OpenLine* line, const Place& from, const Place& to);
    void followChoiceOfType(const OpenDevice* open);

    Workspace& m_workspace;
    QString m_id;
    SiteConnector m_connector;
    SightingKeeper m_sightings;
    bool m_wantsLogbooks = false;
    bool m_isNoting = false;
    Timer m_beat;
    Scope m_scope;
};

} // namespace lackmus
