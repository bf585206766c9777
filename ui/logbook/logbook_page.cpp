#include "ui/logbook/logbook_page.h"

#include "core/base/tr.h"
#include "ui/logbook/export_dialog.h"
#include "ui/widgets/plot.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

namespace lackmus::ui {
namespace {

/// Entries without a date have no place on the time axis. Nor do those in another unit than the
/// newest.
void plotOverTime(Plot* plot, const QList<LogEntry>& entries, Measure (LogEntry::*field)() const,
                  const QString& title)
{
    QList<QPointF> points;
    QList<double> times;
    QList<double> values;
    QString unit;
    for (const LogEntry& entry : entries) {
        const Measure measure = (entry.*field)();
        if (!entry.time.isValid() || !measure.value || (!points.isEmpty() && measure.unit != unit))
            continue;
        unit = measure.unit;
        points.append({times.emplace_back(double(entry.time.toMSecsSinceEpoch())),
                       values.emplace_back(*measure.value)});
    }
    constexpr double hour = 3'600'000;
    plot->setVisible(!points.isEmpty());
    plot->present({{},
                   title + " (" + unit + u')',
                   Plot::Range::around(times, hour),
                   Plot::Range::around(values, unit == u"pH" ? 0.2 : 4),
                   {{Plot::Style::Line, points}, {Plot::Style::Dots, points}}});
}

} // namespace

LogbookPage::LogbookPage(OpenDevice& open)
    : m_open(open)
    , m_model(new LogbookModel(this))
    , m_banner(new Banner)
    , m_progress(new QProgressBar)
    , m_read(new QPushButton)
    , m_export(new QPushButton(Tr::tr("Export to CSV…")))
    , m_zero(new Plot(Plot::XAxis::Date))
    , m_slope(new Plot(Plot::XAxis::Date))
{
    m_export->setObjectName("export");
    m_progress->setAccessibleName(Tr::tr("Reading the sensor…"));
    auto* bar = new QHBoxLayout;
    bar->addWidget(heading(Tr::tr("Calibration logbook")), 2);
    bar->addWidget(m_progress, 1);
    for (QPushButton* button : {m_read, m_export}) {
        button->setMinimumSize(130, 36);
        bar->addWidget(button);
    }
    auto* plots = new QHBoxLayout;
    plots->addWidget(m_zero, 1);
    plots->addWidget(m_slope, 1);
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(bar);
    rows->addWidget(m_banner);
    rows->addWidget(makeTable(), 4);
    rows->addLayout(plots, 3);
    m_zero->hide();
    m_slope->hide();

    connect(m_read, &QPushButton::clicked, this,
            [this] { m_reading ? setReading(false) : read(); });
    connect(m_export, &QPushButton::clicked, this, [this] {
        if (m_logbook)
            askToExport(*m_logbook, m_open.device.clock().wallTime().date(), m_banner);
    });
    connect(&open.calibration, &Calibration::phaseChanged, this, [this] {
        if (isVisible() && m_open.calibration.phase() == Calibration::Phase::Done)
            read();
    });
    setReading(false);
}

QWidget* LogbookPage::makeTable()
{
    auto* table = new QTableView;
    table->setObjectName("logbook");
    table->setAccessibleName(Tr::tr("Calibration logbook"));
    table->setModel(m_model);
    table->setAlternatingRowColors(true);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setMinimumSectionSize(90);
    return table;
}

void LogbookPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (!event->spontaneous())
        read();
}

void LogbookPage::setReading(bool reading)
{
    ++m_job;
    m_reading = reading;
    m_progress->setValue(0);
    m_progress->setVisible(reading);
    m_read->setText(reading ? Tr::tr("Cancel") : Tr::tr("Read again"));
    m_export->setEnabled(!reading && m_logbook);
}

void LogbookPage::read()
{
    m_banner->hide();
    setReading(true);
    const auto goOn = [page = QPointer(this), job = m_job](double done) {
        if (!page || page->m_job != job)
            return false;
        page->m_progress->setValue(int(done * 100));
        return true;
    };
    whenDone(this, readLogbook(m_open.device, goOn),
             [this, job = m_job](const Result<Logbook>& logbook) {
                 if (job == m_job)
                     showLogbook(logbook);
             });
}

void LogbookPage::showLogbook(const Result<Logbook>& logbook)
{
    // What was read earlier may be out of date, so it does not stay on show.
    m_logbook = logbook ? std::optional(*logbook) : std::nullopt;
    setReading(false);
    const QList<LogEntry> entries = logbook ? logbook->entries : QList<LogEntry>();
    m_model->setEntries(entries);
    plotOverTime(m_zero, entries, &LogEntry::zero, Tr::tr("Zero point"));
    plotOverTime(m_slope, entries, &LogEntry::slope, Tr::tr("Slope"));
    if (!logbook)
        m_banner->present(logbook.error());
    else if (entries.isEmpty())
        m_banner->present(Tone::Info, Tr::tr("The logbook holds no calibration."),
                          Tr::tr("Calibrate the sensor to make its first entry."));
    else if (!logbook->orderIsCertain)
        m_banner->present(Tone::Warning, {}, uncertainOrderNotice());
}

} // namespace lackmus::ui
