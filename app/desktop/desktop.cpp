#include "app/desktop/desktop.h"

#include "app/desktop/bench_panel.h"

#include <QDockWidget>

namespace lackmus::desktop {
namespace {

bool isDemo(const ui::OpenDevice* device)
{
    return device != nullptr && device->connection.link().isSimulated();
}

} // namespace

Desktop::Desktop(Clock& clock, PortSource ports)
    : m_workspace(clock)
    , m_window(m_workspace, std::move(ports))
    , m_dock(new QDockWidget)
{
    m_dock->setFeatures(QDockWidget::NoDockWidgetFeatures);
    m_dock->setTitleBarWidget(new QWidget);
    m_window.addDockWidget(Qt::RightDockWidgetArea, m_dock);
    m_dock->hide();

    QObject::connect(&m_window, &ui::MainWindow::demoRequested, m_dock, [this] { openDemo(); });
    QObject::connect(&m_window, &ui::MainWindow::languageChanged, m_dock, [this] { makePanel(); });
    QObject::connect(&m_window, &ui::MainWindow::selectionChanged, m_dock,
                     [this](const ui::OpenDevice* device) { m_dock->setVisible(isDemo(device)); });
    QObject::connect(&m_workspace, &ui::Workspace::opened, m_dock, [this](ui::OpenDevice* device) {
        if (isDemo(device))
            m_bench->assist(device->calibration);
    });
}

void Desktop::openDemo()
{
    const QList<ui::OpenDevice*> devices = m_workspace.devices();
    if (const auto open = std::ranges::find_if(devices, isDemo); open != devices.end()) {
        m_window.select(*open);
        return;
    }
    if (!m_bench)
        m_bench = std::make_unique<sim::Bench>(m_workspace.clock());
    // The switches for these are out of sight until the demo is open.
    m_bench->setPlugged(true);
    m_bench->sensor().setPowered(true);
    m_bench->line().setFaults({});
    makePanel();
    m_workspace.open(m_bench->makeLink(), {});
}

void Desktop::makePanel()
{
    delete m_dock->widget();
    if (m_bench)
        m_dock->setWidget(new BenchPanel(*m_bench));
}

} // namespace lackmus::desktop
