#pragma once

#include "ui/history/record_tools.h"
#include "ui/widgets/form_dialog.h"

class QComboBox;
class QLabel;
class QLineEdit;

namespace lackmus::ui {

/// The name, customer, site and rule set of a sensor's measuring point.
class PointDialog : public FormDialog
{
    Q_OBJECT

public:
    PointDialog(const RecordTools& tools, SensorHistory sensor, MeasuringPoint point,
                QWidget* parent);

protected:
    Result<> apply() override;

private:
    void showSets(const QString& selected);
    void editSet();

    RecordTools m_tools;
    SensorHistory m_sensor;
    MeasuringPoint m_point;
    QLineEdit* m_name;
    QLineEdit* m_customer;
    QLineEdit* m_site;
    QComboBox* m_rules;
    QLabel* m_limits;
};

} // namespace lackmus::ui
