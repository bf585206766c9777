#include "core/drivers/liquiline/profibus_status.h"

namespace lackmus::liquiline {

ProfibusStatus::ProfibusStatus(KeyBinder& keys)
    : CodedStatus(keys)
    , m_telegram(keys.text("diagnosis_telegram"))
    , m_deviceFlagged(keys.whole("device_flagged"))
    , m_sensorsFlagged(keys.whole("sensors_flagged"))
    , m_overallCategory(keys.whole("global_status"))
{
}

bool ProfibusStatus::isFlagged(const Device& device, int channel) const
{
    // Without DP-V1 there are no flags, and the telegram tells the state.
    const qint64 bits =
        device.valueOf(channel == 0 ? m_deviceFlagged : m_sensorsFlagged).value_or(0);
    return (bits >> std::max(channel - 1, 0) & 1) != 0;
}

/// The telegram is all that a device without DP-V1 tells, and it shows the categories that lie
/// beneath each channel's top message.
void ProfibusStatus::addTelegram(const Device& device, const profibus::Diagnosis& telegram,
                                 Status& status) const
{
    const QList<Message> coded = status.messages();
    ChannelStatus& own = status.channels.first();
    for (const Message& message : messagesIn(telegram)) {
        if (!message.key.endsWith(u"_fault")
            && std::ranges::count(coded, message.health, &Message::health) > 0)
            continue;
        // Its code is about to be read.
        if (std::ranges::all_of(status.channels, &ChannelStatus::known)
            || message.key.endsWith(u"_fault"))
            own.active << message;
        status.health = std::max(status.health.value_or(Health::Ok), message.health);
    }
    std::ranges::stable_sort(own.active, std::greater(), &Message::health);
    const Health worst = std::max({status.health.value_or(Health::Ok), coded.value(0).health,
                                   healthInBits(device.valueOf(m_overallCategory).value_or(0))});
    if (telegram.isReady() || worst != Health::Ok)
        status.health = worst;
}

Status ProfibusStatus::status(const Device& device) const
{
    const std::optional<profibus::Diagnosis> telegram = telegramOf(device);
    Status found{.channels = channels(device, telegram.has_value())};
    if (telegram)
        addTelegram(device, *telegram, found);
    return found;
}

} // namespace lackmus::liquiline
