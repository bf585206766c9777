#pragma once

#include "core/history/ageing.h"

#include "core/workspace/workspace.h"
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
    SensorView(Workspace& workspace, Banner* banner);

    void present(const SensorHistory& sensor, const Limits& limits);

private:
    [[nodiscard]] Record chosen() const;
    void edit();

    Archive& m_archive;
    Banner* m_banner;
    SensorHistory m_sensor;
    QLabel* m_forecast;
    QTableWidget* m_table;
    QPushButton* m_details;
    Plot* m_zero;
    Plot* m_slope;
};

} // namespace lackmus::ui
