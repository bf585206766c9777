#include "ui/calibrate/wizard_frame.h"

#include "core/base/tr.h"
#include "ui/calibrate/step_trail.h"
#include "ui/theme/style.h"
#include "ui/widgets/banner.h"
#include <QBoxLayout>
#include <QKeyEvent>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>

namespace lackmus::ui {

WizardFrame::WizardFrame()
    : m_stack(new QStackedWidget)
    , m_notice(new Banner)
    , m_rows(new QVBoxLayout(this))
    , m_trail(new StepTrail)
    , m_busyText(label())
    , m_busy(new QProgressBar)
{
    m_stack->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_rows->setContentsMargins(4, theme::margin, 4, theme::gap);
    m_rows->setSpacing(10);
    m_rows->addWidget(m_trail);
    m_rows->addWidget(m_stack, 1);
    m_rows->addWidget(m_notice);
    m_rows->addLayout(makeButtons());
}

void WizardFrame::addAboveStep(QWidget* widget)
{
    m_rows->insertWidget(m_rows->indexOf(m_stack), widget);
}

void WizardFrame::addBelowStep(QWidget* widget)
{
    // Banners come and go above it, so that they move no button.
    m_rows->insertWidget(m_rows->indexOf(m_notice) + 1, widget);
}

void WizardFrame::clearStep()
{
    // A button that is hidden or disabled would hand the focus to whatever follows the wizard.
    if (std::ranges::any_of(std::array{&m_cancel, &m_back, &m_other, &m_next},
                            [](const Button* button) { return button->widget->hasFocus(); }))
        setFocus();
    for (const Button* button : {&m_cancel, &m_back, &m_other})
        button->widget->hide();
    m_notice->hide();
    m_busy->hide();
    m_busyText->clear();
}

void WizardFrame::returnFocus()
{
    if (hasFocus() && m_next.widget->isEnabled())
        m_next.widget->setFocus();
}

void WizardFrame::showTrail(const QStringList& names, qsizetype current)
{
    m_trail->present(names, current);
}

void WizardFrame::offerNextPoint(Button& button, RoundGuide& round, const QList<Pick>& finished)
{
    offer(button, round.isLast(finished) ? Tr::tr("Finish the round") : Tr::tr("Next point"),
          [this, &button, &round, finished] {
              button.widget->setEnabled(false);
              whenDone(this, round.advance(finished), [this, &button](const Result<>& advanced) {
                  button.widget->setEnabled(bool(button.action));
                  if (!advanced)
                      m_notice->present(advanced.error());
              });
          });
}

QLayout* WizardFrame::makeButtons()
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
    theme::setMain(m_next.widget);
    m_next.leastWidth = 230;
    return row;
}

bool WizardFrame::eventFilter(QObject* watched, QEvent* event)
{
    // A button changes its meaning when pressed. A double click or a held key must not press the
    // next one.
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const bool held = key != nullptr && key->isAutoRepeat() && key->key() != Qt::Key_Tab;
    return event->type() == QEvent::MouseButtonDblClick || held
           || QWidget::eventFilter(watched, event);
}

void WizardFrame::offer(Button& button, const QString& text, std::function<void()> action)
{
    button.widget->setText(text);
    button.widget->setMinimumWidth(
        std::max(button.leastWidth, button.widget->sizeHint().width() + 12));
    button.widget->setEnabled(bool(action));
    button.widget->show();
    button.action = std::move(action);
}

void WizardFrame::showBusy(const QString& text)
{
    m_busy->show();
    m_busyText->setText(text);
    offer(m_next, Tr::tr("Next"), nullptr);
}

} // namespace lackmus::ui
