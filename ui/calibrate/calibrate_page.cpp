#include "ui/calibrate/calibrate_page.h"

#include "ui/calibrate/adjust_page.h"
#include "ui/calibrate/verify_page.h"
#include "ui/help/help_window.h"

namespace lackmus::ui {

CalibratePage::CalibratePage(OpenDevice& open)
{
    auto* adjusting = new AdjustPage(open);
    auto* checking = new VerifyPage(open);
    withHelp(checking, "checking.md#check");
    addWidget(adjusting);
    addWidget(checking);
    const auto choose = [this, adjusting, checking, &check = open.verification] {
        // A check as left ends on the adjustment's last page. One that the user left at once has
        // nothing to show.
        const bool tells = check.phase() == Sequence::Phase::Done && !check.isAsLeft()
                           && (check.problem() || !check.points().isEmpty());
        if (check.isRunning() || tells)
            setCurrentWidget(checking);
        else
            setCurrentWidget(adjusting);
    };
    connect(&open.verification, &Sequence::phaseChanged, this, choose);
    connect(checking, &VerifyPage::adjustmentRequested, adjusting, &AdjustPage::startAdjusting);
    choose();
}

} // namespace lackmus::ui
