#include "core/device/device.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/formulas.h"

namespace lackmus {
namespace {

/// How long a setting that other values depend on is trusted without reading it again.
constexpr Duration trustedFor = 30s;

/// Whether further requests are pointless for now.
bool isOutage(const Error& error)
{
    return error.isLineFault() && error.cause != Cause::DamagedReply
           && error.cause != Cause::WrongReply;
}

void doubt(Reading& reading, Quality quality, const QString& reason)
{
    if (quality <= reading.quality)
        return;
    reading.quality = quality;
    reading.reason = reason;
    if (quality == Quality::Bad)
        reading.value = {};
}

/// The parameters that tell the type and the variant.
Parameters distinguishing(const Profile& profile)
{
    QStringList keys{profile.serialKey, profile.variantKey};
    for (const Condition& rule : profile.recognition)
        keys << rule.key;
    for (const Parameter& parameter : profile.parameters) {
        if (parameter.when)
            keys << parameter.when->key;
    }
    keys.removeDuplicates();
    return profile.findAll(keys);
}

} // namespace

Device::Device(Clock& clock, modbus::Master& master, ProfilePointer profile, Options options)
    : m_clock(clock)
    , m_master(master)
    , m_profile(std::move(profile))
    , m_unit{options.address, m_profile->timing, probesOf(*m_profile)}
    , m_onSimulatedLink(options.simulated)
    , m_scope(clock)
{
    m_unit.timing.timeout = options.timeout.value_or(m_unit.timing.timeout);
    for (const Parameter& parameter : m_profile->parameters) {
        if (!parameter.when)
            m_present << &parameter;
    }
}

QString Device::title() const
{
    const QString tag = printable(m_identity.tag).trimmed();
    return tag.isEmpty() ? m_profile->name : tag;
}

Parameters Device::parameters(const QStringList& keys) const
{
    Parameters found = m_profile->findAll(keys);
    found.removeIf([this](const Parameter* parameter) { return !m_present.contains(parameter); });
    return found;
}

Task<Result<>> Device::identify(modbus::Priority priority)
{
    const Parameters telling = distinguishing(*m_profile);
    const auto error = co_await fetch(telling, priority);
    if (error)
        co_return fail(*error);
    adoptVariant(telling);

    const ByteOrders& orders = m_profile->orders;
    const Parameters details =
        parameters({orders.settingKey, orders.celsiusKey, orders.fahrenheitKey, m_profile->tagKey});
    const auto detailError = co_await fetch(details, priority);
    if (detailError && detailError->isLineFault())
        co_return fail(*detailError);
    m_floats = settleFloatOrder(*m_profile, snapshot(details));
    const Value tag = valueOf(m_profile->tagKey);
    m_identity.tag = std::holds_alternative<QString>(tag) ? std::get<QString>(tag) : QString();
    m_identifiedAt = m_clock.now();
    m_outage.reset();
    co_return Result<>();
}

void Device::adoptVariant(const Parameters& justRead)
{
    m_recognised = std::ranges::all_of(m_profile->recognition, [this](const Condition& rule) {
        return holds(rule, valueOf(rule.key));
    });
    Parameters present;
    for (const Parameter& parameter : m_profile->parameters) {
        if (!parameter.when || holds(*parameter.when, valueOf(parameter.when->key)))
            present << &parameter;
    }
    const Parameter* serial = m_profile->find(m_profile->serialKey);
    const QString serialNumber =
        serial != nullptr ? formatValue(*serial, valueOf(serial->key)) : QString();
    if (m_generation > 0 && present == m_present && serialNumber == m_identity.serialNumber)
        return;

    m_present = present;
    m_identity.serialNumber = serialNumber;
    m_identity.simulated = m_onSimulatedLink || serialNumber.startsWith(simulatedSerialPrefix);
    m_identifiedAt.reset();
    m_readAlone.clear();
    m_slots.removeIf([&justRead](const auto& slot) { return !justRead.contains(slot.key()); });
    if (++m_generation > 1)
        emit replaced();
}

Task<Result<>> Device::keepIdentified(modbus::Priority priority)
{
    if (m_identifiedAt && m_clock.now() - *m_identifiedAt < trustedFor)
        co_return Result<>();
    co_return co_await identify(priority);
}

Task<Snapshot> Device::read(Parameters wanted, modbus::Priority priority)
{
    std::optional<Error> error;
    const Result<> identified = co_await keepIdentified(priority);
    if (identified) {
        const Parameters needed = withDependencies(wanted);
        error = co_await fetch(needed, priority);
    } else {
        error = identified.error();
        m_outage = error;
        markFailed(m_present, *error);
    }
    Snapshot result = snapshot(wanted);
    result.error = error;
    emit readingsChanged();
    co_return result;
}

Parameters Device::withDependencies(const Parameters& wanted) const
{
    Parameters needed = wanted;
    needed.removeIf([this](const Parameter* parameter) { return !m_present.contains(parameter); });
    for (qsizetype index = 0; index < needed.size(); ++index) {
        const Parameter* user = needed[index];
        for (const Parameter* input :
             parameters(QStringList{user->unitFrom, user->uncertainIf} + user->inputs)) {
            const auto readAt = m_slots.value(input).readAt;
            const bool trusted =
                input->poll != Poll::Live && readAt && m_clock.now() - *readAt < trustedFor;
            if (!trusted && !needed.contains(input))
                needed << input;
        }
    }
    return needed;
}

QList<PlannedRead> Device::plan(Parameters wanted) const
{
    const auto isAlone = [this](const Parameter* parameter) {
        return m_readAlone.contains(parameter);
    };
    QList<PlannedRead> reads;
    for (const Parameter* parameter : wanted) {
        if (isAlone(parameter))
            reads.append({parameter->block, {parameter}});
    }
    wanted.removeIf(isAlone);
    Parameters readable = m_present;
    readable.removeIf(isAlone);
    return alternateLengths(reads + planReads(wanted, readable, m_profile->mostRead), m_lastLength);
}

Task<std::optional<Error>> Device::fetch(Parameters wanted, modbus::Priority priority)
{
    std::optional<Error> firstError;
    QList<PlannedRead> reads = plan(std::move(wanted));
    while (!reads.isEmpty()) {
        const PlannedRead read = reads.takeFirst();
        const Result<> outcome = co_await fetchOne(read, priority);
        if (outcome)
            continue;
        const Error& error = outcome.error();
        // Another firmware may lack a register. That must not cost the values around it.
        if (error.cause == Cause::NoSuchRegister && read.parameters.size() > 1) {
            for (const Parameter* parameter : read.parameters)
                m_readAlone << parameter;
            reads = plan(read.parameters) + reads;
            continue;
        }
        markFailed(read.parameters, error);
        noteFailure(error);
        if (isOutage(error)) {
            for (const PlannedRead& skipped : reads)
                markFailed(skipped.parameters, error);
            co_return error;
        }
        firstError = firstError.value_or(error);
    }
    co_return firstError;
}

Task<Result<>> Device::fetchOne(PlannedRead read, modbus::Priority priority)
{
    modbus::Words words;
    while (words.size() < read.block.count) {
        const int done = int(words.size());
        const modbus::Block part{read.block.table, read.block.start + done,
                                 std::min(read.block.count - done, m_profile->mostRead)};
        m_lastLength = part.count;
        auto pending =
            m_scope.guard(m_master.transact(m_unit, modbus::readRequest(part), priority));
        const Result<QModbusResponse> reply = co_await pending;
        if (!reply)
            co_return fail(reply.error());
        words << modbus::wordsOf(*reply);
    }
    const QDateTime time = m_clock.wallTime();
    for (const Parameter* parameter : read.parameters) {
        Slot& slot = m_slots[parameter] = {{}, m_clock.now()};
        slot.reading.time = time;
        slot.reading.raw =
            words.mid(parameter->block.start - read.block.start, parameter->block.count);
    }
    co_return Result<>();
}

void Device::noteFailure(const Error& error)
{
    if (!isOutage(error))
        return;
    m_outage = error;
    m_identifiedAt.reset();
    Parameters changing = m_present;
    changing.removeIf([](const Parameter* parameter) { return parameter->poll == Poll::Once; });
    markFailed(changing, error);
}

void Device::markFailed(const Parameters& parameters, const Error& error)
{
    for (const Parameter* parameter : parameters) {
        const Reading before = decoded(*parameter);
        Slot& slot = m_slots[parameter] = {};
        slot.reading.reason = error.message;
        slot.reading.time = m_clock.wallTime();
        slot.reading.stale = before.stale;
        if (before.quality != Quality::Bad)
            slot.reading.stale = {before.value, before.time};
    }
}

Reading Device::decoded(const Parameter& parameter) const
{
    Reading reading = m_slots.value(&parameter).reading;
    reading.parameter = &parameter;
    reading.unit = parameter.unit;
    if (reading.raw.isEmpty()) {
        if (!reading.time.isValid())
            reading.reason = Tr::tr("Not read yet");
        return reading;
    }
    const Result<Value> value = codec().decode(parameter, reading.raw);
    reading.quality = value ? Quality::Good : Quality::Bad;
    reading.value = value.value_or(Value());
    reading.reason = value ? QString() : value.error().message;
    if (parameter.type == Type::Float && m_floats.quality != Quality::Good)
        doubt(reading, m_floats.quality, floatOrderDoubt(m_floats.quality));
    return reading;
}

Value Device::valueOf(const QString& key) const
{
    const Parameter* parameter = m_profile->find(key);
    return parameter != nullptr ? decoded(*parameter).value : Value();
}

Reading Device::calculated(const Parameter& parameter) const
{
    Parameters inputs = parameters(parameter.inputs);
    inputs.removeIf([](const Parameter* input) { return !input->hasRegister(); });
    const Snapshot known = snapshot(inputs);
    const Result<double> value = calculate(parameter.formula, known);
    Reading reading{&parameter, {}, parameter.unit};
    for (const Reading& input : known.readings)
        reading.time = std::max(reading.time, input.time);
    reading.value = value ? Value(*value) : Value();
    reading.quality = value ? Quality::Uncertain : Quality::Bad;
    reading.reason = value ? parameter.unconfirmed.get() : value.error().message;
    return reading;
}

Reading Device::reading(const Parameter& parameter) const
{
    if (!m_present.contains(&parameter))
        return {&parameter, {}, {}, Quality::Bad, Tr::tr("This variant does not have it")};
    Reading reading = parameter.hasRegister() ? decoded(parameter) : calculated(parameter);
    if (const Parameter* source = m_profile->find(parameter.unitFrom)) {
        Reading unit = decoded(*source);
        unit.value = unit.stale ? unit.stale->value : unit.value;
        reading.unit = unit.choiceText();
        if (reading.unit.isEmpty())
            doubt(reading, Quality::Uncertain, Tr::tr("Its unit is unknown"));
    }
    if (const Parameter* flag = m_profile->find(parameter.uncertainIf)) {
        const auto raised = toNumber(decoded(*flag).value);
        if (raised != 0.0) {
            doubt(reading, Quality::Uncertain,
                  raised ? flag->label.get() : Tr::tr("Its alarm flag could not be read"));
        }
    }
    if (!m_recognised) {
        doubt(reading, Quality::Uncertain,
              Tr::tr("The device does not identify itself as a %1").arg(m_profile->name));
    }
    return reading;
}

Snapshot Device::snapshot(const Parameters& parameters) const
{
    Snapshot result;
    for (const Parameter* parameter : parameters)
        result.readings << reading(*parameter);
    return result;
}

} // namespace lackmus
