#include "ui/calibrate/calibrate_page.h"

#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "ui/calibrate/point_step.h"
#include "ui/calibrate/prepare_step.h"
#include "ui/calibrate/record_bar.h"
#include "ui/calibrate/result_step.h"
#include "ui/logbook/export_dialog.h"
#include "ui/logbook/logbook_view.h"
#include "ui/widgets/questions.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>

namespace lackmus::ui {

using Phase = Calibration::Phase;

CalibratePage::CalibratePage(OpenDevice& open)
    : m_calibration(open.calibration)
    , m_trail(new QLabel)
    , m_stack(new QStackedWidget)
    , m_prepare(new PrepareStep(m_calibration))
    , m_point(new PointStep(m_calibration))
    , m_result(new ResultStep(m_calibration))
    , m_message(new Banner)
    , m_cautions(new Banner)
    , m_logbook(new LogbookView)
    , m_messagePage(makeMessagePage())
    , m_notice(new Banner)
    , m_silence(new Banner)
    , m_busyText(label())
    , m_busy(new QProgressBar)
{
    for (QWidget* page :
         std::initializer_list<QWidget*>{m_messagePage, m_prepare, m_point, m_result})
        m_stack->addWidget(page);
    m_stack->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_trail->setTextFormat(Qt::RichText);
    auto* rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Sunken);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(16, 12, 16, 12);
    rows->setSpacing(10);
    rows->addWidget(m_trail);
    rows->addWidget(rule);
    rows->addWidget(m_silence);
    rows->addWidget(m_stack, 1);
    rows->addWidget(new RecordBar(open, m_notice, this));
    rows->addWidget(m_notice);
    rows->addLayout(makeButtons());

    connect(&m_calibration, &Calibration::phaseChanged, this, &CalibratePage::showPhase);
    connect(&m_calibration, &Calibration::updated, this, &CalibratePage::showUpdate);
    connect(m_prepare, &PrepareStep::methodChanged, this, &CalibratePage::showTrail);
    showPhase();
}

QWidget* CalibratePage::makeMessagePage()
{
    m_message->setObjectName("message");
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->addWidget(m_message);
    column->addWidget(m_cautions);
    column->addWidget(m_logbook, 1);
    column->addStretch();
    return page;
}

QLayout* CalibratePage::makeButtons()
{
    const auto make = [this](Button& button, const char* name) {
        button.widget = new QPushButton;
        button.widget->setObjectName(name);
        button.widget->setMinimumHeight(42);
        button.widget->installEventFilter(this);
        connect(button.widget, &QPushButton::clicked, this, [&button] {
            if (const auto action = button.action)
                action();
        });
        return button.widget;
    };
    m_busy->setRange(0, 0);
    m_busy->setMaximumWidth(90);
    auto* row = new QHBoxLayout;
    row->addWidget(make(m_cancel, "cancel"));
    row->addWidget(m_busy);
    row->addWidget(m_busyText, 1);
    row->addWidget(make(m_back, "back"));
    row->addWidget(make(m_other, "other"));
    row->addWidget(make(m_next, "next"));
    QFont font = m_next.widget->font();
    font.setBold(true);
    m_next.widget->setFont(font);
    m_next.widget->setDefault(true);
    m_next.leastWidth = 230;
    return row;
}

bool CalibratePage::eventFilter(QObject* watched, QEvent* event)
{
    // A button changes its meaning when pressed. A double click or a held key must not press the
    // next one.
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const bool held = key != nullptr && key->isAutoRepeat() && key->key() != Qt::Key_Tab;
    return event->type() == QEvent::MouseButtonDblClick || held
           || QWidget::eventFilter(watched, event);
}

void CalibratePage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    const Phase phase = m_calibration.phase();
    if (!event->spontaneous()
        && (phase == Phase::Idle || phase == Phase::Unavailable || phase == Phase::Occupied))
        m_calibration.prepare();
}

void CalibratePage::offer(Button& button, const QString& text, std::function<void()> action)
{
    button.widget->setText(text);
    button.widget->setMinimumWidth(
        std::max(button.leastWidth, button.widget->sizeHint().width() + 24));
    button.widget->setEnabled(bool(action));
    button.widget->show();
    button.action = std::move(action);
}

void CalibratePage::showPhase()
{
    for (const Button* button : {&m_cancel, &m_back, &m_other})
        button->widget->hide();
    m_cautions->hide();
    m_notice->hide();
    m_logbook->hide();
    m_busy->hide();
    m_busyText->clear();
    switch (m_calibration.phase()) {
    case Phase::Idle:
    case Phase::Inspecting:
        m_stack->setCurrentWidget(m_messagePage);
        m_message->hide();
        showBusy(Tr::tr("Reading the sensor…"));
        break;
    case Phase::Unavailable:
        showMessage(Tone::Bad, m_calibration.problem().message, m_calibration.problem().advice);
        offer(m_next, Tr::tr("Try again"), [this] { m_calibration.prepare(); });
        break;
    case Phase::Occupied:
        showOccupied();
        break;
    case Phase::Ready:
        showPrepare();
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
        showOutcome();
        break;
    }
    showTrail();
    showUpdate();
    if (isVisible() && m_next.widget->isEnabled() && m_calibration.phase() != Phase::Captured)
        m_next.widget->setFocus();
}

void CalibratePage::showTrail()
{
    const Phase phase = m_calibration.phase();
    const Method method =
        phase < Phase::Starting ? m_prepare->method() : m_calibration.plan().method;
    QStringList names{Tr::tr("Prepare")};
    names << (method == Method::TwoPoint
                  ? QStringList{Tr::tr("First buffer"), Tr::tr("Second buffer")}
                  : QStringList{Tr::tr("Buffer")});
    names << Tr::tr("Result") << Tr::tr("Done");
    qsizetype current = 0;
    if (phase >= Phase::Aborting)
        current = names.size() - 1;
    else if (phase >= Phase::Review)
        current = names.size() - 2;
    else if (phase >= Phase::Immerse)
        current = 1 + m_calibration.pointIndex();
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QString name = QString("%1. %2").arg(index + 1).arg(names[index].toHtmlEscaped());
        names[index] = index == current ? "<b><u>" + name + "</u></b>" : name;
    }
    m_trail->setText(names.join(" &nbsp; › &nbsp; "));
}

void CalibratePage::showUpdate()
{
    const Phase phase = m_calibration.phase();
    const auto& silence = m_calibration.waitingFor();
    if (silence)
        m_silence->present(Tone::Warning, Tr::tr("Waiting for the sensor…"),
                           Tr::tr("The calibration goes on when it answers again."));
    m_silence->setVisible(silence && m_calibration.isRunning());
    if (silence && (phase == Phase::Storing || phase == Phase::Aborting))
        offer(m_cancel, Tr::tr("Stop waiting"), [this] { m_calibration.cancel(); });
    if (m_stack->currentWidget() != m_point)
        return;
    m_point->refresh();
    const bool hasReference = m_calibration.reference().has_value();
    m_other.widget->setEnabled(phase == Phase::Settling && hasReference);
    if (phase == Phase::Captured)
        m_next.widget->setEnabled(hasReference);
}

void CalibratePage::showBusy(const QString& text)
{
    m_busy->show();
    m_busyText->setText(text);
    offer(m_next, Tr::tr("Next"), nullptr);
}

void CalibratePage::showMessage(Tone tone, const QString& title, const QString& details)
{
    m_stack->setCurrentWidget(m_messagePage);
    m_message->present(tone, title, details);
}

void CalibratePage::confirmInPhase(const QString& question, const QString& details,
                                   const QString& yes, void (Calibration::*action)())
{
    confirm(this, question, details, yes, Tr::tr("No"),
            [this, action, phase = m_calibration.phase()] {
                if (m_calibration.phase() == phase || action == &Calibration::cancel)
                    std::invoke(action, m_calibration);
            });
}

void CalibratePage::showOccupied()
{
    showMessage(Tone::Warning, Tr::tr("A calibration is running already."),
                advice::occupied(m_calibration.sensor()));
    offer(m_other, Tr::tr("Check again"), [this] { m_calibration.prepare(); });
    offer(m_next, Tr::tr("Abort it…"), [this] {
        confirmInPhase(
            Tr::tr("Abort the running calibration on %1?").arg(m_calibration.device().title()),
            Tr::tr("Make sure that nobody else is calibrating it. The sensor keeps its old "
                   "calibration."),
            Tr::tr("Abort calibration"), &Calibration::takeOver);
    });
}

void CalibratePage::showPrepare()
{
    m_prepare->present();
    m_stack->setCurrentWidget(m_prepare);
    offer(m_next, Tr::tr("Start calibration"), [this] {
        const Result<> started = m_prepare->plan().and_then(
            [this](const Plan& plan) { return m_calibration.start(plan); });
        if (!started)
            m_notice->present(started.error());
    });
}

void CalibratePage::offerWayOut(const QString& cancelText)
{
    const auto leave = [this](void (Calibration::*action)(), const QString& question,
                              const QString& yes) {
        if (m_calibration.points().isEmpty())
            std::invoke(action, m_calibration);
        else
            confirmInPhase(
                question,
                Tr::tr("The captured points are lost. The sensor keeps its old calibration."), yes,
                action);
    };
    offer(m_cancel, cancelText, [leave] {
        leave(&Calibration::cancel, Tr::tr("Abort the calibration?"), Tr::tr("Abort calibration"));
    });
    const Phase phase = m_calibration.phase();
    if (phase == Phase::Settling || phase == Phase::Capturing) {
        offer(m_back, Tr::tr("Back"), [this] { m_calibration.back(); });
    } else {
        offer(m_back, m_calibration.points().isEmpty() ? Tr::tr("Back") : Tr::tr("Start over"),
              [leave] {
                  leave(&Calibration::back, Tr::tr("Start the calibration over?"),
                        Tr::tr("Start over"));
              });
    }
}

void CalibratePage::showPoint()
{
    m_stack->setCurrentWidget(m_point);
    m_point->present();
    offerWayOut(Tr::tr("Cancel"));
    const Phase phase = m_calibration.phase();
    if (phase == Phase::Immerse || phase == Phase::Captured) {
        offer(m_next, phase == Phase::Immerse ? Tr::tr("It is in the buffer") : Tr::tr("Next"),
              [this] { m_calibration.proceed(); });
        return;
    }
    offer(m_next, Tr::tr("Next"), nullptr);
    offer(m_other, Tr::tr("Capture now…"), [this] {
        confirmInPhase(Tr::tr("Capture before the signal is stable?"),
                       Tr::tr("Whatever drift is left goes into the calibration, and into every "
                              "value measured with it."),
                       Tr::tr("Capture now"), &Calibration::captureNow);
    });
}

void CalibratePage::showResult()
{
    m_result->present();
    m_stack->setCurrentWidget(m_result);
    if (isAcceptable(m_calibration.proposal().rating())) {
        offerWayOut(Tr::tr("Discard"));
        offer(m_next, Tr::tr("Store in the sensor"), [this] { m_calibration.store(); });
    } else {
        offer(m_cancel, Tr::tr("Discard"), [this] { m_calibration.cancel(); });
        offer(m_next, Tr::tr("Start over"), [this] { m_calibration.back(); });
    }
}

void CalibratePage::showOutcome()
{
    const Outcome& outcome = m_calibration.outcome();
    const bool stored = outcome.state == Outcome::State::Stored;
    const QStringList cautions =
        outcome.mayHaveChanged() ? describe(m_calibration.cautions()) : QStringList();
    Tone tone = stored ? Tone::Good : Tone::Bad;
    if (!cautions.isEmpty()) {
        tone = stored ? Tone::Warning : tone;
        m_cautions->present(Tone::Warning, Tr::tr("Cautions"), cautions.join(u' '));
    }
    if (outcome.state == Outcome::State::Unchanged)
        tone = outcome.reason ? Tone::Warning : Tone::Info;
    showMessage(tone, advice::headline(outcome.state), advice::explanation(m_calibration));

    offer((stored && m_calibration.sensor().logbook) || outcome.isOpen() ? m_other : m_next,
          Tr::tr("Calibrate again"), [this] { m_calibration.prepare(); });
    if (outcome.isOpen())
        offer(m_next, Tr::tr("Check again"), [this] {
            if (const Result<> asked = m_calibration.recheck(); !asked)
                m_notice->present(asked.error());
        });
    if (const auto logbook = outcome.sensor.value_or(SensorState()).logbook; stored && logbook) {
        m_logbook->present(logbook->entries);
        m_logbook->show();
        offer(m_next, Tr::tr("Export the logbook…"), [this, logbook = *logbook] {
            askToExport(logbook, m_calibration.device().clock().wallTime().date(), m_notice);
        });
    }
}

} // namespace lackmus::ui
