#pragma once

#include "core/sites/site_state.h"

namespace lackmus {

/// A value of a connected device, as it was read just now.
struct NewPoint {
    SiteLine line;   ///< It has an id if it is known to be one of the site's.
    SitePoint point; ///< With a name to begin with, and without its ids and its keys.
    std::optional<SensorHistory> sensor; ///< Nothing where there is nothing to check.
    Coefficients held;
    QString placeKey; ///< For a device with neither a serial number nor a logbook.
};

struct SiteDetails {
    QString name;
    QString customer;
    QString address;
};

/// What is not set stays as it is.
struct PointEdit {
    std::optional<QString> name;
    std::optional<QString> rules;
    std::optional<QString> buffers;
    std::optional<QString> line;
    std::optional<DeviceRequest> request;
    std::optional<bool> needsChecks;
    std::optional<bool> isRetired;
};

/// The changes to a site. Each also brings the history's measuring points up to date. They block.
namespace sites {

struct Additions {
    int added = 0;
    int known = 0;
    QStringList notices;
    QHash<QString, QString> lines; ///< Their ids, by the ports and hosts of the new points.
};

QString describe(const Additions& additions);

/// With `details` it makes the site.
Result<Additions> addPoints(const QString& id, const std::optional<SiteDetails>& details,
                            QList<NewPoint> points, const Author& author);
Result<> changeDetails(const QString& id, const SiteDetails& details, const Author& author);
Result<> changePoint(const QString& id, const QString& pointId, const PointEdit& edit,
                     const Author& author);
/// From now on this device is at the point. The one before keeps its records.
Result<> putDevice(const QString& id, const QString& pointId, NewPoint device,
                   const Author& author);
Result<> changeLine(const QString& id, const SiteLine& line, const Author& author);
/// Its records stay in the history.
Result<> remove(const QString& id, const Author& author);

} // namespace sites
} // namespace lackmus
