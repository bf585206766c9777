#pragma once

#include "core/base/language.h"
#include <QList>
#include <QRectF>
#include <QString>

class QPainter;

namespace lackmus::reports {

/// A small plot for paper. Qt Charts would need the widgets, and so a display.
struct Figure {
    struct Curve {
        QList<QPointF> points;
        bool dashed = false;
        bool dotted = false;
        QString name;
    };

    QString title;
    QString xUnit; ///< Empty for dates, in milliseconds since the epoch.
    double leastHeight = 1;
    QList<Curve> curves;

    void paint(QPainter& painter, const QRectF& area, Language in) const;
};

} // namespace lackmus::reports
