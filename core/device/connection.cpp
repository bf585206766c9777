#include "core/device/connection.h"

#include "core/base/tr.h"

namespace lackmus {

namespace {

Failure connectedAlready(const Place& place)
{
    return fail(Cause::BadInput, Tr::tr("Address %1 is connected already.").arg(place.address));
}

} // namespace

Connection::Connection(Clock& clock, std::unique_ptr<Link> link, Framing framing)
    : m_clock(clock)
    , m_link(std::move(link))
    , m_framing(framing)
    , m_line(protocol().makeOwner(clock, *m_link, framing))

    , m_reopen(clock)
    , m_scope(clock)
{
    connect(m_link.get(), &Link::lost, this, &Connection::reopenSoon);
    connect(m_line.get(), &LineOwner::released, this, &Connection::released);
    connect(m_line.get(), &LineOwner::linkFailed, this, &Connection::reopenSoon);
}

Error modbusOnlyError()
{
    return {Cause::BadInput, Tr::tr("This works with Modbus only, and the line speaks PROFIBUS.")};
}

Result<QList<ProfilePointer>> Connection::typesFor(const DeviceRequest& request) const
{
    const Catalogue catalogue = Catalogue::current();
    return request.profileId.isEmpty() ? catalogue.speaking(protocol())
                                       : catalogue.namedOn(protocol(), request.profileId);
}

Task<Result<Device*>> Connection::attach(DeviceRequest request)
{
    const auto named = typesFor(request);
    if (!named)
        co_return fail(named.error());
    if (request.readOnly)
        setReadOnly(true);
    QList<ProfilePointer> candidates = *named;
    std::ranges::stable_sort(candidates, std::greater(), [&](const ProfilePointer& profile) {
        return likelihood(*profile, request);
    });
    std::optional<Error> firstSilence;
    QList<Place> tried;
    for (qsizetype index = 0; index < candidates.size(); ++index) {
        const Place place = placeOf(*candidates[index], request);
        if (tried.contains(place))
            continue;
        tried << place;
        QList<ProfilePointer> ownerFirst = candidates;
        ownerFirst.move(index, 0);
        const Result<Device*> found = co_await tryPlace(place, ownerFirst, request);
        if (found || found.error().cause != Cause::NoReply)
            co_return found;
        firstSilence = firstSilence.value_or(found.error());
    }
    Error silence = firstSilence.value_or(Error());
    QStringList places;
    for (const Place& place : tried)
        places << describe(place);
    if (places.size() > 1)
        silence.message = Tr::tr("No reply at any factory setting (%1).").arg(places.join("; "));
    co_return fail(silence);
}

QString Connection::describe(const Place& place) const
{
    return m_link->isSerial() ? place.text() : Tr::tr("Address %1").arg(place.address);
}

Place Connection::placeOf(const Profile& profile, const DeviceRequest& request) const
{
    const bool tcp = m_framing == Framing::Tcp;
    // Over a network the settings only size the deadlines, so they are those of a slow line.
    const LineSettings own = m_link->isSerial() ? profile.line : LineSettings();
    LineSettings usual = isEmpty() ? own : m_devices.front()->place().settings;
    if (!protocol().mixesSettings)
        usual = m_line->settings();
    return {{request.baud.value_or(usual.baud), request.format.value_or(usual.format)},
            request.address.value_or(tcp ? profile.tcpUnit.value_or(profile.address)
                                         : profile.address)};
}

int Connection::likelihood(const Profile& profile, const DeviceRequest& request) const
{
    const bool networked = profile.tcpUnit.has_value();
    const int hints = int(request.baud == profile.line.baud)
                      + int(request.format == profile.line.format)
                      + 2 * int(request.address == profile.address)
                      + 3 * int(networked && m_framing != Framing::Rtu);

    // With nothing to go by, the driver tells whether it is the likeliest.
    return 2 * hints + int(profile.driver->isTriedFirst())
           - (request.address > profile.highestAddress && m_link->isSerial() ? 100 : 0);
}

Task<Result<Device*>> Connection::tryPlace(Place place, QList<ProfilePointer> profiles,
                                           DeviceRequest request)
{
    if (const Result<> prepared = prepare(place, request.framing.value_or(m_framing)); !prepared)
        co_return fail(prepared.error());
    const Candidates candidates{
        .profiles = profiles, .named = !request.profileId.isEmpty(), .jBus = request.jBus};
    const DeviceOptions options{.address = place.address,
                                .timeout = request.timeout,
                                .simulated = m_link->isSimulated(),
                                .order = protocol().hasRegisters ? request.order : std::nullopt,
                                .line = place.settings,
                                .framing = request.framing,
                                .host = m_link->isSerial() ? QString() : m_link->name()};
    auto pending = m_scope.guard(recognise(m_clock, *m_line, candidates, options));
    const Result<DevicePointer> found = co_await pending;
    // It may have been asked for twice at once.
    if (found && isAttached(place))
        co_return connectedAlready(place);
    co_return found.map(
        [this](const DevicePointer& device) { return m_devices.emplace_back(device).get(); });
}

DevicePointer Connection::visit(ProfilePointer profile, DeviceOptions options, const Place& place)
{
    static_cast<void>(openLink(place.settings));
    options.address = place.address;
    options.line = place.settings;
    options.simulated = m_link->isSimulated();
    return std::make_shared<Device>(m_clock, *m_line, std::move(profile), options);
}

void Connection::follow(const Place& from, const Place& to)
{
    if (from == to)
        return;
    for (const DevicePointer& device : m_devices) {
        if (device->place() == from)
            device->moveTo(to);
    }
    emit moved(from, to);
}

const Device* Connection::deviceAt(const Place& place) const
{
    const auto found = std::ranges::find(m_devices, place, &Device::place);
    return found == m_devices.end() ? nullptr : found->get();
}

Result<> Connection::openLink(LineSettings settings)
{
    if (!m_link->isOpen())
        return m_line->open(settings);
    if (protocol().mixesSettings || settings == m_line->settings())
        return {};
    if (m_line->holdsDevices() || isReleasing())
        return fail(Cause::BadInput,
                    Tr::tr("All stations of a PROFIBUS line share its baud rate, which is %1 here.")
                        .arg(m_line->settings().baud));
    return m_line->open(settings);
}

Task<Result<std::shared_ptr<modbus::Lease>>> Connection::borrow(LineSettings settings,
                                                                Framing framing, Duration needed)
{
    if (!protocol().lendsLine)
        co_return fail(modbusOnlyError());
    if (const Result<> open = openLink(settings); !open)
        co_return fail(open.error());
    co_return co_await modbus::Lease::borrow(*bus(), settings, framing, needed);
}

Result<> Connection::listenOnly(const DeviceRequest& request)
{
    if (m_framing == Framing::Tcp)
        return fail(Cause::BadInput,
                    Tr::tr("Over Modbus TCP, another master's traffic cannot be heard."));
    return typesFor(request).and_then([&](const QList<ProfilePointer>& types) {
        const LineSettings usual =
            request.profileId.isEmpty() ? protocol().usualSettings : types.first()->line;
        m_line->setListenOnly();
        return m_line->open(
            {request.baud.value_or(usual.baud), request.format.value_or(usual.format)});
    });
}

void Connection::setReadOnly(bool readOnly)
{
    m_line->setReadOnly(readOnly);
    emit readOnlyChanged();
}

Result<> Connection::prepare(const Place& place, Framing framing)
{
    if (Result<> possible = protocol().checkPlace(place.address, place.settings, framing);
        !possible)
        return possible;
    if (isAttached(place))
        return connectedAlready(place);
    return openLink(place.settings);
}

void Connection::remove(const Device* device)
{
    std::erase_if(m_devices, [device](const auto& known) { return known.get() == device; });
}

Task<> Connection::leave()
{
    m_devices.clear();
    while (isReleasing()) {
        auto wait = pause(5ms);
        co_await wait;
    }
}

void Connection::reopenSoon()
{
    m_reopen.start(500ms, [this] {
        if (!m_link->isOpen() && !m_line->open(m_line->settings()))
            reopenSoon();
    });
}

Task<Result<DevicePointer>> identifyFully(Connection& connection, Candidates candidates,
                                          DeviceOptions options)
{
    Result<DevicePointer> found =
        co_await recognise(connection.clock(), connection.line(), candidates, options);
    if (found && (*found)->identity().serialNumber.isEmpty()) {
        const Parameters serial = (*found)->parameters({(*found)->profile().serialKey});
        co_await (*found)->read(serial);
    }
    co_return found;
}

} // namespace lackmus
