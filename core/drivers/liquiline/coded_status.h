#pragma once

#include "core/diagnostics/status.h"

namespace lackmus::liquiline {

/// The state of a Liquiline on either bus. The device and each of its sensors show their worst
/// message by its code, and the one that went last.
class CodedStatus : public StatusSource
{
public:
    static constexpr int sensorCount = 8;

    explicit CodedStatus(KeyBinder& keys);

    [[nodiscard]] Parameters overallParameters(const Device& device) const override
    {
        return device.present(m_overall);
    }
    [[nodiscard]] Parameters flaggedParameters(const Device& device) const override;
    [[nodiscard]] bool isRatedByDevice() const override { return true; }
    [[nodiscard]] bool hasSensorChannels() const override { return true; }
    [[nodiscard]] QString sensorType(const Device& device, int channel) const override;
    [[nodiscard]] Parameters factsOfSensor(const Device& device, int channel) const override;

protected:
    /// Whether the overall state says that the channel has a message.
    [[nodiscard]] virtual bool isFlagged(const Device& device, int channel) const = 0;
    /// Whether the flags of the sensors were read, where they do not come with the overall state.
    [[nodiscard]] virtual bool hasSensorFlags(const Device& /*device*/) const { return true; }
    /// Whether its message is read with the overall state, and needs no flag.
    [[nodiscard]] virtual bool isAlwaysRead(int /*channel*/) const { return false; }
    [[nodiscard]] virtual std::optional<Message> activeMessage(const Device& device,
                                                               int channel) const;

    /// The device, and each sensor that is there.
    [[nodiscard]] QList<ChannelStatus> channels(const Device& device, bool overallKnown) const;

private:
    struct MessageKeys {
        MessageKeys(KeyBinder& keys, const QString& prefix);

        WholeKey module;
        WholeKey port;
        WholeKey category;
        WholeKey code;
        TimeKey time;
    };

    struct ChannelKeys {
        MessageKeys active;
        MessageKeys last;
        WholeKey others;
    };

    struct SensorKeys {
        TextKey tag;
        WholeKey selectedType;
        Parameters facts;
    };

    static std::optional<Message> messageAt(const Device& device, int channel,
                                            const MessageKeys& keys);
    [[nodiscard]] bool isThere(const Device& device, int channel) const;
    [[nodiscard]] ChannelStatus channelStatus(const Device& device, int channel,
                                              bool overallKnown) const;

    Parameters m_overall;
    std::vector<ChannelKeys> m_channels; ///< The device first.
    std::vector<SensorKeys> m_sensors;
};

/// The worst of the categories whose bits are set.
Health healthInBits(qint64 bits);
Message codedMessage(const Device& device, int channel, int code, qint64 bits);

} // namespace lackmus::liquiline
