#include "ui/service/forcing_notice.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/questions.h"
#include "ui/widgets/refresher.h"

#include <QBoxLayout>
#include <QPushButton>

namespace lackmus::ui {

ForcingNotice::ForcingNotice(OpenDevice& open, QWidget* parent)
    : QWidget(parent)
    , m_forcings(open.forcings)
    , m_line(open.device.line())
    , m_layout(new QVBoxLayout(this))
    , m_news(new Banner)
    , m_dismiss(button(Tr::tr("Understood"), this, [this] { m_forcings.dismissNews(); }))
{
    setObjectName("forcings");
    m_layout->setContentsMargins({});
    auto* news = new QHBoxLayout;
    news->addWidget(m_news, 1);
    news->addWidget(m_dismiss);
    m_layout->addLayout(news);
    connect(&m_forcings, &Forcings::changed, this, &ForcingNotice::present);
    followReadings(this, open.device, [this] { present(); }, Monitor::interval);
    present();
}

void ForcingNotice::addRow()
{
    const auto lever = [this, index = m_rows.size()] { return m_forcings.levers().value(index); };
    const Row& row = m_rows.emplace_back(
        Row{.whole = new QWidget(this),
            .banner = new Banner,
            // It fails only for one that has just ended, and its row tells that.
            .extend =
                button(u'+' + formatLength(extension), this,
                       [this, lever] { static_cast<void>(m_forcings.extend(lever(), extension)); }),
            .release = button(Tr::tr("Release now"), this, [this, lever] { release(lever()); })});
    auto* line = new QHBoxLayout(row.whole);
    line->setContentsMargins({});
    line->addWidget(row.banner, 1);
    line->addWidget(row.extend);
    line->addWidget(row.release);
    m_layout->addWidget(row.whole);
}

void ForcingNotice::release(const Parameter* lever)
{
    // Its row tells a failure.
    const auto ignore = [](const Result<>&) {};
    const Forcings::Entry* entry = m_forcings.entryFor(lever);
    if (entry != nullptr && entry->state == Forcings::Entry::State::Doubted)
        confirm(this, Tr::tr("Release it all the same?"), entry->text(), Tr::tr("Release now"),
                Tr::tr("No"),
                [this, lever, ignore] { whenDone(this, m_forcings.releaseAnyway(lever), ignore); });
    else
        whenDone(this, m_forcings.release(lever), ignore);
}

void ForcingNotice::present()
{
    using State = Forcings::Entry::State;
    const QList<Forcings::Entry>& entries = m_forcings.entries();
    while (m_rows.size() < entries.size())
        addRow();
    for (qsizetype index = 0; index < m_rows.size(); ++index) {
        const Row& row = m_rows[index];
        row.whole->setVisible(index < entries.size());
        if (index >= entries.size())
            continue;
        const Forcings::Entry& entry = entries[index];
        row.banner->present(
            entry.state == State::Doubted || !entry.problem.isEmpty() ? Tone::Bad : Tone::Warning,
            entry.text(),
            m_line.isReadOnly() && entry.problem.isEmpty()
                ? Tr::tr("Lackmus cannot release it while this line is read-only.")
                : QString());
        row.extend->setEnabled(entry.state == State::Active);
        row.release->setEnabled(entry.state == State::Active || entry.state == State::Doubted);
    }
    const bool hasNews = !m_forcings.news().isEmpty();
    m_news->present(Tone::Warning, {}, m_forcings.news().join(u'\n'));
    m_news->setVisible(hasNews);
    m_dismiss->setVisible(hasNews);
    setVisible(hasNews || !entries.isEmpty());
}

} // namespace lackmus::ui
