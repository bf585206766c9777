#pragma once

#include "core/sites/site_edits.h"

/// The site that the demo opens on: a treatment plant with names and a past, all made up.
namespace lackmus::desktop {

/// Its points, as they are read from a plant that lives on a clock of its own, and so at once.
QList<NewPoint> readDemoPoints(const QDateTime& now);
/// It blocks.
Result<> makeDemoSite(const QList<NewPoint>& points, const Author& author);
/// Gives the names that the user has not changed in the present language. It blocks.
Result<> translateDemoSite(const SiteState& site, const Author& author);

} // namespace lackmus::desktop
