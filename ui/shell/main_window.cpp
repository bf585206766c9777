#include "ui/shell/main_window.h"

#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/liquiline/analyzer.h"
#include "ui/model/preferences.h"
#include "ui/shell/device_list.h"
#include "ui/shell/device_view.h"
#include "ui/start/start_page.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCheckBox>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QStackedWidget>
#include <QStatusBar>

namespace lackmus::ui {
namespace {

QString editsWarning(const OpenDevice& open)
{
    return open.edits.isEmpty()
               ? QString()
               : Tr::tr("%1 has changes that are not written.").arg(open.device.title());
}

} // namespace

MainWindow::MainWindow(Workspace& workspace, PortSource ports)
    : m_workspace(workspace)
    , m_ports(std::move(ports))
    , m_lineState(label())
{
    setWindowTitle("Lackmus");
    setWindowIcon(icon("lackmus"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setMinimumSize(1100, 620);
    if (!restoreGeometry(preferences::geometry()))
        resize(1300, 690);
    m_lineState->setObjectName("lineState");
    m_lineState->setIndent(8);
    statusBar()->addWidget(m_lineState, 1);
    connect(&workspace, &Workspace::added, this, &MainWindow::addDevice);
    connect(&workspace, &Workspace::opened, this, &MainWindow::select);
    connect(&workspace, &Workspace::closing, this, &MainWindow::removeDevice);
    build();
}

void MainWindow::build()
{
    m_list = new DeviceList;
    m_stack = new QStackedWidget;
    m_start = new StartPage(m_workspace, m_ports);
    m_disconnect = new QPushButton(Tr::tr("Disconnect"));
    m_disconnect->setObjectName("disconnect");
    m_disconnect->setMinimumHeight(36);
    m_list->setFixedWidth(fontMetrics().averageCharWidth() * 35);
    m_stack->addWidget(m_start);

    auto* side = new QVBoxLayout;
    side->addWidget(m_list, 1);
    m_readOnly = new QCheckBox(Tr::tr("Read only on this line"));
    m_readOnly->setObjectName("readOnly");
    connect(m_readOnly, &QCheckBox::clicked, this, &MainWindow::switchReadOnly);
    side->addWidget(m_readOnly);
    side->addWidget(m_disconnect);
    auto* content = new QWidget;
    auto* columns = new QHBoxLayout(content);
    columns->setContentsMargins(8, 4, 0, 0);
    columns->addLayout(side);
    columns->addWidget(m_stack, 1);
    setCentralWidget(content);
    buildMenus();

    connect(m_start, &StartPage::demoRequested, this, &MainWindow::demoRequested);
    connect(m_list, &DeviceList::currentItemChanged, this, &MainWindow::showSelection);
    connect(m_disconnect, &QPushButton::clicked, this, &MainWindow::disconnectSelected);
    m_views.clear();
    for (OpenDevice* device : m_workspace.devices())
        addDevice(device);
    showSelection();
}

void MainWindow::buildMenus()
{
    setMenuBar(new QMenuBar);
    QMenu* file = menuBar()->addMenu(Tr::tr("&File"));
    file->addAction(Tr::tr("Connect…"), QKeySequence::Open, this, [this] {
        select(nullptr);
        m_start->askForConnection();
    });
    file->addAction(Tr::tr("Try the demo"), this, &MainWindow::demoRequested);
    file->addSeparator();
    file->addAction(Tr::tr("Quit"), QKeySequence::Quit, this, &QWidget::close);

    QMenu* languages = menuBar()->addMenu(Tr::tr("&Language"));
    auto* group = new QActionGroup(languages);
    for (const auto& [name, choice] :
         {std::pair("Deutsch", Language::German), std::pair("English", Language::English)}) {
        QAction* action = group->addAction(languages->addAction(name));
        action->setObjectName("language_" + languageCode(choice));
        action->setCheckable(true);
        action->setChecked(language() == choice);
        connect(
            action, &QAction::triggered, this, [this, chosen = choice] { switchLanguage(chosen); },
            Qt::QueuedConnection);
    }

    menuBar()->addMenu(Tr::tr("&Help"))->addAction(Tr::tr("About Lackmus"), this, [this] {
        auto* box = new QMessageBox(
            QMessageBox::NoIcon, Tr::tr("About Lackmus"),
            "Lackmus " LACKMUS_VERSION "\n\n"
                + Tr::tr("Commission, calibrate and diagnose liquid-analysis instruments.") + "\n\n"
                + Tr::tr(
                    "Free software under the GNU GPL, version 3 or later, without any warranty."),
            QMessageBox::Close, this);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    });
}

void MainWindow::switchLanguage(Language language)
{
    OpenDevice* selected = m_list->selected();
    const int page = selected != nullptr ? viewOf(selected)->page() : 0;
    setLanguage(language);
    preferences::setLanguage(language);
    // Pages hold no state that matters, so they are simply made anew.
    m_list->disconnect(this);
    delete takeCentralWidget();
    build();
    select(selected);
    if (selected != nullptr)
        viewOf(selected)->setPage(page);
}

void MainWindow::addDevice(OpenDevice* device)
{
    m_list->add(device);
    connect(&device->device, &Device::readingsChanged, m_stack, [this, device] {
        if (device == m_list->selected())
            showLineState();
    });
}

DeviceView* MainWindow::viewOf(OpenDevice* device)
{
    DeviceView*& view = m_views[device];
    if (view != nullptr)
        return view;
    view = new DeviceView(*device);
    m_stack->addWidget(view);
    connect(
        view, &DeviceView::typeChosen, view,
        [this, device](const QString& id) { m_workspace.retype(device, id); },
        Qt::QueuedConnection);
    return view;
}

void MainWindow::switchReadOnly(bool readOnly)
{
    OpenDevice* device = m_list->selected();
    if (device == nullptr)
        return;
    if (const Result<> switched = m_workspace.setReadOnly(device->connection, readOnly); !switched)
        statusBar()->showMessage(switched.error().text(), 6000);
    showLineState();
}

void MainWindow::removeDevice(OpenDevice* device)
{
    m_list->remove(device);
    delete m_views.take(device);
}

void MainWindow::select(OpenDevice* device)
{
    m_list->select(device);
}

void MainWindow::showSelection()
{
    OpenDevice* device = m_list->selected();
    m_stack->setCurrentWidget(device != nullptr ? static_cast<QWidget*>(viewOf(device)) : m_start);
    m_disconnect->setEnabled(device != nullptr);
    showLineState();
    emit selectionChanged(device);
}

void MainWindow::showLineState()
{
    const OpenDevice* device = m_list->selected();
    m_readOnly->setEnabled(device != nullptr);
    m_readOnly->setChecked(device != nullptr && device->connection.isReadOnly());
    if (device == nullptr) {
        m_lineState->clear();
        return;
    }
    const Connection& connection = device->connection;
    const modbus::LineCounters& counters = connection.counters();
    QStringList parts{
        connection.link().name(),
        (connection.link().isSerial() ? device->device.place().settings.text() + u' ' : QString())
            + modbus::nameOf(connection.framing()).toUpper(),
        Tr::tr("Requests: %1").arg(counters.requests),
        Tr::tr("Unanswered: %1").arg(counters.timeouts),
        Tr::tr("Damaged: %1").arg(counters.damaged)};
    for (const auto& [text, count] :
         {std::pair(Tr::tr("Refused: %1"), counters.exceptions),
          std::pair(Tr::tr("Noise bytes: %1"), counters.noiseBytes),
          std::pair(Tr::tr("Late or repeated: %1"), counters.dropped),
          std::pair(Tr::tr("Foreign frames: %1"), counters.foreign),
          std::pair(Tr::tr("Answered twice: %1"), counters.conflicts)}) {
        if (count > 0)
            parts << text.arg(count);
    }
    if (device->device.profile().orders.isDetected())
        parts.insert(2, nameOf(device->device.byteOrder()));
    if (connection.isReadOnly())
        parts.insert(1, Tr::tr("read-only"));
    m_lineState->setText(parts.join("  ·  "));
}

void MainWindow::disconnectSelected()
{
    OpenDevice* device = m_list->selected();
    if (device == nullptr)
        return;
    const auto leave = [this, device] {
        const QString notice = liquiline::watchdogNotice(device->device);
        m_workspace.close(device);
        if (!notice.isEmpty())
            m_start->tell(notice);
    };
    warnThen({liquiline::fieldbusWarning(device->device), editsWarning(*device)},
             Tr::tr("Disconnect"), [this, device, leave] { windDown({device}, true, leave); });
}

void MainWindow::warnThen(QStringList warnings, const QString& yes,
                          const std::function<void()>& then)
{
    warnings.removeAll(QString());
    if (warnings.isEmpty())
        then();
    else
        confirm(this, Tr::tr("Leave it like this?"), warnings.join("\n\n"), yes, Tr::tr("No"),
                then);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    preferences::setGeometry(saveGeometry());
    bool calibrating = false;
    QStringList warnings;
    for (const OpenDevice* open : m_workspace.devices()) {
        calibrating = calibrating || open->calibration.isRunning();
        warnings << liquiline::fieldbusWarning(open->device) << editsWarning(*open);
        if (!open->connection.link().isSimulated())
            warnings << liquiline::watchdogNotice(open->device);
    }
    event->setAccepted(m_mayClose || (!calibrating && warnings.join(QString()).isEmpty()));
    if (event->isAccepted())
        return;
    warnThen(warnings, Tr::tr("Quit"), [this] {
        windDown(m_workspace.devices(), true, [this] {
            m_mayClose = true;
            close();
        });
    });
}

void MainWindow::shutDown()
{
    windDown(m_workspace.devices(), false, [this] {
        m_mayClose = true;
        close();
        QCoreApplication::exit();
    });
}

void MainWindow::windDown(const QList<OpenDevice*>& devices, bool ask,
                          const std::function<void()>& then)
{
    QList<OpenDevice*> busy = devices;
    busy.removeIf([](const OpenDevice* device) { return !device->calibration.isRunning(); });
    if (busy.isEmpty() || !ask) {
        abortThen(busy, ask, then);
        return;
    }
    confirm(
        this,
        Tr::tr("%1 is being calibrated. Abort the calibration?").arg(busy.first()->device.title()),
        Tr::tr("The sensor keeps its old calibration, unless you have chosen to store the new one "
               "already."),
        Tr::tr("Abort calibration"), Tr::tr("No"),
        [this, busy, then] { abortThen(busy, true, then); });
}

void MainWindow::abortThen(const QList<OpenDevice*>& devices, bool ask,
                           const std::function<void()>& then)
{
    if (devices.isEmpty()) {
        then();
        return;
    }
    OpenDevice* device = devices.first();
    Calibration& calibration = device->calibration;
    if (calibration.isRunning()) {
        connect(
            &calibration, &Calibration::phaseChanged, this,
            [this, devices, ask, then, alive = QPointer(&calibration)] {
                if (alive)
                    abortThen(devices, ask, then);
            },
            Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
        calibration.cancel();
        return;
    }
    const Outcome& outcome = calibration.outcome();
    if (!ask)
        qInfo().noquote() << advice::headline(outcome.state) << advice::explanation(outcome);
    // Anything but a clean abort is news that the user has to see.
    if (ask && outcome.state != Outcome::State::Unchanged) {
        select(device);
        viewOf(device)->showCalibration();
        return;
    }
    abortThen(devices.mid(1), ask, then);
}

} // namespace lackmus::ui
