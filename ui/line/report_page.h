#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

namespace lackmus::ui {

class Banner;
class JobBar;

/// Makes the commissioning report of a line.
class ReportPage : public QWidget
{
    Q_OBJECT

public:
    ReportPage(Workspace& workspace, OpenLine& line);

private:
    void start();

    Workspace& m_workspace;
    OpenLine& m_line;
    JobBar* m_job;
    Banner* m_banner;
};

} // namespace lackmus::ui
