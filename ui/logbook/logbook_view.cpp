#include "ui/logbook/logbook_view.h"

#include "core/base/tr.h"
#include "ui/logbook/course_plot.h"
#include "ui/widgets/look.h"
#include "ui/widgets/plot.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QTableView>

namespace lackmus::ui {
namespace {

/// Entries without a date have no place on the time axis. Nor do those in another unit than the
/// newest.
void plotOverTime(Plot* plot, const QList<LogEntry>& entries, Measure (LogEntry::*field)() const,
                  const QString& title)
{
    Course course;
    for (const LogEntry& entry : entries) {
        const Measure measure = (entry.*field)();
        if (!entry.time.isValid() || !measure.value
            || (!course.points.isEmpty() && measure.unit != course.unit))
            continue;
        course.unit = measure.unit;
        course.points.append({double(entry.time.toMSecsSinceEpoch()), *measure.value});
    }
    plotCourse(plot, title, course);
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
    plotOverTime(m_zero, entries, &LogEntry::zero, Tr::tr("Zero point"));
    plotOverTime(m_slope, entries, &LogEntry::slope, Tr::tr("Slope"));
}

} // namespace lackmus::ui
