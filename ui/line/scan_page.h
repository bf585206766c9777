#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QBoxLayout;
class QLineEdit;
class QProgressBar;
class QTableWidget;

namespace lackmus::ui {

/// Finds the devices on a line. The scan goes on while the user is elsewhere.
class ScanPage : public QWidget
{
    Q_OBJECT

public:
    ScanPage(Workspace& workspace, OpenLine& line);

    void start(ScanOptions options = {});

signals:
    void checkRequested(const lackmus::DeviceRequest& request);
    void registersRequested(const lackmus::DeviceRequest& request);

private:
    QBoxLayout* makeOffers();
    void showHit(int index);
    void act(const Hit& hit);
    void showProgress();
    void showOutcome();

    Workspace& m_workspace;
    OpenLine& m_line;
    QLineEdit* m_addresses;
    QPushButton* m_start;
    QLabel* m_doing;
    QProgressBar* m_progress;
    Banner* m_banner;
    QTableWidget* m_table;
    QPushButton* m_thorough = nullptr;
    QPushButton* m_everything = nullptr;
    QPushButton* m_insist = nullptr;
    QPushButton* m_check = nullptr;
};

} // namespace lackmus::ui
