#pragma once

#include "core/simulator/bench.h"
#include "core/simulator/cabinet.h"
#include "core/simulator/plant.h"
#include "core/simulator/works.h"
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
    [[nodiscard]] sim::Bench* bench() const { return m_bench.get(); }

    [[nodiscard]] sim::Works* works() const { return m_works.get(); }

    [[nodiscard]] sim::Cabinet* cabinet() const { return m_cabinet.get(); }

    [[nodiscard]] sim::DpLine* profibus() const { return m_profibus.get(); }
    void openDemo();
    /// A line with several families and no device connected, to be searched.
    void openDemoLine();
    /// Disconnects, and gives the devices on PROFIBUS a few seconds to be released.
    void leave();

private:
    /// What the demo has for the devices on one of its links.
    struct DemoLine {
        std::function<QWidget*(int address)> makePanel;
        std::function<void(OpenDevice&)> prepare;
    };

    /// Gives the link back.
    std::unique_ptr<Link> addDemoLine(std::unique_ptr<Link> link, const DemoLine& line);
    /// Without functions for a device that is not the demo's.
    [[nodiscard]] DemoLine demoLineOf(const OpenDevice* device) const;
    void showPanel(const OpenDevice* device);
    /// All of the demo but its bench.
    void addDemoPlant();

    std::unique_ptr<sim::Bench> m_bench;
    std::unique_ptr<sim::Works> m_works;
    std::unique_ptr<sim::Cabinet> m_cabinet;
    std::unique_ptr<sim::Plant> m_mixed;
    std::unique_ptr<sim::DpLine> m_profibus;
    QHash<QString, DemoLine> m_demoLines; ///< By the name of the link.
    QString m_benchLink;
    Workspace m_workspace;
    ui::MainWindow m_window;
    QDockWidget* m_dock;
};

} // namespace lackmus::desktop
