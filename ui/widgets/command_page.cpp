#include "ui/widgets/command_page.h"

#include "core/base/tr.h"
#include "core/device/pages.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/questions.h"

#include <QBoxLayout>

namespace lackmus::ui {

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
    m_titles << name;
    m_titleWidth = std::max(m_titleWidth, name->sizeHint().width() + theme::gap);
    for (QLabel* each : std::as_const(m_titles))
        each->setFixedWidth(m_titleWidth);
    row->addWidget(name);
    m_controls->addLayout(row);
    return row;
}

void CommandPage::askThen(const Parameters& shown, const std::function<QString()>& question,
                          const QString& yes, const PlantOrder& order)
{
    readThen([&] { return m_open.device.prepareConsent(shown); },
             [this, question, yes, order](const Consent& consent) {
                 const auto give = [this, order, consent] {
                     m_open.command.start([&](const CommandProgress& progress) {
                         return m_open.give(order, consent, progress);
                     });
                 };
                 if (const QString text = question(); text.isEmpty())
                     give();
                 else
                     confirm(this, text, Tr::tr("This acts on the plant."), yes, Tr::tr("No"),
                             give);
             });
}

void CommandPage::showRun()
{
    const Result<QString>& state = m_open.command.state();
    if (!state)
        m_banner->present(state.error());
    else if (!state->isEmpty())
        m_banner->present(m_open.command.isRunning() ? Tone::Info : Tone::Good, *state);
    else
        m_banner->hide();
}

} // namespace lackmus::ui
