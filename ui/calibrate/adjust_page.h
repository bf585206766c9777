#pragma once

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
    explicit AdjustPage(OpenDevice& open);

    /// With what the first page holds.
    void startAdjusting();

protected:
    void showEvent(QShowEvent* event) override;
    void showStep() override;

private:
    QWidget* makeMessagePage();
    void showOwnTrail();
    void showMessage(Tone tone, const QString& title, const QString& details);
    void showOccupied();
    void showPrepare();
    void showResult();
    void showOutcome();
    void offerWayOn();
    void offerWayOut(const QString& cancelText);
    void askAboutSample();
    /// Tells what went wrong, if anything did.
    void tell(const Result<>& result);

    OpenDevice& m_open;
    Calibration& m_calibration;
    PrepareStep* m_prepare;
    ResultStep* m_result;
    Banner* m_message;
    Banner* m_cautions;
    ReadingsTable* m_asLeft;
    LogbookView* m_logbook;
    QWidget* m_messagePage;
};

} // namespace lackmus::ui
