#pragma once

#include "core/link/ports.h"
#include "ui/shell/device_list.h"

#include "ui/shell/leaving.h"
#include <QMainWindow>

class QCheckBox;
class QLabel;
class QPushButton;
class QSplitter;
class QStackedWidget;

namespace lackmus::ui {

class DeviceView;
class LineView;
class SitePage;
class StartPage;

class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow(Workspace& workspace, PortSource ports);

    void select(OpenDevice* device);
    /// Closes the one before, and connects this one. The point is selected in its table.
    void openSite(const QString& id, const QString& pointId = {});
    /// On the start page.
    void tell(const Error& error);
    /// Shows the line, and finds its devices.
    void scan(OpenLine* line);
    /// Aborts running calibrations without asking, then closes.
    void shutDown();

signals:
    void demoRequested();
    void demoLineRequested();
    /// Null for the start page.
    void selectionChanged(const lackmus::OpenDevice* device);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void buildFrame();
    /// All that is there from the start and holds texts.
    void build();
    void buildMenus();

    void rebuild();
    /// Drops the views that were made before that, unless work is under way in them.
    void renewViews();
    void turnPage(int step);
    void showHelp();
    void saveSupportFile();

    void check(OpenLine* line, const DeviceRequest& request);
    void calibrate(OpenDevice* device);
    QWidget* makeSide();
    QWidget* makeSitePage();
    SitePage* showSite();
    void showSiteName();
    LineView* viewOf(OpenLine* line);
    QWidget* viewOf(GeneralPage general);
    void showTraffic();
    /// Made when it is first needed.
    DeviceView* viewOf(OpenDevice* device);
    void switchReadOnly(bool readOnly);
    void showSelection();
    void shareAttention();
    void showLineState();
    void disconnectSelected();

    Workspace& m_workspace;
    PortSource m_ports;
    Leaving m_leaving;
    QWidget* m_side = nullptr;
    DeviceList* m_list = nullptr;
    QStackedWidget* m_stack = nullptr;
    StartPage* m_start = nullptr;
    QCheckBox* m_readOnly = nullptr;
    QPushButton* m_disconnect = nullptr;
    QLabel* m_lineState;
    QPushButton* m_trafficSwitch;
    QSplitter* m_splitter = nullptr;
    QPointer<QWidget> m_traffic;
    QMap<GeneralPage, QWidget*> m_generalPages;
    QHash<const OpenDevice*, DeviceView*> m_views;
    QHash<const OpenLine*, LineView*> m_lineViews;
    QList<QPointer<QWidget>> m_outdated; ///< Views in the language or the colours of before.
    QString m_siteShown;                 ///< Its id.
    bool m_mayClose = false;
};

} // namespace lackmus::ui
