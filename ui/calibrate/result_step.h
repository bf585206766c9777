#pragma once

#include "core/calibration/result_advice.h"
#include "ui/widgets/banner.h"

class QGridLayout;

namespace lackmus::ui {

class Plot;
class ReadingsTable;

/// The readings as found, old and new values side by side, the electrode's line, the sensor's
/// rating and our verdict.
class ResultStep : public QWidget
{
    Q_OBJECT

public:
    explicit ResultStep(const Calibration& calibration);

    void present();
    /// Why it cannot be stored just now, if anything stands in the way.
    void showObstacle(const std::optional<Error>& obstacle);

private:
    void showTable();
    void addComparison(advice::ResultRow row, bool isOutside);
    void addFact(const QString& name, const QString& value);
    void showLines();

    const Calibration& m_calibration;
    QGridLayout* m_table;
    int m_row = 0;
    ReadingsTable* m_asFound;
    Plot* m_plot;
    Banner* m_rating;
    Banner* m_cautions;
    Banner* m_obstacle;
};

} // namespace lackmus::ui
