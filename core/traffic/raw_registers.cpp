#include "core/traffic/raw_registers.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/byte_order.h"

#include <bit>
#include <cmath>

namespace lackmus {

Result<int> parseRegister(const QString& text)
{
    bool hexadecimal = text.trimmed().startsWith("0x", Qt::CaseInsensitive);
    const int number = hexadecimal ? text.trimmed().toInt(&hexadecimal, 16) : 0;
    return parseInteger(hexadecimal ? QString::number(number) : text, 0, 0xFFFF);
}

Task<Result<modbus::Words>> readRaw(Connection& connection, DeviceRequest where,
                                    modbus::Block block)
{
    const bool overTcp = connection.framing() == Framing::Tcp;
    if (!connection.protocol().hasRegisters)
        co_return fail(modbusOnlyError());
    if (block.end() > 0x10000)
        co_return fail(Cause::BadInput,
                       Tr::tr("“%1” lies beyond the last register.").arg(block.end() - 1));
    if (block.holdsBits() && block.count > modbus::mostBits)
        co_return fail(Cause::BadInput,
                       Tr::tr("One read takes %1 bits at most.").arg(modbus::mostBits));
    if (where.address == 0 && !overTcp)
        co_return fail(Cause::BadInput,
                       Tr::tr("On a serial line, address 0 reaches all devices and none answers."));
    const LineSettings line{where.baud.value_or(LineSettings().baud),
                            where.format.value_or(LineSettings().format)};
    const Duration silence = silenceFor(Catalogue::builtIn().profiles());
    const modbus::Unit unit{.address = where.address.value_or(1),
                            .timing = {.timeout = where.timeout.value_or(1s),
                                       .silence = silence,
                                       .pace = {},
                                       .lead = silence},
                            .probes = {{block.table, block.start, 1},
                                       {block.table, block.start, block.holdsBits() ? 9 : 2}},
                            .line = line,
                            .framing = where.framing};
    if (const Result<> open = connection.openLink(line); !open)
        co_return fail(open.error());
    auto pending = connection.bus()->transact(unit, modbus::readRequest(block), Priority::User);
    const Result<QModbusResponse> reply = co_await pending;
    co_return reply.map(
        [&block](const QModbusResponse& response) { return modbus::valuesIn(response, block); });
}

std::optional<double> floatAt(const modbus::Words& words, qsizetype index, ByteOrder order)
{
    const float number = index + 1 < words.size()
                             ? std::bit_cast<float>(joinWords(words.mid(index, 2), order))
                             : NAN;
    return std::isfinite(number) ? std::optional(QString::number(double(number), 'g', 7).toDouble())
                                 : std::nullopt;
}

QString textOf(const modbus::Words& words)
{
    QString text = QString::fromLatin1(modbus::toBytes(words));
    for (QChar& character : text)
        character = character.isPrint() ? character : QChar(u'·');
    return text;
}

NewValue readingOfColumn(const modbus::Block& block, int column)
{
    constexpr int firstFloat = 5;
    NewValue value{.table = block.table, .address = block.start};
    if (block.holdsBits()) {
        value.type = Type::Bool;
    } else if (column >= firstFloat && column < firstFloat + std::ssize(rawOrders)) {
        value.type = Type::Float;
        value.order = rawOrders.at(column - firstFloat);
    } else if (column == firstFloat - 1 || column == firstFloat - 2) {
        value.type = column == firstFloat - 1 ? Type::U32 : Type::I16;
    }
    return value;
}

QList<QStringList> rawTable(int start, const modbus::Words& words)
{
    QList<QStringList> rows{{Tr::tr("Register"), "Hex", "UInt16", "Int16", "UInt32"}};
    for (const ByteOrder order : rawOrders)
        rows.first() << "Float " + nameOf(order);
    rows.first() << Tr::tr("Text");
    for (qsizetype index = 0; index < words.size(); ++index) {
        const auto address = quint32(start + index);
        QStringList& row = rows.emplace_back(QStringList{
            QString("%1 (%2)").arg(formatHex(address)).arg(address), formatRaw({words[index]}),
            QString::number(words[index]), QString::number(qint16(words[index])),
            index + 1 < words.size()
                ? QString::number(joinWords(words.mid(index, 2), ByteOrder::ABCD))
                : QString()});
        for (const ByteOrder order : rawOrders) {
            const auto number = floatAt(words, index, order);
            row << (number ? localeOf(language()).toString(*number, 'g', 7) : QString("–"));
        }
        row << textOf({words[index]});
    }
    return rows;
}

} // namespace lackmus
