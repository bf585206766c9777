#pragma once

#include "core/simulator/bench.h"
#include "ui/shell/main_window.h"

class QDockWidget;

namespace lackmus::desktop {

/// The window with its workspace, and the demo plant that only the application may know.
class Desktop
{
public:
    explicit Desktop(Clock& clock, PortSource ports = systemPorts);

    [[nodiscard]] ui::MainWindow& window() { return m_window; }
    [[nodiscard]] ui::Workspace& workspace() { return m_workspace; }
    /// Null until the demo has been opened.
    [[nodiscard]] sim::Bench* bench() const { return m_bench.get(); }

    void openDemo();

private:
    void makePanel();

    std::unique_ptr<sim::Bench> m_bench;
    ui::Workspace m_workspace;
    ui::MainWindow m_window;
    QDockWidget* m_dock;
};

} // namespace lackmus::desktop
