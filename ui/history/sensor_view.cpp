#include "ui/history/sensor_view.h"

#include "core/base/tr.h"
#include "core/history/history_export.h"
#include "ui/history/certificate_dialog.h"
#include "ui/history/notes_dialog.h"
#include "ui/logbook/course_plot.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/tables.h"

#include "core/history/ageing.h"
#include "ui/history/point_dialog.h"
#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {

SensorView::SensorView(const RecordTools& tools, Banner* banner)
    : m_tools(tools)
    , m_banner(banner)
    , m_forecast(label())
    , m_table(textTable({}, Tr::tr("Calibrations")))
    , m_events(textTable({}, Tr::tr("Service event")))
    , m_details(button(Tr::tr("Details…"), this, [this] { edit(); }))
    , m_certificate(mainButton(Tr::tr("Certificate…"), this,
                               [this] {
                                   if (!m_sensor.records.isEmpty())
                                       CertificateDialog::offer(m_tools, m_sensor, chosen(), this);
                               }))
    , m_zero(new Plot(Plot::XAxis::Date))
    , m_slope(new Plot(Plot::XAxis::Date))
    , m_cell(new Plot(Plot::XAxis::Date))
{
    m_table->setObjectName("records");
    m_events->setObjectName("serviceEvents");

    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_forecast, 1);
    bar->addWidget(button(Tr::tr("Measuring point…"), this, [this] {
        (new PointDialog(m_tools, m_sensor, m_sensor.point(), this))->open();
    }));
    bar->addWidget(m_details);
    bar->addWidget(m_certificate);
    auto* plots = new QHBoxLayout;
    plots->addWidget(m_zero, 1);
    plots->addWidget(m_slope, 1);
    plots->addWidget(m_cell, 1);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addLayout(bar);
    rows->addWidget(m_table, 1);
    rows->addWidget(m_events, 1);
    rows->addLayout(plots, 1);
    connect(m_table, &QTableWidget::currentCellChanged, this,
            [this] { m_details->setEnabled(chosen().attempt.has_value()); });
}

Record SensorView::chosen() const
{
    return m_sensor.records.value(m_table->currentRow());
}

void SensorView::present(const SensorHistory& sensor, const RuleSet& rules)
{
    const QString before = chosen().id;
    m_sensor = sensor;
    m_table->setRowCount(0);
    const QStringList titles = recordTitles(sensor);
    m_table->setColumnCount(int(titles.size()));
    m_table->setHorizontalHeaderLabels(titles);
    const int verdict = m_table->columnCount() - 3;
    const QList<QStringList> rows = recordRows(sensor, rules);
    int current = 0;
    for (const Record& record : sensor.records) {
        const int row = m_table->rowCount();
        current = record.id == before ? row : current;
        appendRow(m_table, rows[row]);
        if (!record.evidence(rules))
            m_table->item(row, 2)->setIcon(iconOf(Tone::Warning));
        if (record.conformity(rules) == Conformity::Failed)
            m_table->item(row, verdict)->setIcon(iconOf(Tone::Bad));
        else if (!record.cautions().isEmpty())
            m_table->item(row, verdict)->setIcon(iconOf(Tone::Warning));
        // A tooltip is markup, and a note is text.
        QTableWidgetItem* remarks = m_table->item(row, m_table->columnCount() - 1);
        if (!remarks->text().isEmpty())
            remarks->setToolTip("<p>" + remarks->text().toHtmlEscaped() + "</p>");
        if (record.isMisdated)
            m_table->item(row, 0)->setIcon(iconOf(Tone::Warning));
    }
    fitColumns(m_table, 220);
    m_table->setCurrentCell(current, 0);
    showRows(m_events, eventRows(sensor.events));
    m_events->setVisible(!sensor.events.isEmpty());
    const bool hasOnlyEvents = sensor.records.isEmpty() && !sensor.events.isEmpty();
    m_table->setVisible(!hasOnlyEvents);
    m_events->setMaximumHeight(hasOnlyEvents ? QWIDGETSIZE_MAX : fontMetrics().height() * 7);
    m_details->setEnabled(chosen().attempt.has_value());
    m_certificate->setEnabled(!sensor.records.isEmpty());

    const Forecast forecast = forecastFor(sensor, rules.lowestSlope);
    m_forecast->setText(describe(forecast));
    plotCourse(m_zero, Tr::tr("Zero point"), zeroCourse(sensor));
    plotCourse(m_cell, nameOf(&Coefficients::cell), cellCourse(sensor));
    const Course slopes = slopeCourse(sensor);
    QList<Plot::Curve> more{{Plot::Style::Reference, forecast.line}};
    if (forecast.state != Forecast::State::NotPh && !slopes.points.isEmpty()) {
        const double end =
            (forecast.line.isEmpty() ? slopes.points.first() : forecast.line.last()).x();
        more.append({Plot::Style::Limit,
                     {{slopes.points.last().x(), rules.lowestSlope}, {end, rules.lowestSlope}}});
    }
    plotCourse(m_slope, Tr::tr("Slope"), slopes, more);
}

void SensorView::edit()
{
    const CalibrationRun attempt = chosen().attempt.value_or(CalibrationRun());
    auto* dialog = new NotesDialog(attempt.notes, this);
    if (attempt.isGrab())
        dialog->hideBuffers();
    dialog->showRevisions(attempt.revisions);
    connect(dialog, &NotesDialog::entered, this,
            [this, id = attempt.id, simulated = m_sensor.device.simulated](const Notes& notes) {
                whenDone(this, m_tools.archive.setNotes(simulated, id, notes, m_tools.author()),
                         [this](const Result<>& saved) {
                             if (!saved)
                                 m_banner->present(saved.error());
                         });
            });
    dialog->open();
}

} // namespace lackmus::ui
