#include "core/device/modbus_transport.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/register_plan.h"

namespace lackmus {

ModbusTransport::ModbusTransport(Clock& clock, modbus::Bus& bus, const Profile& profile,
                                 const DeviceOptions& options)
    : m_bus(bus)
    , m_profile(profile)
    , m_jBus(options.jBus)
    , m_unit{.address = options.address,
             .timing = profile.timing,
             .probes = probesOf(profile),
             .line = options.line,
             .framing = options.framing}
    , m_scope(clock)
{
    Timing& timing = m_unit.timing;
    timing.timeout = options.timeout.value_or(timing.timeout);
    timing.silence = std::max(timing.silence, options.leastSilence);
    timing.lead = std::max(timing.lead, options.leastSilence);
    for (modbus::Block& probe : m_unit.probes)
        probe = onWire(probe);
}

modbus::Block ModbusTransport::onWire(modbus::Block block) const
{
    block.start += int(m_jBus);
    return block;
}

QList<Parameters> ModbusTransport::plan(Parameters wanted, const Parameters& present) const
{
    const auto isAlone = [this](const Parameter* parameter) {
        return m_readAlone.contains(parameter) || parameter->whole.count > 0;
    };
    QList<RegisterRead> reads;
    for (const Parameter* parameter : wanted) {
        if (!isAlone(parameter))
            continue;
        const modbus::Block block = spanOf({parameter});
        const auto same = std::ranges::find(reads, block, &RegisterRead::block);
        (same != reads.end() ? *same : reads.emplace_back(RegisterRead{block})).parameters
            << parameter;
    }
    wanted.removeIf(isAlone);
    Parameters readable = present;
    readable.removeIf(isAlone);
    reads << planReads(wanted, readable, m_profile.mostRead);

    QList<Parameters> planned;
    for (const RegisterRead& read : alternateLengths(reads, m_lastLength))
        planned << read.parameters;
    return planned;
}

Task<Result<Fetched>> ModbusTransport::read(Parameters together, Priority priority, Refusal refusal)
{
    const modbus::Block block = spanOf(together);
    Fetched fetched{block};
    // A long text takes several requests.
    const int most = block.holdsBits() ? modbus::mostBits : m_profile.mostRead;
    for (int done = 0; done < block.count; done += most) {
        m_lastLength = std::min(block.count - done, most);
        const modbus::Block part = onWire({block.table, block.start + done, m_lastLength});
        const QModbusRequest request = modbus::readRequest(part);
        auto pending = m_scope.guard(m_bus.transact(m_unit, request, priority, refusal));
        const Result<QModbusResponse> reply = co_await pending;
        if (!reply)
            co_return fail(reply.error());
        fetched.bytes += modbus::toBytes(modbus::valuesIn(*reply, part));
    }
    co_return fetched;
}

bool ModbusTransport::splitUp(const Parameters& together)
{
    if (together.first()->whole.count > 0 || spanOf(together) == together.first()->registers())
        return false;
    const bool anyOptional = std::ranges::any_of(together, &Parameter::optional);
    for (const Parameter* parameter : together) {
        if (parameter->optional || !anyOptional)
            m_readAlone << parameter;
    }
    return true;
}

Task<Result<>> ModbusTransport::send(QModbusRequest request)
{
    auto pending = m_scope.guard(m_bus.transact(m_unit, request, Priority::User));
    const Result<QModbusResponse> reply = co_await pending;
    co_return reply.map([](const QModbusResponse&) {});
}

Task<Result<>> ModbusTransport::write(const Parameter& first, const QByteArray& bytes)
{
    if (first.registers().holdsBits())
        return send(modbus::coilRequest(onWire(first.registers()).start,
                                        modbus::toWords(bytes).first() != 0));
    return send(modbus::writeRequest(onWire(first.registers()).start, modbus::toWords(bytes),
                                     m_profile.writesSingle));
}

bool ModbusTransport::hasLoopTest() const
{
    return m_profile.hasLoopTest && !speaksModbusTcp();
}

bool ModbusTransport::speaksModbusTcp() const
{
    return m_unit.framing.value_or(m_bus.usualFraming()) == Framing::Tcp;
}

Task<Result<>> ModbusTransport::loopTest()
{
    // Each pattern differs from the last, so that no earlier frame can pass for the reply.
    return send(QModbusRequest(QModbusPdu::Diagnostics, quint16(0), ++m_loopPattern));
}

void ModbusTransport::setWatchdog(Duration time)
{
    if (time == 0us)
        m_watchdog.reset();
    else if (m_watchdog)
        m_watchdog->time = time;
    else
        m_bus.keepFed(m_watchdog =
                          std::make_shared<modbus::Watchdog>(modbus::Watchdog{m_unit, time}));
}

void ModbusTransport::moveTo(const Place& place)
{
    m_unit.address = place.address;
    m_unit.line = place.settings;
}

void ModbusTransport::noteRecognised()
{
    m_unit.timing.silence = m_profile.timing.silence;
    m_unit.timing.lead = m_profile.timing.lead;
}

QString ModbusTransport::locationOf(const Parameter& parameter) const
{
    return Tr::tr("register %1").arg(formatHex(onWire(parameter.registers()).start));
}

} // namespace lackmus
