#include "core/drivers/liquiline/coded_status.h"

#include "core/base/tr.h"
#include "core/diagnostics/code_book.h"

namespace lackmus::liquiline {

Health healthInBits(qint64 bits)
{
    // The bits run F, C, M, S, which is not their priority.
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

Message codedMessage(const Device& device, int channel, int code, qint64 bits)
{
    Message message{.channel = channel, .health = healthInBits(bits), .code = code};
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

CodedStatus::MessageKeys::MessageKeys(KeyBinder& keys, const QString& prefix)
    : module(keys.whole(prefix + "module"))
    , port(keys.whole(prefix + "port"))
    , category(keys.whole(prefix + "status"))
    , code(keys.whole(prefix + "code"))
    , time(keys.time(prefix + "time"))
{
}

CodedStatus::CodedStatus(KeyBinder& keys)
    : m_overall(keys.group("diagnostics"))
{
    for (int channel = 0; channel <= sensorCount; ++channel) {
        const QString prefix =
            channel == 0 ? QString("device_") : QString("sensor%1_").arg(channel);
        m_channels.push_back({.active = {keys, prefix},
                              .last = {keys, prefix + "last_"},
                              .others = keys.whole(prefix + "others")});
        if (channel > 0)
            m_sensors.push_back(
                {.tag = keys.text(prefix + "tag"),
                 .selectedType = keys.whole(prefix + "selected_type"),
                 .facts = {keys.text(prefix + "tag"), keys.text(prefix + "serial_number"),
                           keys.whole(prefix + "type"), keys.whole(prefix + "channel"),
                           keys.number(prefix + "operating_time"),
                           keys.time(prefix + "calibrated")}});
    }
}

std::optional<Message> CodedStatus::messageAt(const Device& device, int channel,
                                              const MessageKeys& keys)
{
    const std::optional<qint64> code = device.valueOf(keys.code);
    const std::optional<qint64> category = device.valueOf(keys.category);
    // Where the two take a request each, one of them is half a message.
    if (!code || code == 0 || (!category && !device.reading(*keys.category).time.isValid()))
        return std::nullopt;
    Message message = codedMessage(device, channel, int(*code), category.value_or(0));
    message.time = device.valueOf(keys.time).value_or(QDateTime());
    message.place = Tr::tr("%1, port %2")
                        .arg(formatReading(device.reading(*keys.module)),
                             formatReading(device.reading(*keys.port)));
    return message;
}

std::optional<Message> CodedStatus::activeMessage(const Device& device, int channel) const
{
    return messageAt(device, channel, m_channels.at(channel).active);
}

bool CodedStatus::isThere(const Device& device, int channel) const
{
    if (channel == 0 || isFlagged(device, channel))
        return true;
    const SensorKeys& sensor = m_sensors.at(channel - 1);
    return device.has(sensor.tag) || device.valueOf(sensor.selectedType) > 0;
}

ChannelStatus CodedStatus::channelStatus(const Device& device, int channel, bool overallKnown) const
{
    const ChannelKeys& keys = m_channels.at(channel);
    ChannelStatus status{
        .channel = channel, .known = overallKnown, .last = messageAt(device, channel, keys.last)};
    // The overall state is fresher than a channel's own block.
    if (!overallKnown || (!isAlwaysRead(channel) && !isFlagged(device, channel))) {
        status.known = overallKnown && (channel == 0 || hasSensorFlags(device));
        return status;
    }
    const std::optional<Message> message = activeMessage(device, channel);
    if (message) {
        status.active << *message;
        status.others = int(device.valueOf(keys.others).value_or(0));
    }
    // Neither a code nor a category that could not be read is good news.
    status.known = message ? message->health != Health::Ok || device.valueOf(keys.active.category)
                           : isAlwaysRead(channel) && device.valueOf(keys.active.code);
    return status;
}

QList<ChannelStatus> CodedStatus::channels(const Device& device, bool overallKnown) const
{
    QList<ChannelStatus> found;
    for (int channel = 0; channel <= sensorCount; ++channel) {
        if (isThere(device, channel))
            found << channelStatus(device, channel, overallKnown);
    }
    return found;
}

Parameters CodedStatus::flaggedParameters(const Device& device) const
{
    Parameters wanted;
    for (int channel = 0; channel <= sensorCount; ++channel) {
        if (!isFlagged(device, channel))
            continue;
        const ChannelKeys& keys = m_channels.at(channel);
        for (const MessageKeys& message : {keys.active, keys.last})
            wanted << Parameters{message.module, message.port, message.category, message.code,
                                 message.time};
        wanted << keys.others;
    }
    return device.present(wanted);
}

Parameters CodedStatus::factsOfSensor(const Device& device, int channel) const
{
    return channel > 0 ? device.present(m_sensors.at(channel - 1).facts) : Parameters();
}

QString CodedStatus::sensorType(const Device& device, int channel) const
{
    return channel > 0 ? device.reading(*m_sensors.at(channel - 1).selectedType).choiceText()
                       : QString();
}

} // namespace lackmus::liquiline
