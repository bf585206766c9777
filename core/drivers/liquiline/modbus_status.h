#pragma once

#include "core/drivers/liquiline/coded_status.h"

namespace lackmus::liquiline {

/// On Modbus one word holds the categories and a flag for each sensor, and the worst message of
/// all comes with it.
class ModbusStatus : public CodedStatus
{
public:
    explicit ModbusStatus(KeyBinder& keys);

    [[nodiscard]] Status status(const Device& device) const override;

protected:
    [[nodiscard]] bool isFlagged(const Device& device, int channel) const override;
    [[nodiscard]] bool isAlwaysRead(int channel) const override { return channel == 0; }
    [[nodiscard]] std::optional<Message> activeMessage(const Device& device,
                                                       int channel) const override;

private:
    /// The code of the worst message of all, if that is this channel's.
    [[nodiscard]] std::optional<qint64> topCodeOf(const Device& device, int channel) const;

    WholeKey m_word;
    WholeKey m_topChannel;
    WholeKey m_topCode;
    WholeKey m_topCategory;
};

} // namespace lackmus::liquiline
