#pragma once

#include "core/device/endpoint.h"
#include "ui/model/workspace.h"
#include "ui/widgets/banner.h"

class QBoxLayout;

namespace lackmus::ui {

class StartPage : public QWidget
{
    Q_OBJECT

public:
    StartPage(Workspace& workspace, PortSource ports);

    void askForConnection();
    void tell(const QString& notice) { m_banner->present(Tone::Info, {}, notice); }

signals:
    void demoRequested();

private:
    QWidget* makeProgress();
    void open(const Endpoint& endpoint, const DeviceRequest& request);
    void showState();
    void showProfileProblems();
    void showAdapters();
    void showRecent();

    Workspace& m_workspace;
    PortSource m_ports;
    PortWatcher m_watcher;
    Banner* m_banner;
    Banner* m_profiles;
    QLabel* m_adapters;
    QLabel* m_progressText;
    QWidget* m_progress;
    QBoxLayout* m_recent;
};

} // namespace lackmus::ui
