#pragma once

#include "core/history/ageing.h"

#include "core/workspace/workspace.h"
#include "ui/history/record_tools.h"
#include "ui/history/sensor_list.h"
#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTableView;

namespace lackmus::ui {

class Banner;
class SensorView;

/// All sensors that the history knows, with what is due. It needs no device.
class HistoryPage : public QWidget
{
    Q_OBJECT

public:
    explicit HistoryPage(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeBar();
    QPushButton* makeMenu();
    void load();
    void showSensors(const history::Summaries& found);
    void showSensor();
    void exportTable();
    void askForSuccessor();
    void merge(const QString& path);
    void saveCopy();

    const Workspace& m_workspace;
    RecordTools m_tools;
    SensorList m_list;
    RulesOf m_rulesOf;
    bool m_isOutOfDate = false;
    int m_choices = 0;
    bool m_isSearching = false;
    QString m_chosen;
    bool m_isKindChosen = false; ///< By the user: real or simulated.
    bool m_damaged = false;
    QLineEdit* m_search;
    QCheckBox* m_dueOnly;
    QCheckBox* m_simulated;
    QPushButton* m_export = nullptr;
    Banner* m_banner;
    Banner* m_damage;
    QLabel* m_empty;
    QTableView* m_table;
    SensorView* m_sensor;
};

} // namespace lackmus::ui
