#pragma once

#include "core/sites/site.h"

#include <QJsonObject>

/// The way between a site and what its file holds. Stored files hold these keys.
namespace lackmus::sites {

/// The fields of each part of a site, by "site", "line ID", "point ID" and "round ID".
using Parts = QMap<QString, QJsonObject>;

/// Without the sightings.
Parts partsOf(const Site& site);
/// A part that lacks what it cannot do without is left out.
Site siteFrom(const QString& id, const Parts& parts);

QJsonObject contentOf(const Sighting& sighting);
Sighting sightingFrom(const QJsonObject& content);

QString storedTime(const QDateTime& time);
QDateTime timeFromStored(const QJsonValue& value);

} // namespace lackmus::sites
