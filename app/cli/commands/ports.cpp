#include "core/link/ports.h"
#include "app/cli/command.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/link/port_driver.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

Task<Exit> listPorts(Invocation call)
{
    QJsonArray objects;
    QList<QStringList> rows;
    const QList<Port> ports = systemPorts();
    for (const Port& port : ports) {
        objects << QJsonObject{{"path", port.path},
                               {"adapter", port.adapterName()},
                               {"serial_number", port.serialNumber},
                               {"usb", port.isUsb()}};
        rows.append({port.path, port.adapterName(), printable(port.serialNumber)});
    }
    if (call.json())
        print(QJsonObject{{"ports", objects}});
    else if (rows.isEmpty())
        tell(joinFilled(
            {Tr::tr("No serial port found. Plug in the USB-RS485 adapter."), missingPortHint()},
            " "));
    else
        printTable(rows);
    if (!call.json() && !rows.isEmpty() && std::ranges::none_of(ports, &Port::isUsb))
        tell(joinFilled({Tr::tr("None of these is a USB adapter."), missingPortHint()}, " "));
    co_return Exit::Done;
}

} // namespace

Command portsCommand()
{
    return {.name = "ports",
            .summary = Tr::tr("List the serial ports."),
            .example = "ports",
            .run = listPorts};
}

} // namespace lackmus::cli
