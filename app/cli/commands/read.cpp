#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/tr.h"

namespace lackmus::cli {
namespace {

Task<Exit> readValues(Invocation call)
{
    Session session;
    const Result<Device*> opened = co_await session.open(call);
    if (!opened)
        co_return report(opened.error());
    Device& device = **opened;
    const Result<Parameters> wanted = chosenParameters(call, device);
    if (!wanted)
        co_return report(wanted.error());

    const Snapshot snapshot = co_await device.read(*wanted);
    if (call.json()) {
        print(jsonOf(device, snapshot));
    } else {
        QList<QStringList> rows;
        for (const Reading& reading : snapshot.readings)
            rows.append({reading.parameter->key, reading.parameter->label.get(),
                         formatReading(reading), remarkOn(reading)});
        printTable(rows);
    }
    co_return snapshot.error ? report(*snapshot.error) : Exit::Done;
}

} // namespace

Command readCommand()
{
    return {.name = "read",
            .arguments = "[KEY…]",
            .summary = Tr::tr("Read the process values, or the named parameters."),
            .options = {allOption()},
            .connects = true,
            .example = "read ph temperature --port /dev/ttyUSB0 --address 1",
            .run = readValues};
}

} // namespace lackmus::cli
