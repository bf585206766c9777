#pragma once

#include "core/workspace/workspace.h"
#include <QStackedWidget>

namespace lackmus::ui {

/// The calibration wizard. It shows the group or the check while there is one, and otherwise the
/// adjustment.
class CalibratePage : public QStackedWidget
{
    Q_OBJECT

public:
    CalibratePage(Workspace& workspace, OpenDevice& open);

private:
    void choose();

    Workspace& m_workspace;
    OpenDevice& m_open;
    QWidget* m_adjusting = nullptr;
    QWidget* m_checking = nullptr;
    QWidget* m_group = nullptr; ///< Made when it is first needed.
};

} // namespace lackmus::ui
