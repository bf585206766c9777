#include "ui/calibrate/adjust_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/grab.h"
#include "core/calibration/result_advice.h"
#include "ui/calibrate/company_choice.h"
#include "ui/calibrate/grab_dialog.h"
#include "ui/calibrate/prepare_step.h"
#include "ui/calibrate/readings_table.h"
#include "ui/calibrate/result_step.h"
#include "ui/logbook/export_dialog.h"
#include "ui/logbook/logbook_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/questions.h"
#include <QBoxLayout>
#include <QPushButton>
#include <QShowEvent>
#include <QStackedWidget>

namespace lackmus::ui {

AdjustPage::AdjustPage(Workspace& workspace, OpenDevice& open)
    : WizardPage(open, open.calibration)
    , m_workspace(workspace)
    , m_open(open)
    , m_calibration(open.calibration)
    , m_prepare(new PrepareStep(workspace, open))
    , m_result(new ResultStep(m_calibration))
    , m_message(new Banner)
    , m_cautions(new Banner)
    , m_asLeft(new ReadingsTable)
    , m_logbook(new LogbookView)
    , m_messagePage(makeMessagePage())
{
    for (QWidget* page : std::initializer_list<QWidget*>{m_messagePage, m_prepare, m_result})
        m_stack->addWidget(page);
    const auto renewFirstPage = [this] {
        if (m_calibration.phase() != Phase::Ready || m_stack->currentWidget() != m_prepare)
            return;
        offerToStart();
        showOwnTrail();
    };
    connect(m_prepare, &PrepareStep::methodChanged, this, renewFirstPage);
    connect(&m_prepare->company(), &CompanyChoice::changed, this, renewFirstPage);
    connect(&open.keeper, &RecordKeeper::changed, this, [this] {
        if (m_calibration.phase() == Phase::Ready)
            m_next.action ? m_prepare->present() : showPhase();
    });
    connect(&m_calibration, &Sequence::updated, this, [this] {
        if (m_calibration.phase() == Phase::Review)
            offerToStore();
    });
    connect(&open.verification, &Sequence::phaseChanged, this, [this] {
        if (m_open.verification.phase() != Phase::Done || !m_open.verification.isAsLeft())
            return;
        showPhase();
        if (const auto& problem = m_open.verification.problem())
            m_notice->present(Tone::Warning, Tr::tr("The check was not finished."),
                              problem->text());
    });
    showPhase();
}

QWidget* AdjustPage::makeMessagePage()
{
    m_message->setObjectName("message");
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->addWidget(m_message);
    column->addWidget(m_cautions);
    column->addWidget(m_asLeft);
    column->addWidget(m_logbook, 1);
    column->addStretch();
    return page;
}

void AdjustPage::showEvent(QShowEvent* event)
{
    WizardPage::showEvent(event);
    const Phase phase = m_calibration.phase();
    if (!event->spontaneous()
        && (phase == Phase::Idle || phase == Phase::Unavailable || phase == Phase::Occupied))
        m_calibration.prepare();
}

void AdjustPage::hideEvent(QHideEvent* event)
{
    WizardPage::hideEvent(event);
    // Whoever comes back later must not rely on what was true then.
    if (!event->spontaneous() && !m_calibration.isRunning() && std::exchange(m_isSecured, false)
        && m_calibration.phase() == Phase::Ready)
        showPhase();
}

void AdjustPage::showStep()
{
    m_cautions->hide();
    m_asLeft->hide();
    m_logbook->hide();
    switch (m_calibration.phase()) {
    case Phase::Idle:
    case Phase::Inspecting:
        m_hasRoundsCompany = false;
        m_stack->setCurrentWidget(m_messagePage);
        m_message->hide();
        showBusy(Tr::tr("Reading the sensor…"));
        break;
    case Phase::Unavailable:
        showMessage(Tone::Bad, m_calibration.problem().message, m_calibration.problem().advice);
        // A value that is gone must not bar the way to the others.
        offer(m_next, Tr::tr("Try again"), [this] {
            m_open.choose(m_calibration.problem().cause == Cause::BadInput
                              ? Channel()
                              : m_calibration.channel());
        });
        break;
    case Phase::Occupied:
        showOccupied();
        break;
    case Phase::Ready:
        m_calibration.sensor().doses && !m_isSecured ? showSecuring() : showPrepare();
        break;
    case Phase::Starting:
    case Phase::Sending:
        showBusy(Tr::tr("Talking to the sensor…"));
        offer(m_cancel, Tr::tr("Cancel"), [this] { m_calibration.cancel(); });
        break;
    case Phase::Immerse:
    case Phase::Settling:
    case Phase::Capturing:
    case Phase::Captured:
        showPoint();
        offerWayOut(Tr::tr("Cancel"));
        break;
    case Phase::Review:
        showResult();
        break;
    case Phase::Storing:
        showBusy(Tr::tr("Storing and reading back…"));
        break;
    case Phase::Aborting:
        showBusy(Tr::tr("Aborting on the sensor…"));
        break;
    case Phase::Done:
        m_isSecured = false;
        showOutcome();
        break;
    }
    showOwnTrail();
}

void AdjustPage::showOwnTrail()
{
    const Phase phase = m_calibration.phase();
    const Method method =
        phase < Phase::Starting ? m_prepare->method() : m_calibration.plan().method;
    QStringList names = firstSteps(m_calibration.sensor());
    const qsizetype firstPoint = names.size();
    if (phase < Phase::Starting && isCheckedInRound()) {
        showTrail(names << Tr::tr("Check") << Tr::tr("Done"), m_isSecured ? firstPoint - 1 : 0);
        return;
    }
    if (phase >= Phase::Starting && m_calibration.plan().grab)
        names << Tr::tr("Sample");
    else if (method == Method::TwoPoint)
        names << Tr::tr("First buffer") << Tr::tr("Second buffer");
    else if (method == Method::Check)
        names << Tr::tr("As found") << Tr::tr("Keypad");
    else
        names << (method == Method::CellConstant ? Tr::tr("Standard") : Tr::tr("Buffer"));
    names << (method == Method::Check ? Tr::tr("As left") : Tr::tr("Result")) << Tr::tr("Done");
    qsizetype current = m_isSecured || phase >= Phase::Starting ? firstPoint - 1 : 0;
    if (phase >= Phase::Aborting)
        current = names.size() - 1;
    else if (phase >= Phase::Review)
        current = names.size() - 2;
    else if (phase >= Phase::Immerse)
        current = firstPoint + m_calibration.pointIndex();
    showTrail(names, current);
}

void AdjustPage::showMessage(Tone tone, const QString& title, const QString& details)
{
    m_stack->setCurrentWidget(m_messagePage);
    m_message->present(tone, title, details);
}

void AdjustPage::showOccupied()
{
    showMessage(Tone::Warning, Tr::tr("A calibration is running already."),
                advice::occupied(m_calibration.sensor()));
    offer(m_other, Tr::tr("Check again"), [this] { m_calibration.prepare(); });
    offer(m_next, Tr::tr("Abort it…"), [this] {
        confirmInPhase(
            Tr::tr("Abort the running calibration on %1?").arg(m_calibration.device().title()),
            Tr::tr("Make sure that nobody else is calibrating it. The sensor keeps its old "
                   "calibration."),
            Tr::tr("Abort calibration"), [this] { m_calibration.takeOver(); });
    });
}

void AdjustPage::showSecuring()
{
    // The trail goes by its method.
    m_prepare->present();
    showMessage(Tone::Warning, Tr::tr("Secure the process first"), advice::securing(m_open.device));
    offer(m_next, Tr::tr("The process is secured"), [this] {
        m_isSecured = true;
        showPhase();
        // The round has all that the next page asks for, unless the unit is not known.
        if (isCheckedInRound() && m_open.keeper.point() && m_prepare->company().others().isEmpty()
            && m_calibration.sensor().possibleUnits.isEmpty() && m_prepare->hasAllItNeeds())
            start(true);
    });
}

void AdjustPage::showPrepare()
{
    m_prepare->present();
    if (m_workspace.round().isAt(m_open) && !std::exchange(m_hasRoundsCompany, true))
        m_prepare->takeRound(m_workspace.round());
    m_stack->setCurrentWidget(m_prepare);
    offerToStart();
}

bool AdjustPage::isCheckedInRound() const
{
    const RoundGuide& guide = m_workspace.round();
    return guide.isAt(m_open) && !guide.adjusts();
}

void AdjustPage::offerToStart()
{
    // The limits that count are not known until the measuring point has been looked up.
    const auto once = [known = m_open.keeper.point().has_value()](
                          const std::function<void()>& action) { return known ? action : nullptr; };
    const bool isAlone = m_prepare->company().others().isEmpty();
    offer(m_back, Tr::tr("Grab sample…"), once([this] { askAboutSample(); }));
    m_back.widget->setVisible(isAlone && takesGrabSample(m_open.device));
    const bool checksFirst = isCheckedInRound();
    offer(checksFirst ? m_next : m_other,
          checksFirst ? Tr::tr("Start the check") : Tr::tr("Check only"),
          once([this] { start(true); }));
    if (checksFirst && m_prepare->method() == Method::Check) {
        m_other.widget->hide();
        return;
    }
    offer(checksFirst ? m_other : m_next,
          m_prepare->method() == Method::Check ? Tr::tr("Start with the check")
                                               : Tr::tr("Start calibration"),
          once([this] { start(false); }));
}

void AdjustPage::startAdjusting()
{
    m_isSecured = true;
    showPhase();
    if (m_prepare->method() != Method::Check)
        start(false);
}

void AdjustPage::start(bool onlyChecks)
{
    tell(m_prepare->plan().and_then([&](Plan plan) -> Result<> {
        plan.isSecured = m_isSecured;
        if (m_workspace.round().isAt(m_open) && !plan.instrument)
            plan.checkPoints = checkPointsInRound(m_calibration.sensor());
        if (!m_prepare->company().others().isEmpty()) {
            if (plan.isAtKeypad && !onlyChecks)
                return fail(Cause::BadInput,
                            Tr::tr("Work at the keypad is for one device at a time."));
            plan.method = onlyChecks ? Method::Check : plan.method;
            plan.isAtKeypad = false;
            startGroup(plan);
            return {};
        }
        if (!onlyChecks && !plan.isAtKeypad)
            return m_calibration.start(plan);
        plan.isAtKeypad = !onlyChecks;
        plan.method = Method::Check;
        return checkPlan(plan, m_calibration.sensor()).and_then([&] {
            return m_open.verification.start(plan);
        });
    }));
}

void AdjustPage::startGroup(const Plan& plan)
{
    const auto begin = [this, plan] {
        Plan secured = plan;
        secured.isSecured = true;
        const QList<Pick> picks =
            QList{Pick{&m_open, m_calibration.channel()}} + m_prepare->company().others();
        whenDone(this, m_workspace.beaker().start(picks, secured), [this](const Result<>& started) {
            if (started)
                m_prepare->company().clear();
            else if (started.error().cause != Cause::Cancelled)
                tell(started);
        });
    };
    QStringList dosing;
    for (const Pick& pick : m_prepare->company().others()) {
        if (processOf(pick.open->device).doses)
            dosing << pick.title();
    }
    if (dosing.isEmpty())
        begin();
    else
        confirmInPhase(Tr::tr("Is the process secured at these devices too?"),
                       printable(dosing.join("; ")) + ".\n\n"
                           + Tr::tr("Each acts on what its sensor sees. Put it on hold or into "
                                    "manual mode at its keypad, or stop the pumps."),
                       Tr::tr("The process is secured"), begin);
}

void AdjustPage::tell(const Result<>& result)
{
    if (!result)
        m_notice->present(result.error());
}

void AdjustPage::askAboutSample()
{
    const auto correct = [this](const GrabCorrection& grab) {
        return m_prepare->plan().and_then([&](Plan plan) {
            plan.method = Method::ZeroPoint;
            plan.grab = grab;
            plan.isSecured = m_isSecured;
            return m_calibration.start(plan);
        });
    };
    auto* dialog = new GrabDialog(m_open, correct, this);
    connect(dialog, &QDialog::finished, m_prepare, &PrepareStep::present);
    dialog->open();
}

void AdjustPage::offerWayOut(const QString& cancelText)
{
    const QString loss =
        Tr::tr("The captured points are lost. The sensor keeps its old calibration.");
    offer(m_cancel, cancelText, [this, loss] {
        if (m_calibration.points().isEmpty())
            m_calibration.cancel();
        else
            confirm(this, Tr::tr("Abort the calibration?"), loss, Tr::tr("Abort calibration"),
                    Tr::tr("No"), [this] { m_calibration.cancel(); });
    });
    const Phase phase = m_calibration.phase();
    if (phase == Phase::Settling || phase == Phase::Capturing) {
        offer(m_back, Tr::tr("Back"), [this] { m_calibration.back(); });
    } else {
        offer(m_back, m_calibration.points().isEmpty() ? Tr::tr("Back") : Tr::tr("Start over"),
              [this, loss] {
                  if (m_calibration.points().isEmpty())
                      m_calibration.back();
                  else
                      confirmInPhase(Tr::tr("Start the calibration over?"), loss,
                                     Tr::tr("Start over"), [this] { m_calibration.back(); });
              });
    }
}

void AdjustPage::showResult()
{
    m_result->present();
    m_stack->setCurrentWidget(m_result);
    if (isAcceptable(m_calibration.proposal().rating())) {
        offerWayOut(Tr::tr("Discard"));
        if (m_calibration.mayLeaveAsFound()) {
            // The button beside the main one keeps its meaning.
            offer(m_other, m_back.widget->text(), m_back.action);
            offer(m_back, Tr::tr("Leave it as it is"), [this] { m_calibration.leaveAsFound(); });
        }
    } else {
        offer(m_cancel, Tr::tr("Discard"), [this] { m_calibration.cancel(); });
        offer(m_next, Tr::tr("Start over"), [this] { m_calibration.back(); });
    }
    offerToStore();
}

void AdjustPage::offerToStore()
{
    const bool isOnOffer = isAcceptable(m_calibration.proposal().rating());
    const std::optional<Error> obstacle =
        isOnOffer ? m_calibration.obstacleToStoring() : std::nullopt;
    m_result->showObstacle(obstacle);
    if (!isOnOffer)
        return;
    offer(m_next,
          m_calibration.sensor().goesByReadings ? Tr::tr("Write to the device")
                                                : Tr::tr("Store in the sensor"),
          [this] { m_calibration.store(); });
    m_next.widget->setEnabled(!obstacle);
}

void AdjustPage::showOutcome()
{
    const Outcome& outcome = m_calibration.outcome();
    const bool stored = outcome.state == Outcome::State::Stored;
    const std::optional<Evidence> evidence = m_open.keeper.evidence();
    const QList<Caution> cautions = evidence ? evidence->cautions : m_calibration.cautions();
    if (!cautions.isEmpty() && (evidence || outcome.mayHaveChanged()))
        m_cautions->present(Tone::Warning, Tr::tr("Cautions"), describe(cautions).join(u' '));
    if (evidence) {
        showMessage(toneOf(*evidence),
                    advice::headline(m_calibration) + u' ' + Tr::tr("Verdict") + ": "
                        + nameOf(judge(*evidence).conformity),
                    joinFilled({advice::explanation(m_calibration), explain(*evidence),
                                advice::nextStep(m_calibration, *evidence)},
                               " "));
        m_asLeft->present(stored ? Tr::tr("As left") : Tr::tr("As found"), evidence->readings,
                          evidence->tolerance);
    } else {
        const Tone unchanged = outcome.reason ? Tone::Warning : Tone::Info;
        showMessage(
            outcome.state == Outcome::State::Unchanged ? unchanged : Tone::Bad,
            advice::headline(m_calibration),
            joinFilled({advice::explanation(m_calibration), advice::nextStep(m_calibration)}, " "));
    }
    offerWayOn();
}

void AdjustPage::offerWayOn()
{
    const Outcome& outcome = m_calibration.outcome();
    const bool stored = outcome.state == Outcome::State::Stored;
    if (stored)
        offer(m_back, Tr::tr("Check as left"), [this] { tell(m_open.checkAsLeft()); });

    RoundGuide& round = m_workspace.round();
    const bool isInRound = round.isAt(m_open) && round.mayLeave({&m_open});
    if (isInRound)
        offerNextPoint(m_next, round, {{&m_open}});
    offer((stored && m_calibration.sensor().logbook) || outcome.isOpen() || isInRound ? m_other
                                                                                      : m_next,
          Tr::tr("Calibrate again"), [this] { m_calibration.prepare(); });
    if (outcome.isOpen())
        offer(m_next, Tr::tr("Check again"), [this] { tell(m_calibration.recheck()); });
    if (const auto logbook = outcome.sensor.value_or(SensorState()).logbook; stored && logbook) {
        m_logbook->present(logbook->entries);
        // There is no room for both.
        m_logbook->setVisible(m_asLeft->isHidden());
        offer(isInRound ? m_cancel : m_next, Tr::tr("Export the logbook…"),
              [this, logbook = *logbook] {
                  askToExport(logbook, m_calibration.device().clock().wallTime().date(), m_notice);
              });
    }
}

} // namespace lackmus::ui
