#include "ui/shell/main_window.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/help/help_window.h"
#include "ui/history/history_page.h"
#include "ui/line/line_view.h"
#include "ui/model/preferences.h"
#include "ui/shell/device_view.h"
#include "ui/shell/line_state.h"
#include "ui/start/start_page.h"
#include "ui/traffic/decoder_page.h"
#include "ui/traffic/traffic_view.h"
#include "ui/trends/trends_page.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/refresher.h"
#include "ui/wiring/wiring_page.h"

#include "core/device/leaving.h"
#include "core/traffic/support_file.h"
#include "core/workspace/open_site.h"
#include "core/workspace/round_guide.h"
#include "core/workspace/site_book.h"
#include "ui/shell/main_menu.h"
#include "ui/site/site_page.h"
#include "ui/widgets/file_dialogs.h"
#include <QBoxLayout>
#include <QCheckBox>
#include <QCloseEvent>
#include <QCoreApplication>
#include <QGroupBox>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabWidget>

namespace lackmus::ui {
namespace {

/// A scroll area would give it the height that its tallest page likes, and not the least it needs.
class PageStack : public QStackedWidget
{
public:
    [[nodiscard]] int heightForWidth(int /*width*/) const override { return 0; }
};

} // namespace

MainWindow::MainWindow(Workspace& workspace, PortSource ports)
    : m_workspace(workspace)
    , m_ports(std::move(ports))
    , m_leaving(workspace, this)
    , m_lineState(label())
    , m_trafficSwitch(new QPushButton)
{
    setWindowTitle("Lackmus");
    setWindowIcon(icon("lackmus"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setMinimumSize(1100, 620);
    if (!restoreGeometry(preferences::geometry()))
        resize(QSize(1300, 690).boundedTo(screen()->availableSize()));
    m_lineState->setObjectName("lineState");
    m_lineState->setIndent(8);
    m_lineState->setWordWrap(false);
    m_lineState->setMinimumWidth(1);
    statusBar()->addWidget(m_lineState, 1);
    m_trafficSwitch->setCheckable(true);
    m_trafficSwitch->setChecked(preferences::text(preferences::Key::Traffic) == u"shown");
    statusBar()->addPermanentWidget(m_trafficSwitch);
    connect(m_trafficSwitch, &QPushButton::toggled, this, &MainWindow::showTraffic);
    connect(m_trafficSwitch, &QPushButton::toggled, this, [](bool shown) {
        preferences::setText(preferences::Key::Traffic, shown ? "shown" : "hidden");
    });
    connect(&workspace.writes(), &WriteKeeper::failed, this, [this](const Error& error) {
        statusBar()->showMessage(Tr::tr("The write is not in the history.") + u' ' + error.text(),
                                 30'000);
    });
    connect(&workspace, &Workspace::lineListed, this,
            [this](OpenLine* line) { m_list->add(line); });
    connect(&workspace, &Workspace::added, this,
            [this](OpenDevice* device) { m_list->add(device); });
    connect(&workspace, &Workspace::opened, this, &MainWindow::select);
    connect(&workspace, &Workspace::added, this, &MainWindow::shareAttention);
    connect(&workspace.recorder(), &Recorder::changed, this, &MainWindow::shareAttention);
    connect(&workspace, &Workspace::closing, this, [this](OpenDevice* device) {
        m_list->remove(Selection::of(device));
        delete m_views.take(device);
    });
    connect(&workspace, &Workspace::lineClosing, this, [this](OpenLine* line) {
        m_list->remove({line});
        delete m_lineViews.take(line);
    });
    connect(&m_leaving, &Leaving::abortUnconfirmed, this, &MainWindow::calibrate);
    workspace.site().connector().setPorts(m_ports);
    connect(&workspace.site(), &OpenSite::changed, this, &MainWindow::showSiteName);
    connect(&workspace.round(), &RoundGuide::arrived, this, [this](OpenDevice* device) {
        device != nullptr ? calibrate(device) : showSite()->tellOfRound();
    });
    preferences::rememberConnections(workspace);
    buildFrame();
    build();
    showSelection();
}

QWidget* MainWindow::makeSide()
{
    m_list = new DeviceList;
    m_readOnly = new QCheckBox(Tr::tr("Read only on this line"));
    m_readOnly->setObjectName("readOnly");
    m_disconnect = button(Tr::tr("Disconnect"), this, [this] { disconnectSelected(); });
    m_disconnect->setObjectName("disconnect");
    connect(m_list, &DeviceList::selectionChanged, this, &MainWindow::showSelection);
    connect(m_list, &DeviceList::selectionChanged, this, &MainWindow::renewViews,
            Qt::QueuedConnection);
    connect(m_readOnly, &QCheckBox::clicked, this, &MainWindow::switchReadOnly);
    connect(&m_workspace.recorder(), &Recorder::changed, m_list,
            [list = m_list, &recorder = m_workspace.recorder()] {
                list->setRecording(recorder.isRunning(), recorder.problem().has_value());
            });
    auto* side = new QGroupBox;
    auto* rows = new QVBoxLayout(side);
    rows->setContentsMargins(4, theme::gap - 2, 4, theme::gap - 2);
    rows->addWidget(m_list, 1);
    rows->addWidget(m_readOnly);
    rows->addWidget(m_disconnect);
    side->setFixedWidth(fontMetrics().averageCharWidth() * 41);
    return side;
}

void MainWindow::buildFrame()
{
    m_stack = new PageStack;
    // The pages scroll where the traffic monitor leaves them too little room.
    auto* pages = new QScrollArea;
    pages->setWidget(m_stack);
    pages->setWidgetResizable(true);
    pages->setFrameShape(QFrame::NoFrame);
    pages->setFocusPolicy(Qt::NoFocus);
    m_splitter = new QSplitter(Qt::Vertical);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(pages);
    // Resizing the pages is dear, and so is saving, so both wait for the end of the drag.
    m_splitter->setOpaqueResize(false);
    connect(m_splitter, &QSplitter::splitterMoved, this, [this] {
        preferences::setText(
            preferences::Key::TrafficShare,
            QString::number(100 * m_splitter->sizes().last() / m_splitter->height()));
    });
    auto* content = new QWidget;
    auto* columns = new QHBoxLayout(content);
    columns->setContentsMargins(8, 4, 0, 0);
    columns->addWidget(m_splitter, 1);
    setCentralWidget(content);
}

void MainWindow::build()
{
    m_side = makeSide();
    qobject_cast<QBoxLayout*>(centralWidget()->layout())->insertWidget(0, m_side);
    m_start = new StartPage(m_workspace, m_ports);
    m_stack->addWidget(m_start);
    m_trafficSwitch->setText(Tr::tr("Traffic"));
    m_trafficSwitch->setShortcut(Qt::CTRL | Qt::Key_T);
    buildMenus();

    connect(m_start, &StartPage::siteChosen, this, [this](const QString& id) { openSite(id); });
    connect(m_start, &StartPage::demoRequested, this, &MainWindow::demoRequested);
    connect(m_start, &StartPage::demoLineRequested, this, &MainWindow::demoLineRequested);
    connect(m_start, &StartPage::scanRequested, this, &MainWindow::scan);
    connect(m_start, &StartPage::checkRequested, this, &MainWindow::check);
    connect(m_start, &StartPage::registersRequested, this,
            [this](OpenLine* line, const DeviceRequest& request) {
                m_list->select({line});
                viewOf(line)->showRegisters(request);
            });
    connect(m_start, &StartPage::listening, this,
            [this](OpenLine* line) { m_list->select({line}); });
    m_generalPages[GeneralPage::Start] = m_start;
    showSiteName();
    for (OpenLine* line : m_workspace.lines())
        m_list->add(line);
    for (OpenDevice* device : m_workspace.devices())
        m_list->add(device);
}

void MainWindow::rebuild()
{
    const Selection selected = m_list->selected();
    m_list->disconnect(this);
    delete m_side;
    delete m_start;
    m_outdated.clear();
    for (int index = 0; index < m_stack->count(); ++index) {
        QWidget* view = m_outdated.emplace_back(m_stack->widget(index));
        if (const auto* tabs = view->findChild<QTabWidget*>())
            connect(tabs, &QTabWidget::currentChanged, this, &MainWindow::renewViews,
                    Qt::ConnectionType(Qt::QueuedConnection | Qt::UniqueConnection));
    }
    build();
    {
        const QSignalBlocker quiet(m_list);
        m_list->select(selected);
    }
    renewViews();
    showSelection();
    if (m_outdated.contains(m_stack->currentWidget()))
        statusBar()->showMessage(
            Tr::tr("This page changes once its work is done and you leave it."), 8000);
}

void MainWindow::renewViews()
{
    const Selection selected = m_list->selected();
    const DeviceView* shown = m_views.value(selected.device);
    const int page = shown != nullptr ? shown->page() : 0;
    const QPointer<QWidget> current = m_stack->currentWidget();
    // Pages hold no other state that matters, so they are simply made anew.
    for (const QPointer<QWidget>& view : std::as_const(m_outdated)) {
        if (view.isNull() || hasWorkUnderWay(*view))
            continue;
        const auto isIt = [old = view.data()](const auto& entry) { return entry.value() == old; };
        m_views.removeIf(isIt);
        m_lineViews.removeIf(isIt);
        for (const GeneralPage general : m_generalPages.keys(view))
            m_generalPages.remove(general);
        delete view;
    }
    m_outdated.removeAll(nullptr);
    if (shown != nullptr && !m_views.contains(selected.device))
        viewOf(selected.device)->setPage(page);
    if (current.isNull())
        showSelection();
}

DeviceView* MainWindow::viewOf(OpenDevice* device)
{
    DeviceView*& view = m_views[device];
    if (view != nullptr)
        return view;
    view = new DeviceView(m_workspace, *device);
    followReadings(view, device->device, [this] { showLineState(); });
    m_stack->addWidget(view);
    connect(
        view, &DeviceView::typeChosen, view,
        [this, device](const QString& id) { m_workspace.retype(device, id); },
        Qt::QueuedConnection);
    connect(view, &DeviceView::pointRequested, this,
            [this](const QString& id) { showSite()->choose(id); });
    connect(view, &DeviceView::checkRequested, this,
            [this, device] { check(&device->line, device->request()); });
    return view;
}

LineView* MainWindow::viewOf(OpenLine* line)
{
    LineView*& view = m_lineViews[line];
    if (view == nullptr) {
        view = new LineView(m_workspace, *line);
        m_stack->addWidget(view);
        connect(view, &LineView::calibrationRequested, this, &MainWindow::calibrate);
        connect(view, &LineView::pointsAdded, this,
                [this](const sites::Additions& additions) { showSite()->tell(additions); });
        connect(&line->traffic, &TrafficLog::rowsInserted, view, [this, view = view] {
            if (view->isVisible())
                showLineState();
        });
    }
    return view;
}

QWidget* MainWindow::viewOf(GeneralPage general)
{
    QWidget*& view = m_generalPages[general];
    if (view != nullptr)
        return view;
    if (general == GeneralPage::Site)
        view = withHelp(makeSitePage(), "sites.md");
    else if (general == GeneralPage::History)
        view = withHelp(new HistoryPage(m_workspace), "records.md#history");
    else if (general == GeneralPage::Trends)
        view = withHelp(new TrendsPage(m_workspace), "records.md#trends");
    else if (general == GeneralPage::Decoder)
        view = withHelp(new DecoderPage, "profibus.md#the-decoder");
    else
        view = withHelp(makeWiringGuide(), "bus.md#wiring-and-switches");
    m_stack->addWidget(view);
    return view;
}

QWidget* MainWindow::makeSitePage()
{
    auto* page = new SitePage(m_workspace);
    connect(page, &SitePage::deviceRequested, this, &MainWindow::select);
    connect(page, &SitePage::calibrationRequested, this, &MainWindow::calibrate);
    connect(
        page, &SitePage::closeRequested, this,
        [this](bool removes) {
            const QString id = m_workspace.site().state().site.id;
            m_leaving.closeSite([this, id, removes] {
                if (removes)
                    whenDone(this, m_workspace.sites().change([id](const Author& author) {
                        return sites::remove(id, author);
                    }),
                             [this](const Result<>& removed) {
                                 if (!removed)
                                     tell(removed.error());
                             });
            });
        },
        Qt::QueuedConnection);
    return page;
}

SitePage* MainWindow::showSite()
{
    m_list->select({.page = GeneralPage::Site});
    return qobject_cast<SitePage*>(viewOf(GeneralPage::Site));
}

void MainWindow::showSiteName()
{
    const Site& site = m_workspace.site().state().site;
    m_list->setSite(site.name);
    // What the page has to tell was about the site before.
    if (QWidget* old = std::exchange(m_siteShown, site.id) != site.id
                           ? m_generalPages.take(GeneralPage::Site)
                           : nullptr)
        old->deleteLater();
}

void MainWindow::openSite(const QString& id, const QString& pointId)
{
    const auto open = [this, id, pointId] {
        whenDone(this, m_workspace.site().open(id), [this, pointId](const Result<>& opened) {
            if (!opened) {
                tell(opened.error());
                return;
            }
            m_workspace.site().connectAll();
            showSite()->choose(pointId);
        });
    };
    m_workspace.site().state().site.id == id ? open() : m_leaving.closeSite(open);
}

void MainWindow::tell(const Error& error)
{
    select(nullptr);
    m_start->banner()->present(error);
}

void MainWindow::calibrate(OpenDevice* device)
{
    select(device);
    viewOf(device)->showCalibration();
}

void MainWindow::scan(OpenLine* line)
{
    m_list->select({line});
    viewOf(line)->startScan();
}

void MainWindow::check(OpenLine* line, const DeviceRequest& request)
{
    m_list->select({line});
    viewOf(line)->startCheck(request);
}

void MainWindow::switchReadOnly(bool readOnly)
{
    OpenLine* line = m_list->selected().line;
    if (const Result<> switched = line != nullptr ? line->setReadOnly(readOnly) : Result<>();
        !switched)
        statusBar()->showMessage(switched.error().text(), 6000);
    showLineState();
}

void MainWindow::select(OpenDevice* device)
{
    m_list->select(Selection::of(device));
}

void MainWindow::showSelection()
{
    const Selection selected = m_list->selected();

    if (selected.device != nullptr)
        m_stack->setCurrentWidget(viewOf(selected.device));
    else if (selected.line != nullptr)
        m_stack->setCurrentWidget(viewOf(selected.line));
    else
        m_stack->setCurrentWidget(viewOf(selected.page));
    // Only the page on show has a say in the size.
    for (int index = 0; index < m_stack->count(); ++index) {
        const auto policy =
            index == m_stack->currentIndex() ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        m_stack->widget(index)->setSizePolicy(policy, policy);
    }
    m_disconnect->setVisible(selected.line != nullptr);
    showLineState();
    showTraffic();
    shareAttention();
    emit selectionChanged(selected.device);
}

void MainWindow::shareAttention()
{
    for (OpenDevice* open : m_workspace.devices())
        open->monitor.setUnattended(open != m_list->selected().device
                                    && !m_workspace.recorder().isRunning());
}

void MainWindow::showTraffic()
{
    OpenLine* line = m_list->selected().line;
    const bool possible = line != nullptr && !line->connection.line().isListenOnly();
    m_trafficSwitch->setVisible(possible);
    delete m_traffic;
    if (!possible || !m_trafficSwitch->isChecked())
        return;
    m_splitter->addWidget(m_traffic = new TrafficView(line->traffic));
    m_traffic->setContentsMargins(8, 0, 8, 0);
    const int share =
        parseInteger(preferences::text(preferences::Key::TrafficShare), 5, 95).value_or(40);
    m_splitter->setSizes({(100 - share) * height(), share * height()});
}

void MainWindow::showLineState()
{
    const Selection selected = m_list->selected();
    const bool open = selected.line != nullptr;
    const bool listening = open && selected.line->connection.line().isListenOnly();
    m_readOnly->setVisible(open);
    m_readOnly->setEnabled(!listening);
    m_readOnly->setChecked(listening || (open && selected.line->connection.isReadOnly()));
    m_lineState->setText(lineStateOf(selected));
}

void MainWindow::buildMenus()
{
    auto* menus = new MainMenu;
    setMenuBar(menus);
    connect(menus, &MainMenu::purposeChosen, this, [this](Purpose purpose) {
        select(nullptr);
        m_start->begin(purpose);
    });
    connect(menus, &MainMenu::demoRequested, this, &MainWindow::demoRequested);
    connect(menus, &MainMenu::quitRequested, this, &QWidget::close);
    connect(menus, &MainMenu::listRequested, this,
            [this] { m_list->setFocus(Qt::ShortcutFocusReason); });
    connect(menus, &MainMenu::pageTurned, this, &MainWindow::turnPage);
    connect(menus, &MainMenu::lookChanged, this, &MainWindow::rebuild);
    connect(menus, &MainMenu::helpRequested, this, &MainWindow::showHelp);
    connect(menus, &MainMenu::supportFileRequested, this, &MainWindow::saveSupportFile);
}

void MainWindow::turnPage(int step)
{
    if (auto* tabs = m_stack->currentWidget()->findChild<QTabWidget*>()) {
        tabs->setFocus(Qt::ShortcutFocusReason);
        tabs->setCurrentIndex((tabs->currentIndex() + step + tabs->count()) % tabs->count());
    }
}

void MainWindow::showHelp()
{
    auto* help = findChild<HelpWindow*>();
    help = help != nullptr ? help : new HelpWindow(this);
    help->showTopic(topicOf(this));
    help->activateWindow();
}

void MainWindow::saveSupportFile()
{
    QList<const TrafficLog*> lines;
    for (const OpenLine* line : m_workspace.lines())
        lines << &line->traffic;
    const QDateTime now = m_workspace.clock().wallTime();
    select(nullptr);
    askToSave(now.toString(u"'lackmus-support_'yyyy-MM-dd'.txt'"),
              supportFile(now, m_ports(), lines), m_start->banner());
}

void MainWindow::disconnectSelected()
{
    const Selection selected = m_list->selected();
    if (selected.line == nullptr)
        return;
    const QList<OpenDevice*> devices =
        selected.device != nullptr ? QList{selected.device} : m_workspace.devicesOn(*selected.line);

    QStringList notices;
    for (const OpenDevice* open : devices)
        notices << watchdogNotice(open->device);
    const auto leave = [this, selected, notice = notices.join(u' ').simplified()] {
        selected.device != nullptr ? m_workspace.close(selected.device)
                                   : m_workspace.close(selected.line);
        if (!notice.isEmpty())
            m_start->tell(notice);
        else if (m_workspace.lines().contains(selected.line))
            m_list->select({selected.line});
    };
    m_leaving.beforeDisconnecting(devices, leave);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    preferences::setGeometry(saveGeometry());
    event->setAccepted(m_mayClose || m_leaving.isQuitHarmless());
    if (event->isAccepted())
        return;
    m_leaving.beforeQuitting([this] {
        m_mayClose = true;
        close();
    });
}

void MainWindow::shutDown()
{
    m_leaving.abortCalibrations([this] {
        m_mayClose = true;
        close();
        QCoreApplication::exit();
    });
}

} // namespace lackmus::ui
