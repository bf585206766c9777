#include "core/device/device.h"

#include "core/base/format.h"
#include "core/base/tr.h"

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

/// The parameters that tell the type and the variant.
Parameters distinguishing(const Profile& profile)
{
    QStringList keys{profile.serialKey, profile.variantKey};
    for (const QList<Condition>& rule : profile.recognition) {
        for (const Condition& alternative : rule)
            keys << alternative.key;
    }
    keys.removeDuplicates();
    Parameters found = profile.findAll(keys);
    // Where a request is dear, the serial number comes with the slow values.
    found.removeIf([](const Parameter* parameter) { return parameter->poll == Poll::Slow; });
    return found;
}

} // namespace

Device::Device(Clock& clock, modbus::Master& master, ProfilePointer profile, Options options)
    : m_clock(clock)
    , m_master(master)
    , m_profile(std::move(profile))
    , m_unit{options.address, m_profile->timing, probesOf(*m_profile)}
    , m_onSimulatedLink(options.simulated)
    , m_givenOrder(options.order)
    , m_floats{options.order.value_or(m_profile->orders.floats)}
    , m_scope(clock)
{
    m_unit.timing.timeout = options.timeout.value_or(m_unit.timing.timeout);
    for (const Parameter& parameter : m_profile->parameters) {
        if (parameter.when)
            m_conditions[parameter.when->key] = {};
    }
    m_identity.simulated = m_onSimulatedLink;
    updateLayout();
}

QString Device::title() const
{
    const QString tag = printable(m_identity.tag).trimmed();
    return tag.isEmpty() ? m_profile->name : tag;
}

Parameters Device::parameters(const QStringList& keys) const
{
    Parameters found = m_profile->findAll(keys);
    found.removeIf(
        [this](const Parameter* parameter) { return !m_presentSet.contains(parameter); });
    return found;
}

Task<Result<>> Device::identify(modbus::Priority priority)
{
    const Parameters telling = distinguishing(*m_profile);
    const auto error = co_await fetch(telling, priority);
    if (error)
        co_return fail(*error);

    const ByteOrders& orders = m_profile->orders;
    Parameters details = parameters({orders.settingKey, orders.celsiusKey, orders.fahrenheitKey,
                                     orders.netmaskKey, orders.secondsKey, m_profile->tagKey});
    details.removeIf(
        [&telling](const Parameter* parameter) { return telling.contains(parameter); });
    const auto detailError = co_await fetch(details, priority);
    if (detailError && detailError->isLineFault())
        co_return fail(*detailError);
    settleOrder(details);
    adoptIdentity(telling + details);
    m_identifiedAt = m_clock.now();
    m_outage.reset();
    co_return Result<>();
}

void Device::settleOrder(const Parameters& evidence)
{
    if (m_givenOrder)
        return;
    if (!m_profile->orders.isDetected()) {
        m_floats = settleFloatOrder(*m_profile, snapshot(evidence));
        return;
    }
    // Only what was just read counts, since somebody may have changed the order.
    Snapshot recent;
    for (auto slot = m_slots.cbegin(); slot != m_slots.cend(); ++slot) {
        const auto readAt = slot->readAt;
        if (readAt && m_clock.now() - *readAt < trustedFor / 10)
            recent.readings << decoded(*slot.key());
    }
    m_floats = detectOrder(*m_profile, recent);
}

bool Device::updateLayout()
{
    for (auto condition = m_conditions.begin(); condition != m_conditions.end(); ++condition) {
        if (const Value now = valueOf(condition.key()); now != Value())
            *condition = now;
    }
    Parameters present;
    for (const Parameter& parameter : m_profile->parameters) {
        if (!parameter.when || holds(*parameter.when, m_conditions[parameter.when->key]))
            present << &parameter;
    }
    if (std::exchange(m_present, present) == present)
        return false;
    m_presentSet = {present.begin(), present.end()};
    return true;
}

void Device::adoptIdentity(const Parameters& justRead)
{
    m_recognised =
        std::ranges::all_of(m_profile->recognition, [this](const QList<Condition>& rule) {
            return std::ranges::any_of(
                rule, [this](const Condition& one) { return holds(one, valueOf(one.key)); });
        });
    const auto textOf = [this](const QString& key) {
        const Value value = valueOf(key);
        return std::holds_alternative<QString>(value) ? std::get<QString>(value) : QString();
    };
    m_identity.tag = textOf(m_profile->tagKey);
    const bool hasSerial = justRead.contains(m_profile->find(m_profile->serialKey));
    const QString fingerprint =
        QString::number(toNumber(valueOf(m_profile->variantKey)).value_or(-1)) + u' '
        + (hasSerial ? textOf(m_profile->serialKey) : QString());
    const bool changed =
        std::exchange(m_fingerprint, fingerprint) != fingerprint && ++m_generation > 1;
    if (changed) {
        m_readAlone.clear();
        m_slots.removeIf([&justRead](const auto& slot) { return !justRead.contains(slot.key()); });
        std::ranges::fill(m_conditions, Value());
    }
    const bool relaid = updateLayout();
    if (changed)
        emit replaced();
    else if (relaid)
        emit layoutChanged();
}

Task<Result<>> Device::survey()
{
    Parameters fitted = m_present;
    fitted.removeIf([](const Parameter* parameter) { return parameter->poll != Poll::Survey; });
    const Snapshot found = co_await read(fitted);
    // A small variant may lack the registers of the channels that it does not have.
    if (found.error && found.error->cause != Cause::NoSuchRegister)
        co_return fail(*found.error);
    co_return Result<>();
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
    needed.removeIf(
        [this](const Parameter* parameter) { return !m_presentSet.contains(parameter); });
    for (qsizetype index = 0; index < needed.size(); ++index) {
        const Parameter* user = needed[index];
        QStringList keys =
            QStringList{user->unitFrom, user->uncertainIf, user->statusFrom, user->assignedBy}
            + user->inputs;
        // The values of a sensor that was pulled must not outlive it.
        if (user->when && user->when->key != m_profile->variantKey)
            keys << user->when->key;
        for (const Parameter* input : parameters(keys)) {
            const auto readAt = m_slots.value(input).readAt;
            const bool trusted =
                input->isStored() && readAt && m_clock.now() - *readAt < trustedFor;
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
        if (outcome && m_identifiedAt && !reads.isEmpty())
            emit readingsChanged();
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
    store(read.block, words, read.parameters);
    co_return Result<>();
}

void Device::store(const modbus::Block& block, const modbus::Words& words, const Parameters& asked)
{
    const QDateTime time = m_clock.wallTime();
    bool tellsLayout = false;
    // What lies between the values that were asked for comes for free.
    for (const Parameter* parameter : m_present + asked) {
        const modbus::Block& own = parameter->block;
        if (!own.overlaps(block) || own.start < block.start || own.end() > block.end())
            continue;
        Slot& slot = m_slots[parameter] = {{}, m_clock.now()};
        slot.reading.time = time;
        slot.reading.raw = words.mid(own.start - block.start, own.count);
        tellsLayout = tellsLayout || m_conditions.contains(parameter->key);
        if (parameter->key == m_profile->serialKey) {
            m_identity.serialNumber = formatValue(*parameter, decoded(*parameter).value);
            m_identity.simulated =
                m_onSimulatedLink || m_identity.serialNumber.startsWith(simulatedSerialPrefix);
        }
    }
    if (m_profile->orders.isDetected() && m_floats.quality != Quality::Good)
        settleOrder({});
    if (tellsLayout && updateLayout() && m_identifiedAt)
        emit layoutChanged();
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

} // namespace lackmus
