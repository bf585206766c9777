#pragma once

#include "core/workspace/open_device.h"
#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace lackmus::ui {

class Banner;
class SensorView;

/// Lackmus's own records, in place of the logbook of a device that keeps none.
class RecordsPage : public QWidget
{
    Q_OBJECT

public:
    explicit RecordsPage(OpenDevice& open);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void load();
    void present(const history::Contents& contents);
    void showChosen();
    void exportAll();

    OpenDevice& m_open;
    QList<SensorHistory> m_sensors;
    Banner* m_banner;
    QComboBox* m_value;
    QPushButton* m_export;
    QLabel* m_empty;
    SensorView* m_view;
};

} // namespace lackmus::ui
