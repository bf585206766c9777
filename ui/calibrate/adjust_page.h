#pragma once

#include "core/workspace/workspace.h"
#include "ui/calibrate/wizard_page.h"
#include "ui/widgets/look.h"

namespace lackmus::ui {

class LogbookView;
class PrepareStep;
class ReadingsTable;
class ResultStep;

/// The wizard from its first page, where a check or a grab sample can begin too, to the stored
/// adjustment.
class AdjustPage : public WizardPage
{
    Q_OBJECT

public:
    AdjustPage(Workspace& workspace, OpenDevice& open);

    /// After a check, with what the first page holds. The process is still secured.
    void startAdjusting();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void showStep() override;

private:
    QWidget* makeMessagePage();
    void showOwnTrail();
    void showMessage(Tone tone, const QString& title, const QString& details);
    void showOccupied();
    void showSecuring();
    void showPrepare();
    void offerToStart();
    /// Whether a round has led here, and wants a check first.
    [[nodiscard]] bool isCheckedInRound() const;
    void showResult();
    void offerToStore();
    void showOutcome();
    void offerWayOn();
    void offerWayOut(const QString& cancelText);
    void start(bool onlyChecks);
    void startGroup(const Plan& plan);
    void askAboutSample();
    /// Tells what went wrong, if anything did.
    void tell(const Result<>& result);

    Workspace& m_workspace;
    OpenDevice& m_open;
    Calibration& m_calibration;
    PrepareStep* m_prepare;
    ResultStep* m_result;
    Banner* m_message;
    Banner* m_cautions;
    ReadingsTable* m_asLeft;
    LogbookView* m_logbook;
    QWidget* m_messagePage;
    bool m_hasRoundsCompany = false; ///< It has been offered, and is now the user's to change.
    bool m_isSecured = false;        ///< The user has said so, for the work that is about to begin.
};

} // namespace lackmus::ui
