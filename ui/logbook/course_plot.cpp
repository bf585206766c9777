#include "ui/logbook/course_plot.h"

namespace lackmus::ui {

void plotCourse(Plot* plot, const QString& title, const Course& course,
                const QList<Plot::Curve>& more)
{
    const QList<Plot::Curve> curves =
        QList<Plot::Curve>{{Plot::Style::Line, course.points}, {Plot::Style::Dots, course.points}}
        + more;
    QList<double> times;
    QList<double> values;
    for (const Plot::Curve& curve : curves) {
        for (const QPointF& point : curve.points) {
            times << point.x();
            values << point.y();
        }
    }
    constexpr double hour = 3'600'000;
    plot->setVisible(!course.points.isEmpty());
    plot->present({.xTitle = {},
                   .yTitle = title + " (" + course.unit + u')',
                   .x = Plot::Range::around(times, hour),
                   .y = Plot::Range::around(values, course.leastHeight()),
                   .curves = curves});
}

} // namespace lackmus::ui
