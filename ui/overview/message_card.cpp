#include "ui/overview/message_card.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/diagnostics/status.h"
#include "ui/widgets/look.h"
#include "ui/widgets/refresher.h"

#include <QGridLayout>
#include <QLabel>

namespace lackmus::ui {

MessageCard::MessageCard(const Device& device)
    : m_device(device)
    , m_grid(new QGridLayout(this))
{
    setAccessibleName(Tr::tr("Active messages"));
    setToolTip(plainTip(ownMappingNotice(device)));
    m_grid->setVerticalSpacing(2);
    m_grid->setColumnStretch(1, 1);
    followReadings(this, device, [this] { showMessages(); });
}

void MessageCard::showRow(qsizetype index, std::optional<Health> health, const QString& title,
                          const QString& remedy)
{
    if (index == m_rows.size()) {
        const Row& made = m_rows.emplace_back(
            Row{.symbol = iconLabel({}, 20), .title = heading({}, 1), .remedy = note()});
        m_grid->addWidget(made.symbol, int(2 * index), 0);
        m_grid->addWidget(made.title, int(2 * index), 1);
        m_grid->addWidget(made.remedy, int(2 * index + 1), 1);
    }
    const Row& row = m_rows[index];
    showIcon(row.symbol, iconOf(health));
    row.symbol->setVisible(!title.isEmpty());
    for (const auto& [part, text] : {std::pair(row.title, title), {row.remedy, remedy}}) {
        part->setText(printable(text));
        part->setVisible(!text.isEmpty());
    }
}

void MessageCard::showMessages()
{
    constexpr qsizetype mostShown = 3;
    const Status status = statusOf(m_device);
    const QList<Message> messages = status.messages();
    qsizetype further = std::max<qsizetype>(messages.size() - mostShown, 0);
    for (const ChannelStatus& channel : status.channels)
        further += channel.others;
    qsizetype index = 0;
    for (const Message& message : messages.mid(0, mostShown))
        showRow(index++, message.health,
                joinFilled(
                    {nameOf(message.health) + u':',
                     message.key.isEmpty() && message.code ? message.shortName() : QString(),
                     message.text,
                     message.channel > 0 ? u'(' + channelName(message.channel) + u')' : QString()},
                    " "),
                message.remedy);
    if (further > 0)
        showRow(index++, std::nullopt, Tr::tr("Further messages: %1").arg(further),
                Tr::tr("See “Diagnostics”."));
    if (index == 0 && status.health == Health::Ok)
        showRow(index++, status.health, Tr::tr("No active message"), {});
    else if (index == 0)
        showRow(index++, status.health,
                status.health ? nameOf(*status.health) : Tr::tr("Status not known"), {});
    while (index < m_rows.size())
        showRow(index++, std::nullopt, {}, {});
}

} // namespace lackmus::ui
