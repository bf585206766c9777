#include "app/desktop/desktop.h"

#include "app/desktop/bench_panel.h"
#include "app/desktop/cabinet_panel.h"
#include "app/desktop/works_panel.h"
#include "core/simulator/hands.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDockWidget>
#include <QVBoxLayout>

namespace lackmus::desktop {
namespace {

constexpr auto mixedLine = "Demo RS-485";

DeviceRequest requestFor(const sim::Server& device)
{
    return {.baud = device.lineSettings().baud,
            .format = device.lineSettings().format,
            .address = device.serverAddress(),
            .profileId = device.profile().id};
}

void lendHands(const QList<sim::Server*>& devices, const OpenDevice& open)
{
    for (sim::Server* device : devices) {
        if (device->serverAddress() == open.device.address()) {
            sim::assist(*device, open.calibration);
            sim::assist(*device, open.verification);
        }
    }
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
                     [this](const OpenDevice* device) { showPanel(device); });
    // Ahead of the window, whose pages take the web server's address when they are made.
    m_workspace.setPreparation([this](OpenDevice& device) {
        if (const auto prepare = demoLineOf(&device).prepare)
            prepare(device);
    });
}

void Desktop::openDemo()
{
    for (OpenDevice* open : m_workspace.devices()) {
        if (const Link& link = open->connection.link();
            link.isSimulated() && link.name() == m_benchLink) {
            m_window.select(open);
            return;
        }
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
    std::unique_ptr<Link> benchLink = addDemoLine(
        m_bench->makeLink(), {.makePanel = [this](int) { return new BenchPanel(*m_bench); },
                              .prepare =
                                  [this](OpenDevice& open) {
                                      m_bench->assist(open.calibration);
                                      m_bench->assist(open.verification);
                                  }});
    m_benchLink = benchLink->name();
    m_workspace.open(std::move(benchLink), Framing::Rtu, requestFor(m_bench->sensor()));
    addDemoPlant();
}

void Desktop::addDemoPlant()
{
    const DemoLine works{
        .makePanel = [this](int address) { return makeWorksPanel(*m_works, address); },
        .prepare =
            [this](OpenDevice& open) {
                open.webServer = m_works->webPlace();
                lendHands(m_works->line.devices(), open);
            }};
    for (sim::Server* device : m_works->line.devices()) {
        device->setPowered(true);
        m_workspace.add(addDemoLine(m_works->makeLink(), works), requestFor(*device));
    }
    const DemoLine cabinet{
        .makePanel = [this](int address) { return makeCabinetPanel(*m_cabinet->at(address)); },
        .prepare =
            [this](OpenDevice& open) {
                lendHands(m_cabinet->lineOf(open.device.address()).devices(), open);
            }};
    for (sim::Server* device : m_cabinet->devices()) {
        device->setPowered(true);
        m_workspace.add(addDemoLine(m_cabinet->makeLink(device->serverAddress()), cabinet),
                        requestFor(*device));
    }
    const DemoLine stations{
        .makePanel = [this](int address) { return makeStationPanel(*m_profibus, address); },
        .prepare =
            [this](OpenDevice& open) {
                open.webServer = m_works->webPlace();
                lendHands({&m_profibus->stations().front().records()->model()}, open);
            }};
    m_profibus->setFaults({});
    m_profibus->stations().front().setPowered(true);
    m_workspace.add(
        addDemoLine(std::make_unique<sim::Adapter>(*m_profibus, "Demo PROFIBUS"), stations),
        {.address = m_profibus->stations().front().address(), .framing = Framing::Profibus});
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
    if (OpenLine* line = m_workspace.openLine(
            std::make_unique<sim::Adapter>(m_mixed->line(), mixedLine), Framing::Rtu))
        m_window.scan(line);
}

std::unique_ptr<Link> Desktop::addDemoLine(std::unique_ptr<Link> link, const DemoLine& line)
{
    m_demoLines[link->name()] = line;
    return link;
}

Desktop::DemoLine Desktop::demoLineOf(const OpenDevice* device) const
{
    const bool simulated = device != nullptr && device->connection.link().isSimulated();
    return simulated ? m_demoLines.value(device->connection.link().name()) : DemoLine();
}

void Desktop::showPanel(const OpenDevice* device)
{
    delete m_dock->widget();
    const auto makePanel = demoLineOf(device).makePanel;
    if (makePanel)
        m_dock->setWidget(makePanel(device->device.address()));
    m_dock->setVisible(bool(makePanel));
}

} // namespace lackmus::desktop
