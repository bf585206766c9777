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

Connection::Connection(Clock& clock, std::unique_ptr<Link> link)
    : m_clock(clock)
    , m_link(std::move(link))
    , m_bus(clock, *m_link)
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
    std::optional<Error> telling;
    for (const ProfilePointer& profile : candidates) {
        const Result<Device*> found = co_await tryProfile(profile, request);
        if (found)
            co_return found;
        if (!telling || telling->cause == Cause::NoReply)
            telling = found.error();
    }
    co_return fail(telling.value_or(Error()));
}

Task<Result<Device*>> Connection::tryProfile(ProfilePointer profile, DeviceRequest request)
{
    const int address = request.address.value_or(profile->address);
    if (std::ranges::any_of(m_devices,
                            [&](const auto& known) { return known->address() == address; }))
        co_return fail(Cause::BadInput, Tr::tr("Address %1 is connected already.").arg(address));
    if (const Result<> tuned = tune(*profile, request); !tuned)
        co_return fail(tuned.error());

    const Device::Options options{address, request.timeout, m_link->isSimulated()};
    auto device = std::make_unique<Device>(m_clock, m_bus, profile, options);
    auto pending = m_scope.guard(device->identify());
    const Result<> identified = co_await pending;
    const bool named = !request.profileId.isEmpty();
    if (!identified && (named || identified.error().isLineFault()))
        co_return fail(identified.error());
    if (!identified || (!named && !device->isRecognised()))
        co_return unknownDevice(address);
    m_devices.push_back(std::move(device));
    co_return Result<Device*>(m_devices.back().get());
}

Result<> Connection::tune(const Profile& profile, const DeviceRequest& request)
{
    const LineSettings fallback = isEmpty() ? profile.line : settings();
    const LineSettings wanted{request.baud.value_or(fallback.baud),
                              request.format.value_or(fallback.format)};
    if (!isEmpty() && wanted != settings()) {
        return fail(Cause::BadInput,
                    Tr::tr("%1 is open with %2.").arg(m_link->name(), settings().text()),
                    Tr::tr("All devices on one line need the same baud rate and format."));
    }
    if (m_link->isOpen() && wanted == settings())
        return {};
    return m_bus.open(wanted);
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
