#include "ui/calibrate/wizard_page.h"

#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "ui/calibrate/point_step.h"
#include "ui/calibrate/process_bar.h"
#include "ui/calibrate/record_bar.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/questions.h"
#include <QPushButton>
#include <QStackedWidget>

namespace lackmus::ui {

WizardPage::WizardPage(OpenDevice& open, Sequence& sequence)
    : m_sequence(sequence)
    , m_point(new PointStep(sequence))
    , m_silence(new Banner)
{
    m_stack->addWidget(m_point);
    addAboveStep(m_silence);
    addAboveStep(new ProcessBar(open, sequence, this));
    addBelowStep(new RecordBar(open, sequence, m_notice, this));

    connect(&sequence, &Sequence::phaseChanged, this, &WizardPage::showPhase);
    connect(&sequence, &Sequence::updated, this, &WizardPage::showUpdate);
}

QStringList WizardPage::firstSteps(const SensorState& sensor)
{
    return sensor.doses ? QStringList{Tr::tr("Secure"), Tr::tr("Prepare")}
                        : QStringList{Tr::tr("Prepare")};
}

void WizardPage::showPhase()
{
    clearStep();
    showStep();
    showUpdate();
    if (isVisible() && m_next.widget->isEnabled() && m_sequence.phase() != Phase::Captured)
        m_next.widget->setFocus();
}

void WizardPage::showUpdate()
{
    const Phase phase = m_sequence.phase();
    const auto& silence = m_sequence.waitingFor();
    if (silence)
        m_silence->present(Tone::Warning, Tr::tr("Waiting for the sensor…"),
                           Tr::tr("The calibration goes on when it answers again."));
    m_silence->setVisible(silence && m_sequence.isRunning());
    if (silence && (phase == Phase::Storing || phase == Phase::Aborting))
        offer(m_cancel, Tr::tr("Stop waiting"), [this] { m_sequence.cancel(); });
    if (m_stack->currentWidget() != m_point)
        return;
    m_point->refresh();
    const bool hasReference = m_sequence.reference().has_value();
    m_other.widget->setEnabled((phase == Phase::Settling || phase == Phase::Captured)
                               && hasReference);
    if (phase == Phase::Captured)
        m_next.widget->setEnabled(hasReference);
    returnFocus();
}

void WizardPage::showPoint()
{
    m_stack->setCurrentWidget(m_point);
    m_point->present();

    const Phase phase = m_sequence.phase();
    if (phase == Phase::Immerse || phase == Phase::Captured) {
        offer(m_next,
              phase == Phase::Immerse ? advice::immersed(m_sequence.plan()) : Tr::tr("Next"),
              [this] { m_sequence.proceed(); });
        return;
    }
    offer(m_next, Tr::tr("Next"), nullptr);
    offer(m_other, Tr::tr("Capture now…"), [this] {
        confirmInPhase(Tr::tr("Capture before the signal is stable?"),
                       Tr::tr("Whatever drift is left goes into the calibration, and into every "
                              "value measured with it."),
                       Tr::tr("Capture now"), [this] { m_sequence.captureNow(); });
    });
}

void WizardPage::confirmInPhase(const QString& question, const QString& details, const QString& yes,
                                const std::function<void()>& action)
{
    confirm(this, question, details, yes, Tr::tr("No"), [this, action, phase = m_sequence.phase()] {
        if (m_sequence.phase() == phase)
            action();
    });
}

} // namespace lackmus::ui
