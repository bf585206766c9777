#include "core/device/transport.h"

#include "core/base/tr.h"
#include "core/modbus/bus.h"
#include "core/profibus/master.h"

namespace lackmus {
namespace {

template <typename To, typename From>
Task<Result<To>> converted(Promise<Result<From>> pending, To (*convert)(const From&))
{
    const Result<From> reply = co_await pending;
    co_return reply.map(convert);
}

template <typename Reply>
void discard(const Reply& /*reply*/)
{
}

Task<Result<>> notOffered()
{
    co_return fail(Cause::BadInput, Tr::tr("This device does not offer that on this connection."));
}

class ModbusTransport : public Transport
{
public:
    ModbusTransport(modbus::Bus& bus, const modbus::Unit& unit, bool writesSingle)
        : m_bus(bus)
        , m_unit(unit)
        , m_writesSingle(writesSingle)
    {
    }

    Task<Result<modbus::Words>> read(const modbus::Block& block, Priority priority,
                                     Refusal refusal) override
    {
        return converted(m_bus.transact(m_unit, modbus::readRequest(block), priority, refusal),
                         modbus::wordsOf);
    }

    Task<Result<>> write(const Parameter& /*parameter*/, int wireAddress,
                         const modbus::Words& words) override
    {
        return send(modbus::writeRequest(wireAddress, words, m_writesSingle));
    }

    Task<Result<>> loopTest(quint16 pattern) override
    {
        return send(QModbusRequest(QModbusPdu::Diagnostics, quint16(0), pattern));
    }

    void setWatchdog(Duration time) override
    {
        if (time == 0us)
            m_watchdog.reset();
        else if (m_watchdog)
            m_watchdog->time = time;
        else
            m_bus.keepFed(m_watchdog =
                              std::make_shared<modbus::Watchdog>(modbus::Watchdog{m_unit, time}));
    }

private:
    Task<Result<>> send(const QModbusRequest& request)
    {
        return converted(m_bus.transact(m_unit, request, Priority::User), discard<QModbusResponse>);
    }

    modbus::Bus& m_bus;
    const modbus::Unit& m_unit;
    bool m_writesSingle;
    std::shared_ptr<modbus::Watchdog> m_watchdog;
};

class ProfibusTransport : public Transport
{
public:
    ProfibusTransport(profibus::Master& master, const modbus::Unit& unit)
        : m_master(master)
        , m_unit(unit)
    {
    }

    Task<Result<modbus::Words>> read(const modbus::Block& block, Priority priority,
                                     Refusal /*refusal*/) override
    {
        const auto record = profibus::Record::of(block);
        return converted(
            run(priority, [record](profibus::Slave& slave) { return slave.read(record); }),
            +[](const QByteArray& bytes) { return profibus::widened(bytes); });
    }

    Task<Result<>> write(const Parameter& parameter, int /*wireAddress*/,
                         const modbus::Words& words) override
    {
        const auto work = [record = profibus::Record::of(parameter.record),
                           offset = parameter.block.start - parameter.record.start,
                           bytes = profibus::narrowed(words)](profibus::Slave& slave) {
            return slave.write(record, offset, bytes);
        };
        return converted(run(Priority::User, work), discard<QByteArray>);
    }

    Task<Result<>> loopTest(quint16 /*pattern*/) override { return notOffered(); }

private:
    Promise<profibus::Slave::Outcome> run(Priority priority, profibus::Master::Work work)
    {
        if (std::exchange(m_claimed, m_unit.address) != m_unit.address)
            m_claim.emplace(m_master, m_unit.address);
        return m_master.run(m_unit.address, m_unit.timing.timeout, priority, std::move(work));
    }

    profibus::Master& m_master;
    const modbus::Unit& m_unit;
    std::optional<int> m_claimed;
    std::optional<profibus::Master::Claim> m_claim;
};

} // namespace

std::unique_ptr<Transport> Transport::make(LineOwner& line, const Profile& profile,
                                           const modbus::Unit& unit)
{
    if (profile.isProfibus)
        return std::make_unique<ProfibusTransport>(dynamic_cast<profibus::Master&>(line), unit);
    return std::make_unique<ModbusTransport>(dynamic_cast<modbus::Bus&>(line), unit,
                                             profile.writesSingle);
}

} // namespace lackmus
