#include "ui/calibrate/calibrate_page.h"

#include "ui/calibrate/adjust_page.h"
#include "ui/calibrate/group_page.h"
#include "ui/calibrate/verify_page.h"
#include "ui/help/help_window.h"

namespace lackmus::ui {

CalibratePage::CalibratePage(Workspace& workspace, OpenDevice& open)
    : m_workspace(workspace)
    , m_open(open)
{
    auto* adjusting = new AdjustPage(workspace, open);
    auto* checking = new VerifyPage(workspace.round(), open);
    m_adjusting = adjusting;
    m_checking = withHelp(checking, "checking.md#check");
    addWidget(adjusting);
    addWidget(checking);
    connect(&open.verification, &Sequence::phaseChanged, this, &CalibratePage::choose);
    connect(&workspace.beaker(), &Beaker::changed, this, &CalibratePage::choose);
    connect(checking, &VerifyPage::adjustmentRequested, adjusting, &AdjustPage::startAdjusting);
    choose();
}

void CalibratePage::choose()
{
    if (m_workspace.beaker().holds(&m_open)) {
        if (m_group == nullptr) {
            m_group = withHelp(new GroupPage(m_workspace.beaker(), m_workspace.round()),
                               "controllers.md#one-beaker");
            addWidget(m_group);
        }
        setCurrentWidget(m_group);
        return;
    }
    // A check as left ends on the adjustment's last page. One that the user left at once has
    // nothing to show, unless a controller's sensor must go back.
    const Verification& check = m_open.verification;
    const bool hasNews =
        check.problem() || !check.points().isEmpty() || m_open.calibration.sensor().doses;
    const bool tells = check.phase() == Sequence::Phase::Done
                       && (check.isAsLeft() ? check.plan().isAtKeypad : hasNews);
    setCurrentWidget(check.isRunning() || tells ? m_checking : m_adjusting);
}

} // namespace lackmus::ui
