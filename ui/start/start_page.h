#pragma once

#include "core/device/endpoint.h"
#include "core/workspace/workspace.h"
#include "ui/service/leftover_notice.h"
#include "ui/start/connect_dialog.h"
#include "ui/widgets/banner.h"

class QBoxLayout;

namespace lackmus::ui {

class StartPage : public QWidget
{
    Q_OBJECT

public:
    StartPage(Workspace& workspace, PortSource ports);

    /// Asks for the port, unless a scan has just one adapter to choose.
    void begin(Purpose purpose);
    void tell(const QString& notice) { m_banner->present(Tone::Info, {}, notice); }

    [[nodiscard]] Banner* banner() const { return m_banner; }

signals:
    void siteChosen(const QString& id);
    void demoRequested();
    void demoLineRequested();
    void scanRequested(lackmus::OpenLine* line);
    void checkRequested(lackmus::OpenLine* line, const lackmus::DeviceRequest& request);
    void registersRequested(lackmus::OpenLine* line, const lackmus::DeviceRequest& request);
    void listening(lackmus::OpenLine* line);

protected:
    void hideEvent(QHideEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeProgress();
    QWidget* makeChoices();
    void open(Purpose purpose, const Endpoint& endpoint, const DeviceRequest& request);
    void openRegisters();
    void showState();
    void showProfileProblems();
    void showAdapters();
    void showRecent();

    Workspace& m_workspace;
    PortSource m_ports;
    PortWatcher m_watcher;

    Banner* m_banner;
    QPushButton* m_check;
    QPushButton* m_registers;
    Banner* m_profiles;
    LeftoverNotice* m_leftovers;
    QLabel* m_adapters;
    QLabel* m_progressText;
    QWidget* m_progress;
    QBoxLayout* m_recent;
    std::pair<Endpoint, DeviceRequest> m_lastTried;
};

} // namespace lackmus::ui
