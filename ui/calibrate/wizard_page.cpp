#include "ui/calibrate/wizard_page.h"

#include "core/base/tr.h"
#include "ui/calibrate/point_step.h"
#include "ui/calibrate/record_bar.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/questions.h"
#include <QBoxLayout>
#include <QKeyEvent>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>

namespace lackmus::ui {

WizardPage::WizardPage(OpenDevice& open, Sequence& sequence)
    : m_stack(new QStackedWidget)
    , m_notice(new Banner)
    , m_sequence(sequence)
    , m_trail(new QLabel)
    , m_point(new PointStep(sequence))
    , m_silence(new Banner)
    , m_busyText(label())
    , m_busy(new QProgressBar)
{
    m_stack->addWidget(m_point);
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
    rows->addWidget(new RecordBar(open, sequence, m_notice, this));
    rows->addWidget(m_notice);
    rows->addLayout(makeButtons());

    connect(&sequence, &Sequence::phaseChanged, this, &WizardPage::showPhase);
    connect(&sequence, &Sequence::updated, this, &WizardPage::showUpdate);
}

void WizardPage::showPhase()
{
    for (const Button* button : {&m_cancel, &m_back, &m_other})
        button->widget->hide();
    m_notice->hide();
    m_busy->hide();
    m_busyText->clear();
    showStep();
    showUpdate();
    if (isVisible() && m_next.widget->isEnabled() && m_sequence.phase() != Phase::Captured)
        m_next.widget->setFocus();
}

void WizardPage::showTrail(QStringList names, qsizetype current)
{
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QString name = QString("%1. %2").arg(index + 1).arg(names[index].toHtmlEscaped());
        names[index] = index == current ? "<b><u>" + name + "</u></b>" : name;
    }
    m_trail->setText(names.join(" &nbsp; › &nbsp; "));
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
}

QLayout* WizardPage::makeButtons()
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

bool WizardPage::eventFilter(QObject* watched, QEvent* event)
{
    // A button changes its meaning when pressed. A double click or a held key must not press the
    // next one.
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const bool held = key != nullptr && key->isAutoRepeat() && key->key() != Qt::Key_Tab;
    return event->type() == QEvent::MouseButtonDblClick || held
           || QWidget::eventFilter(watched, event);
}

void WizardPage::offer(Button& button, const QString& text, std::function<void()> action)
{
    button.widget->setText(text);
    button.widget->setMinimumWidth(
        std::max(button.leastWidth, button.widget->sizeHint().width() + 24));
    button.widget->setEnabled(bool(action));
    button.widget->show();
    button.action = std::move(action);
}

void WizardPage::showBusy(const QString& text)
{
    m_busy->show();
    m_busyText->setText(text);
    offer(m_next, Tr::tr("Next"), nullptr);
}

void WizardPage::showPoint()
{
    m_stack->setCurrentWidget(m_point);
    m_point->present();

    const Phase phase = m_sequence.phase();
    if (phase == Phase::Immerse || phase == Phase::Captured) {
        offer(m_next, phase == Phase::Immerse ? Tr::tr("It is in the buffer") : Tr::tr("Next"),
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
