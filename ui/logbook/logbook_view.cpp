#include "ui/logbook/logbook_view.h"

#include "core/base/tr.h"
#include "core/history/order.h"
#include "ui/logbook/course_plot.h"
#include "ui/widgets/look.h"
#include "ui/widgets/plot.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QTableView>

namespace lackmus::ui {
namespace {

/// With the dates marked that do not fit the order of the entries.
SensorHistory asHistory(const QList<LogEntry>& entries)
{
    SensorHistory sensor;
    for (const LogEntry& entry : entries)
        sensor.records.append({.entry = entry});
    markMisdated(sensor);
    return sensor;
}

} // namespace

LogbookView::LogbookView()
    : m_model(new LogbookModel(this))
    , m_table(tableView(m_model, Tr::tr("Calibration logbook")))
    , m_zero(new Plot(Plot::XAxis::Date))
    , m_slope(new Plot(Plot::XAxis::Date))
{
    m_table->setObjectName("logbook");
    auto* plots = new QHBoxLayout;
    plots->addWidget(m_zero, 1);
    plots->addWidget(m_slope, 1);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(m_table, 4);
    rows->addLayout(plots, 3);
    present({});
}

void LogbookView::present(const QList<LogEntry>& entries)
{
    m_model->setEntries(entries);
    fitColumns(m_table);
    const SensorHistory sensor = asHistory(entries);
    plotCourse(m_zero, Tr::tr("Zero point"), zeroCourse(sensor));
    plotCourse(m_slope, Tr::tr("Slope"), slopeCourse(sensor));
}

} // namespace lackmus::ui
