#pragma once

#include "core/workspace/beaker.h"
#include "ui/calibrate/wizard_frame.h"
#include <QTimer>

namespace lackmus::ui {

class GroupTable;
class ReferenceChoice;

/// The wizard for several sensors in one beaker. Each of them shows it.
class GroupPage : public WizardFrame
{
    Q_OBJECT

public:
    GroupPage(Beaker& beaker, RoundGuide& round);

protected:
    void showEvent(QShowEvent* event) override;

private:
    using Phase = Beaker::Phase;

    /// All that the buttons depend on. While it stays the same they are left alone, so that no
    /// click is lost.
    struct Step {
        Phase phase = Phase::Empty;
        const Sequence* leader = nullptr;
        int point = 0;
        bool needsChoice = false;
        qsizetype storable = 0;

        bool operator==(const Step&) const = default;
    };

    [[nodiscard]] Step currentStep() const;
    void follow();
    void present();
    void showStep(const Step& step);
    void showOwnTrail(const Step& step);
    void showPoint(const Step& step);
    void showReview(const Step& step);
    void showEnd();
    void offerToCancel(const QString& text);
    void exportRecords();

    Beaker& m_beaker;
    RoundGuide& m_round;
    QLabel* m_instruction;
    QLabel* m_hint;
    GroupTable* m_table;
    ReferenceChoice* m_choice;
    QTimer m_beat;
    std::optional<Step> m_shown;
};

} // namespace lackmus::ui
