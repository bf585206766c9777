#pragma once

#include "core/history/ageing.h"
#include "ui/widgets/plot.h"

namespace lackmus::ui {

/// Zero points or slopes over time. The plot hides while there are none.
void plotCourse(Plot* plot, const QString& title, const Course& course,
                const QList<Plot::Curve>& more = {});

} // namespace lackmus::ui
