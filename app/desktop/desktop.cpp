#include "app/desktop/desktop.h"

#include "app/desktop/demo_site.h"
#include "core/simulator/hands.h"
#include "core/workspace/open_site.h"
#include "core/workspace/site_book.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDockWidget>

namespace lackmus::desktop {
namespace {

constexpr QStringView mixedLine = u"Demo RS-485";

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
    m_workspace.site().connector().setDemoLinks(
        [this](const SiteLine& line) { return demoLinkFor(line); });
    // Ahead of the window, whose pages take the web server's address when they are made.
    m_workspace.setPreparation([this](OpenDevice& open) {
        if (isInPlant(&open))
            m_plant->attendTo(open);
        const bool isMixed = m_mixed && open.connection.link().isSimulated()
                             && open.connection.link().name() == mixedLine;
        for (sim::Server* device : isMixed ? m_mixed->line().devices() : QList<sim::Server*>()) {
            if (device->serverAddress() == open.device.address()) {
                sim::assist(*device, open.calibration);
                sim::assist(*device, open.verification);
            }
        }
    });
}

void Desktop::openDemo()
{
    if (!std::exchange(m_isOpeningDemo, true))
        whenDone(m_dock, m_workspace.sites().load(), [this](const Result<>& loaded) {
            loaded ? prepareDemoSite() : showDemoSite(loaded);
        });
}

void Desktop::prepareDemoSite()
{
    SiteBook& book = m_workspace.sites();
    const auto show = [this](const Result<>& prepared) { showDemoSite(prepared); };
    if (const SiteState* site = book.find(demoSiteId.toString()))
        whenDone(m_dock, book.change([known = *site](const Author& author) {
            return translateDemoSite(known, author);
        }),
                 show);
    else
        whenDone(m_dock,
                 book.change([points = readDemoPoints(m_workspace.clock().wallTime())](
                                 const Author& author) { return makeDemoSite(points, author); }),
                 show);
}

void Desktop::showDemoSite(const Result<>& prepared)
{
    m_isOpeningDemo = false;
    const SiteState* site = m_workspace.sites().find(demoSiteId.toString());
    if (site == nullptr) {
        m_window.tell(prepared ? Error() : prepared.error());
        return;
    }
    if (!m_plant)
        m_plant = std::make_unique<DemoPlant>(m_workspace.clock(), site->site.made);
    if (m_workspace.site().state().site.id != demoSiteId
        || m_workspace.site().connector().lineOf("Demo") == nullptr)
        m_plant->mendLines();
    // The first point is the bench's, where a newcomer begins.
    m_window.openSite(site->site.id, site->site.points.value(0).id);
}

std::unique_ptr<Link> Desktop::demoLinkFor(const SiteLine& line)
{
    // The command line gives its mixed line the name that the bench's has here.
    if (line.endpoint.place == mixedLine || (line.endpoint.place == u"Demo" && line.id != u"Demo"))
        return mixedLink();
    // Another site may have been made of one of the demo's lines.
    if (!m_plant)
        m_plant =
            std::make_unique<DemoPlant>(m_workspace.clock(), m_workspace.clock().wallTime().date());
    std::unique_ptr<Link> link = m_plant->makeLink(line.endpoint.place);
    return link ? std::move(link) : mixedLink();
}

std::unique_ptr<Link> Desktop::mixedLink()
{
    if (!m_mixed) {
        m_mixed = std::make_unique<sim::Plant>(m_workspace.clock());
        m_mixed->addMixedDemo();
    }
    return std::make_unique<sim::Adapter>(m_mixed->line(), mixedLine.toString());
}

void Desktop::leave()
{
    const QDeadlineTimer patience(3s);
    m_workspace.site().close();
    while (!m_workspace.closeAll() && !patience.hasExpired())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void Desktop::openDemoLine()
{
    if (OpenLine* line = m_workspace.openLine(mixedLink(), Framing::Rtu))
        m_window.scan(line);
}

bool Desktop::isInPlant(const OpenDevice* device) const
{
    return m_plant && device != nullptr && device->connection.link().isSimulated();
}

void Desktop::showPanel(const OpenDevice* device)
{
    delete m_dock->widget();
    QWidget* panel = isInPlant(device) ? m_plant->makePanel(*device) : nullptr;
    if (panel != nullptr)
        m_dock->setWidget(panel);
    m_dock->setVisible(panel != nullptr);
}

} // namespace lackmus::desktop
