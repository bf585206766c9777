#include "core/drivers/liquiline/modbus_status.h"

namespace lackmus::liquiline {

ModbusStatus::ModbusStatus(KeyBinder& keys)
    : CodedStatus(keys)
    , m_word(keys.whole("diagnosis"))
    , m_topChannel(keys.whole("top_channel"))
    , m_topCode(keys.whole("top_code"))
    , m_topCategory(keys.whole("top_status"))
{
}

std::optional<qint64> ModbusStatus::topCodeOf(const Device& device, int channel) const
{
    const auto code =
        device.valueOf(m_topChannel) == channel ? device.valueOf(m_topCode) : std::nullopt;
    return code > 0 ? code : std::nullopt;
}

bool ModbusStatus::isFlagged(const Device& device, int channel) const
{
    // Without the word, the whole state is not known.
    return channel > 0
           && ((device.valueOf(m_word).value_or(0) >> (channel - 1) & 1) != 0
               || topCodeOf(device, channel));
}

std::optional<Message> ModbusStatus::activeMessage(const Device& device, int channel) const
{
    std::optional<Message> own = CodedStatus::activeMessage(device, channel);
    const std::optional<qint64> top = topCodeOf(device, channel);
    if (top && (!own || (channel > 0 && own->code != top)))
        return codedMessage(device, channel, int(*top), device.valueOf(m_topCategory).value_or(0));
    return own;
}

Status ModbusStatus::status(const Device& device) const
{
    const std::optional<qint64> word = device.valueOf(m_word);
    Status found{.channels = channels(device, word.has_value())};
    if (word)
        found.health = std::max(healthInBits(*word >> 12), found.messages().value(0).health);
    return found;
}

} // namespace lackmus::liquiline
