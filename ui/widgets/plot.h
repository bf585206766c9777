#pragma once

#include <QChartView>

class QAbstractAxis;
class QXYSeries;

namespace lackmus::ui {

/// A chart that is handed its whole content at once. Its colours come from the palette.
class Plot : public QChartView
{
    Q_OBJECT

public:
    enum class Style { Line, Reference, Limit, Dots };
    enum class XAxis { Number, Date }; ///< Dates are milliseconds since the epoch.

    struct Curve {
        Style style = Style::Line;
        QList<QPointF> points;
        QString name; ///< Curves with a name make up the legend.
    };

    struct Range {
        double from = 0;
        double to = 1;

        /// Holds the values with a margin, and is at least `least` wide.
        static Range around(const QList<double>& values, double least);
    };

    struct Content {
        QString xTitle;
        QString yTitle;
        Range x;
        Range y;
        QList<Curve> curves;
    };

    explicit Plot(XAxis kind = XAxis::Number);

    void present(const Content& content);

private:
    QXYSeries* seriesFor(qsizetype index, Style style);

    QAbstractAxis* m_x;
    QAbstractAxis* m_y;
    QList<std::pair<Style, QXYSeries*>> m_series;
};

// What all charts share.
void styleChart(QChartView* view);
void styleAxis(QAbstractAxis* axis, const QWidget* view);
/// Puts ticks on round numbers, about `count` of them.
void setRange(QAbstractAxis* axis, Plot::Range range, int count);

} // namespace lackmus::ui
