#include "ui/start/start_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/model/preferences.h"
#include "ui/start/site_list.h"
#include "ui/theme/style.h"

#include <QBoxLayout>
#include <QGroupBox>
#include <QProgressBar>
#include <QPushButton>

namespace lackmus::ui {
namespace {

QLayout* makeTitle()
{
    auto* title = new QGridLayout;
    title->setHorizontalSpacing(theme::margin);
    title->setVerticalSpacing(0);
    title->setColumnStretch(1, 1);
    title->addWidget(iconLabel(icon("lackmus"), 56), 0, 0, 2, 1);
    title->addWidget(heading("Lackmus", 2), 0, 1);
    title->addWidget(
        note(Tr::tr("Commission, calibrate and diagnose liquid-analysis instruments.")), 1, 1);
    return title;
}

QPushButton* addWayIn(QBoxLayout* rows, const char* name, const QString& text, QLabel* explanation)
{
    auto* choice = new QPushButton(text);
    choice->setObjectName(name);
    choice->setMinimumHeight(44);
    QFont font = choice->font();
    font.setPointSizeF(font.pointSizeF() * theme::sectionSize);
    choice->setFont(font);
    rows->addWidget(choice);
    rows->addWidget(explanation);
    rows->addSpacing(theme::gap);
    return choice;
}

} // namespace

StartPage::StartPage(Workspace& workspace, PortSource ports)
    : m_workspace(workspace)
    , m_ports(std::move(ports))
    , m_watcher(workspace.clock(), m_ports)
    , m_banner(new Banner)
    , m_check(button(Tr::tr("Check the line"), this,
                     [this] { open(Purpose::Check, m_lastTried.first, m_lastTried.second); }))
    , m_registers(button(Tr::tr("Look at its registers"), this, [this] { openRegisters(); }))
    , m_profiles(new Banner)
    , m_leftovers(new LeftoverNotice)
    , m_adapters(note())
    , m_progressText(label())
    , m_progress(makeProgress())
    , m_recent(new QVBoxLayout)
{
    auto* sites = new SiteList(workspace);
    connect(sites, &SiteList::chosen, this, &StartPage::siteChosen);
    auto* known = new QVBoxLayout;
    known->setContentsMargins(0, 0, 4, 0);
    known->addWidget(sites);
    known->addSpacing(theme::margin);
    known->addLayout(m_recent);
    known->addStretch();
    auto* columns = new QHBoxLayout;
    columns->setSpacing(2 * theme::margin);
    columns->addWidget(makeChoices(), 0, Qt::AlignTop);
    columns->addWidget(scrolling(known), 1);
    auto* trouble = new QHBoxLayout;
    trouble->addWidget(m_banner, 1);
    trouble->addWidget(m_check);
    trouble->addWidget(m_registers);

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(2 * theme::margin, 2 * theme::margin, 2 * theme::margin, 0);
    rows->setSpacing(theme::margin);
    rows->addLayout(makeTitle());
    rows->addWidget(m_progress);
    rows->addLayout(trouble);
    rows->addWidget(m_leftovers);
    rows->addWidget(m_profiles);
    rows->addLayout(columns, 1);

    connect(&workspace, &Workspace::openingChanged, this, &StartPage::showState);
    connect(&workspace, &Workspace::opened, this, &StartPage::showRecent);
    connect(&m_watcher, &PortWatcher::changed, this, &StartPage::showAdapters);
    showState();
    showAdapters();
    showRecent();
}

void StartPage::hideEvent(QHideEvent* /*event*/)
{
    m_watcher.stop();
}

void StartPage::showEvent(QShowEvent* /*event*/)
{
    m_watcher.start();
    // A device that is being closed still has its notes.
    QMetaObject::invokeMethod(m_leftovers, &LeftoverNotice::present, Qt::QueuedConnection);
}

QWidget* StartPage::makeProgress()
{
    auto* bar = new QProgressBar;
    bar->setRange(0, 0);
    auto* cancel = new QPushButton(Tr::tr("Cancel"));
    cancel->setObjectName("cancelConnecting");
    connect(cancel, &QPushButton::clicked, &m_workspace, &Workspace::cancelOpening);
    auto* made = new QWidget;
    auto* row = new QHBoxLayout(made);
    row->setContentsMargins({});
    row->addWidget(m_progressText, 2);
    row->addWidget(bar, 1);
    row->addWidget(cancel);
    return made;
}

QWidget* StartPage::makeChoices()
{
    auto* card = new QGroupBox;
    card->setFixedWidth(fontMetrics().averageCharWidth() * 54);
    auto* rows = new QVBoxLayout(card);
    rows->setContentsMargins(theme::margin, theme::margin, theme::margin, theme::margin);
    QPushButton* find = addWayIn(rows, "find", Tr::tr("Find my devices"), m_adapters);
    theme::setMain(find);
    connect(find, &QPushButton::clicked, this, [this] { begin(Purpose::Scan); });
    connect(addWayIn(rows, "connect", Tr::tr("Connect…"),
                     note(Tr::tr("For a device whose address you know, or one on the network."))),
            &QPushButton::clicked, this, [this] { begin(Purpose::Connect); });
    connect(addWayIn(rows, "demo", Tr::tr("Try the demo"),
                     note(Tr::tr("Calibrate a simulated pH sensor, and look at a simulated plant "
                                 "with every type of device. No hardware is needed."))),
            &QPushButton::clicked, this, &StartPage::demoRequested);
    auto* more = new QGridLayout;
    more->addWidget(button(Tr::tr("Check a line…"), this, [this] { begin(Purpose::Check); }), 0, 0);
    more->addWidget(button(Tr::tr("Listen only…"), this, [this] { begin(Purpose::Listen); }), 0, 1);
    more->addWidget(
        button(Tr::tr("Search a demo line"), this, [this] { emit demoLineRequested(); }), 1, 0, 1,
        2);
    rows->addLayout(more);
    return card;
}

void StartPage::begin(Purpose purpose)
{
    showProfileProblems();
    const QList<Port> ports = purpose == Purpose::Scan ? m_ports() : QList<Port>();
    if (purpose == Purpose::Scan && std::ranges::count_if(ports, &Port::isUsb) == 1) {
        open(purpose, {false, std::ranges::find_if(ports, &Port::isUsb)->path}, {});
        return;
    }
    auto* dialog = new ConnectDialog(m_workspace.clock(), m_ports, purpose, this);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, purpose] { open(purpose, dialog->endpoint(), dialog->request()); });
    dialog->open();
}

void StartPage::open(Purpose purpose, const Endpoint& endpoint, const DeviceRequest& request)
{
    m_lastTried = {endpoint, request};
    auto link = makeLink(m_workspace.clock(), endpoint, m_ports);
    if (purpose == Purpose::Connect) {
        m_workspace.open(std::move(link), endpoint.framing, request);
        return;
    }
    OpenLine* line =
        m_workspace.openLine(std::move(link), endpoint.framing,
                             purpose == Purpose::Listen ? std::optional(request) : std::nullopt);
    if (line == nullptr)
        return;
    if (purpose == Purpose::Scan)
        emit scanRequested(line);
    else if (purpose == Purpose::Check)
        emit checkRequested(line, request);
    else
        emit listening(line);
}

void StartPage::openRegisters()
{
    const auto [endpoint, request] = m_lastTried;
    if (OpenLine* line = m_workspace.openLine(makeLink(m_workspace.clock(), endpoint, m_ports),
                                              endpoint.framing, std::nullopt))
        emit registersRequested(line, request);
}

void StartPage::showState()
{
    showProfileProblems();
    m_progress->setVisible(!m_workspace.opening().isEmpty());
    m_progressText->setText(Tr::tr("Connecting through %1…").arg(m_workspace.opening()));
    const Error last = m_workspace.problem().value_or(Error());
    const bool hasLine =
        !m_lastTried.first.place.isEmpty() && protocolOf(m_lastTried.first.framing).lendsLine;
    m_check->setVisible(hasLine && last.isLineFault() && last.cause != Cause::LinkDown);
    m_registers->setVisible(hasLine && last.cause == Cause::UnknownDevice);
    if (const auto& problem = m_workspace.problem())
        m_banner->present(*problem);
    else
        m_banner->hide();
}

void StartPage::showProfileProblems()
{
    const QList<Error> problems = Catalogue::problems();
    QStringList lines;
    for (const Error& problem : problems.mid(0, 3))
        lines << problem.text();
    if (lines.isEmpty())
        m_profiles->hide();
    else
        m_profiles->present(
            Tone::Warning,
            Tr::tr("Profiles of your own that cannot be used: %1").arg(problems.size()),
            lines.join(u'\n'));
}

void StartPage::showAdapters()
{
    QStringList names;
    for (const Port& port : m_watcher.ports()) {
        if (port.isUsb())
            names << (port.adapterName() + " (" + port.path + u')').trimmed();
    }
    m_adapters->setText(
        names.isEmpty()
            ? Tr::tr("Plug in the USB-RS485 adapter, and Lackmus finds what is on the line.")
            : Tr::tr("Adapter found: %1").arg(names.join(", ")));
}

void StartPage::showRecent()
{
    while (const std::unique_ptr<QLayoutItem> item{m_recent->takeAt(0)})
        item->widget()->deleteLater();
    const QList<preferences::Recent> recent = preferences::recent();
    if (!recent.isEmpty())
        m_recent->addWidget(heading(Tr::tr("Recent connections"), theme::sectionSize));
    for (const preferences::Recent& entry : recent) {
        const QString text =
            Tr::tr("%1 on %2, %3, address %4")
                .arg(printable(entry.title).left(30), entry.endpoint.place,
                     entry.endpoint.network || !protocolOf(entry.endpoint.framing).mixesSettings
                         ? nameOf(entry.endpoint.framing).toUpper()
                         : entry.line.text(),
                     QString::number(entry.address));
        auto* choice = new QPushButton(QString(text).replace(u'&', "&&"));
        choice->setObjectName("recent");
        choice->setMinimumSize(1, 34);
        connect(choice, &QPushButton::clicked, this, [this, entry] {
            open(Purpose::Connect, entry.endpoint,
                 {.baud = entry.line.baud,
                  .format = entry.line.format,
                  .address = entry.address,
                  .profileId = entry.profileId,
                  .timeout = entry.timeout,
                  .order = entry.order,
                  .jBus = {},
                  .readOnly = entry.readOnly});
        });
        m_recent->addWidget(choice);
    }
}

} // namespace lackmus::ui
