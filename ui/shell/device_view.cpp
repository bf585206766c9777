#include "ui/shell/device_view.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/diagnostics/status.h"
#include "core/drivers/liquiline/analyzer.h"
#include "core/drivers/liquiline/sampler.h"
#include "ui/backup/backup_page.h"
#include "ui/backup/replace_dialog.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/calibrate/coefficient_notice.h"
#include "ui/diagnostics/diagnostics_page.h"
#include "ui/help/help_window.h"
#include "ui/liquiline/command_pages.h"
#include "ui/liquiline/web_logbook_page.h"
#include "ui/logbook/logbook_page.h"
#include "ui/logbook/records_page.h"
#include "ui/overview/overview_page.h"
#include "ui/parameters/parameters_page.h"
#include "ui/service/forcing_notice.h"
#include "ui/service/service_page.h"
#include "ui/site/site_strip.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/refresher.h"
#include "ui/wiring/wiring_page.h"

#include <QGridLayout>
#include <QPushButton>
#include <QTabWidget>

namespace lackmus::ui {

DeviceView::DeviceView(Workspace& workspace, OpenDevice& open)
    : m_workspace(workspace)
    , m_open(open)
    , m_title(heading({}, theme::titleSize))
    , m_details(note())
    , m_symbol(iconLabel({}, 28))
    , m_health(heading({}, 1))
    , m_banner(new Banner)
    , m_check(button(Tr::tr("Check the line"), this, [this] { emit checkRequested(); }))
    , m_tabs(new QTabWidget)
{
    m_title->setObjectName("title");
    for (QLabel* line : {m_title, m_details}) {
        line->setWordWrap(false);
        line->setMinimumWidth(1);
    }
    m_health->setWordWrap(false);

    auto* header = new QGridLayout;
    header->setVerticalSpacing(0);
    header->setColumnStretch(0, 1);
    header->addWidget(m_title, 0, 0);
    header->addWidget(m_details, 1, 0);
    auto* strip = new SiteStrip(workspace, open, this);
    connect(strip, &SiteStrip::pointRequested, this, &DeviceView::pointRequested);
    header->addWidget(strip, 0, 1, 2, 1);
    header->addWidget(m_symbol, 0, 2, 2, 1);
    header->addWidget(m_health, 0, 3, 2, 1);
    QBoxLayout* rows = pageRows(this);
    rows->addLayout(header);
    auto* trouble = new QHBoxLayout;
    trouble->addWidget(m_banner, 1);
    trouble->addWidget(m_check);
    rows->addLayout(trouble);
    rows->addWidget(makeSwapNotice());
    rows->addWidget(new ForcingNotice(open, this));
    rows->addWidget(new CoefficientNotice(open, workspace.beaker(), this));
    if (!open.device.alternatives().isEmpty())
        rows->addWidget(makeTypeChoice());
    rows->addWidget(m_tabs, 1);

    connect(&open.device, &Device::replaced, this, &DeviceView::makePages, Qt::QueuedConnection);
    makePages();
    followReadings(this, open.device, [this] { showState(); });
}

QWidget* DeviceView::makeTypeChoice()
{
    auto* choice = new QWidget;
    auto* row = new QHBoxLayout(choice);
    row->setContentsMargins({});
    for (const ProfilePointer& profile :
         QList{m_open.device.sharedProfile()} + m_open.device.alternatives())
        row->addWidget(button(QString(profile->name.get()).replace(u'&', "&&"), this,
                              [this, id = profile->id] { emit typeChosen(id); }));
    row->addStretch();
    return choice;
}

QWidget* DeviceView::makeSwapNotice()
{
    auto* notice = new QWidget;
    auto* banner = new Banner;
    auto* row = new QHBoxLayout(notice);
    row->setContentsMargins({});
    row->addWidget(banner, 1);
    row->addWidget(button(Tr::tr("Understood"), notice, [notice] { notice->hide(); }));
    notice->hide();
    connect(&m_open.device, &Device::replaced, notice, [this, notice, banner] {
        const auto* replacing = findChild<ReplaceDialog*>();
        banner->present(Tone::Warning, deviceChanged().value().message,
                        Tr::tr("Unwritten changes and open questions were meant for the other one, "
                               "and are dropped."));
        notice->setVisible(replacing == nullptr || replacing->isHidden());
    });
    return notice;
}

void DeviceView::replaceSensor()
{
    auto* dialog = findChild<ReplaceDialog*>();
    if (dialog == nullptr) {
        dialog = new ReplaceDialog(m_open, this);
        connect(dialog, &ReplaceDialog::calibrationRequested, this, &DeviceView::showCalibration);
    }
    // Not modal: it stays open while the user works on the plant.
    dialog->show();
    dialog->raise();
}

void DeviceView::makePages()
{
    const int shown = page();
    while (m_tabs->count() > 0)
        delete m_tabs->widget(m_tabs->count() - 1);
    const Profile& profile = m_open.device.profile();
    const auto add = [this](QWidget* page, const QString& title, const QString& topic) {
        m_tabs->addTab(withHelp(page, topic), title);
    };
    const QString general = profile.driver->helpTopic();
    add(new OverviewPage(m_open), Tr::tr("Overview"), general);
    if (isCheckable(m_open.device))
        add(new CalibratePage(m_workspace, m_open), Tr::tr("Calibrate"),
            hasLogbook(m_open.device) ? "first-calibration.md#calibrate" : "controllers.md");
    if (hasLogbook(m_open.device))
        add(new LogbookPage(m_open), Tr::tr("Logbook"), "files.md#logbook");
    else if (isCheckable(m_open.device))
        add(new RecordsPage(m_open), Tr::tr("Logbook"), "controllers.md#records");
    if (liquiline::isAnalyzer(m_open.device))
        add(new AnalyzerPage(m_open), Tr::tr("Analyzer"), "liquiline.md#commands");
    if (liquiline::isSampler(m_open.device))
        add(new SamplerPage(m_open), Tr::tr("Sampler"), "liquiline.md#commands");
    add(new DiagnosticsPage(m_open), Tr::tr("Diagnostics"), general);
    if (statusSourceOf(m_open.device).hasSensorChannels()) {
        auto* sensors = new CardGrid(m_open, Page::Sensors, 2);
        sensors->setEmptyText(Tr::tr("No sensor found so far. The channels are checked after "
                                     "connecting, and then every five minutes."));
        auto* rows = new QVBoxLayout;
        rows->addWidget(sensors);
        add(scrolling(rows), Tr::tr("Sensors"), general);
    }
    if (abilityOf<liquiline::WebLogbooks>(m_open.device) != nullptr)
        add(new WebLogbookPage(m_open), Tr::tr("Web logbooks"), "liquiline.md#web-logbooks");
    add(new ParametersPage(m_open, this), Tr::tr("Parameters"),
        "parameters.md#changing-parameters");
    auto* backup = new BackupPage(m_open, this);
    connect(backup, &BackupPage::replacementRequested, this, &DeviceView::replaceSensor);
    add(backup, Tr::tr("Backup"), "parameters.md#backup");
    if (hasServiceJobs(m_open.device)) {
        auto* service = new ServicePage(m_open);
        connect(service, &ServicePage::calibrationRequested, this, &DeviceView::showCalibration);
        add(service, Tr::tr("Service"), "service.md");
    }
    if (const Result<Wiring> wiring = wiringFor(profile.id); wiring && profile.builtIn)
        add(makeWiringPage(*wiring, m_open.device.address()), Tr::tr("Wiring"),
            "bus.md#wiring-and-switches");
    setPage(shown);
}

int DeviceView::page() const
{
    return m_tabs->currentIndex();
}

void DeviceView::setPage(int index)
{
    m_tabs->setCurrentIndex(index);
}

void DeviceView::showCalibration()
{
    if (m_open.calibration.phase() == Calibration::Phase::Done
        && !m_open.calibration.outcome().isOpen() && !m_workspace.beaker().holds(&m_open))
        m_open.calibration.prepare();
    if (auto* wizard = findChild<CalibratePage*>())
        m_tabs->setCurrentWidget(wizard);
}

void DeviceView::showState()
{
    const Device& device = m_open.device;
    const QString title = m_open.title();
    const QStringList details{device.title() == title ? QString() : device.title(),
                              device.title() == device.typeName() ? QString() : device.typeName(),
                              device.options().jBus ? "J-Bus" : QString(),
                              Tr::tr("Address %1").arg(device.address()),
                              device.identity().serialNumber};
    m_title->setText(device.identity().simulated ? Tr::tr("%1 (simulated)").arg(title) : title);
    m_details->setText(joinFilled(details, "  ·  "));

    const auto health = healthOf(device);
    showIcon(m_symbol, iconOf(health));
    m_health->setText(health ? nameOf(*health) : Tr::tr("Status not known"));
    m_check->setVisible(device.outage() && m_open.connection.protocol().lendsLine);
    if (const auto& outage = device.outage()) {
        m_banner->present(*outage);
    } else if (!device.isRecognised()) {
        m_banner->present(Tone::Warning, unrecognisedAs(device.profile().name.get()) + u'.',
                          Tr::tr("Nothing is written to it."));
    } else if (!device.alternatives().isEmpty()) {
        m_banner->present(Tone::Info, assumptionAbout(device),
                          Tr::tr("Choose what its nameplate says. Until then, the settings of the "
                                 "input are not written."));
    } else {
        m_banner->hide();
    }
}

} // namespace lackmus::ui
