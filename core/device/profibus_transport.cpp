#include "core/device/profibus_transport.h"

namespace lackmus {
namespace {

const RecordField& fieldOf(const Parameter& parameter)
{
    return std::get<RecordField>(parameter.location);
}

Task<Result<>> withoutData(Promise<profibus::Slave::Outcome> pending)
{
    const profibus::Slave::Outcome outcome = co_await pending;
    co_return outcome.map([](const QByteArray&) {});
}

} // namespace

ProfibusTransport::ProfibusTransport(profibus::Master& master, const Profile& profile,
                                     const DeviceOptions& options)
    : m_master(master)
    , m_address(options.address)
    , m_timeout(options.timeout.value_or(profile.timing.timeout))
{
}

QList<Parameters> ProfibusTransport::plan(Parameters wanted, const Parameters& /*present*/) const
{
    QMap<std::pair<int, int>, Parameters> byRecord;
    for (const Parameter* parameter : std::as_const(wanted)) {
        if (Parameters& together = byRecord[fieldOf(*parameter).record.place()];
            !together.contains(parameter))
            together << parameter;
    }
    return byRecord.values();
}

Task<Result<Fetched>> ProfibusTransport::read(Parameters together, Priority priority,
                                              Refusal /*refusal*/)
{
    const profibus::Record record = fieldOf(*together.first()).record;
    auto pending = run(priority, [record](profibus::Slave& slave) { return slave.read(record); });
    const profibus::Slave::Outcome data = co_await pending;
    co_return data.map([&record](const QByteArray& bytes) {
        return Fetched{RecordField{.record = record, .size = record.size}, bytes};
    });
}

Task<Result<>> ProfibusTransport::write(const Parameter& first, const QByteArray& bytes)
{
    return withoutData(run(Priority::User, [field = fieldOf(first), bytes](profibus::Slave& slave) {
        return slave.write(field.record, field.offset, bytes);
    }));
}

QString ProfibusTransport::locationOf(const Parameter& parameter) const
{
    return fieldOf(parameter).record.text();
}

Promise<profibus::Slave::Outcome> ProfibusTransport::run(Priority priority,
                                                         profibus::Master::Work work)
{
    if (std::exchange(m_heldAddress, m_address) != m_address)
        m_hold.emplace(m_master, m_address);
    return m_master.run(m_address, m_timeout, priority, std::move(work));
}

} // namespace lackmus
