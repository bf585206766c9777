#pragma once

#include "core/link/ports.h"
#include "ui/model/workspace.h"

#include <QMainWindow>

class QCheckBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace lackmus::ui {

class DeviceList;
class DeviceView;
class StartPage;

class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow(Workspace& workspace, PortSource ports);

    void select(OpenDevice* device);
    /// Aborts running calibrations without asking, then closes.
    void shutDown();

signals:
    void demoRequested();
    /// Null for the start page.
    void selectionChanged(const lackmus::ui::OpenDevice* device);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void build();
    void buildMenus();
    void switchLanguage(Language language);
    void addDevice(OpenDevice* device);
    void removeDevice(OpenDevice* device);
    /// Made when it is first needed.
    DeviceView* viewOf(OpenDevice* device);
    void switchReadOnly(bool readOnly);
    void showSelection();
    void showLineState();
    void disconnectSelected();
    /// Runs `then`, after a question if there is anything to warn of.
    void warnThen(QStringList warnings, const QString& yes, const std::function<void()>& then);

    /// Runs `then` once none of `devices` is in a calibration of ours. It asks before aborting one,
    /// and stays if the sensor did not confirm the abort.
    void windDown(const QList<OpenDevice*>& devices, bool ask, const std::function<void()>& then);
    void abortThen(const QList<OpenDevice*>& devices, bool ask, const std::function<void()>& then);

    Workspace& m_workspace;
    PortSource m_ports;
    DeviceList* m_list = nullptr;
    QStackedWidget* m_stack = nullptr;
    StartPage* m_start = nullptr;
    QCheckBox* m_readOnly = nullptr;
    QPushButton* m_disconnect = nullptr;
    QLabel* m_lineState;
    QHash<const OpenDevice*, DeviceView*> m_views;
    bool m_mayClose = false;
};

} // namespace lackmus::ui
