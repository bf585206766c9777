#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/byte_order.h"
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

Task<Exit> showRegisters(Invocation call)
{
    const QStringList arguments = call.options.positionalArguments();
    Mistakes mistakes;
    const modbus::Block block{call.options.isSet("input") ? QModbusDataUnit::InputRegisters
                                                          : QModbusDataUnit::HoldingRegisters,
                              mistakes(parseRegister(arguments.value(0))),
                              mistakes(parseInteger(arguments.value(1, "2"), 1, 125))};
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
    if (call.json())
        print(jsonOfWords(block.start, *words));
    else
        printTable(rawTable(block.start, *words));
    co_return Exit::Done;
}

} // namespace

Command registersCommand()
{
    return {.name = "registers",
            .arguments = "START [COUNT]",
            .summary = Tr::tr(
                "Read any registers of any device, and show them as integers, floats and text."),
            .options = {{"input", Tr::tr("Input registers, in place of holding registers.")}},
            .connects = true,
            .example = "registers 0x2600 4 --port /dev/ttyUSB0 --address 1",
            .run = showRegisters};
}

} // namespace lackmus::cli
