#include "core/diagnostics/status.h"

#include "core/base/tr.h"
#include "core/diagnostics/code_book.h"
#include "core/diagnostics/telegram.h"

namespace lackmus {
namespace {

constexpr int sensorChannels = 8;

/// The Liquiline's bits run F, C, M, S, which is not their priority.
Health healthInBits(int bits)
{
    Health worst = Health::Ok;
    int mask = 1;
    for (const Health health : {Health::Failure, Health::FunctionCheck, Health::Maintenance,
                                Health::OutOfSpecification}) {
        if ((bits & mask) != 0)
            worst = std::max(worst, health);
        mask <<= 1;
    }
    return worst;
}

std::optional<int> wholeOf(const Device& device, const QString& key)
{
    const auto number = device.reading(key).number();
    return number ? std::optional(int(*number)) : std::nullopt;
}

QString prefixOf(int channel)
{
    return channel == 0 ? QString("device_") : QString("sensor%1_").arg(channel);
}

Message codedMessage(const Device& device, int channel, int code, int bits)
{
    Message message{channel, healthInBits(bits), code};
    const CodeText known = explainCode(device.profile(), code);
    message.text = known.text.isEmpty() ? Tr::tr("Diagnostic code %1").arg(code) : known.text.get();
    message.remedy = known.remedy.get();
    if (message.remedy.isEmpty()) {
        message.remedy =
            (meaningOf(message.health) + u' '
             + Tr::tr(
                 "The device shows details under DIAG, and its operating manual lists the code."))
                .trimmed();
    }
    return message;
}

std::optional<Message> messageAt(const Device& device, int channel, const QString& prefix)
{
    const int code = wholeOf(device, prefix + "code").value_or(0);
    const std::optional<int> category = wholeOf(device, prefix + "status");
    // Where the two take a request each, one of them is half a message.
    if (code == 0 || (!category && !device.reading(prefix + "status").time.isValid()))
        return std::nullopt;
    Message message = codedMessage(device, channel, code, category.value_or(0));
    const Value time = device.reading(prefix + "time").value;
    if (std::holds_alternative<QDateTime>(time))
        message.time = std::get<QDateTime>(time);
    message.place = Tr::tr("%1, port %2")
                        .arg(formatReading(device.reading(prefix + "module")),
                             formatReading(device.reading(prefix + "port")));
    return message;
}

bool isFlagged(const Device& device, int channel)
{
    if (device.profile().isProfibus) {
        const int bits =
            wholeOf(device, channel == 0 ? "device_flagged" : "sensors_flagged").value_or(0);
        return (bits >> std::max(channel - 1, 0) & 1) != 0;
    }
    if (channel == 0)
        return false;
    return (wholeOf(device, "diagnosis").value_or(0) >> (channel - 1) & 1) != 0
           || (wholeOf(device, "top_channel") == channel
               && wholeOf(device, "top_code").value_or(0) != 0);
}

ChannelStatus liquilineChannel(const Device& device, int channel, bool overallKnown)
{
    const QString prefix = prefixOf(channel);
    ChannelStatus status{channel, overallKnown};
    status.last = messageAt(device, channel, prefix + "last_");
    // The diagnosis word is fresher than a sensor's own block.
    if (!overallKnown
        || ((channel > 0 || device.profile().isProfibus) && !isFlagged(device, channel)))
        return status;
    auto message = messageAt(device, channel, prefix);
    const int topCode = wholeOf(device, "top_code").value_or(0);
    if (wholeOf(device, "top_channel") == channel && topCode != 0
        && (!message || (channel > 0 && message->code != topCode)))
        message = codedMessage(device, channel, topCode, wholeOf(device, "top_status").value_or(0));
    if (message) {
        status.active << *message;
        status.others = wholeOf(device, prefix + "others").value_or(0);
    }
    status.known = message || (channel == 0 && !device.profile().isProfibus);
    return status;
}

/// The telegram is all that a device without DP-V1 tells, and it shows the categories that lie
/// beneath each channel's top message.
void addTelegram(const Device& device, const profibus::Diagnosis& telegram, Status& status)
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
                                   healthInBits(wholeOf(device, "global_status").value_or(0))});
    if (telegram.isReady() || worst != Health::Ok)
        status.health = worst;
}

Message flagMessage(const Device& device, const Reading& flag, const Alarm& alarm)
{
    const Parameter& parameter = *flag.parameter;
    Message message{
        0, alarm.health, alarm.code, parameter.key, parameter.label.get(), alarm.remedy.get()};
    if (parameter.isForcingSwitch())
        message.text = device.profile().titleOf(parameter) + " (" + formatReading(flag) + u')';
    else if (parameter.type != Type::Bool)
        message.text += u' ' + formatReading(flag);
    if (parameter.type == Type::Bits)
        message.code = int(toNumber(flag.value).value_or(0));
    return message;
}

/// What `flags` say. One that the device lacks says nothing.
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

Status liquilineStatus(const Device& device)
{
    const auto word = wholeOf(device, "diagnosis");
    const auto telegram = telegramOf(device);
    Status status;
    for (int channel = 0; channel <= sensorChannels; ++channel) {
        const QString prefix = prefixOf(channel);
        if (channel == 0 || isFlagged(device, channel) || device.has(prefix + "tag")
            || wholeOf(device, prefix + "selected_type").value_or(0) != 0)
            status.channels << liquilineChannel(device, channel, word || telegram);
    }
    if (word)
        status.health = std::max(healthInBits(*word >> 12), status.messages().value(0).health);
    if (telegram)
        addTelegram(device, *telegram, status);
    return status;
}

Status flagStatus(const Device& device)
{
    ChannelStatus channel = raisedAmong(device, statusParameters(device));
    std::ranges::stable_sort(channel.active, std::greater(), &Message::health);
    // A profile without flags has nothing to say.
    channel.known =
        channel.known && !(statusParameters(device) + forcingSwitches(device)).isEmpty();
    return {channel.health(), {channel}};
}

} // namespace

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
    Status status =
        device.profile().family == Family::Liquiline ? liquilineStatus(device) : flagStatus(device);
    addForcedOutputs(device, status);
    return status;
}

std::optional<Health> healthOf(const Device& device)
{
    return statusOf(device).health;
}

Parameters statusParameters(const Device& device)
{
    Parameters chosen = device.statusSources();
    const bool coded = device.profile().family == Family::Liquiline;
    chosen.removeIf([coded](const Parameter* parameter) {
        return coded ? parameter->group != u"diagnostics"
                     : !parameter->alarm || parameter->isForcingSwitch();
    });
    return chosen;
}

Parameters forcingSwitches(const Device& device)
{
    Parameters chosen;
    std::ranges::copy_if(device.statusSources(), std::back_inserter(chosen),
                         &Parameter::isForcingSwitch);
    return chosen;
}

QString forcedOutputsWarning(const Device& device)
{
    QStringList names;
    for (const Parameter* parameter : forcingSwitches(device)) {
        const auto number = toNumber(device.reading(*parameter).lastKnown());
        if (number && parameter->alarm.value_or(Alarm()).isRaisedBy(*number))
            names << device.profile().titleOf(*parameter);
    }
    if (names.isEmpty())
        return {};
    return Tr::tr("%1 stays forced or simulated, whatever the process does: %2.")
        .arg(device.title(), names.join("; "));
}

Parameters flaggedParameters(const Device& device)
{
    QStringList keys;
    for (int channel = 0; channel <= sensorChannels; ++channel) {
        if (device.profile().family != Family::Liquiline || !isFlagged(device, channel))
            continue;
        for (const char* field : {"module", "port", "status", "code", "time"})
            keys << prefixOf(channel) + field << prefixOf(channel) + "last_" + field;
        keys << prefixOf(channel) + "others";
    }
    return device.parameters(keys);
}

Task<Result<Status>> readStatus(Device& device)
{
    const Parameters overall = statusParameters(device) + forcingSwitches(device);
    Snapshot read = co_await device.read(overall);
    const Parameters flagged = flaggedParameters(device);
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
    return QStringList{Tr::tr("OK"), Tr::tr("Maintenance required"), Tr::tr("Out of specification"),
                       Tr::tr("Function check"), Tr::tr("Failure")}
        .at(int(health));
}

QString meaningOf(Health health)
{
    return QStringList{
        {},
        Tr::tr("It still measures, but plan maintenance before it fails."),
        Tr::tr("It is run outside its limits, which costs accuracy or life. Look at the process."),
        Tr::tr("Somebody is working on it. Wait until that is done."),
        Tr::tr("Do not trust its values. Switch what it controls to manual.")}
        .at(int(health));
}

QString channelName(int channel)
{
    return channel == 0 ? Tr::tr("Device") : Tr::tr("Sensor %1").arg(channel);
}

QString ownMappingNotice()
{
    return Tr::tr("The NE 107 symbols are assigned by Lackmus, not by the device.");
}

} // namespace lackmus
