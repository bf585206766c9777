#pragma once

#include "core/workspace/open_device.h"
#include "ui/calibrate/wizard_frame.h"

namespace lackmus::ui {

class PointStep;

/// What the wizard's pages for an adjustment and for a check share. It is a view of a Sequence.
class WizardPage : public WizardFrame
{
    Q_OBJECT

protected:
    using Phase = Sequence::Phase;

    WizardPage(OpenDevice& open, Sequence& sequence);

    /// Shows the phase's page, and offers its buttons.
    virtual void showStep() = 0;

    /// The trail up to the first point.
    static QStringList firstSteps(const SensorState& sensor);
    void showPhase();
    void showPoint();
    /// Asks, and acts only if the sequence has not moved on meanwhile.
    void confirmInPhase(const QString& question, const QString& details, const QString& yes,
                        const std::function<void()>& action);

private:
    void showUpdate();

    Sequence& m_sequence;
    PointStep* m_point;
    Banner* m_silence;
};

} // namespace lackmus::ui
