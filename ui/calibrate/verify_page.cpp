#include "ui/calibrate/verify_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/result_advice.h"
#include "ui/calibrate/readings_table.h"
#include "ui/widgets/banner.h"
#include <QBoxLayout>
#include <QStackedWidget>

namespace lackmus::ui {

VerifyPage::VerifyPage(RoundGuide& round, OpenDevice& open)
    : WizardPage(open, open.verification)
    , m_round(round)
    , m_open(open)
    , m_check(open.verification)
    , m_verdictPage(new QWidget)
    , m_verdict(new Banner)
    , m_cautions(new Banner)
    , m_readings(new ReadingsTable)
{
    auto* column = new QVBoxLayout(m_verdictPage);
    column->setContentsMargins({});
    column->setSpacing(14);
    column->addWidget(m_verdict);
    column->addWidget(m_cautions);
    column->addWidget(m_readings);
    column->addStretch();
    m_stack->addWidget(m_verdictPage);
    showPhase();
}

void VerifyPage::showStep()
{
    m_stack->setCurrentWidget(m_verdictPage);
    for (QWidget* part : std::initializer_list<QWidget*>{m_verdict, m_cautions, m_readings})
        part->hide();
    if (m_check.phase() != Phase::Done)
        m_isAtKeypad = m_check.plan().isAtKeypad && !m_check.isAsLeft();
    if (m_check.phase() == Phase::Done) {
        showVerdict();
    } else if (m_check.phase() > Phase::Starting) {
        showOwnPoint();
    } else {
        showBusy(Tr::tr("Reading the sensor…"));
        offer(m_cancel, Tr::tr("Cancel"), [this] { m_check.cancel(); });
    }
    showOwnTrail();
}

void VerifyPage::showOwnTrail()
{
    const Plan& plan = m_check.plan();
    const bool isDone = m_check.phase() == Phase::Done;
    QStringList names = m_check.isAsLeft()
                            ? QStringList{plan.isAtKeypad ? Tr::tr("Keypad") : Tr::tr("Adjustment")}
                            : firstSteps(m_open.calibration.sensor());
    const qsizetype firstPoint = names.size();
    const bool takesBuffers = plan.buffers.hasBuffers();
    for (int point = 1; point <= plan.checkPoints; ++point)
        names << (takesBuffers ? Tr::tr("Check in buffer %1") : Tr::tr("Comparison %1")).arg(point);
    const qsizetype afterPoints = names.size();
    if (m_isAtKeypad)
        names << Tr::tr("Keypad") << Tr::tr("As left");
    names << Tr::tr("Done");
    showTrail(names, isDone ? afterPoints : firstPoint + m_check.pointIndex());
}

void VerifyPage::showOwnPoint()
{
    showPoint();
    offer(m_cancel, Tr::tr("Cancel"), [this] { m_check.cancel(); });
    if (m_check.phase() == Phase::Settling)
        offer(m_back, Tr::tr("Back"), [this] { m_check.back(); });
    if (m_check.phase() != Phase::Captured)
        return;
    const bool isLast = m_check.pointIndex() + 1 >= m_check.plan().points();
    offer(m_next, isLast ? Tr::tr("Finish the check") : Tr::tr("Next"),
          [this] { m_check.proceed(); });
    if (isLast && m_check.mayAddPoint())
        offer(m_other, advice::anotherPoint(m_check.plan()), [this] { m_check.addPoint(); });
}

void VerifyPage::showVerdict()
{
    const QString problem = m_check.problem().value_or(Error()).text();
    const bool isAfterKeypad = m_check.isAsLeft() && m_check.plan().isAtKeypad;
    if (m_check.points().isEmpty()) {
        m_isAtKeypad = false;
        m_verdict->present(Tone::Warning, Tr::tr("The check was not finished."),
                           joinFilled({problem, advice::nextStepWithoutReadings(m_check)}, " "));
        if (isAfterKeypad)
            offer(m_other, Tr::tr("Check as left"), [this] { checkAfterKeypad(); });
        offer(m_next, Tr::tr("Back"), [this] { leave(); });
        return;
    }
    const Evidence evidence = m_check.evidence();
    const Judgement judgement = judge(evidence);
    m_isAtKeypad = m_isAtKeypad && m_check.isComplete();
    m_verdict->present(
        toneOf(evidence), Tr::tr("Verdict") + ": " + nameOf(judgement.conformity),
        joinFilled(
            {explain(evidence), problem, m_check.keypadNews(),
             isAfterKeypad || m_isAtKeypad ? QString() : Tr::tr("The sensor was not adjusted."),
             m_isAtKeypad ? QString() : advice::nextStep(m_check, evidence)},
            " "));
    if (!evidence.cautions.isEmpty())
        m_cautions->present(Tone::Warning, Tr::tr("Cautions"),
                            describe(evidence.cautions).join(u' '));
    m_readings->present(isAfterKeypad ? Tr::tr("As left") : Tr::tr("As found"), evidence.readings,
                        evidence.tolerance);
    if (m_isAtKeypad)
        showKeypad();
    else
        offerWayOn(judgement);
}

void VerifyPage::showKeypad()
{
    m_notice->present(Tone::Info, Tr::tr("I adjust it at the keypad"), advice::keypad());
    offer(m_cancel, Tr::tr("I have not adjusted it"), [this] {
        m_isAtKeypad = false;
        showPhase();
    });
    offer(m_next, Tr::tr("Check as left"), [this] { checkAfterKeypad(); });
}

void VerifyPage::checkAfterKeypad()
{
    if (const Result<> started = m_open.checkAfterKeypad(); !started)
        m_notice->present(started.error());
}

void VerifyPage::leave()
{
    const bool isOutdated = m_check.isAsLeft();
    m_check.dismiss();
    if (isOutdated)
        m_open.calibration.prepare();
}

void VerifyPage::offerWayOn(const Judgement& judgement)
{
    const bool mayAdjust = !m_check.device().line().isReadOnly() && !m_check.isAsLeft()
                           && !m_check.sensor().methods.isEmpty() && !m_check.plan().instrument;
    const bool shouldAdjust = mayAdjust && judgement.hasFailed();
    Button& wayOn = shouldAdjust ? m_other : m_next;
    const bool isInRound = m_round.isAt(m_open) && m_round.mayLeave({&m_open});
    offer(isInRound ? m_cancel : wayOn, Tr::tr("Close"), [this] { leave(); });
    if (isInRound)
        offerNextPoint(wayOn, m_round, {{&m_open}});
    if (m_check.isComplete())
        offer(m_back, Tr::tr("I adjust it at the keypad"), [this] {
            m_isAtKeypad = true;
            showPhase();
        });
    if (!mayAdjust)
        return;
    offer(shouldAdjust ? m_next : m_other, Tr::tr("Adjust now"), [this] {
        m_check.dismiss();
        emit adjustmentRequested();
    });
}

} // namespace lackmus::ui
