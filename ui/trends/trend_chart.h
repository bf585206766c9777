#pragma once

#include "core/trends/trend.h"

#include <QChartView>

class QValueAxis;

namespace lackmus::ui {

/// A trend with an axis for each unit, zoom, pan and a cursor. Qt Charts lays out the axes. The
/// curves are painted over them, since its series know no gaps and are slow with dense zigzags.
class TrendChart : public QChartView
{
    Q_OBJECT

public:
    TrendChart();

    /// It must last until the next call. The zoom stays.
    void present(const Trend* trend, const QList<bool>& shown);
    [[nodiscard]] Span span() const { return m_span; }
    /// Kept within the trend. Nothing stands for all of it, even as it grows.
    void setSpan(std::optional<Span> span);
    /// Around the cursor. Below 1 is closer.
    void zoom(double factor);
    [[nodiscard]] std::optional<Stamp> cursorTime() const { return m_cursor; }
    /// The marks within a few pixels of the cursor.
    [[nodiscard]] QList<Mark> marksAtCursor() const;
    static QColor colourOf(qsizetype series);

signals:
    void cursorMoved();

protected:
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Curve {
        qsizetype series = 0;
        QValueAxis* axis = nullptr;
        QList<QList<QPointF>> runs;
    };

    void refresh();
    QValueAxis* axisFor(const QString& unit);
    void pan(Stamp by);
    void moveCursor(Stamp time);
    void drawTimes(QPainter& painter) const;
    void drawMarks(QPainter& painter) const;
    void drawCurve(QPainter& painter, const Curve& curve) const;
    [[nodiscard]] double xOf(double time) const;
    [[nodiscard]] Stamp timeOf(double x) const;

    const Trend* m_trend = nullptr;
    QList<Curve> m_curves;
    QMap<QString, QValueAxis*> m_axes;
    std::optional<Span> m_wanted;
    Span m_span{0, 1};
    std::optional<Stamp> m_cursor;
    Stamp m_grabbed = 0;
};

} // namespace lackmus::ui
