#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QTabWidget;

namespace lackmus::ui {

/// One device: its name and state, and the pages that it has.
class DeviceView : public QWidget
{
    Q_OBJECT

public:
    DeviceView(Workspace& workspace, OpenDevice& open);

    [[nodiscard]] int page() const;
    void setPage(int index);
    void showCalibration();

signals:
    void checkRequested();
    void pointRequested(const QString& pointId);
    void typeChosen(const QString& profileId);

private:
    QWidget* makeTypeChoice();
    QWidget* makeSwapNotice();
    void replaceSensor();
    void makePages();
    void showState();

    Workspace& m_workspace;
    OpenDevice& m_open;
    QLabel* m_title;
    QLabel* m_details;
    QLabel* m_symbol;
    QLabel* m_health;
    Banner* m_banner;
    QPushButton* m_check;
    QTabWidget* m_tabs;
};

} // namespace lackmus::ui
