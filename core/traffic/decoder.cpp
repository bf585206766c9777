#include "core/traffic/decoder.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/modbus/framer.h"
#include "core/traffic/profibus_decoder.h"

namespace lackmus {
namespace {

using modbus::Block;

/// The registers that a frame is about, and where in its PDU their values are.
struct Subject {
    Block block;
    bool isWrite = false;
    qsizetype dataAt = -1;
};

std::optional<Subject> subjectOf(const Exchange& exchange, const Speaker& speaker)
{
    const Traffic& traffic = exchange.traffic;
    const bool isReply = traffic.kind == Traffic::Kind::Reply;
    const QByteArray& request = isReply ? exchange.request : traffic.frame.pdu;
    if (request.size() < 5)
        return std::nullopt;
    const modbus::Words head = modbus::toWords(request.mid(1, 4));
    Subject subject{{QModbusDataUnit::HoldingRegisters, head[0] - int(speaker.jBus), head[1]}};
    switch (request.front()) {
    case QModbusPdu::ReadCoils:
    case QModbusPdu::ReadDiscreteInputs:
        subject.block.table = modbus::tableOf(modbus::toRequest(request));
        subject.dataAt = -1;
        return subject;
    case QModbusPdu::ReadInputRegisters:
        subject.block.table = QModbusDataUnit::InputRegisters;
        [[fallthrough]];
    case QModbusPdu::ReadHoldingRegisters:
        subject.dataAt = isReply ? 2 : -1;
        break;
    case QModbusPdu::WriteSingleRegister:
        subject = {
            .block = {subject.block.table, subject.block.start, 1}, .isWrite = true, .dataAt = 3};
        break;
    case QModbusPdu::WriteMultipleRegisters:
        subject = {.block = subject.block, .isWrite = true, .dataAt = isReply ? -1 : 6};
        break;
    default:
        return std::nullopt;
    }
    if (traffic.frame.pdu.size() != subject.dataAt + 2 * qsizetype{subject.block.count})
        subject.dataAt = -1;
    return subject;
}

QString valueText(const Parameter& parameter, const Subject& subject, const modbus::Words& words,
                  const Speaker& speaker)
{
    const Block own = parameter.registers();
    const auto sharing = std::ranges::count_if(speaker.parameters, [&own](const Parameter* other) {
        return other->mask == 0 && other->registers().overlaps(own);
    });
    // The start of a text is worth showing. Part of a number is not.
    const bool whole = own.start >= subject.block.start
                       && (own.end() <= subject.block.end() || parameter.type == Type::Text);
    if (!speaker.order || words.isEmpty() || !whole || sharing > 1)
        return {};
    const Result<Value> value =
        Codec(*speaker.profile, *speaker.order)
            .decode(parameter, words.mid(own.start - subject.block.start, own.count));
    return " = "
           + (value ? formatExactly(parameter, *value,
                                    parameter.unitFrom.isEmpty() ? parameter.unit : QString())
                    : value.error().message);
}

QString namesIn(const Subject& subject, const QByteArray& pdu, const Speaker& speaker)
{
    constexpr qsizetype most = 12;
    const modbus::Words words =
        subject.dataAt < 0 ? modbus::Words() : modbus::toWords(pdu.mid(subject.dataAt));
    QStringList names;
    for (const Parameter* parameter : speaker.parameters) {
        if (parameter->mask == 0 && parameter->registers().overlaps(subject.block))
            names << printable(parameter->label.get())
                         + valueText(*parameter, subject, words, speaker);
    }
    if (names.isEmpty())
        return formatRaw(words);
    return names.mid(0, most).join("; ") + (names.size() > most ? "; …" : "");
}

QString meaningOfFrame(const Exchange& exchange, const Speaker& speaker)
{
    const QByteArray& pdu = exchange.traffic.frame.pdu;
    const bool isReply = exchange.traffic.kind == Traffic::Kind::Reply;
    if (isReply && modbus::toResponse(pdu).isException() && pdu.size() > 1)
        return modbus::exceptionError(modbus::toResponse(pdu)).text();
    const auto subject = subjectOf(exchange, speaker);
    if (!subject)
        return isReply && exchange.request.isEmpty()
                   ? Tr::tr("A reply whose request was not heard")
                   : Tr::tr("Function %1").arg(quint8(pdu.front()));
    const QString start = formatHex(quint16(subject->block.start + int(speaker.jBus)));
    QString head = subject->block.table == QModbusDataUnit::InputRegisters
                       ? Tr::tr("Read %1 from input %2")
                       : Tr::tr("Read %1 from %2");
    if (subject->block.holdsBits())
        head = Tr::tr("Read %1 bits from %2");
    if (subject->isWrite)
        head = isReply ? Tr::tr("Wrote %1 to %2") : Tr::tr("Write %1 to %2");
    QString names = namesIn(*subject, pdu, speaker);
    if (isReply && !subject->isWrite)
        return names;
    return head.arg(subject->block.count).arg(start) + (names.isEmpty() ? QString() : ": " + names);
}

} // namespace

Speaker Speaker::of(const Device& device)
{
    return {.profile = device.sharedProfile(),
            .parameters = device.parameters(),
            .jBus = device.options().jBus,
            .order = device.isOrderKnown() ? std::optional(device.byteOrder()) : std::nullopt};
}

Speaker Speaker::of(const ProfilePointer& profile, bool jBus)
{
    const bool fixedOrder = !profile->orders.isDetected() && profile->orders.settingKey.isEmpty();
    Speaker speaker{.profile = profile,
                    .parameters = {},
                    .jBus = jBus && profile->knowsJBus,
                    .order = fixedOrder ? std::optional(profile->orders.floats) : std::nullopt};
    for (const Parameter& parameter : profile->parameters)
        speaker.parameters << &parameter;
    return speaker;
}

QString meaningOf(const Exchange& exchange, const Speaker& speaker)
{
    switch (exchange.traffic.kind) {
    case Traffic::Kind::Echo:
        return Tr::tr("Adapter echo");
    case Traffic::Kind::Damaged:
        return Tr::tr("Bad checksum");
    case Traffic::Kind::Cut:
        return Tr::tr("Reply cut short");
    case Traffic::Kind::Noise:
        return Tr::tr("Bytes that form no frame");
    case Traffic::Kind::Silence:
        return Tr::tr("No reply");
    default:
        break;
    }
    if (exchange.station)
        return meaningOf(profibus::decode(exchange.traffic.bytes).value_or(profibus::Telegram()),
                         *exchange.station);
    return meaningOfFrame(exchange, speaker);
}

Exchange withoutSecrets(Exchange exchange, const Speaker& speaker)
{
    Traffic& traffic = exchange.traffic;
    const bool damaged =
        traffic.kind == Traffic::Kind::Damaged || traffic.kind == Traffic::Kind::Cut;
    const auto subject = subjectOf(
        damaged ? Exchange{{.kind = Traffic::Kind::Reply}, exchange.request} : exchange, speaker);
    for (const Parameter* secret : subject ? speaker.parameters : Parameters()) {
        if (!subject || secret->access != Access::Secret
            || !secret->registers().overlaps(subject->block))
            continue;
        if (damaged)
            traffic.bytes.fill(0);
        if (subject->dataAt < 0)
            continue;
        for (int address = std::max(secret->registers().start, subject->block.start);
             address < std::min(secret->registers().end(), subject->block.end()); ++address)
            traffic.frame.pdu.replace(subject->dataAt
                                          + 2 * qsizetype{address - subject->block.start},
                                      2, QByteArray(2, 0));
        traffic.bytes = modbus::makeFramer(traffic.framing)->encode(traffic.frame);
    }
    return exchange;
}

QString directionOf(Traffic::Kind kind)
{
    if (kind == Traffic::Kind::Sent)
        return "→ " + Tr::tr("sent");
    if (kind == Traffic::Kind::ForeignRequest)
        return "⇒ " + Tr::tr("other master");
    return kind == Traffic::Kind::Silence ? QString("–") : "← " + Tr::tr("received");
}

QString codeOf(Traffic::Kind kind)
{
    switch (kind) {
    case Traffic::Kind::Sent:
        return "sent";
    case Traffic::Kind::Echo:
        return "echo";
    case Traffic::Kind::Reply:
        return "reply";
    case Traffic::Kind::ForeignRequest:
        return "request";
    case Traffic::Kind::Damaged:
        return "damaged";
    case Traffic::Kind::Cut:
        return "cut";
    case Traffic::Kind::Noise:
        return "noise";
    case Traffic::Kind::Silence:
        return "silence";
    }
    return {};
}

QString bytesOf(const Traffic& traffic)
{
    const bool spelled = traffic.framing == Framing::Ascii && !traffic.frame.pdu.isEmpty();
    return spelled ? QString::fromLatin1(traffic.bytes).trimmed() : formatBytes(traffic.bytes);
}

} // namespace lackmus
