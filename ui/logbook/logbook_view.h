#pragma once

#include "core/calibration/logbook_model.h"

#include <QWidget>

class QTableView;

namespace lackmus::ui {

class Plot;

/// Logbook entries as a table, and their zero point and slope over time.
class LogbookView : public QWidget
{
    Q_OBJECT

public:
    LogbookView();

    void present(const QList<LogEntry>& entries);

private:
    LogbookModel* m_model;
    QTableView* m_table;
    Plot* m_zero;
    Plot* m_slope;
};

} // namespace lackmus::ui
