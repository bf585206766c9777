#include "core/drivers/liquiline/service.h"

#include "core/base/tr.h"

namespace lackmus::liquiline {
namespace {

enum CounterCommand { updateCounts = 1, resetCounts = 2 };

/// The counters show a reset only after an update.
Task<Result<QString>> commandCounters(Device& device, Claim claim, WholeKey trigger,
                                      CounterCommand command, Consent consent)
{
    Result<> sent = co_await device.trigger(claim, trigger.name(), command, consent);
    if (!sent && sent.error().isLineFault())
        co_return fail(Cause::Unconfirmed, Tr::tr("It is not known how the command ended."),
                       Tr::tr("It was not sent again. Look at the device before you repeat it."));
    if (!sent || command == updateCounts)
        co_return sent.map(
            [] { return Tr::tr("The device has taken the command to update its counters."); });
    sent = co_await device.trigger(claim, trigger.name(), updateCounts, consent);
    const QString taken = Tr::tr("The device has taken the command to reset its counters.");
    co_return sent ? taken : taken + u' ' + Tr::tr("They are not updated yet.");
}

PlantOrder counterOrder(WholeKey trigger, CounterCommand command)
{
    return [trigger, command](Device& device, const Claim& claim, const Consent& consent,
                              const CommandProgress&) {
        return commandCounters(device, claim, trigger, command, consent);
    };
}

/// Sends nothing where the device shows the command's end already.
Task<Result<QString>> carryOutIfNeeded(Device& device, Claim claim, DeviceCommand command,
                                       Consent consent, CommandProgress progress)
{
    const Result<> agreed = co_await expectAsAgreed(device, consent);
    if (!agreed)
        co_return fail(agreed.error());
    const Result<Snapshot> before = co_await readGood(device, command.watched);
    if (!before)
        co_return unsent(before.error());
    if (const CommandState already = command.judge(*before, false);
        already.stage == CommandState::Stage::Ended)
        co_return already.text;
    co_return co_await carryOut(device, claim, command, consent, progress);
}

PlantOrder orderFor(const DeviceCommand& command)
{
    return [command](Device& device, const Claim& claim, const Consent& consent,
                     const CommandProgress& progress) {
        return carryOutIfNeeded(device, claim, command, consent, progress);
    };
}

} // namespace

OutputService::OutputService(KeyBinder& keys)
{
    for (int output = 1; output <= 8; ++output)
        m_digital << keys.whole(QString("do%1").arg(output));
    for (int output = 1; output <= 4; ++output)
        m_analog << keys.number(QString("ao%1").arg(output));
}

BusOutputs OutputService::busOutputs(const Device& device) const
{
    return {.digital = device.present(m_digital), .analog = device.present(m_analog)};
}

ModbusService::ModbusService(KeyBinder& keys)
    : OutputService(keys)
    , m_modbusCounters(keys.whole("modbus_counters_command"))
    , m_ethernetCounters(keys.whole("ethernet_counters_command"))
{
    for (int program = 1; program <= 4; ++program)
        m_cleanings << keys.whole(QString("cleaning%1_state").arg(program));
}

BusOutputs ModbusService::busOutputs(const Device& device) const
{
    BusOutputs outputs = OutputService::busOutputs(device);
    outputs.cleanings = device.present(m_cleanings);
    outputs.statesOfRunning = {3, 4, 5, 8};
    return outputs;
}

QList<ServiceCommand> ModbusService::serviceCommands(const Device& /*device*/) const
{
    const QString modbus = Tr::tr("Modbus counters");
    const QString ethernet = Tr::tr("Ethernet counters");
    const QString summary = Tr::tr("They show what they were at their last update.");
    const QString update = Tr::tr("Update the counters");
    const QString reset = Tr::tr("Reset the counters");
    return {
        {.id = "update-counters",
         .topic = modbus,
         .name = update,
         .summary = summary,
         .order = counterOrder(m_modbusCounters, updateCounts)},
        {.id = "reset-counters",
         .topic = modbus,
         .name = reset,
         .question = Tr::tr("Reset the Modbus counters of %1? What they have counted is lost."),
         .order = counterOrder(m_modbusCounters, resetCounts)},
        {.id = "update-ethernet-counters",
         .topic = ethernet,
         .name = update,
         .summary = summary,
         .order = counterOrder(m_ethernetCounters, updateCounts)},
        {.id = "reset-ethernet-counters",
         .topic = ethernet,
         .name = reset,
         .question = Tr::tr("Reset the Ethernet counters of %1? What they have counted is lost."),
         .order = counterOrder(m_ethernetCounters, resetCounts)}};
}

ProfibusService::ProfibusService(KeyBinder& keys)
    : OutputService(keys)
    , m_ownClock(keys.time("clock"))
    , m_reset(keys.whole("device_reset"))
    , m_variant(keys.whole("device_id"))
    , m_clearing(keys.whole("clear_last_code"))
    , m_lastCode(keys.whole("device_last_code"))
{
}

QList<ServiceCommand> ProfibusService::serviceCommands(const Device& /*device*/) const
{
    using Stage = CommandState::Stage;
    constexpr int warmStart = 2506;
    const auto judgeRestart = [](const Snapshot&, bool wasSilent) {
        return wasSilent ? CommandState{Stage::Ended, Tr::tr("The device fell silent and answers "
                                                             "again, as after a restart.")}
                         : CommandState();
    };
    const auto judgeClearing = [code = m_lastCode](const Snapshot& now, bool) {
        return wholeIn(now, code) == 0
                   ? CommandState{Stage::Ended,
                                  Tr::tr("The device has no last error on record now.")}
                   : CommandState();
    };
    return {
        clockCommand(*m_ownClock,
                     Tr::tr("The device dates its calibrations and its logbooks by it.")),
        {.id = "clear-last-error",
         .topic = Tr::tr("Last error"),
         .name = Tr::tr("Clear the last error"),
         .summary = Tr::tr("Active messages stay."),
         .question = Tr::tr("Clear the last error of %1?"),
         .order = orderFor(
             {.trigger = m_clearing, .value = 1, .watched = {m_lastCode}, .judge = judgeClearing})},
        {.id = "restart",
         .topic = Tr::tr("Restart"),
         .name = Tr::tr("Restart the device"),
         .summary = Tr::tr("Its settings stay."),
         .question = Tr::tr("Restart %1? Until it is back, it measures and controls nothing, and "
                            "the plant gets no values from it."),
         .order = orderFor({.trigger = m_reset,
                            .value = warmStart,
                            .watched = {m_variant},
                            .judge = judgeRestart,
                            .silencesDevice = true})}};
}

} // namespace lackmus::liquiline
