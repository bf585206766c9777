#include "ui/calibrate/verify_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "ui/calibrate/readings_table.h"
#include "ui/widgets/banner.h"
#include <QBoxLayout>
#include <QStackedWidget>

namespace lackmus::ui {

VerifyPage::VerifyPage(OpenDevice& open)
    : WizardPage(open, open.verification)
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
    QStringList names{m_check.isAsLeft() ? Tr::tr("Adjustment") : Tr::tr("Prepare")};
    for (int point = 1; point <= m_check.plan().checkPoints; ++point)
        names << Tr::tr("Check in buffer %1").arg(point);
    names << Tr::tr("Done");
    showTrail(names, m_check.phase() == Phase::Done ? names.size() - 1 : 1 + m_check.pointIndex());
}

void VerifyPage::showOwnPoint()
{
    showPoint();
    offer(m_cancel, Tr::tr("Cancel"), [this] { m_check.cancel(); });
    if (m_check.phase() == Phase::Settling)
        offer(m_back, Tr::tr("Back"), [this] { m_check.back(); });
    if (m_check.phase() != Phase::Captured)
        return;
    offer(m_next, Tr::tr("Finish the check"), [this] { m_check.proceed(); });
    if (m_check.mayAddPoint())
        offer(m_other, Tr::tr("Another buffer"), [this] { m_check.addPoint(); });
}

void VerifyPage::showVerdict()
{
    const auto close = [this] { m_check.dismiss(); };
    const QString problem = m_check.problem().value_or(Error()).text();
    if (m_check.points().isEmpty()) {
        m_verdict->present(Tone::Warning, Tr::tr("The check was not finished."), problem);
        offer(m_next, Tr::tr("Back"), close);
        return;
    }
    const Evidence evidence = m_check.evidence();
    const Judgement judgement = judge(evidence);
    m_verdict->present(
        toneOf(evidence), Tr::tr("Verdict") + ": " + nameOf(judgement.conformity),
        joinFilled({explain(evidence), problem, Tr::tr("The sensor was not adjusted."),
                    advice::nextStep(evidence)},
                   " "));
    if (!evidence.cautions.isEmpty())
        m_cautions->present(Tone::Warning, Tr::tr("Cautions"),
                            describe(evidence.cautions).join(u' '));
    m_readings->present(Tr::tr("As found"), evidence.readings, evidence.tolerance);
    const bool mayAdjust = !m_check.device().line().isReadOnly();
    const bool shouldAdjust = mayAdjust && judgement.hasFailed();
    offer(shouldAdjust ? m_other : m_next, Tr::tr("Close"), close);
    if (!mayAdjust)
        return;
    offer(shouldAdjust ? m_next : m_other, Tr::tr("Adjust now"), [this] {
        m_check.dismiss();
        emit adjustmentRequested();
    });
}

} // namespace lackmus::ui
