#include "ui/line/line_view.h"

#include "core/base/tr.h"
#include "ui/help/help_window.h"
#include "ui/line/check_page.h"
#include "ui/line/picture_page.h"
#include "ui/line/registers_page.h"
#include "ui/line/report_page.h"
#include "ui/line/scan_page.h"
#include "ui/traffic/traffic_view.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QTabWidget>
#include <QTableWidget>
#include <QTimer>

namespace lackmus::ui {

namespace {

QWidget* makeStationTable(const TrafficLog& log)
{
    QTableWidget* table = textTable({}, Tr::tr("Stations"));
    table->setObjectName("stations");
    showRows(table, log.stations().table());
    // A busy line has more telegrams than anybody can read.
    auto* later = new QTimer(table);
    later->setSingleShot(true);
    QObject::connect(later, &QTimer::timeout, table,
                     [table, &log] { showRows(table, log.stations().table()); });
    QObject::connect(&log, &TrafficLog::heard, later, [later] {
        if (!later->isActive())
            later->start(300ms);
    });
    return table;
}

QWidget* makeSilenceHint(const TrafficLog& log)
{
    QLabel* hint =
        label(Tr::tr("Nothing has been heard yet. A line is silent unless a master is asking. "
                     "If one is, check the wiring."));
    hint->setObjectName("silence");
    if (log.rowCount() > 0)
        hint->hide();
    QObject::connect(&log, &TrafficLog::rowsInserted, hint, &QWidget::hide);
    return hint;
}

} // namespace

LineView::LineView(Workspace& workspace, OpenLine& line)
{
    QBoxLayout* rows = pageRows(this);
    const QString name = line.connection.link().name();
    QLabel* title =
        heading(line.connection.link().isSimulated() ? Tr::tr("%1 (simulated)").arg(name) : name,
                theme::titleSize);
    title->setMinimumWidth(1);
    rows->addWidget(title);
    const Protocol& protocol = line.connection.protocol();
    if (const QString notice = protocol.notice(); !notice.isEmpty())
        rows->addWidget(note(notice));
    if (line.connection.line().isListenOnly()) {
        withHelp(this, protocol.listeningHelp);
        rows->addWidget(note(Tr::tr("Listening at %1. Nothing is sent.")
                                 .arg(line.connection.line().settings().text())));
        rows->addWidget(makeSilenceHint(line.traffic));
        if (protocol.listsStations)
            rows->addWidget(makeStationTable(line.traffic), 2);
        rows->addWidget(new TrafficView(line.traffic), 3);
        return;
    }
    m_tabs = new QTabWidget;
    m_scan = new ScanPage(workspace, line);
    connect(m_scan, &ScanPage::calibrationRequested, this, &LineView::calibrationRequested);
    connect(m_scan, &ScanPage::pointsAdded, this, &LineView::pointsAdded);
    m_tabs->addTab(withHelp(m_scan, protocol.scanHelp), Tr::tr("Find devices"));
    m_tabs->addTab(withHelp(new PicturePage(workspace, line), "bus.md#wiring-and-switches"),
                   Tr::tr("Picture of the line"));
    m_tabs->addTab(withHelp(new ReportPage(workspace, line), "records.md#reports"),
                   Tr::tr("Report"));
    rows->addWidget(m_tabs, 1);
    if (!protocol.lendsLine)
        return;
    m_check = new CheckPage(line);
    m_registers = new RegistersPage(workspace, line);
    m_tabs->insertTab(1, withHelp(m_check, "bus.md#line-check"), Tr::tr("Line check"));
    m_tabs->insertTab(3, withHelp(m_registers, "own-device.md#from-the-registers-page"),
                      Tr::tr("Registers"));
    connect(m_scan, &ScanPage::checkRequested, this, &LineView::startCheck);
    connect(m_scan, &ScanPage::registersRequested, this, &LineView::showRegisters);
}

void LineView::showRegisters(const DeviceRequest& request)
{
    if (m_registers == nullptr)
        return;
    m_tabs->setCurrentWidget(m_registers);
    m_registers->read(request);
}

void LineView::startScan()
{
    if (m_scan == nullptr)
        return;
    m_tabs->setCurrentWidget(m_scan);
    m_scan->start();
}

void LineView::startCheck(const DeviceRequest& request)
{
    if (m_check == nullptr)
        return;
    m_tabs->setCurrentWidget(m_check);
    m_check->start(request);
}

} // namespace lackmus::ui
