#include "ui/liquiline/command_pages.h"

#include "core/base/tr.h"
#include "core/drivers/liquiline/sampler.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSpinBox>

namespace lackmus::ui {

using liquiline::AnalyzerOrder;

AnalyzerPage::AnalyzerPage(OpenDevice& open)
    : CommandPage(open, Page::Analyzer, liquiline::analyzerActivity(open.device))
    , m_hint(label())
{
    QBoxLayout* modes = addRow(Tr::tr("Mode"));
    addButton(modes, AnalyzerOrder::Fieldbus, Tr::tr("Fieldbus mode"));
    addButton(modes, AnalyzerOrder::ContinueAutomatic, Tr::tr("Continue automatic"));
    addButton(modes, AnalyzerOrder::RestartAutomatic, Tr::tr("Restart automatic"));
    QBoxLayout* actions = addRow(Tr::tr("Action"));
    addButton(actions, AnalyzerOrder::Measure, Tr::tr("Measure"));
    addButton(actions, AnalyzerOrder::Calibrate, Tr::tr("Calibrate"));
    addButton(actions, AnalyzerOrder::Clean, Tr::tr("Clean"));
    if (liquiline::isOffered(open.device, AnalyzerOrder::CheckReference))
        addButton(actions, AnalyzerOrder::CheckReference, Tr::tr("Reference check"));
    addButton(actions, AnalyzerOrder::Abort, Tr::tr("Abort the action"));
    addRow({})->addWidget(m_hint, 1);
    showState();
}

void AnalyzerPage::addButton(QBoxLayout* row, AnalyzerOrder order, const QString& name)
{
    m_buttons[order] = button(name + u'…', this, [this, order, name] {
        askThen(
            {}, [this, order] { return liquiline::questionFor(open().device, order); }, name,
            liquiline::analyzerCommand(order));
    });
    row->addWidget(m_buttons[order], 1);
}

void AnalyzerPage::showState()
{
    const Device& device = open().device;
    const QString warning = liquiline::fieldbusWarning(device);
    const bool onBus = !warning.isEmpty();
    for (const auto& [order, control] : m_buttons.asKeyValueRange()) {
        const bool fits =
            (order == AnalyzerOrder::Fieldbus) != onBus && !open().command.isRunning();
        control->setEnabled(fits || order == AnalyzerOrder::Abort);
    }
    m_hint->setText(onBus ? warning : Tr::tr("The analyzer takes commands only in fieldbus mode."));
}

SamplerPage::SamplerPage(OpenDevice& open)
    : CommandPage(open, Page::Sampler, liquiline::samplerActivity(open.device))
    , m_bottle(new QSpinBox)
    , m_volume(new QSpinBox)
    , m_take(button(Tr::tr("Take a sample") + u'…', this, [this] { sample(); }))
{
    m_bottle->setPrefix(Tr::tr("Bottle") + u' ');
    m_bottle->setAccessibleName(Tr::tr("Bottle"));
    m_volume->setAccessibleName(Tr::tr("Volume"));
    m_volume->setRange(1, 99'999);
    m_volume->setSingleStep(50);
    m_volume->setValue(100);
    m_volume->setSuffix(" ml");
    QBoxLayout* row = addRow(Tr::tr("Manual sampling"));
    for (QWidget* control : std::initializer_list<QWidget*>{m_bottle, m_volume, m_take}) {
        control->setMinimumHeight(m_take->minimumHeight());
        row->addWidget(control, 1);
    }
    row->addWidget(button(Tr::tr("Stop") + u'…', this,
                          [this] {
                              Device& device = this->open().device;
                              askThen(
                                  {}, [&device] { return liquiline::stopQuestion(device); },
                                  Tr::tr("Stop"), liquiline::stopSampling);
                          }),
                   1);
    showState();
}

void SamplerPage::sample()
{
    Device& device = open().device;
    const liquiline::Sample wanted{m_bottle->value(), m_volume->isVisible()
                                                          ? std::optional<double>(m_volume->value())
                                                          : std::nullopt};
    askThen(
        liquiline::sampleQuestionBasis(device),
        [&device, wanted] { return liquiline::sampleQuestion(device, wanted); },
        Tr::tr("Take a sample"), liquiline::sampleCommand(wanted));
}

void SamplerPage::showState()
{
    const int bottles = liquiline::bottleCount(open().device);
    if (m_bottle->maximum() != bottles)
        m_bottle->setRange(1, bottles);
    m_volume->setVisible(liquiline::hasPeristalticPump(open().device));
    m_take->setEnabled(!open().command.isRunning());
}

} // namespace lackmus::ui
