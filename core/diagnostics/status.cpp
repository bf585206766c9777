#include "core/diagnostics/status.h"

#include "core/base/tr.h"
#include "core/diagnostics/code_book.h"

namespace lackmus {
namespace {

Message flagMessage(const Device& device, const Reading& flag, const Alarm& alarm)
{
    const Parameter& parameter = *flag.parameter;
    Message message{.channel = 0,
                    .health = alarm.health,
                    .code = alarm.code,
                    .key = parameter.key,
                    .text = parameter.label.get(),
                    .remedy = alarm.remedy.get()};
    if (parameter.isForcingSwitch())
        message.text = device.profile().titleOf(parameter) + " (" + formatReading(flag) + u')';
    else if (parameter.type != Type::Bool)
        message.text += u' ' + formatReading(flag);
    if (parameter.type == Type::Bits)
        message.code = int(toNumber(flag.value).value_or(0));
    return message;
}

void addForcedOutputs(const Device& device, Status& status)
{
    const ChannelStatus forced = raisedAmong(device, forcingSwitches(device));
    QList<Message>& own = status.channels.first().active;
    own << forced.active;
    std::ranges::stable_sort(own, std::greater(), &Message::health);
    if (!status.health)
        return;
    for (const Message& message : forced.active)
        status.health = std::max(status.health.value_or(Health::Ok), message.health);
    // A switch that is not read yet may turn anything less into a function check.
    if (!forced.known && status.health < Health::FunctionCheck)
        status.health.reset();
}

class NoStatus final : public StatusSource
{
public:
    [[nodiscard]] Status status(const Device& /*device*/) const override
    {
        return {.channels = {ChannelStatus()}};
    }
    [[nodiscard]] Parameters overallParameters(const Device& /*device*/) const override
    {
        return {};
    }
};

} // namespace

ChannelStatus raisedAmong(const Device& device, const Parameters& flags)
{
    ChannelStatus channel{0, true};
    for (const Parameter* parameter : flags) {
        const Reading flag = device.reading(*parameter);
        const auto number = flag.number();
        channel.known =
            channel.known
            && (number || (parameter->isForcingSwitch() && flag.quality == Quality::Unassigned));
        if (const Alarm alarm = parameter->alarm.value_or(Alarm());
            number && alarm.isRaisedBy(*number))
            channel.active << flagMessage(device, flag, alarm);
    }
    return channel;
}

const StatusSource& statusSourceOf(const Device& device)
{
    static const NoStatus none;
    const auto* source = abilityOf<StatusSource>(device);
    return source != nullptr ? *source : none;
}

QString Message::shortName() const
{
    const QString letter = health == Health::Ok ? QString() : codeOf(health);
    return code && key.isEmpty() ? letter + QString("%1").arg(*code, 3, 10, QChar(u'0')) : letter;
}

std::optional<Health> ChannelStatus::health() const
{
    return known ? std::optional(active.value(0).health) : std::nullopt;
}

QList<Message> Status::messages() const
{
    QList<Message> all;
    for (const ChannelStatus& channel : channels)
        all << channel.active;
    std::ranges::stable_sort(all, std::greater(), &Message::health);
    return all;
}

Status statusOf(const Device& device)
{
    Status status = statusSourceOf(device).status(device);
    addForcedOutputs(device, status);
    return status;
}

std::optional<Health> healthOf(const Device& device)
{
    return statusOf(device).health;
}

Parameters forcingSwitches(const Device& device)
{
    Parameters chosen;
    std::ranges::copy_if(device.readings().present().alarms(), std::back_inserter(chosen),
                         &Parameter::isForcingSwitch);
    return chosen;
}

bool lacksText(const Device& device, const Message& message)
{
    return message.code && message.key.isEmpty()
           && explainCode(device.profile(), *message.code).text.isEmpty();
}

QString describeSensor(const Device& device, int channel)
{
    QStringList facts;
    for (const Parameter* fact : statusSourceOf(device).factsOfSensor(device, channel)) {
        if (const Reading reading = device.reading(*fact);
            reading.quality == Quality::Good && !formatReading(reading).isEmpty())
            facts << fact->label.get() + ": " + formatReading(reading);
    }
    return facts.join("; ");
}

QString forcedOutputsWarning(const Device& device, const Parameters& except)
{
    QStringList names;
    for (const Parameter* parameter : forcingSwitches(device)) {
        const auto number = toNumber(device.reading(*parameter).lastKnown());
        if (number && !except.contains(parameter)
            && parameter->alarm.value_or(Alarm()).isRaisedBy(*number))
            names << device.profile().titleOf(*parameter);
    }
    if (names.isEmpty())
        return {};
    return Tr::tr("%1 stays forced or simulated, whatever the process does: %2.")
        .arg(device.title(), names.join("; "));
}

Task<Result<Status>> readStatus(Device& device)
{
    const Parameters overall =
        statusSourceOf(device).overallParameters(device) + forcingSwitches(device);
    Snapshot read = co_await device.read(overall);
    const Parameters flagged = statusSourceOf(device).flaggedParameters(device);
    if (!read.error && !flagged.isEmpty())
        read = co_await device.read(flagged);
    if (read.error)
        co_return fail(*read.error);
    const Status status = statusOf(device);
    if (!status.health)
        co_return fail(Cause::UnknownDevice, Tr::tr("Status not known") + u'.',
                       overall.isEmpty() ? Tr::tr("The profile names no alarms.")
                                         : read.readings.value(0).reason);
    co_return status;
}

QString nameOf(Health health)
{
    switch (health) {
    case Health::Ok:
        return Tr::tr("OK");
    case Health::Maintenance:
        return Tr::tr("Maintenance required");
    case Health::OutOfSpecification:
        return Tr::tr("Out of specification");
    case Health::FunctionCheck:
        return Tr::tr("Function check");
    case Health::Failure:
        return Tr::tr("Failure");
    }
    return {};
}

QString meaningOf(Health health)
{
    switch (health) {
    case Health::Ok:
        break;
    case Health::Maintenance:
        return Tr::tr("It still measures, but plan maintenance before it fails.");
    case Health::OutOfSpecification:
        return Tr::tr(
            "It is run outside its limits, which costs accuracy or life. Look at the process.");
    case Health::FunctionCheck:
        return Tr::tr("Somebody is working on it. Wait until that is done.");
    case Health::Failure:
        return Tr::tr("Do not trust its values. Switch what it controls to manual.");
    }
    return {};
}

QString channelName(int channel)
{
    return channel == 0 ? Tr::tr("Device") : Tr::tr("Sensor %1").arg(channel);
}

QString ownMappingNotice(const Device& device)
{
    return statusSourceOf(device).isRatedByDevice()
               ? QString()
               : Tr::tr("The NE 107 symbols are assigned by Lackmus, not by the device.");
}

} // namespace lackmus
