#include "app/cli/command.h"
#include "app/shared/interrupts.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/connection.h"
#include "core/profile/byte_order.h"
#include "core/profile/catalogue.h"
#include "core/simulator/plant.h"
#include "core/simulator/pty.h"
#include "core/simulator/tcp_listener.h"
#include "core/simulator/web_server.h"

namespace lackmus::cli {
namespace {

Result<sim::Liquiline::Variant> parseVariant(const QString& name)
{
    using Variant = sim::Liquiline::Variant;
    const QMap<QString, Variant> variants{
        {"cm448", Variant::Transmitter}, {"ca80", Variant::Analyzer}, {"csf48", Variant::Sampler}};
    if (variants.contains(name))
        return variants[name];
    return notOneOf(name, variants.keys());
}

Result<> populate(const Invocation& call, sim::Plant& plant)
{
    Mistakes mistakes;
    sim::Plant::Setup setup{mistakes(call.read("baud", parseBaudRate)),
                            mistakes(call.read("format", parseCharFormat))};
    setup.digiLine.subtype =
        mistakes(call.integer("subtype", 0, 7)).value_or(setup.digiLine.subtype);
    setup.digiLine.floatFormat = mistakes(call.integer("float-format", 0, 2)).value_or(0);
    setup.liquiline.variant =
        mistakes(call.read("variant", parseVariant)).value_or(setup.liquiline.variant);
    setup.liquiline.order =
        mistakes(call.read("byte-order", parseByteOrder)).value_or(setup.liquiline.order);
    setup.jBus = mistakes(call.read("numbering", parseNumbering)).value_or(false);
    setup.liquiline.laterEdition = call.options.isSet("later-edition");
    setup.liquiline.oldFirmware = call.options.isSet("old-firmware");
    const std::optional<Framing> framing = mistakes(call.read("framing", parseFraming));
    plant.line().setFraming(framing.value_or(Framing::Rtu));
    if (framing == Framing::Profibus)
        setup.protocol = &protocolOf(*framing);
    if (const auto& mistake = mistakes.first())
        return fail(*mistake);
    if (call.options.positionalArguments().isEmpty())
        return fail(Cause::BadInput, Tr::tr("Name a device type."),
                    Tr::tr("“lackmus-cli devices” lists them."));
    for (const QString& device : call.options.positionalArguments()) {
        if (Result<> added = plant.add(device, setup); !added)
            return added;
    }
    return call.options.isSet("fault")
               ? plant.control("fault " + call.options.values("fault").join(u' '))
               : Result<>();
}

Result<QJsonObject> serve(const Invocation& call, sim::Plant& plant, sim::Pty& pty,
                          sim::TcpListener& listener, sim::WebServer& web)
{
    const auto port = call.integer("listen", 0, 0xFFFF);
    const auto webPort = call.integer("web", 0, 0xFFFF);
    if (!port || !webPort)
        return fail(port ? webPort.error() : port.error());
    if (*port && !plant.protocol().worksOverNetwork)
        return fail(modbusOnlyError());
    QJsonObject places;
    if (const auto number = *webPort) {
        if (const Result<> listening = web.listen(quint16(*number)); !listening)
            return fail(listening.error());
        places["web"] = web.place();
    }
    if (const auto number = *port) {
        if (const Result<> listening = listener.listen(quint16(*number)); !listening)
            return fail(listening.error());
        places["tcp"] = QString("127.0.0.1:%1").arg(listener.port());
    }
    if (!*port || call.options.isSet("pty")) {
        const LineSettings settings = plant.line().devices().isEmpty()
                                          ? plant.protocol().usualSettings
                                          : plant.line().devices().first()->lineSettings();
        if (const Result<> opened = pty.open(call.options.value("pty"), settings); !opened)
            return fail(opened.error());
        places["port"] = pty.path();
    }
    return places;
}

void obey(Input& input, sim::Plant& plant)
{
    while (const auto order = input.take()) {
        const Result<> done = plant.control(*order);
        tell(done ? Tr::tr("OK") : done.error().text());
    }
}

Task<Exit> simulateDevices(Invocation call)
{
    tellProfileProblems();
    sim::Plant plant(call.clock);
    if (const Result<> populated = populate(call, plant); !populated)
        co_return report(populated.error());
    const Interrupts interrupts;
    sim::Pty pty(call.clock, plant.wire());
    sim::TcpListener listener(call.clock, plant.line(),
                              parseFraming(call.options.value("framing")).value_or(Framing::Tcp));
    sim::WebServer web;
    const Result<QJsonObject> places = serve(call, plant, pty, listener, web);
    if (!places)
        co_return report(places.error());

    for (const sim::Server* device : plant.line().devices()) {
        tell(Tr::tr("Simulating %1 at address %2, %3.")
                 .arg(device->profile().name.get(), QString::number(device->serverAddress()),
                      device->lineSettings().text()));
    }
    for (const sim::DpStation& station : plant.profibus().stations())
        tell(Tr::tr("Simulating %1 at address %2, %3.")
                 .arg(profibus::describeIdent(station.identNumber()),
                      QString::number(station.address()), "PROFIBUS"));
    if (call.json())
        print(*places);
    for (const QString& kind : call.json() ? QStringList() : places->keys())
        print(places->value(kind).toString());

    std::optional<Input> input;
    if (call.options.isSet("control"))
        QObject::connect(&input.emplace(), &Input::changed, [&] { obey(*input, plant); });
    Scope scope(call.clock);
    auto stop = scope.promise<bool>();
    QObject::connect(&interrupts, &Interrupts::raised,
                     [&] { scope.defer(0us, [stop] { stop.resolve(true); }); });
    co_await stop;
    co_return Exit::Done;
}

} // namespace

Command simulateCommand()
{
    QStringList faults;
    for (const sim::FaultInfo& fault : sim::knownFaults())
        faults << fault.id;
    return {
        .name = "simulate",
        .arguments = "ID[@ADDRESS]…",
        .summary = Tr::tr("Serve simulated devices to any master, until Ctrl-C."),
        .options =
            {{"pty", Tr::tr("Make this link to the simulated serial port."), "LINK"},
             {"listen", Tr::tr("Serve Modbus TCP on this port of 127.0.0.1."), "PORT"},
             {"baud", Tr::tr("The baud rate."), "N"},
             {"format", Tr::tr("Data bits, parity and stop bits."), "8N1|8E1|8O1|8N2|8E2|8O2"},
             {"subtype",
              Tr::tr("The digiLine's variant. Default: 7, pH and temperature with analog output."),
              "0-7"},
             {"float-format", Tr::tr("The digiLine's float format. Default: 0."), "0-2"},
             {"framing",
              Tr::tr("The protocol on the line. With rtu or ascii, --listen is a serial device "
                     "server."),
              "rtu|ascii|tcp|profibus"},
             {"variant", Tr::tr("The Liquiline's variant."), "cm448|ca80|csf48"},
             {"byte-order", Tr::tr("The Liquiline's byte order."), "ABCD|CDAB|DCBA|BADC"},
             numberingOption(),
             {"later-edition", Tr::tr("The analyzer uses the state codes of the 2017 manual.")},
             {"old-firmware",
              Tr::tr("The Liquiline lacks the Modbus registers that the 2020 manual adds.")},
             {"web", Tr::tr("Serve the Liquiline's logbooks on this port of 127.0.0.1."), "PORT"},
             {"fault", Tr::tr("A fault that affects every request: %1.").arg(faults.join(", ")),
              "NAME"},
             {"control",
              Tr::tr("Take commands from standard input: %1.").arg(sim::Plant::orders())}},
        .example = sim::Pty::isAvailable() ? "simulate jumo-digiline@1 --pty /tmp/digiline"
                                           : "simulate jumo-digiline@1 --listen 5020",
        .run = simulateDevices};
}

} // namespace lackmus::cli
