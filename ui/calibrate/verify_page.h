#pragma once

#include "ui/calibrate/wizard_page.h"

namespace lackmus::ui {

class ReadingsTable;

/// The wizard's pages for a check: its points and its verdict.
class VerifyPage : public WizardPage
{
    Q_OBJECT

public:
    explicit VerifyPage(OpenDevice& open);

signals:
    void adjustmentRequested();

protected:
    void showStep() override;

private:
    void showOwnTrail();
    void showOwnPoint();
    void showVerdict();

    Verification& m_check;
    QWidget* m_verdictPage;
    Banner* m_verdict;
    Banner* m_cautions;
    ReadingsTable* m_readings;
};

} // namespace lackmus::ui
