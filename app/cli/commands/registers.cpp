#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/byte_order.h"
#include "core/profile/numbering.h"
#include "core/traffic/raw_registers.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

QJsonObject jsonOfWords(int start, const modbus::Words& words)
{
    QJsonArray registers;
    for (int index = 0; index < words.size(); ++index) {
        QJsonObject floats;
        for (const ByteOrder order : rawOrders) {
            const auto number = floatAt(words, index, order);
            floats[nameOf(order)] = number ? QJsonValue(*number) : QJsonValue();
        }
        registers << QJsonObject{{"register", start + index},
                                 {"value", words[index]},
                                 {"signed", qint16(words[index])},
                                 {"float", floats}};
    }
    return {{"registers", registers}, {"text", textOf(words)}};
}

Result<Type> parsePlainType(const QString& typed)
{
    QStringList words;
    for (const auto& [type, word] : plainTypes()) {
        if (words.emplace_back(word) == typed)
            return type;
    }
    return notOneOf(typed, words);
}

/// What the options say about the first register.
NewValue newValueIn(const Invocation& call, const modbus::Block& block, Mistakes& mistakes)
{
    NewValue value = readingOfColumn(block, 0);
    value.label = call.options.value("add").simplified();
    value.type = mistakes(call.read("type", parsePlainType)).value_or(value.type);
    value.order = mistakes(call.read("byte-order", parseByteOrder)).value_or(value.order);
    value.scale = mistakes(call.read("scale", parseNumber)).value_or(1);
    value.offset = mistakes(call.read("offset", parseNumber)).value_or(0);
    value.unit = call.options.value("unit").simplified();
    return value;
}

Exit keepValue(const Invocation& call, const DeviceRequest& where, const NewValue& value,
               const modbus::Words& words)
{
    const Result<Value> read = tryValue(value, words);
    if (!read && read.error().cause == Cause::BadInput)
        return report(read.error());
    const LineSettings line{where.baud.value_or(LineSettings().baud),
                            where.format.value_or(LineSettings().format)};
    const Result<ProfilePointer> profile =
        addValue(call.options.value("to").simplified(), line, where.address.value_or(1), value);
    if (!profile)
        return report(profile.error());
    const Parameter& added = *(*profile)->find((*profile)->valueKeys.last());
    if (call.json())
        print(QJsonObject{{"device", (*profile)->id},
                          {"key", added.key},
                          {"value", toJson(read.value_or(Value()))},
                          {"file", (*profile)->series}});
    else
        printTable({{(*profile)->id, added.key,
                     read ? formatReading({&added, *read, added.unit}) : read.error().message}});
    return tellSaved((*profile)->series, {});
}

Task<Exit> showRegisters(Invocation call)
{
    const QStringList arguments = call.options.positionalArguments();
    Mistakes mistakes;
    const modbus::Table usual =
        call.has("input") ? QModbusDataUnit::InputRegisters : QModbusDataUnit::HoldingRegisters;
    modbus::Block block{mistakes(call.read("table", parseTable)).value_or(usual),
                        mistakes(parseRegister(arguments.value(0))),
                        mistakes(parseInteger(arguments.value(1, "2"), 1, 125))};
    const NewValue value = newValueIn(call, block, mistakes);
    if (call.has("add") && arguments.size() < 2)
        block.count = value.parameter().registers().count;
    if (call.has("add") != call.has("to"))
        mistakes(Result<int>(fail(Cause::BadInput, Tr::tr("Give --add and --to together."))));
    mistakes(call.files(0, 2));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    Session& session = call.session;
    const Result<DeviceRequest> request = session.openLine(call);
    if (!request)
        co_return report(request.error());
    const Result<modbus::Words> words = co_await readRaw(session.connection(), *request, block);
    if (!words)
        co_return report(words.error());
    if (call.has("add"))
        co_return keepValue(call, *request, value, *words);
    if (call.json())
        print(jsonOfWords(block.start, *words));
    else
        printTable(rawTable(block.start, *words));
    co_return Exit::Done;
}

} // namespace

Command registersCommand()
{
    return {
        .name = "registers",
        .arguments = "START [COUNT]",
        .summary =
            Tr::tr("Read any registers of any device, and show them as integers, floats and text."),
        .options = {{"input", Tr::tr("Input registers, in place of holding registers.")},
                    {"table", Tr::tr("The table to read."), "holding|input|coil|discrete"},
                    {"add", Tr::tr("Keep the first register as a value with this name."), "NAME"},
                    {"to", Tr::tr("Your own device type that gets it. It may be a new one."),
                     "NAME"},
                    {"type", Tr::tr("Its type. --byte-order gives its order."),
                     "u16|i16|u32|i32|float|u64|i64|double|bool"},
                    {"scale", Tr::tr("What to multiply it by."), "N"},
                    {"offset", Tr::tr("What to add after that."), "N"},
                    {"unit", Tr::tr("Its unit."), "TEXT"}},
        .connects = true,
        .example = "registers 0x2600 4 --port /dev/ttyUSB0 --address 1",
        .run = showRegisters};
}

} // namespace lackmus::cli
