#include "ui/diagnostics/channel_card.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QGridLayout>
#include <QPushButton>

namespace lackmus::ui {
namespace {

QString headlineOf(const Message& message)
{
    QStringList details{message.place,
                        message.time.isValid() ? formatTime(message.time) : QString()};
    details.removeAll(QString());
    return message.shortName() + "  " + printable(message.text)
           + (details.isEmpty() ? QString() : " (" + details.join("; ") + u')');
}

QString textOf(const ChannelStatus& channel)
{
    QStringList lines;
    for (const Message& message : channel.active)
        lines << headlineOf(message) + u'\n' + printable(message.remedy);
    if (channel.others > 0)
        lines << Tr::tr("Further messages, shown on the device only: %1").arg(channel.others);
    if (lines.isEmpty())
        return channel.known ? Tr::tr("No message.") : QString();
    return lines.join("\n\n");
}

} // namespace

ChannelCard::ChannelCard(OpenDevice& open)
    : m_open(open)
    , m_symbol(iconLabel({}, 28))
    , m_title(heading({}, 1))
    , m_text(label())
    , m_background(label())
    , m_last(note())
    , m_enter(
          button(Tr::tr("Enter the display's text…"), this, [this] { emit textRequested(m_code); }))
{
    auto* grid = new QGridLayout(this);
    grid->setVerticalSpacing(6);
    grid->addWidget(m_symbol, 0, 0, 2, 1, Qt::AlignTop);
    int row = 0;
    for (QLabel* text : {m_title, m_text, m_background, m_last})
        grid->addWidget(text, row++, 1);
    grid->addWidget(m_enter, row++, 1, Qt::AlignLeft);
    grid->setRowStretch(row, 1);
    grid->setColumnStretch(1, 1);
}

QString ChannelCard::backgroundOf(int channel)
{
    constexpr int mostEvents = 3;
    const Device& device = m_open.device;
    if (const Parameters facts = statusSourceOf(device).factsOfSensor(device, channel);
        std::exchange(m_requested, facts) != facts)
        m_open.monitor.request(facts);
    QStringList lines{printable(describeSensor(device, channel)).replace("; ", "\n")};
    for (const StatusLog::Event& event : m_open.statusLog.events()) {
        if (event.message.channel == channel && lines.size() <= mostEvents)
            lines << event.time.time().toString(u"HH:mm:ss") + "  " + event.message.shortName()
                         + ": " + StatusLog::describe(event.change);
    }
    return joinFilled(lines, "\n");
}

void ChannelCard::present(const ChannelStatus& channel)
{
    const Device& device = m_open.device;
    const auto health = channel.health();
    const QString type = statusSourceOf(device).sensorType(device, channel.channel);
    showIcon(m_symbol, iconOf(health));
    m_title->setText(joinFilled({channelName(channel.channel), type}, ", ") + ": "
                     + (health ? nameOf(*health) : Tr::tr("Status not known")));
    m_text->setText(textOf(channel));
    m_last->setText(channel.last ? Tr::tr("Last cleared: %1").arg(headlineOf(*channel.last))
                                 : QString());
    m_last->setVisible(channel.last.has_value());

    const auto unknown = std::ranges::find_if(
        channel.active, [&device](const Message& message) { return lacksText(device, message); });
    const bool hasUnknown = unknown != channel.active.end();
    m_code = hasUnknown ? unknown->code.value_or(0) : 0;
    m_enter->setVisible(hasUnknown);
    m_background->setText(hasUnknown ? backgroundOf(channel.channel) : QString());
    m_background->setVisible(!m_background->text().isEmpty());
}

} // namespace lackmus::ui
