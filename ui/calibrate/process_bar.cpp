#include "ui/calibrate/process_bar.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/refresher.h"
#include <QBoxLayout>

namespace lackmus::ui {

ProcessBar::ProcessBar(OpenDevice& open, const Sequence& sequence, QWidget* page)
    : QWidget(page)
    , m_sequence(sequence)
    , m_banner(new Banner)
{
    m_banner->setObjectName("process");
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(m_banner);
    hide();
    keepProcessFresh(open, page, this);
    followReadings(page, open.device, [this] { present(); });
    connect(&sequence, &Sequence::phaseChanged, this, &ProcessBar::present);
}

void ProcessBar::present()
{
    const Device& device = m_sequence.device();
    const ProcessKeys keys = processOf(device);
    const QString state = describeProcess(device, keys);
    QString warning;
    // At the end the hold is to be released, and the cautions tell what has happened.
    if (m_sequence.phase() < Sequence::Phase::Immerse)
        warning = OutputWatch(device, keys).warning(device);
    else if (m_sequence.isRunning())
        warning = m_sequence.outputs().warning(device);
    setVisible(!state.isEmpty() || !warning.isEmpty());
    m_banner->present(warning.isEmpty() ? Tone::Info : Tone::Warning, warning, state);
}

void keepProcessFresh(OpenDevice& open, const QWidget* page, const QObject* context)
{
    QObject::connect(&open.monitor, &Monitor::polled, context, [&open, page] {
        const ProcessKeys keys = processOf(open.device);
        Parameters slow = keys.outputs + keys.holds;
        slow.removeIf([](const Parameter* one) { return one->poll == Poll::Live; });
        if (page->isVisible() && !slow.isEmpty())
            open.monitor.request(slow);
    });
}

} // namespace lackmus::ui
