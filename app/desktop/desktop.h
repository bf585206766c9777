#pragma once

#include "app/desktop/demo_plant.h"
#include "core/simulator/plant.h"
#include "core/sites/site.h"
#include "ui/shell/main_window.h"

class QDockWidget;

namespace lackmus::desktop {

/// The window with its workspace, and the demo plant that only the application may know.
class Desktop
{
public:
    explicit Desktop(Clock& clock, PortSource ports = systemPorts);

    [[nodiscard]] ui::MainWindow& window() { return m_window; }
    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    /// Null until the demo has been opened.
    [[nodiscard]] DemoPlant* plant() const { return m_plant.get(); }

    /// Its site is made the first time.
    void openDemo();
    /// A line with several families and no device connected, to be searched.
    void openDemoLine();
    /// Disconnects, and gives the devices on PROFIBUS a few seconds to be released.
    void leave();

private:
    void prepareDemoSite();
    void showDemoSite(const Result<>& prepared);
    /// For a simulated line of any site.
    std::unique_ptr<Link> demoLinkFor(const SiteLine& line);
    std::unique_ptr<Link> mixedLink();
    [[nodiscard]] bool isInPlant(const OpenDevice* device) const;
    void showPanel(const OpenDevice* device);

    std::unique_ptr<DemoPlant> m_plant;
    std::unique_ptr<sim::Plant> m_mixed;
    bool m_isOpeningDemo = false;
    Workspace m_workspace;
    ui::MainWindow m_window;
    QDockWidget* m_dock;
};

} // namespace lackmus::desktop
