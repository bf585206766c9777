#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QTableWidget;

namespace lackmus::ui {

class Banner;
class JobBar;

/// Makes the commissioning report of a line.
class ReportPage : public QWidget
{
    Q_OBJECT

public:
    ReportPage(Workspace& workspace, OpenLine& line);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Those that are connected, or that the last search found, by address.
    [[nodiscard]] QList<Hit> hits() const;
    void showContents();
    void start();

    Workspace& m_workspace;
    OpenLine& m_line;
    JobBar* m_job;
    Banner* m_banner;
    QLabel* m_letterhead;
    QTableWidget* m_devices;
    QCheckBox* m_parameters;
};

} // namespace lackmus::ui
