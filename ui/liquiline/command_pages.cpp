#include "ui/liquiline/command_pages.h"

#include "core/base/tr.h"
#include "core/drivers/liquiline/sampler.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/questions.h"

#include "core/device/pages.h"
#include <QBoxLayout>
#include <QPushButton>
#include <QSpinBox>

namespace lackmus::ui {

using liquiline::AnalyzerOrder;

CommandPage::CommandPage(OpenDevice& open, Page page, const Parameters& watched)
    : m_open(open)
    , m_controls(new QVBoxLayout)
    , m_banner(new Banner)
{
    auto* rows = new QVBoxLayout;
    rows->addLayout(m_controls);
    rows->addWidget(m_banner);
    rows->addWidget(new CardGrid(open, page, 2), 1);
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins({});
    outer->addWidget(scrolling(rows));

    connect(&open.command, &CommandRun::changed, this, [this, page] {
        showRun();
        showState();
        if (!m_open.command.isRunning())
            m_open.monitor.request(parametersOn(m_open.device, page));
    });
    connect(&open.device, &Device::readingsChanged, this, [this] { showState(); });
    connect(&open.monitor, &Monitor::polled, this, [this, watched] {
        if (isVisible() && ++m_polls % 3 == 0)
            m_open.monitor.request(watched);
    });
    showRun();
}

QBoxLayout* CommandPage::addRow(const QString& title)
{
    auto* row = new QHBoxLayout;
    QLabel* name = heading(title, 1);
    name->setWordWrap(false);
    name->setMinimumWidth(fontMetrics().averageCharWidth() * 14);
    row->addWidget(name);
    m_controls->addLayout(row);
    return row;
}

void CommandPage::askThen(const Parameters& shown, const std::function<QString()>& question,
                          const QString& yes, const PlantOrder& order)
{
    if (std::exchange(m_asking, true))
        return;
    whenDone(this, m_open.device.prepareConsent(shown),
             [this, question, yes, order](const Result<Consent>& consent) {
                 m_asking = false;
                 if (!consent) {
                     m_banner->present(consent.error());
                     return;
                 }
                 confirm(this, question(), Tr::tr("This acts on the plant."), yes, Tr::tr("No"),
                         [this, order, agreed = *consent] {
                             m_open.command.start([&](const CommandProgress& progress) {
                                 return m_open.give(order, agreed, progress);
                             });
                         });
             });
}

void CommandPage::showRun()
{
    const Result<QString>& state = m_open.command.state();
    if (!state)
        m_banner->present(state.error());
    else if (!state->isEmpty())
        m_banner->present(m_open.command.isRunning() ? Tone::Info : Tone::Good, *state);
}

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
