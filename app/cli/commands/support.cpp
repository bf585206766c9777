#include "app/cli/session.h"
#include "core/base/tr.h"
#include "core/diagnostics/status.h"
#include "core/traffic/support_file.h"

namespace lackmus::cli {

namespace {

Task<Exit> saveSupportFile(Invocation call)
{
    const Result<QStringList> files = call.files(1, 1);
    if (!files)
        co_return report(files.error());
    QList<const TrafficLog*> lines;
    if (call.options.isSet("port") || call.options.isSet("tcp") || call.options.isSet("demo")) {
        if (const Result<DeviceRequest> request = call.session.openLine(call); !request)
            co_return report(request.error());
        lines << &call.session.line().traffic;
        // A device that does not answer is just what the file is for.
        const Result<Device*> device = co_await call.session.open(call);
        if (device)
            co_await readStatus(**device);
        else
            tell(device.error().text());
    }
    const Exit status =
        save(files->first(), supportFile(call.clock.wallTime(), systemPorts(), lines));
    if (call.json() && status == Exit::Done)
        print(QJsonObject{{"file", files->first()}});
    co_return status;
}

} // namespace

Command supportCommand()
{
    return {.name = "support",
            .arguments = "FILE",
            .summary =
                Tr::tr("Save versions, settings and a device's traffic for whoever helps you."),
            .connects = true,
            .example = "support support.txt --port /dev/ttyUSB0",
            .run = saveSupportFile};
}

} // namespace lackmus::cli
