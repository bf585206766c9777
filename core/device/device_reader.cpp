#include "core/device/device_reader.h"

#include "core/device/consent.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

/// Whether further requests are pointless for now.
bool isOutage(const Error& error)
{
    return error.isLineFault() && error.cause != Cause::DamagedReply
           && error.cause != Cause::WrongReply && error.cause != Cause::Busy;
}

} // namespace

DeviceReader::DeviceReader(Clock& clock, Transport& transport, Readings& readings,
                           Identification& identification)
    : m_transport(transport)
    , m_readings(readings)
    , m_identification(identification)
    , m_scope(clock)
{
    // The laptop may have been carried to another line meanwhile.
    connect(&clock, &Clock::woke, this, [this] {
        noteFailure(sleepError());
        emit readingsChanged();
    });
}

QList<Parameters> DeviceReader::plan(Parameters wanted) const
{
    wanted.removeIf([](const Parameter* parameter) { return !parameter->hasLocation(); });
    return m_transport.plan(std::move(wanted), m_readings.present().all());
}

Task<Snapshot> DeviceReader::read(Parameters wanted, Priority priority)
{
    std::optional<Error> error;
    const Result<> identified = co_await keepIdentified(priority);
    if (identified) {
        auto fetching = m_transport.readsSingly()
                            ? fetchSparingly(wanted, priority)
                            : fetch(m_readings.withDependencies(wanted), priority);
        error = co_await fetching;
    } else {
        error = identified.error();
        m_outage = error;
        m_readings.markFailed(m_readings.present().all(), *error);
    }
    Snapshot result = m_readings.snapshot(wanted);
    result.error = error;
    emit readingsChanged();
    co_return result;
}

Task<std::optional<Error>> DeviceReader::fetchSparingly(Parameters wanted, Priority priority)
{
    wanted = m_readings.present().among(wanted);
    const auto error = co_await fetch(wanted, priority);
    Parameters usable = wanted;
    usable.removeIf([this](const Parameter* parameter) {
        return m_readings.decoded(*parameter).quality >= Quality::Bad;
    });
    Parameters more = m_readings.withDependencies(usable);
    more.removeIf([&wanted](const Parameter* parameter) { return wanted.contains(parameter); });
    const auto further = co_await fetch(more, priority);
    co_return error ? error : further;
}

Task<std::optional<Error>> DeviceReader::fetch(Parameters wanted, Priority priority,
                                               OnError onError)
{
    std::optional<Error> firstError;
    QList<Parameters> reads = plan(std::move(wanted));
    while (!reads.isEmpty()) {
        const Parameters together = reads.takeFirst();
        const Result<> outcome =
            co_await fetchOne(together, priority, refusalOf(together, onError));
        if (outcome && m_identification.isKnown() && !reads.isEmpty())
            emit readingsChanged();
        if (outcome)
            continue;
        const Error& error = outcome.error();
        // Another firmware may lack a register. That must not cost the values around it.
        if (error.cause == Cause::NoSuchRegister && onError == OnError::Continue
            && m_transport.splitUp(together)) {
            reads = plan(together) + reads;
            continue;
        }
        m_readings.markFailed(together, error);
        noteFailure(error);
        if (isOutage(error)) {
            for (const Parameters& skipped : reads)
                m_readings.markFailed(skipped, error);
            co_return error;
        }
        if (error.tellsLack() && std::ranges::all_of(together, &Parameter::optional))
            continue;
        if (onError == OnError::Stop)
            co_return error;
        firstError = firstError.value_or(error);
    }
    co_return firstError;
}

Refusal DeviceReader::refusalOf(const Parameters& together, OnError onError) const
{
    const bool identifying = !m_identification.isKnown() || onError == OnError::Stop;
    const bool mayLack = std::ranges::any_of(together, [](const Parameter* parameter) {
        return parameter->optional || parameter->poll == Poll::Survey;
    });
    return identifying || mayLack ? Refusal::Expected : Refusal::Unexpected;
}

Task<Result<>> DeviceReader::fetchOne(Parameters together, Priority priority, Refusal refusal)
{
    auto pending = m_scope.guard(m_transport.read(together, priority, refusal));
    const Result<Fetched> fetched = co_await pending;
    if (!fetched)
        co_return fail(fetched.error());
    const Parameters stored = m_readings.store(*fetched, together);
    m_identification.noteStored(stored);
    m_transport.setWatchdog(watchdogTime());
    const bool tellsLayout = std::ranges::any_of(stored, [this](const Parameter* parameter) {
        return m_readings.present().dependsOn(*parameter);
    });
    if (tellsLayout && m_readings.updatePresent() && m_identification.isKnown())
        emit layoutChanged();
    co_return Result<>();
}

void DeviceReader::noteFailure(const Error& error)
{
    if (!isOutage(error))
        return;
    m_outage = error;
    m_identification.castDoubt();
    Parameters changing = m_readings.present().all();
    changing.removeIf([](const Parameter* parameter) { return parameter->poll == Poll::Once; });
    m_readings.markFailed(changing, error);
}

Duration DeviceReader::watchdogTime() const
{
    const Parameter* watchdog = m_readings.profile().find(m_readings.profile().watchdogKey);
    if (watchdog == nullptr || !m_readings.isRecognised())
        return {};
    const double seconds = toNumber(m_readings.decoded(*watchdog).lastKnown())
                               .value_or(toNumber(watchdog->factory).value_or(0));
    return seconds > 0 ? fromSeconds(std::clamp(seconds, 0.5, 1e6)) : 0us;
}

Task<Result<>> DeviceReader::survey(Survey extent)
{
    Parameters asked;
    // What is fitted may bring further questions with it.
    for (;;) {
        Parameters fitted = m_readings.present().all();
        fitted.removeIf([&](const Parameter* parameter) {
            return parameter->poll != Poll::Survey || asked.contains(parameter)
                   || (extent == Survey::Unknown
                       && m_readings.decoded(*parameter).quality != Quality::Bad);
        });
        if (fitted.isEmpty())
            co_return Result<>();
        asked << fitted;
        const Snapshot found = co_await read(fitted);
        // A small variant may lack the registers of the channels that it does not have.
        if (found.error && found.error->cause != Cause::NoSuchRegister)
            co_return fail(*found.error);
    }
}

Task<Result<>> DeviceReader::identify(Priority priority)
{
    return readIdentity(priority, m_identification.hasSerialNumber());
}

Task<Result<>> DeviceReader::identifyFully()
{
    return readIdentity(Priority::User, true);
}

Task<Result<>> DeviceReader::keepIdentified(Priority priority)
{
    if (m_identification.isFresh())
        co_return Result<>();
    const bool isHurried = priority != Priority::Background && m_identification.isKnown()
                           && m_identification.isUnique();
    auto identifying = isHurried ? renewIdentity() : identify(priority);
    const Result<> identified = co_await identifying;
    // It had these registers before.
    if (!identified && identified.error().cause == Cause::NoSuchRegister
        && m_readings.isRecognised())
        co_return deviceChanged();
    co_return identified;
}

Task<Result<>> DeviceReader::readIdentity(Priority priority, bool withSerial)
{
    const Parameters telling = m_identification.telling();
    const auto error = co_await fetch(telling, priority, OnError::Stop);
    if (error)
        co_return fail(*error);
    const Parameters details = m_identification.details(withSerial);
    co_return co_await completeIdentity(telling, details, priority);
}

Task<Result<>> DeviceReader::renewIdentity()
{
    const Result<Parameters> told = co_await fetchTelling();
    if (!told)
        co_return fail(told.error());
    Parameters details = m_identification.details(false);
    if (m_identification.isKnown())
        details.removeAll(m_readings.profile().find(m_readings.profile().tagKey));
    co_return co_await completeIdentity(*told, details, Priority::User);
}

Task<Result<>> DeviceReader::completeIdentity(Parameters telling, Parameters details,
                                              Priority priority)
{
    const auto detailError = co_await fetch(details, priority);
    if (detailError && detailError->isLineFault())
        co_return fail(*detailError);
    m_readings.settleOrder(details);
    adoptIdentity(telling + details);
    m_identification.renew();
    m_outage.reset();
    co_return Result<>();
}

Task<Result<Parameters>> DeviceReader::fetchTelling()
{
    const Profile& profile = m_readings.profile();
    Parameters telling = m_identification.telling();
    // A device that has no register for its serial number need not begin to have one.
    const Parameter* serial = profile.find(profile.serialKey);
    if (m_identification.hasSerialNumber() && !telling.contains(serial))
        telling << serial;

    Parameters first;
    for (const Parameters& request : plan(telling)) {
        if (request.contains(serial) || request.contains(profile.find(profile.variantKey)))
            first << request;
    }
    if (m_identification.isKnown() && m_identification.isUnique()) {
        const auto error = co_await fetch(first, Priority::User, OnError::Stop);
        if (error)
            co_return fail(*error);
        // Another serial number would have cast doubt.
        if (m_identification.isKnown())
            co_return first;
    }
    const auto error = co_await fetch(telling, Priority::User, OnError::Stop);
    if (error)
        co_return fail(*error);
    co_return telling;
}

Task<Result<>> DeviceReader::confirmIdentity()
{
    return m_identification.isFresh() && m_identification.isUnique()
               ? lookAgain({}, m_identification.generation())
               : identify(Priority::User);
}

Task<Result<>> DeviceReader::lookAgain(Parameters wanted, int generation)
{
    std::optional<Error> unread;
    if (!wanted.isEmpty()) {
        const Snapshot values = co_await read(wanted);
        unread = values.error;
    }
    if (unread && unread->isLineFault())
        co_return fail(*unread);

    const Result<Parameters> told = co_await fetchTelling();
    if (!told)
        co_return fail(told.error());
    const bool wasRecognised = m_readings.isRecognised();
    adoptIdentity(*told);
    if (generation != m_identification.generation()
        || (wasRecognised && !m_readings.isRecognised())) {
        m_identification.castDoubt();
        co_return deviceChanged();
    }
    if (unread && unread->cause != Cause::NoSuchRegister)
        co_return fail(*unread);
    co_return Result<>();
}

Task<Result<bool>> DeviceReader::fitsHints(Priority priority)
{
    if (m_identification.contradicts(m_readings.profile()))
        co_return Result<bool>(false);
    Parameters unread = m_identification.hints();
    unread.removeIf(
        [this](const Parameter* parameter) { return m_readings.wasAskedFor(parameter); });
    const auto error = co_await fetch(unread, priority, OnError::Stop);
    if (error && error->isLineFault())
        co_return fail(*error);
    co_return Result<bool>(m_identification.obeys(m_readings.profile().hints));
}

void DeviceReader::adoptIdentity(const Parameters& justRead)
{
    const Identification::Change change = m_identification.adopt(justRead);
    if (m_readings.isRecognised())
        m_transport.noteRecognised();
    m_transport.setWatchdog(watchdogTime());
    if (change == Identification::Change::Device) {
        m_transport.noteReplaced();
        emit replaced();
    } else if (change == Identification::Change::Parameters) {
        emit layoutChanged();
    }
}

} // namespace lackmus
