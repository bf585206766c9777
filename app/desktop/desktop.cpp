#include "app/desktop/desktop.h"

#include "app/desktop/bench_panel.h"
#include "app/desktop/cabinet_panel.h"
#include "app/desktop/works_panel.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDockWidget>
#include <QVBoxLayout>

namespace lackmus::desktop {
namespace {

constexpr auto mixedLine = "Demo RS-485";

/// Whether it has a bench.
bool isDemo(const ui::OpenDevice* device)
{
    return device != nullptr && device->connection.link().isSimulated()
           && device->connection.link().name() != mixedLine;
}

bool isDemoSensor(const ui::OpenDevice* device)
{
    return isDemo(device) && device->device.profile().family == Family::DigiLine;
}

DeviceRequest requestFor(const sim::Server& device)
{
    return {device.lineSettings().baud, device.lineSettings().format, device.serverAddress(),
            device.profile().id};
}

} // namespace

Desktop::Desktop(Clock& clock, PortSource ports)
    : m_workspace(clock)
    , m_window(m_workspace, std::move(ports))
    , m_dock(new QDockWidget)
{
    m_dock->setFeatures(QDockWidget::NoDockWidgetFeatures);
    m_dock->setTitleBarWidget(new QWidget);
    (new QVBoxLayout(m_dock->titleBarWidget()))->setContentsMargins({});
    m_window.addDockWidget(Qt::RightDockWidgetArea, m_dock);
    m_dock->hide();

    QObject::connect(&m_window, &ui::MainWindow::demoRequested, m_dock, [this] { openDemo(); });
    QObject::connect(&m_window, &ui::MainWindow::demoLineRequested, m_dock,
                     [this] { openDemoLine(); });
    QObject::connect(&m_window, &ui::MainWindow::selectionChanged, m_dock,
                     [this](const ui::OpenDevice* device) { showPanel(device); });
    // Ahead of the window, whose pages take the web server's address when they are made.
    m_workspace.setPreparation([this](ui::OpenDevice& device) {
        if (isDemoSensor(&device))
            m_bench->assist(device.calibration);
        else if (isDemo(&device) && device.device.profile().family == Family::Liquiline)
            device.webServer = m_works->webPlace();
    });
}

void Desktop::openDemo()
{
    const QList<ui::OpenDevice*> devices = m_workspace.devices();
    if (const auto open = std::ranges::find_if(devices, isDemoSensor); open != devices.end()) {
        m_window.select(*open);
        return;
    }
    if (!m_bench) {
        m_bench = std::make_unique<sim::Bench>(m_workspace.clock());
        m_works = std::make_unique<sim::Works>(m_workspace.clock());
        m_cabinet = std::make_unique<sim::Cabinet>(m_workspace.clock());
        m_profibus = std::make_unique<sim::DpLine>(m_workspace.clock());
        m_profibus->addDemo();
    }
    // The switches for these are out of sight until the demo is open.
    m_bench->setPlugged(true);
    m_bench->sensor().setPowered(true);
    m_bench->line().setFaults({});
    m_workspace.open(m_bench->makeLink(), modbus::Framing::Rtu, requestFor(m_bench->sensor()));
    for (sim::Server* device : m_works->line.devices()) {
        device->setPowered(true);
        m_workspace.add(m_works->makeLink(), requestFor(*device));
    }
    for (sim::Server* device : m_cabinet->devices()) {
        device->setPowered(true);
        m_workspace.add(m_cabinet->makeLink(device->serverAddress()), requestFor(*device));
    }
    m_profibus->setFaults({});
    m_profibus->stations().front().setPowered(true);
    m_workspace.add(std::make_unique<sim::Adapter>(*m_profibus, "Demo PROFIBUS"),
                    {.address = m_profibus->stations().front().address(),
                     .framing = modbus::Framing::Profibus});
}

void Desktop::leave()
{
    const QDeadlineTimer patience(3s);
    while (!m_workspace.closeAll() && !patience.hasExpired())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void Desktop::openDemoLine()
{
    if (!m_mixed) {
        m_mixed = std::make_unique<sim::Plant>(m_workspace.clock());
        m_mixed->addMixedDemo();
    }
    if (ui::OpenLine* line = m_workspace.openLine(
            std::make_unique<sim::Adapter>(m_mixed->line(), mixedLine), modbus::Framing::Rtu))
        m_window.scan(line);
}

void Desktop::showPanel(const ui::OpenDevice* device)
{
    delete m_dock->widget();
    if (isDemoSensor(device))
        m_dock->setWidget(new BenchPanel(*m_bench));
    else if (isDemo(device) && device->device.profile().isProfibus)
        m_dock->setWidget(makeStationPanel(*m_profibus, device->device.address()));
    else if (isDemo(device) && device->device.profile().family == Family::Liquiline)
        m_dock->setWidget(makeWorksPanel(*m_works, device->device.address()));
    else if (isDemo(device))
        m_dock->setWidget(makeCabinetPanel(*m_cabinet->at(device->device.address())));
    m_dock->setVisible(isDemo(device));
}

} // namespace lackmus::desktop
