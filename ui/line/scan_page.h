#pragma once

#include "core/sites/site_edits.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QBoxLayout;
class QLineEdit;
class QProgressBar;
class QTableWidget;

namespace lackmus::ui {

class JobBar;

/// Finds the devices on a line. The scan goes on while the user is elsewhere.
class ScanPage : public QWidget
{
    Q_OBJECT

public:
    ScanPage(Workspace& workspace, OpenLine& line);

    void start(ScanOptions options = {});

signals:
    void calibrationRequested(lackmus::OpenDevice* open);
    void pointsAdded(const lackmus::sites::Additions& additions);
    void checkRequested(const lackmus::DeviceRequest& request);
    void registersRequested(const lackmus::DeviceRequest& request);

private:
    QBoxLayout* makeOffers();
    QBoxLayout* makeBottomRow();
    /// By address.
    [[nodiscard]] QList<Hit> hits() const;
    void showHits();
    QWidget* makeActions(const Hit& hit, bool isOpen);
    /// With `stays`, a device is opened without leaving the page.
    void act(const Hit& hit, bool stays);
    void open(const QList<Hit>& wanted, const std::function<void(OpenDevice*)>& then = {});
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
    JobBar* m_job;
    QPushButton* m_openAll = nullptr;
    QPushButton* m_save = nullptr;
    QPushButton* m_thorough = nullptr;
    QPushButton* m_everything = nullptr;
    QPushButton* m_insist = nullptr;
    QPushButton* m_check = nullptr;
};

} // namespace lackmus::ui
