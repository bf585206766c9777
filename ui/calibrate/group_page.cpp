#include "ui/calibrate/group_page.h"

#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/result_advice.h"
#include "core/history/history_export.h"
#include "core/workspace/beaker_text.h"
#include "ui/calibrate/group_table.h"
#include "ui/calibrate/reference_choice.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/questions.h"
#include <QPushButton>
#include <QStackedWidget>

namespace lackmus::ui {

GroupPage::GroupPage(Beaker& beaker, RoundGuide& round)
    : m_beaker(beaker)
    , m_round(round)
    , m_instruction(heading())
    , m_hint(label())
    , m_table(new GroupTable(beaker))
    , m_choice(new ReferenceChoice(QBoxLayout::LeftToRight))
{
    auto* top = new QHBoxLayout;
    top->addWidget(m_hint, 1);
    top->addWidget(m_choice);
    auto* page = new QWidget;
    auto* rows = new QVBoxLayout(page);
    rows->setContentsMargins({});
    rows->addWidget(m_instruction);
    rows->addLayout(top);
    rows->addWidget(m_table, 1);
    m_stack->addWidget(page);

    // Samples come in bursts, and a controller's outputs change without any.
    m_beat.setInterval(250ms);
    connect(&m_beat, &QTimer::timeout, this, &GroupPage::present);
    connect(&beaker, &Beaker::changed, this, &GroupPage::follow);
    connect(m_choice, &ReferenceChoice::chosen, this, [this](const Choice& choice) {
        if (const Sequence* leader = m_beaker.leader())
            m_beaker.choose(converted(choice, *leader->sensor().quantity, m_beaker.quantity()));
    });
}

void GroupPage::showEvent(QShowEvent* event)
{
    WizardFrame::showEvent(event);
    // The user may have gone on with it on another sensor's page.
    m_shown.reset();
    m_beat.start();
    present();
}

GroupPage::Step GroupPage::currentStep() const
{
    const Sequence* leader = m_beaker.leader();
    return {.phase = m_beaker.phase(),
            .leader = leader,
            .point = leader != nullptr ? leader->pointIndex() : 0,
            .needsChoice = m_beaker.needsChoice(),
            .storable = std::ranges::count_if(m_beaker.members(), &Beaker::Member::mayStore)};
}

void GroupPage::follow()
{
    if (isVisible() && m_shown != currentStep())
        present();
}

void GroupPage::present()
{
    if (!isVisible()) {
        m_beat.stop();
        return;
    }
    m_table->present();
    const Step step = currentStep();
    const std::optional<Step> before = std::exchange(m_shown, step);
    if (before == step)
        return;
    if (step.leader != nullptr
        && (!before || before->leader != step.leader
            || (step.phase == Phase::Immerse && before->phase != step.phase)))
        m_choice->showChoices(*step.leader);
    showStep(step);
    showOwnTrail(step);
    returnFocus();
    // What was typed while a point was being captured still counts.
    if (step.phase == Phase::Captured)
        m_choice->repeat();
}

void GroupPage::showStep(const Step& step)
{
    clearStep();
    m_hint->clear();
    m_choice->setVisible(step.phase >= Phase::Immerse && step.phase <= Phase::Captured);
    switch (step.phase) {
    case Phase::Empty:
    case Phase::Inspecting:
    case Phase::Working:
        m_instruction->setText(Tr::tr("Sensors in the beaker: %1").arg(m_beaker.members().size()));
        showBusy(Tr::tr("Talking to the sensors…"));
        offerToCancel(Tr::tr("Cancel"));
        break;
    case Phase::Immerse:
    case Phase::Settling:
    case Phase::Captured:
        showPoint(step);
        break;
    case Phase::Review:
        showReview(step);
        break;
    case Phase::Done:
        showEnd();
        break;
    }
}

void GroupPage::showOwnTrail(const Step& step)
{
    if (step.phase == Phase::Working)
        return;
    int points = 1;
    for (const Beaker::Member& member : m_beaker.members())
        points =
            std::max(points, member.sequence != nullptr ? member.sequence->plan().points() : 1);
    QStringList names{Tr::tr("Prepare")};
    for (int point = 1; point <= points; ++point)
        names << Tr::tr("Point %1").arg(point);
    names << Tr::tr("Result");
    const qsizetype current = step.phase >= Phase::Immerse ? 1 + step.point : 0;
    showTrail(names, step.phase >= Phase::Review ? names.size() - 1 : current);
}

void GroupPage::showPoint(const Step& step)
{
    const auto proceed = [this] { m_beaker.proceed(); };
    offerToCancel(Tr::tr("Cancel"));
    if (step.phase == Phase::Immerse) {
        m_instruction->setText(advice::immerseAll(step.leader->plan(), step.point));
        m_hint->setText(Tr::tr("Keep them apart from each other. Stir briefly, then go on."));
        offer(m_next, advice::immersedAll(step.leader->plan()), proceed);
        m_next.widget->setFocus();
        return;
    }
    if (step.needsChoice)
        m_notice->present(Tone::Warning, Tr::tr("The sensors do not agree on a standard."),
                          Tr::tr("Choose it from the list, or type its value."));
    if (step.phase == Phase::Settling) {
        m_instruction->setText(Tr::tr("Waiting for a stable signal…"));
        m_hint->setText(Tr::tr("Each sensor is captured when it is steady."));
        offer(m_next, Tr::tr("Next"), nullptr);
        offer(m_other, Tr::tr("Capture now…"), [this, step] {
            confirm(this, Tr::tr("Capture before the signal is stable?"),
                    Tr::tr("Whatever drift is left goes into the calibration, and into every "
                           "value measured with it."),
                    Tr::tr("Capture now"), Tr::tr("No"), [this, step] {
                        if (currentStep().point == step.point)
                            m_beaker.captureNow();
                    });
        });
        return;
    }
    m_instruction->setText(Tr::tr("Point %1 is captured.").arg(step.point + 1));
    m_hint->setText(
        Tr::tr("Compare the buffer with the label on the bottle. A sensor that has found "
               "no buffer, or another one than most, drops out."));
    offer(m_next, Tr::tr("Next"), proceed);
    m_next.widget->setDisabled(step.needsChoice);
    if (m_beaker.mayAddPoint() && !step.needsChoice)
        offer(m_other, advice::anotherPoint(step.leader->plan()), [this] { m_beaker.addPoint(); });
}

void GroupPage::showReview(const Step& step)
{
    m_instruction->setText(Tr::tr("Result"));
    m_hint->setText(Tr::tr("Leave the sensors in the standard. Each keeps its old calibration "
                           "until you store its new one."));
    offerToCancel(Tr::tr("Discard the rest"));
    offer(m_next, Tr::tr("Store all (%1)").arg(step.storable), [this] { m_beaker.store(); });
    m_next.widget->setEnabled(step.storable > 0);
}

void GroupPage::showEnd()
{
    m_instruction->setText(Tr::tr("Done"));
    m_hint->setText(advice::nextStep(m_beaker));
    if (m_beaker.mayCheckAsLeft())
        offer(m_back, Tr::tr("Check as left"), [this] {
            if (const Result<> started = m_beaker.checkAsLeft(); !started)
                m_notice->present(started.error());
        });
    offer(m_other, Tr::tr("Export the records…"), [this] { exportRecords(); });
    QList<Pick> finished;
    QList<Pick> failed;
    QList<Pick> others;
    for (const Beaker::Member& member : m_beaker.members()) {
        if (member.sequence == nullptr || !m_round.mayLeave(member))
            continue;
        finished.append({member.open, member.channel});
        (RoundGuide::needsAdjusting(member) ? failed : others) << finished.last();
    }
    offer(finished.isEmpty() ? m_next : m_cancel, Tr::tr("Close"), [this] { m_beaker.dismiss(); });
    if (!finished.isEmpty())
        offerNextPoint(failed.isEmpty() ? m_next : m_other, m_round, finished);
    if (!failed.isEmpty())
        offer(m_next, Tr::tr("Adjust those that failed (%1)").arg(failed.size()),
              [this, others, failed] {
                  m_next.widget->setEnabled(false);
                  whenDone(this, m_round.adjustNext(others, failed), [this](const Result<>& done) {
                      m_next.widget->setEnabled(bool(m_next.action));
                      if (!done)
                          m_notice->present(done.error());
                  });
              });
}

void GroupPage::offerToCancel(const QString& text)
{
    offer(m_cancel, text, [this] {
        const Sequence* leader = m_beaker.leader();
        if (leader == nullptr || leader->points().isEmpty())
            m_beaker.cancel();
        else
            confirm(this, Tr::tr("Abort the calibration?"),
                    Tr::tr("The captured points are lost. Each sensor that is not stored yet keeps "
                           "its old calibration."),
                    Tr::tr("Abort calibration"), Tr::tr("No"), [this] { m_beaker.cancel(); });
    });
}

void GroupPage::exportRecords()
{
    const OpenDevice& first = *m_beaker.members().first().open;
    askToExport(
        Tr::tr("Calibrations") + u'_' + first.device.clock().wallTime().date().toString(Qt::ISODate)
            + ".csv",
        [sensors = m_beaker.records(), rulesOf = first.details.rulesOf()](csv::Dialect dialect) {
            return historyCsv(sensors, dialect, rulesOf);
        },
        m_notice);
}

} // namespace lackmus::ui
