#pragma once

#include "core/diagnostics/telegram.h"
#include "core/drivers/liquiline/coded_status.h"

namespace lackmus::liquiline {

/// On PROFIBUS the diagnosis telegram gives the categories. The codes need DP-V1.
class ProfibusStatus : public CodedStatus, public TelegramSource
{
public:
    explicit ProfibusStatus(KeyBinder& keys);

    [[nodiscard]] Status status(const Device& device) const override;
    [[nodiscard]] bool comesInParts() const override { return true; }
    [[nodiscard]] Reading latestTelegram(const Device& device) const override
    {
        return device.reading(*m_telegram);
    }

protected:
    [[nodiscard]] bool isFlagged(const Device& device, int channel) const override;
    [[nodiscard]] bool hasSensorFlags(const Device& device) const override
    {
        return device.valueOf(m_sensorsFlagged).has_value();
    }

private:
    void addTelegram(const Device& device, const profibus::Diagnosis& telegram,
                     Status& status) const;

    TextKey m_telegram;
    WholeKey m_deviceFlagged;
    WholeKey m_sensorsFlagged;
    WholeKey m_overallCategory;
};

} // namespace lackmus::liquiline
