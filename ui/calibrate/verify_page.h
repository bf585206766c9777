#pragma once

#include "ui/calibrate/wizard_page.h"

namespace lackmus::ui {

class ReadingsTable;

/// The wizard's pages for a check: its points and its verdict.
class VerifyPage : public WizardPage
{
    Q_OBJECT

public:
    VerifyPage(RoundGuide& round, OpenDevice& open);

signals:
    void adjustmentRequested();

protected:
    void showStep() override;

private:
    void showOwnTrail();
    void showOwnPoint();
    void showVerdict();
    void showKeypad();
    void checkAfterKeypad();
    void leave();
    void offerWayOn(const Judgement& judgement);

    RoundGuide& m_round;
    OpenDevice& m_open;
    Verification& m_check;
    QWidget* m_verdictPage;
    Banner* m_verdict;
    Banner* m_cautions;
    ReadingsTable* m_readings;
    bool m_isAtKeypad = false; ///< The user has turned to the keypad after the check.
};

} // namespace lackmus::ui
