#include "core/device/device.h"

#include "core/base/format.h"

namespace lackmus {

Device::Device(Clock& clock, LineOwner& line, ProfilePointer profile, const DeviceOptions& options)
    : m_clock(clock)
    , m_line(line)
    , m_profile(std::move(profile))
    , m_options(options)
    , m_place{options.line.value_or(LineSettings()), options.address}
    , m_transport(Transport::make(clock, line, *m_profile, options))
    , m_readings(clock, *m_profile, options.order)
    , m_identification(clock, m_readings, options.simulated)
    , m_reader(clock, *m_transport, m_readings, m_identification)
    , m_writer(clock, {.line = line,
                       .place = m_place,
                       .transport = *m_transport,
                       .readings = m_readings,
                       .identification = m_identification,
                       .reader = m_reader})
    , m_scope(clock)
{
    connect(&m_reader, &DeviceReader::readingsChanged, this, &Device::readingsChanged);
    connect(&m_reader, &DeviceReader::layoutChanged, this, &Device::layoutChanged);
    connect(&m_reader, &DeviceReader::replaced, this, &Device::replaced);
}

DeviceOptions Device::options() const
{
    DeviceOptions now = m_options;
    now.order = m_readings.givenOrder();
    return now;
}

void Device::moveTo(const Place& place)
{
    m_place = place;
    m_options.address = place.address;
    m_options.line = place.settings;
    m_transport->moveTo(place);
    m_identification.castDoubt();
}

QString Device::title() const
{
    const QString tag = printable(identity().tag).trimmed();
    return tag.isEmpty() ? typeName() : tag;
}

QString Device::typeName() const
{
    const auto& other = m_profile->otherName;
    if (!other)
        return m_profile->name.get();
    const Reading last = reading(other->first.key);
    return (holds(other->first, last.lastKnown()) ? other->second : m_profile->name).get();
}

Reading Device::reading(const QString& key) const
{
    const Parameter* parameter = m_profile->find(key);
    return parameter != nullptr ? reading(*parameter) : Reading();
}

void Device::expire(Parameters parameters, Duration age)
{
    if (m_readings.expire(std::move(parameters), age))
        emit readingsChanged();
}

Task<Result<Duration>> Device::loopTest()
{
    const Instant started = m_clock.now();
    auto pending = m_scope.guard(m_transport->loopTest());
    const Result<> reply = co_await pending;
    if (!reply)
        co_return fail(reply.error());
    co_return Result<Duration>(m_clock.now() - started);
}

Task<Result<>> Device::write(const Claim& claim, const QString& key, const Value& value,
                             const Consent& consent, std::optional<qint64> status)
{
    return m_writer.write(claim, key, value, consent, status);
}

Task<Result<>> Device::trigger(const Claim& claim, const QString& key, qint64 value,
                               const Consent& consent)
{
    return m_writer.sendOnce(claim, key, Access::Trigger, value, consent);
}

Task<Result<>> Device::sendPlace(const Claim& claim, const QString& key, qint64 value)
{
    return m_writer.sendOnce(claim, key, Access::Bus, value, {});
}

} // namespace lackmus
