#include "app/cli/session.h"

#include "app/cli/site_access.h"
#include "app/shared/interrupts.h"
#include "app/shared/terminal.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/device/endpoint.h"
#include "core/device/leaving.h"
#include "core/profile/byte_order.h"
#include "core/traffic/traffic_export.h"
#include "core/workspace/open_site.h"

namespace lackmus::cli {
namespace {

/// A type that speaks PROFIBUS names its framing too.
Result<std::optional<Framing>> framingIn(const Invocation& call)
{
    if (!call.options.isSet("framing")
        && Catalogue::profibusIds().contains(call.options.value("device")))
        return Framing::Profibus;
    return call.read("framing", parseFraming);
}

int highestAddress(const Invocation& call)
{
    return call.options.isSet("tcp") ? 255 : 254;
}

Result<DeviceRequest> deviceRequest(const Invocation& call, std::optional<int> address)
{
    Mistakes mistakes;
    const Protocol& protocol =
        protocolOf(framingIn(call).value_or(std::nullopt).value_or(Framing::Rtu));
    const auto parseBaud = [&protocol](const QString& text) {
        return parseBaudRateAmong(text, protocol.listeningBauds);
    };
    DeviceRequest request{
        .baud = mistakes(call.read("baud", parseBaud)),
        .format = mistakes(call.read("format", parseCharFormat)),
        .address = address ? address : mistakes(call.integer("address", 0, highestAddress(call))),
        .profileId = call.options.value("device")};
    if (const auto timeout = mistakes(call.integer("timeout", 10, 60'000)))
        request.timeout = std::chrono::milliseconds(*timeout);
    request.order = mistakes(call.read("byte-order", parseByteOrder));
    request.jBus = mistakes(call.read("numbering", parseNumbering));
    request.readOnly = call.options.isSet("read-only");
    request.framing = mistakes(framingIn(call));
    // The demo's Modbus devices speak RTU.
    if (call.options.isSet("demo") && &protocol == &modbus::protocol())
        request.framing.reset();
    if (const auto& mistake = mistakes.first())
        return fail(*mistake);
    if (call.has("site") || call.has("point"))
        return fail(Cause::BadInput,
                    Tr::tr("--site and --point name one device, and this works on a whole line."));
    if (int(call.options.isSet("port")) + int(call.options.isSet("tcp"))
            + int(call.options.isSet("demo"))
        != 1)
        return fail(Cause::BadInput, Tr::tr("Give one of --port, --tcp and --demo."),
                    Tr::tr("“lackmus-cli ports” lists the serial ports."));
    return request;
}

} // namespace

QList<QCommandLineOption> connectionOptions()
{
    return QList<QCommandLineOption>{
               {"port", Tr::tr("The serial port."), "PATH"},
               {"baud", Tr::tr("The baud rate."), "N"},
               {"format", Tr::tr("Data bits, parity and stop bits."), "8N1|8E1|8O1|8N2|8E2|8O2"},
               {"tcp", Tr::tr("A device or gateway on the network."), "HOST[:PORT]"},
               {"framing", Tr::tr("The protocol on the line."), "rtu|ascii|tcp|profibus"},
               {"demo", Tr::tr("Use a simulated sensor.")},
               {"address", Tr::tr("The device's address."), "N"},
               {"device", Tr::tr("The device type. Without it the device is recognised."), "ID"},
               {"byte-order", Tr::tr("The order of a float's bytes, in place of the detected one."),
                "ABCD|CDAB|DCBA|BADC"},
               numberingOption(),
               {"trace",
                Tr::tr("Save the traffic: as a pcap if the name ends so, or else as text."),
                "FILE"},
               {"read-only", Tr::tr("Block all writes.")},
               {"timeout", Tr::tr("How long the device may take to answer."), "MS"}}
           + siteOptions();
}

QCommandLineOption yesOption()
{
    return {"yes", Tr::tr("Do not ask first.")};
}

QCommandLineOption insistOption()
{
    return {"insist", Tr::tr("Send although another master is talking.")};
}

QCommandLineOption forceOption()
{
    return {"force", Tr::tr("Write even values that cannot be right.")};
}

Result<QList<int>> severalAddresses(const Invocation& call)
{
    const QStringList words = call.options.values("address").join(u',').split(u',');
    QList<int> addresses;
    if (!call.options.value("address").contains(u','))
        return addresses;
    for (const QString& word : words) {
        bool isNumber = false;
        const int address = word.trimmed().toInt(&isNumber);
        if (!isNumber || address < 0 || address > highestAddress(call)
            || addresses.contains(address))
            return fail(
                Cause::BadInput,
                "--address: "
                    + Tr::tr("“%1” is not an address, or is given twice.").arg(printable(word)));
        addresses << address;
    }
    return addresses;
}

Session::Session(Clock& clock)
    : m_workspace(clock, Monitor::Polling::Off)
{
    QObject::connect(&m_workspace.writes(), &WriteKeeper::failed, [](const Error& error) {
        tell(Tr::tr("The write is not in the history.") + u' ' + error.text());
    });
}

Task<> Session::leave()
{
    m_opened = nullptr;
    const QList<OpenDevice*> devices = m_workspace.devices();
    for (OpenDevice* open : devices) {
        const Result<> released = co_await open->forcings.releaseAll();
        if (!released)
            tell(released.error().text() + u' ' + Forcings::adviceIfLeft());
        for (const QString& notice :
             QStringList{watchdogNotice(open->device)} + open->leavingWarnings()) {
            if (!notice.isEmpty())
                tell(notice);
        }
    }
    Scope scope(m_workspace.clock());
    while (m_workspace.writes().isWriting()) {
        auto pause = scope.sleep(10ms);
        co_await pause;
    }
    for (OpenLine* open : m_workspace.lines()) {
        if (open->connection.line().holdsDevices() || open->connection.isReleasing())
            co_await m_workspace.release(*open);
    }
    if (m_tracePath.isEmpty())
        co_return;
    const bool pcap = m_tracePath.endsWith(".pcap", Qt::CaseInsensitive);
    if (const Result<> saved = exportFile(m_tracePath, pcap ? trafficPcap(m_line->traffic)
                                                            : trafficText(m_line->traffic));
        !saved)
        tell(saved.error().text());
}

Result<DeviceRequest> Session::openLine(const Invocation& call, Demo::Scene scene)
{
    Result<DeviceRequest> request = deviceRequest(call, m_firstAddress);
    if (!request || m_line != nullptr)
        return request;
    tellProfileProblems();
    const bool demo = call.options.isSet("demo");
    const bool network = call.options.isSet("tcp");
    const Framing usual = network ? Framing::Tcp : Framing::Rtu;
    const Endpoint endpoint{.network = network,
                            .place = call.options.value(network ? "tcp" : "port"),
                            .framing = request->framing.value_or(usual)};
    auto link = demo ? m_demo.open(call.clock, *request, scene) : makeLink(call.clock, endpoint);
    const Result<OpenLine*> line = m_workspace.addLine(std::move(link), endpoint.framing);
    if (!line)
        return fail(line.error());
    m_line = *line;
    connection().setReadOnly(request->readOnly);
    if (const QString notice = connection().protocol().notice(); !notice.isEmpty() && !demo)
        tell(notice);
    if (const Result<> traced = prepareTrace(call); !traced)
        return fail(traced.error());
    return request;
}

Result<> Session::prepareTrace(const Invocation& call)
{
    if (!call.options.isSet("trace"))
        return {};
    // A file that cannot be written is better found out now.
    return exportFile(call.options.value("trace"), {}).map([&] {
        m_tracePath = call.options.value("trace");
    });
}

std::unique_ptr<Link> Session::demoLink(const SiteLine& line)
{
    const QList<SitePoint> points = m_workspace.site().state().site.points;
    const auto point = std::ranges::find(points, line.id, &SitePoint::line);
    return m_demo.reopen(m_workspace.clock(), line.endpoint,
                         point == points.end() ? 1 : point->address());
}

Task<Result<OpenDevice*>> Session::find(Invocation call, Demo::Scene scene)
{
    if (!call.has("site") && !call.has("point")) {
        const Result<DeviceRequest> request = openLine(call, scene);
        if (!request)
            co_return fail(request.error());
        co_return co_await m_workspace.attach(*m_line, *request);
    }
    const Result<OpenDevice*> found = co_await openPoint(call);
    if (!found)
        co_return found;
    m_line = &(*found)->line;
    connection().setReadOnly(call.has("read-only"));
    co_return prepareTrace(call).map([&found] { return *found; });
}

Task<Result<Device*>> Session::open(Invocation call, Demo::Scene scene)
{
    const Result<OpenDevice*> found = co_await find(call, scene);
    if (!found)
        co_return fail(found.error());
    m_opened = *found;
    if (device().identity().simulated)
        tell(Tr::tr("This device is simulated."));
    const QString noPrefix;
    co_await introduce(m_opened, noPrefix);
    co_return &device();
}

Task<> releaseLeftovers(OpenDevice* open, QString prefix)
{
    QObject::connect(&open->forcings, &Forcings::told,
                     [prefix](const QString& news) { tell(prefix + news); });
    const Result<> released = co_await open->forcings.recover();
    if (!released)
        tell(prefix + released.error().text());
}

Task<> Session::introduce(OpenDevice* open, QString prefix)
{
    const Device& found = open->device;
    if (!found.alternatives().isEmpty()) {
        QStringList ids{found.profile().id};
        for (const ProfilePointer& other : found.alternatives())
            ids << other->id;
        tell(prefix + assumptionAbout(found) + u' '
             + Tr::tr("Choose with --device: %1.").arg(ids.join(", ")));
    }
    co_await fileUnderSite(m_workspace, open, prefix);
    co_await releaseLeftovers(open, prefix);
    const Result<> compared = co_await open->coefficients.look();
    if (!compared)
        tell(prefix + Tr::tr("The coefficients could not be compared with the last record.") + u' '
             + compared.error().text());
    if (const auto& finding = open->coefficients.finding())
        tell(prefix + finding->text + u' ' + Tr::tr("See “%1”.").arg("lackmus-cli coefficients"));
}

Task<Result<>> Session::openSeveral(Invocation call, QList<int> addresses)
{
    m_firstAddress = addresses.first();
    Result<DeviceRequest> request = openLine(call);
    if (!request)
        co_return fail(request.error());
    for (const int address : std::as_const(addresses)) {
        m_demo.addSensor(call.clock, address);
        request->address = address;
        const Result<OpenDevice*> found = co_await m_workspace.attach(*m_line, *request);
        const QString prefix = QString("@%1: ").arg(address);
        if (!found && (found.error().cause == Cause::BadInput || !connection().link().isOpen()))
            co_return fail(found.error());
        if (!found) {
            tell(prefix + found.error().text());
            continue;
        }
        if ((*found)->device.identity().simulated)
            tell(prefix + Tr::tr("This device is simulated."));
        co_await introduce(*found, prefix);
    }
    co_return m_workspace.devices().isEmpty()
        ? fail(Cause::NoReply, Tr::tr("None of the devices was found."))
        : Result<>();
}

Task<Result<Device*>> Session::openToWrite(Invocation call)
{
    if (call.options.isSet("read-only"))
        co_return fail(readOnlyError());
    co_return co_await open(call);
}

Task<Result<Backup>> Session::openAndBackUp(Invocation call)
{
    const Result<Device*> opened = co_await open(call);
    if (!opened)
        co_return fail(opened.error());
    co_return co_await takeBackup(**opened);
}

Progress Session::untilInterrupted()
{
    if (!m_interrupts)
        QObject::connect(&m_interrupts.emplace(), &Interrupts::raised,
                         [this] { m_interrupted = true; });
    return [this](double) { return !m_interrupted; };
}

Task<std::optional<QString>> Session::ask(Invocation call, QString question)
{
    tell(question);
    Scope scope(call.clock);
    for (;;) {
        const std::optional<QString> line = input().take();
        if (m_interrupted)
            co_return std::nullopt;
        if (line || input().isExhausted())
            co_return line;
        auto pause = scope.sleep(50ms);
        co_await pause;
    }
}

Task<std::optional<QString>> Session::askSecret(Invocation call, QString question)
{
    // Or Ctrl-C would leave the terminal without its echo.
    const Interrupts interrupts;
    QObject::connect(&interrupts, &Interrupts::raised, [this] { m_interrupted = true; });
    terminal::setEcho(false);
    const std::optional<QString> answer = co_await ask(call, question);
    terminal::setEcho(true);
    co_return answer;
}

Task<std::optional<double>> Session::settle(Invocation call, QString doubt, double decimal,
                                            double thousands)
{
    if (call.options.isSet("yes") || !terminal::isInputTyped()) {
        tell(doubt + u' ' + Tr::tr("It is taken as %1.").arg(formatNumber(decimal)));
        co_return decimal;
    }
    doubt += u' ' + Tr::tr("Type the one that you mean:");
    const std::optional<QString> answer = co_await ask(call, doubt);
    const QString typed = answer.value_or(QString());
    for (const double meant : {decimal, thousands}) {
        if (parseNumber(typed) == meant && !asThousands(typed))
            co_return meant;
    }
    tell(Tr::tr("That is neither %1 nor %2.").arg(formatNumber(decimal), formatNumber(thousands))
         + u' ' + Tr::tr("Nothing was sent."));
    co_return std::nullopt;
}

Task<bool> Session::confirm(Invocation call, QString question)
{
    if (call.options.isSet("yes"))
        co_return true;
    question += u' ' + Tr::tr("[y/N]");
    const std::optional<QString> answer = co_await ask(call, question);
    const bool agreed = isYes(answer.value_or(QString()));
    if (!agreed)
        tell(Tr::tr("Nothing was sent."));
    co_return agreed;
}

} // namespace lackmus::cli
