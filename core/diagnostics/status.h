#pragma once

#include "core/device/device.h"
#include "core/device/pa_status.h"

namespace lackmus {

struct Message {
    int channel = 0; ///< 0 is the device, 1 to 8 are its sensors.
    Health health = Health::Ok;
    std::optional<int> code;
    QString key; ///< The parameter behind it, on a device that has flags in place of codes.
    QString text;
    QString remedy;
    QDateTime time;
    QString place; ///< The module and port.

    [[nodiscard]] bool isSameAs(const Message& other) const
    {
        return channel == other.channel && code == other.code && key == other.key
               && health == other.health;
    }
    /// "S969", or the letter alone.
    [[nodiscard]] QString shortName() const;
};

struct ChannelStatus {
    int channel = 0;
    bool known = false;          ///< False while its messages are unread.
    QList<Message> active;       ///< As far as the device shows them, the worst first.
    int others = 0;              ///< Active, but not readable over the bus.
    std::optional<Message> last; ///< The one that went most recently.

    [[nodiscard]] std::optional<Health> health() const;
};

/// The NE 107 state of a device of any family, from its latest readings.
struct Status {
    std::optional<Health> health; ///< Nothing while it is not known: no news is not good news.
    QList<ChannelStatus> channels;

    /// Of all channels, the worst first.
    [[nodiscard]] QList<Message> messages() const;
};

/// The ability of a driver to tell a device's state.
class StatusSource
{
public:
    virtual ~StatusSource() = default;

    /// From the latest readings. Forced outputs are added to it afterwards.
    [[nodiscard]] virtual Status status(const Device& device) const = 0;
    /// What tells the overall state.
    [[nodiscard]] virtual Parameters overallParameters(const Device& device) const = 0;
    /// The messages that the overall state points to.
    [[nodiscard]] virtual Parameters flaggedParameters(const Device& /*device*/) const
    {
        return {};
    }
    /// Whether each of those takes a request, so that the state is not of one moment.
    [[nodiscard]] virtual bool comesInParts() const { return false; }
    /// Whether the device itself gives the NE 107 categories.
    [[nodiscard]] virtual bool isRatedByDevice() const { return false; }
    /// Whether sensors are plugged into it, each with a state of its own.
    [[nodiscard]] virtual bool hasSensorChannels() const { return false; }
    [[nodiscard]] virtual QString sensorType(const Device& /*device*/, int /*channel*/) const
    {
        return {};
    }
    /// What tells which sensor that is, and how it is.
    [[nodiscard]] virtual Parameters factsOfSensor(const Device& /*device*/, int /*channel*/) const
    {
        return {};
    }
};

/// For a driver without that ability, the state is never known.
const StatusSource& statusSourceOf(const Device& device);
Status statusOf(const Device& device);
std::optional<Health> healthOf(const Device& device);

/// What the alarms among `flags` say. One that the device lacks says nothing.
ChannelStatus raisedAmong(const Device& device, const Parameters& flags);
/// The switches with which an output is forced or simulated. They count for the state too.
Parameters forcingSwitches(const Device& device);
/// Reads all that tells the state.
Task<Result<Status>> readStatus(Device& device);
/// What the user must know before leaving a device that was last seen with an output forced.
QString forcedOutputsWarning(const Device& device, const Parameters& except = {});
/// Whether it has a code for which neither the profile nor the user has a text.
bool lacksText(const Device& device, const Message& message);
/// "Tag: pH outlet; …", as far as that has been read.
QString describeSensor(const Device& device, int channel);

/// "Maintenance required"
QString nameOf(Health health);
/// What NE 107 means by it.
QString meaningOf(Health health);
QString channelName(int channel);
/// Empty unless the device's categories come from our profile.
QString ownMappingNotice(const Device& device);

} // namespace lackmus
