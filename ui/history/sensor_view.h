#pragma once

#include "core/history/ageing.h"

#include "ui/history/record_tools.h"
#include <QWidget>

class QLabel;
class QPushButton;
class QTableWidget;

namespace lackmus::ui {

class Banner;
class Plot;

/// One sensor of the history: its calibrations, and how it ages.
class SensorView : public QWidget
{
    Q_OBJECT

public:
    SensorView(const RecordTools& tools, Banner* banner);

    void present(const SensorHistory& sensor, const RuleSet& rules);

private:
    [[nodiscard]] Record chosen() const;
    void edit();

    RecordTools m_tools;
    Banner* m_banner;
    SensorHistory m_sensor;
    QLabel* m_forecast;
    QTableWidget* m_table;
    QTableWidget* m_events;
    QPushButton* m_details;
    QPushButton* m_certificate;
    Plot* m_zero;
    Plot* m_slope;
    Plot* m_cell;
};

} // namespace lackmus::ui
