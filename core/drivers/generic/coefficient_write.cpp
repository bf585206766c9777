#include "core/drivers/generic/coefficient_write.h"

#include "core/base/tr.h"
#include "core/drivers/generic/measurement.h"

namespace lackmus {
namespace {

/// A write may be waiting in a gateway, and a device may take its time to apply it.
constexpr Duration timeToApply = 10s;

bool wasNeverSent(const Error& error)
{
    return !error.mayHaveArrived() && error.cause != Cause::Unconfirmed
           && error.cause != Cause::NotApplied;
}

Outcome::State outcomeOf(Journal::State state)
{
    switch (state) {
    case Journal::State::Old:
        return Outcome::State::Unchanged;
    case Journal::State::New:
        return Outcome::State::Unproved;
    case Journal::State::Mixed:
        return Outcome::State::Mixed;
    case Journal::State::Other:
        break;
    }
    return Outcome::State::Unexpected;
}

} // namespace

CoefficientWrite::CoefficientWrite(Device& device, PatientReader& reader, Job job,
                                   Settling::Source sample)
    : m_device(device)
    , m_reader(reader)
    , m_job(std::move(job))
    , m_sample(std::move(sample))
    , m_settling(device.clock(), [this] { return sampleReading(); })
    , m_scope(device.clock())
{
}

/// New coefficients move the reading, and not the signal.
Task<Result<Measurement>> CoefficientWrite::sampleReading()
{
    auto pending = m_scope.guard(m_sample());
    Result<Measurement> measured = co_await pending;
    if (measured)
        measured->signal = measured->value;
    co_return measured;
}

Result<> CoefficientWrite::openJournal(const Coefficients& accepted, bool asPair)
{
    const QList<Result<Journal>> earlier = journalsFor(m_device);
    const Snapshot held{m_job.consent.held};
    const Coefficients before = coefficientsIn(held, m_job.binding);
    m_journal = {.time = m_device.clock().wallTime()};
    for (const Binding::Coefficient& coefficient : std::as_const(m_job.binding.coefficients)) {
        const std::optional<double> old = (before.*coefficient.field).value;
        const std::optional<double> fresh = (accepted.*coefficient.field).value;
        if (old && fresh && (old != fresh || (asPair && coefficient.field != &Coefficients::cell)))
            m_journal.entries.append({coefficient.parameter, *old, *fresh});
    }
    std::ranges::sort(m_journal.entries, {}, [](const Journal::Entry& entry) {
        return entry.parameter->registers().start;
    });
    if (m_journal.entries.isEmpty())
        return {};
    if (const Result<> saved = saveJournal(m_device, m_journal); !saved)
        return fail(Cause::File,
                    Tr::tr("The old values could not be saved, so nothing was written."),
                    saved.error().text());
    // This adjustment starts from whatever those have left.
    for (const Result<Journal>& journal : earlier) {
        if (journal && journal->stateIn(held) != Journal::State::Other)
            static_cast<void>(dropJournal(*journal));
    }
    return {};
}

Task<Result<>> CoefficientWrite::send(Claim claim, Coefficients accepted, bool asPair)
{
    if (const Result<> opened = openJournal(accepted, asPair); !opened)
        co_return opened;
    auto writing =
        m_scope.guard(writeSide(m_device, claim, m_journal, Journal::Side::New, m_job.consent));
    const Result<> done = co_await writing;
    m_wasAnswered =
        done || done.error().cause == Cause::NotApplied || done.error().cause == Cause::Refused;
    if (!done && wasNeverSent(done.error()))
        static_cast<void>(dropJournal(m_journal));
    else
        m_sentAt = m_device.clock().now();
    co_return done;
}

Task<Result<Journal::State>> CoefficientWrite::findState()
{
    const Parameters wanted = m_job.binding.coefficientParameters();
    // After a silence, another device without a serial number may be answering.
    const bool isSurelySame = std::exchange(m_wasAnswered, false);
    for (;;) {
        const bool isLast =
            isSurelySame || m_device.clock().now() - m_sentAt.value_or(Instant()) > timeToApply;
        const Result<Snapshot> values =
            co_await m_reader.read(wanted, PatientReader::Proof::Identity);
        if (!values)
            co_return fail(values.error());
        m_held = coefficientsIn(*values, m_job.binding);
        const Journal::State state = m_journal.stateIn(*values);
        if (state == Journal::State::Other && isSurelySame) {
            for (Journal::Entry& entry : m_journal.entries)
                entry.seen = (*values)[entry.parameter].number();
            static_cast<void>(saveJournal(m_device, m_journal));
        }
        if (state == Journal::State::New || isLast)
            co_return state;
        auto pause = m_scope.sleep(500ms);
        co_await pause;
    }
}

bool CoefficientWrite::meetsStandard(std::optional<double> reading) const
{
    const double reference = m_job.last.reference.value;
    const double step = m_job.quantity->widthAt(m_job.quantity->resolution, reference);
    // A small correction that goes the wrong way must not hide within the usual five steps.
    const double widestMiss =
        std::clamp(std::abs(m_job.last.deviation().value_or(0)), 3 * step, 5 * step);
    return reading && std::abs(*reading - reference) <= widestMiss;
}

Task<Result<Point>> CoefficientWrite::readProof()
{
    m_settling.restart(*m_job.quantity, {.stableFor = std::min<Duration>(m_job.stableFor, 3s),
                                         .limit = 60s,
                                         .needsTemperature = false});
    Reading latest;
    const Settling::Judge judging = [this, &latest](const Measurement& measured) {
        latest = measured.value;
        if (!latest.number())
            return Settling::Verdict::Faulty;
        const bool isFinal = meetsStandard(latest.number()) || m_settling.elapsed() > timeToApply;
        return m_settling.stability().isStable() && isFinal ? Settling::Verdict::Take
                                                            : Settling::Verdict::Wait;
    };
    const Result<Settling::Ending> ending = co_await m_settling.run(judging);
    if (!ending)
        co_return fail(ending.error());
    const std::optional<double> reading = latest.number();
    if (!reading)
        co_return fail(missingReading(latest).error);
    if (ending != Settling::Ending::Taken)
        co_return fail(neverSettled(m_settling.elapsed()).error);
    Point proof = m_job.last;
    proof.reading = roundedAs(m_job.quantity->scale.unit, *reading, *reading);
    co_return proof;
}

Task<Outcome> CoefficientWrite::confirm(SensorState before)
{
    Outcome outcome;
    Result<Journal::State> state = co_await findState();
    if (state == Journal::State::New) {
        const Result<Point> proof = co_await readProof();
        if (proof)
            outcome.proof = *proof;
        else
            outcome.reason = proof.error();
        // A device that has lost power meanwhile may have its old values again.
        if (proof || !proof.error().isLineFault())
            state = co_await findState();
        else
            state = fail(proof.error());
    }
    if (!state)
        co_return Outcome{.state = Outcome::State::Unknown, .reason = state.error()};
    before.coefficients = m_held;
    if (state != Journal::State::New)
        co_return Outcome{.state = outcomeOf(*state), .sensor = before};
    outcome.sensor = before;
    outcome.state = Outcome::State::Unproved;
    if (outcome.proof && meetsStandard(outcome.proof->reading)) {
        outcome.state = Outcome::State::Stored;
        // One that cannot be deleted is offered at the next connection.
        static_cast<void>(dropJournal(m_journal));
    }
    co_return outcome;
}

} // namespace lackmus
