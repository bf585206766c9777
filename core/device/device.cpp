#include "core/device/device.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profibus/dpv1.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

bool isLack(const Error& error)
{
    return error.cause == Cause::NoSuchRegister || error.cause == Cause::Unsupported;
}

/// Whether further requests are pointless for now.
bool isOutage(const Error& error)
{
    return error.isLineFault() && error.cause != Cause::DamagedReply
           && error.cause != Cause::WrongReply && error.cause != Cause::Busy;
}

} // namespace

QString Place::text() const
{
    return Tr::tr("Address %1").arg(address) + ", " + settings.text();
}

Device::Device(Clock& clock, LineOwner& line, ProfilePointer profile, Options options)
    : m_clock(clock)
    , m_line(line)
    , m_profile(std::move(profile))
    , m_unit{options.address, m_profile->timing, probesOf(*m_profile), options.line,
             options.framing}
    , m_transport(Transport::make(line, *m_profile, m_unit))
    , m_options(options)
    , m_floats{options.order.value_or(m_profile->orders.floats)}
    , m_scope(clock)
{
    m_unit.timing.timeout = options.timeout.value_or(m_unit.timing.timeout);
    for (const Parameter& parameter : m_profile->parameters) {
        if (parameter.when)
            m_conditions[parameter.when->key] = {};
    }
    for (const Card& card : m_profile->cards) {
        if (card.onlyIf)
            m_conditions[card.onlyIf->key] = {};
    }
    m_unit.timing.silence = std::max(m_unit.timing.silence, options.leastSilence);
    m_unit.timing.lead = std::max(m_unit.timing.lead, options.leastSilence);
    for (modbus::Block& probe : m_unit.probes)
        probe = onWire(probe);
    m_identity.simulated = m_options.simulated;
    updateLayout();
    // The laptop may have been carried to another line meanwhile.
    connect(&clock, &Clock::woke, this, [this] {
        noteFailure(sleepError());
        emit readingsChanged();
    });
}

QString Device::title() const
{
    const QString tag = printable(m_identity.tag).trimmed();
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

modbus::Block Device::onWire(modbus::Block block) const
{
    block.start += int(m_options.jBus);
    return block;
}

QString Device::locationOf(const Parameter& parameter) const
{
    return parameter.isInRecord() ? profibus::Record::of(parameter.record).text()
                                  : Tr::tr("register %1").arg(formatHex(wireAddress(parameter)));
}

void Device::moveTo(const Place& place)
{
    m_options.address = m_unit.address = place.address;
    m_options.line = m_unit.line = place.settings;
    m_identifiedAt.reset();
}

Parameters Device::parameters(const QStringList& keys) const
{
    Parameters found = m_profile->findAll(keys);
    found.removeIf(
        [this](const Parameter* parameter) { return !m_presentSet.contains(parameter); });
    return found;
}

Task<Snapshot> Device::read(Parameters wanted, Priority priority)
{
    std::optional<Error> error;
    const Result<> identified = co_await keepIdentified(priority);
    if (identified) {
        auto fetching = m_profile->isProfibus ? fetchSparingly(wanted, priority)
                                              : fetch(withDependencies(wanted), priority);
        error = co_await fetching;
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

Task<std::optional<Error>> Device::fetchSparingly(Parameters wanted, Priority priority)
{
    wanted.removeIf(
        [this](const Parameter* parameter) { return !m_presentSet.contains(parameter); });
    const auto error = co_await fetch(wanted, priority);
    Parameters usable = wanted;
    usable.removeIf(
        [this](const Parameter* parameter) { return decoded(*parameter).quality >= Quality::Bad; });
    Parameters more = withDependencies(usable);
    more.removeIf([&wanted](const Parameter* parameter) { return wanted.contains(parameter); });
    const auto further = co_await fetch(more, priority);
    co_return error ? error : further;
}

Parameters Device::withDependencies(const Parameters& wanted) const
{
    Parameters needed = wanted;
    needed.removeIf(
        [this](const Parameter* parameter) { return !m_presentSet.contains(parameter); });
    for (qsizetype index = 0; index < needed.size(); ++index) {
        const Parameter* user = needed[index];
        QStringList keys = QStringList{user->unitFrom, user->statusFrom, user->assignedBy}
                           + user->uncertainIf + user->inputs;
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
        if (!isAlone(parameter))
            continue;
        const auto same = std::ranges::find(reads, parameter->block, &PlannedRead::block);
        (same != reads.end() ? *same : reads.emplace_back(PlannedRead{parameter->block})).parameters
            << parameter;
    }
    wanted.removeIf(isAlone);
    Parameters readable = m_present;
    readable.removeIf(isAlone);
    if (m_profile->isProfibus)
        return planReads(wanted, {}, profibus::Record::longest);
    return alternateLengths(reads + planReads(wanted, readable, m_profile->mostRead), m_lastLength);
}

Task<std::optional<Error>> Device::fetch(Parameters wanted, Priority priority, OnError onError)
{
    std::optional<Error> firstError;
    QList<PlannedRead> reads = plan(std::move(wanted));
    while (!reads.isEmpty()) {
        const PlannedRead read = reads.takeFirst();
        const Result<> outcome = co_await fetchOne(read, priority, refusalOf(read, onError));
        if (outcome && m_identifiedAt && !reads.isEmpty())
            emit readingsChanged();
        if (outcome)
            continue;
        const Error& error = outcome.error();
        // Another firmware may lack a register. That must not cost the values around it.
        if (error.cause == Cause::NoSuchRegister && onError == OnError::GoOn
            && read.block != read.parameters.first()->fetched()) {
            Parameters suspects = read.parameters;
            if (std::ranges::any_of(suspects, &Parameter::optional))
                suspects.removeIf([](const Parameter* parameter) { return !parameter->optional; });
            for (const Parameter* parameter : suspects)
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
        if (isLack(error) && std::ranges::all_of(read.parameters, &Parameter::optional))
            continue;
        if (onError == OnError::Stop)
            co_return error;
        firstError = firstError.value_or(error);
    }
    co_return firstError;
}

Refusal Device::refusalOf(const PlannedRead& read, OnError onError) const
{
    const bool identifying = !m_identifiedAt || onError == OnError::Stop;
    const bool mayLack = std::ranges::any_of(read.parameters, [](const Parameter* parameter) {
        return parameter->optional || parameter->poll == Poll::Survey;
    });
    return identifying || mayLack ? Refusal::Expected : Refusal::Unexpected;
}

Task<Result<>> Device::fetchOne(PlannedRead read, Priority priority, Refusal refusal)
{
    const int most = m_profile->isProfibus ? read.block.count : m_profile->mostRead;
    modbus::Words words;
    for (int done = 0; done < read.block.count; done += most) {
        const modbus::Block part{read.block.table, read.block.start + done,
                                 std::min(read.block.count - done, most)};
        m_lastLength = part.count;
        auto pending = m_scope.guard(m_transport->read(onWire(part), priority, refusal));
        const Result<modbus::Words> reply = co_await pending;
        if (!reply)
            co_return fail(reply.error());
        words << *reply;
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
        // An input that comes into use may have another unit than it had.
        if (parameter->hasStatus && decoded(*parameter).quality == Quality::Unassigned)
            m_slots.remove(m_profile->find(parameter->unitFrom));
        Slot& slot = m_slots[parameter] = {{}, m_clock.now()};
        slot.reading.time = time;
        slot.reading.raw = words.mid(own.start - block.start, own.count);
        tellsLayout = tellsLayout || m_conditions.contains(parameter->key);
        if (parameter->key == m_profile->serialKey)
            noteSerialNumber();
        else if (parameter->key == m_profile->markKey)
            m_identity.simulated = m_options.simulated
                                   || formatValue(*parameter, decoded(*parameter).value)
                                          .startsWith(simulatedSerialPrefix);
    }
    if (m_profile->orders.isDetected() && m_floats.quality != Quality::Good)
        settleOrder({});
    m_transport->setWatchdog(watchdogTime());
    if (tellsLayout && updateLayout() && m_identifiedAt)
        emit layoutChanged();
}

Duration Device::watchdogTime() const
{
    const Parameter* watchdog = m_profile->find(m_profile->watchdogKey);
    if (watchdog == nullptr || !m_recognised)
        return {};
    const double seconds =
        toNumber(decoded(*watchdog).lastKnown()).value_or(toNumber(watchdog->factory).value_or(0));
    return seconds > 0 ? fromSeconds(std::clamp(seconds, 0.5, 1e6)) : 0us;
}

void Device::expire(Parameters parameters, Duration age)
{
    parameters.removeIf([&](const Parameter* parameter) {
        const Slot slot = m_slots.value(parameter);
        return slot.reading.raw.isEmpty() || slot.readAt >= m_clock.now() - age;
    });
    if (parameters.isEmpty())
        return;
    markFailed(parameters, {Cause::Cancelled, Tr::tr("The line is too busy to read it.")});
    emit readingsChanged();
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
        slot.reading.failure = error.cause;
        if (parameter->optional && isLack(error)) {
            slot.readAt = m_clock.now();
            slot.reading.quality = Quality::Unassigned;
            if (error.cause == Cause::NoSuchRegister)
                slot.reading.reason = Tr::tr("This variant does not have it");
            continue;
        }
        slot.reading.stale = before.stale;
        if (before.quality < Quality::Bad)
            slot.reading.stale = {before.value, before.time};
    }
}

} // namespace lackmus
