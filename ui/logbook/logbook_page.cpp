#include "ui/logbook/logbook_page.h"

#include "core/base/tr.h"
#include "ui/logbook/export_dialog.h"
#include "ui/logbook/logbook_view.h"
#include "ui/theme/style.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QShowEvent>

namespace lackmus::ui {
LogbookPage::LogbookPage(OpenDevice& open)
    : m_open(open)
    , m_view(new LogbookView)
    , m_banner(new Banner)
    , m_progress(new QProgressBar)
    , m_read(new QPushButton)
    , m_export(new QPushButton(Tr::tr("Export to CSV…")))

{
    m_export->setObjectName("export");
    theme::setMain(m_export);
    m_progress->setAccessibleName(Tr::tr("Reading the sensor…"));
    auto* bar = new QHBoxLayout;
    bar->addWidget(heading(Tr::tr("Calibration logbook")), 2);
    bar->addWidget(m_progress, 1);
    for (QPushButton* button : {m_read, m_export}) {
        button->setMinimumSize(160, 36);
        bar->addWidget(button);
    }
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(bar);
    rows->addWidget(m_banner);
    rows->addWidget(m_view, 1);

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
    const auto progress = [page = QPointer(this), job = m_job](double done) {
        if (!page || page->m_job != job)
            return false;
        page->m_progress->setValue(int(done * 100));
        return true;
    };
    whenDone(this, readLogbook(m_open.device, progress),
             [this, job = m_job](const Result<Logbook>& logbook) {
                 if (job == m_job)
                     showLogbook(logbook);
                 if (logbook)
                     keep(*logbook);
             });
}

void LogbookPage::keep(const Logbook& logbook)
{
    whenDone(this, m_open.keep(logbook), [this](const Result<SensorHistory>& kept) {
        if (!kept)
            m_banner->present(Tone::Warning, Tr::tr("It is not in the history."),
                              kept.error().text());
    });
}

void LogbookPage::showLogbook(const Result<Logbook>& logbook)
{
    // What was read earlier may be out of date, so it does not stay on show.
    m_logbook = logbook ? std::optional(*logbook) : std::nullopt;
    setReading(false);
    const QList<LogEntry> entries = logbook ? logbook->entries : QList<LogEntry>();
    m_view->present(entries);
    if (!logbook)
        m_banner->present(logbook.error());
    else if (entries.isEmpty())
        m_banner->present(Tone::Info, Tr::tr("The logbook holds no calibration."),
                          Tr::tr("Calibrate the sensor to make its first entry."));
    else if (!logbook->orderIsCertain)
        m_banner->present(Tone::Warning, {}, uncertainOrderNotice());
}

} // namespace lackmus::ui
