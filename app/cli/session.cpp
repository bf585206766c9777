#include "app/cli/session.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/link/serial_link.h"

namespace lackmus::cli {
namespace {

Result<QString> parseFraming(const QString& name)
{
    if (name == u"rtu")
        return name;
    return fail(Cause::BadInput, Tr::tr("“%1” is not one of: %2.").arg(printable(name), "rtu"));
}

Result<DeviceRequest> deviceRequest(const Invocation& call)
{
    Mistakes mistakes;
    DeviceRequest request{mistakes(call.read("baud", parseBaudRate)),
                          mistakes(call.read("format", parseCharFormat)),
                          mistakes(call.integer("address", 1, 254)), call.options.value("device")};
    if (const auto timeout = mistakes(call.integer("timeout", 10, 60'000)))
        request.timeout = std::chrono::milliseconds(*timeout);
    mistakes(call.read("framing", parseFraming));
    if (const auto& mistake = mistakes.first())
        return fail(*mistake);
    if (call.options.isSet("port") == call.options.isSet("demo")) {
        return fail(Cause::BadInput, Tr::tr("Give either --port or --demo."),
                    Tr::tr("“lackmus-cli ports” lists the serial ports."));
    }
    return request;
}

} // namespace

QList<QCommandLineOption> connectionOptions()
{
    return {{"port", Tr::tr("The serial port."), "PATH"},
            {"baud", Tr::tr("The baud rate."), "N"},
            {"format", Tr::tr("Data bits, parity and stop bits."), "8N1|8E1|8O1|8N2"},
            {"framing", Tr::tr("The protocol on the line."), "rtu"},
            {"demo", Tr::tr("Use a simulated sensor.")},
            {"address", Tr::tr("The device's address."), "N"},
            {"device", Tr::tr("The device type. Without it the device is recognised."), "ID"},
            {"timeout", Tr::tr("How long the device may take to answer."), "MS"}};
}

Task<Result<Device*>> Session::open(Invocation call)
{
    const Result<DeviceRequest> request = deviceRequest(call);
    if (!request)
        co_return fail(request.error());
    std::unique_ptr<Link> link;
    if (call.options.isSet("demo")) {
        m_bench = std::make_unique<sim::Bench>(call.clock);
        link = m_bench->makeLink();
    } else {
        link = std::make_unique<SerialLink>(call.options.value("port"));
    }
    m_connection = std::make_unique<Connection>(call.clock, std::move(link));
    const Result<Device*> device = co_await m_connection->attach(*request);
    if (device && (*device)->identity().simulated)
        tell(Tr::tr("This device is simulated."));
    co_return device;
}

} // namespace lackmus::cli
