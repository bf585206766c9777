#pragma once

#include "core/history/ageing.h"

#include "core/workspace/workspace.h"
#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTableWidget;

namespace lackmus::ui {

class Banner;
class SensorView;

/// All sensors that the history knows, with what is due. It needs no device.
class HistoryPage : public QWidget
{
    Q_OBJECT

public:
    HistoryPage(Workspace& workspace, bool simulated);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeBar();
    QPushButton* makeMenu();
    void load();
    void showSensors();
    void showSensor();
    void merge(const QString& path);
    void saveCopy();

    Archive& m_archive;
    TechnicianDetails& m_details;
    Clock& m_clock;
    QList<SensorHistory> m_all;
    QList<SensorHistory> m_shown;
    Limits m_limits;
    QString m_chosen;
    bool m_damaged = false;
    QLineEdit* m_search;
    QCheckBox* m_dueOnly;
    QCheckBox* m_simulated;
    QPushButton* m_export = nullptr;
    Banner* m_banner;
    Banner* m_damage;
    QLabel* m_empty;
    QTableWidget* m_table;
    SensorView* m_sensor;
};

} // namespace lackmus::ui
