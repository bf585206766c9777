#include "core/device/connection.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

Failure unknownDevice(int address)
{
    return fail(Cause::UnknownDevice,
                Tr::tr("A device answers at address %1, but it is of no type that Lackmus knows.")
                    .arg(address),
                Tr::tr("Check the address."));
}

} // namespace

Connection::Connection(Clock& clock, std::unique_ptr<Link> link, modbus::Framing framing)
    : m_clock(clock)
    , m_link(std::move(link))
    , m_framing(framing)
    , m_bus(clock, *m_link, framing)
    , m_reopen(clock)
    , m_scope(clock)
{
    connect(m_link.get(), &Link::lost, this, &Connection::reopenSoon);
}

Task<Result<Device*>> Connection::attach(DeviceRequest request)
{
    QList<ProfilePointer> candidates = Catalogue::builtIn().profiles();
    if (!request.profileId.isEmpty()) {
        const Result<ProfilePointer> named = Catalogue::builtIn().find(request.profileId);
        if (!named)
            co_return fail(named.error());
        candidates = {*named};
    }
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
        places << Tr::tr("Address %1").arg(place.address)
                      + (m_link->isSerial() ? ", " + place.settings.text() : QString());
    if (places.size() > 1)
        silence.message = Tr::tr("No reply at any factory setting (%1).").arg(places.join("; "));
    co_return fail(silence);
}

Connection::Place Connection::placeOf(const Profile& profile, const DeviceRequest& request) const
{
    const bool tcp = m_framing == modbus::Framing::Tcp;
    // Over a network the settings only size the deadlines, so they are those of a slow line.
    const LineSettings own = m_link->isSerial() ? profile.line : LineSettings();
    const LineSettings usual = isEmpty() ? own : settings();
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
                      + 3 * int(networked && m_framing != modbus::Framing::Rtu);
    // With nothing to go by, a device that can be calibrated is the likeliest.
    return 2 * hints + int(profile.family == Family::DigiLine);
}

Task<Result<Device*>> Connection::tryPlace(Place place, QList<ProfilePointer> profiles,
                                           DeviceRequest request)
{
    if (const Result<> tuned = tune(place); !tuned)
        co_return fail(tuned.error());
    const bool named = !request.profileId.isEmpty();
    const Device::Options options{place.address, request.timeout, m_link->isSimulated(),
                                  request.order};
    for (const ProfilePointer& profile : profiles) {
        auto device = std::make_unique<Device>(m_clock, m_bus, profile, options);
        auto pending = m_scope.guard(device->identify());
        const Result<> identified = co_await pending;
        if (!identified && (named || identified.error().isLineFault()))
            co_return fail(identified.error());
        if (identified && (named || device->isRecognised())) {
            m_devices.push_back(std::move(device));
            co_return Result<Device*>(m_devices.back().get());
        }
    }
    co_return unknownDevice(place.address);
}

Result<> Connection::tune(const Place& place)
{
    if (place.address == 0 && m_framing != modbus::Framing::Tcp)
        return fail(Cause::BadInput,
                    Tr::tr("On a serial line, address 0 reaches all devices and none answers."));
    if (std::ranges::any_of(m_devices,
                            [&](const auto& known) { return known->address() == place.address; }))
        return fail(Cause::BadInput, Tr::tr("Address %1 is connected already.").arg(place.address));
    if (place.settings.hasSevenBits() && m_framing != modbus::Framing::Ascii)
        return fail(Cause::BadInput, Tr::tr("Seven data bits work with Modbus ASCII only."));
    if (!isEmpty() && place.settings != settings()) {
        return fail(Cause::BadInput,
                    Tr::tr("%1 is open with %2.").arg(m_link->name(), settings().text()),
                    Tr::tr("All devices on one line need the same baud rate and format."));
    }
    if (m_link->isOpen() && place.settings == settings())
        return {};
    return m_bus.open(place.settings);
}

void Connection::remove(const Device* device)
{
    std::erase_if(m_devices, [device](const auto& known) { return known.get() == device; });
}

void Connection::reopenSoon()
{
    m_reopen.start(500ms, [this] {
        if (!m_link->isOpen() && !m_bus.open(settings()))
            reopenSoon();
    });
}

} // namespace lackmus
