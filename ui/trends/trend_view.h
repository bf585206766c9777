#pragma once

#include "core/trends/trend.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace lackmus::ui {

class TrendChart;

/// A trend's chart, with its legend and the values at the cursor.
class TrendView : public QWidget
{
    Q_OBJECT

public:
    TrendView();

    /// With `grown`, it is the same trend as before, and zoom and choice stay.
    void present(Trend trend, bool grown = false);
    [[nodiscard]] const Trend& trend() const { return m_trend; }
    /// What is on the screen, without the buttons.
    [[nodiscard]] QByteArray png() const;

private:
    void showCurves();
    void showValues();

    Trend m_trend;
    QWidget* m_picture;
    TrendChart* m_chart;
    QTableWidget* m_legend;
    QLabel* m_title;
    QLabel* m_events;
};

} // namespace lackmus::ui
