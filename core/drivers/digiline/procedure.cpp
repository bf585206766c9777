#include "core/drivers/digiline/procedure.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/diagnostics/status.h"
#include "core/drivers/digiline/log_ring.h"
#include "core/drivers/digiline/logbook.h"
#include "core/drivers/digiline/stored_state.h"

namespace lackmus::digiline {
namespace {

/// A sensor may write the parts of its result one after the other.
constexpr Duration steadyResult = 400ms;

Rating ratingOf(std::optional<qint64> code)
{
    switch (code.value_or(0)) {
    case 0:
        return Rating::None;
    case 1:
        return Rating::Ok;
    case 2:
        return Rating::Warning;
    case 3:
        return Rating::OutOfLimits;
    default:
        return Rating::FaultySequence;
    }
}

} // namespace

StepProcedure::StepProcedure(const Context& context, const Keys& keys)
    : m_device(context.device)
    , m_reader(context.reader)
    , m_channel(context.channel)
    , m_keys(keys)
    , m_steps(context, keys)
    , m_scope(context.device.clock())
{
}

Task<Result<SensorState>> StepProcedure::inspect()
{
    m_steps.reset();
    const Result<bool> isAnother = co_await m_reader.bind();
    if (!isAnother)
        co_return fail(isAnother.error());
    if (*isAnother)
        m_steps.resetPace();
    // The record needs it, and the calibration does not.
    Parameters wanted;
    if (m_device.reading(*m_keys.description).quality != Quality::Good)
        wanted << m_keys.description;
    const Result<Snapshot> description = co_await m_reader.read(wanted);
    if (!description && description.error().cause != Cause::NoSuchRegister)
        co_return fail(description.error());
    Result<SensorState> state = co_await reinspect();
    if (state) {
        const std::optional<QStringList> found = co_await failures();
        state->failures = found.value_or(QStringList());
    }
    co_return state;
}

Task<Result<SensorState>> StepProcedure::reinspect()
{
    return readState(m_keys.logbook(), PatientReader::Proof::Identity);
}

Parameters StepProcedure::nextSlotAfter(const SensorState& before) const
{
    const int newest = before.entries().isEmpty() ? 0 : before.entries().first().slot;
    return m_keys.logSlots.at(newest % logbookSlots).all() << m_keys.nextLogIndex;
}

Task<Result<SensorState>> StepProcedure::readState(Parameters ofLogbook, PatientReader::Proof proof)
{
    const Quantity* quantity = m_keys.quantityOf(m_device);
    if (quantity == nullptr)
        co_return fail(nothingToCalibrate());
    if (const QString own = (m_device.has(m_keys.ph) ? m_keys.ph : m_keys.orp).name();
        !m_channel.key.isEmpty() && m_channel.key != own)
        co_return notOneOf(m_channel.key, {own});
    const Parameters wanted = ofLogbook << m_keys.control() << m_keys.presentCalibration()
                                        << m_keys.orpMode;
    Result<Snapshot> values = co_await m_reader.read(wanted, proof);
    if (values) {
        m_lastRead.readings.removeIf(
            [&wanted](const Reading& old) { return wanted.contains(old.parameter); });
        values->readings << m_lastRead.readings;
        m_lastRead = *values;
    }
    const Result<Logbook> logbook = values.and_then(
        [this](const Snapshot& read) { return logbookFrom(m_device, m_keys, read); });
    if (!logbook)
        co_return fail(logbook.error());

    SensorState state{.quantity = quantity,
                      .identity = logbook->device,
                      .measuringPoint = logbook->measuringPoint,
                      .measuresTemperature = m_device.has(m_keys.temperature),
                      .coefficients = m_keys.coefficientsIn(*values, *quantity),
                      .logbook = *logbook};
    if (const int step = m_steps.stepIn(*values); step != Steps::idle)
        state.runningStep = step;
    if (quantity == &orpQuantity()) {
        const bool showsPercent = values->valueOf(m_keys.orpMode) == 1;
        state.usualMethod = showsPercent ? Method::TwoPoint : Method::ZeroPoint;
        if (showsPercent)
            state.twoPointScale = {
                .unit = "%", .range = {0, 100}, .smallestSpan = 10, .leastShown = 100};
    }
    co_return state;
}

QString StepProcedure::noticeOn(const SensorState& sensor, Method method) const
{
    if (sensor.quantity != &orpQuantity() || method != Method::TwoPoint)
        return {};
    return sensor.twoPointScale
               ? Tr::tr("This sensor shows percent. You will type the percentage that each "
                        "solution stands for.")
               : Tr::tr("The manual describes two ORP points for the percent scale only. This "
                        "sensor shows mV, where one point is usual.");
}

Task<Result<>> StepProcedure::begin(Plan plan)
{
    m_resultWanted = true;
    m_sharesLine = plan.company > 1;
    return m_steps.begin(plan.method, plan.temperature.has_value());
}

Task<Result<Measurement>> StepProcedure::sample()
{
    Parameters wanted = m_device.present({m_keys.ph, m_keys.orp, m_keys.signal});
    if (!m_steps.hasTypedTemperature())
        wanted << m_keys.temperature;
    const Result<Snapshot> values = co_await m_steps.readOurs(wanted);
    co_return values.map([this](const Snapshot& read) { return measurementIn(read); });
}

Parameters StepProcedure::sampled() const
{
    return m_device.present(Parameters{m_keys.ph, m_keys.orp, m_keys.signal, m_keys.temperature}
                            + m_keys.control());
}

Task<Result<Measurement>> StepProcedure::watch()
{
    const Parameters wanted{m_keys.ph, m_keys.orp, m_keys.signal, m_keys.temperature};
    const Result<Snapshot> values = co_await m_reader.read(wanted);
    co_return values.map([this](const Snapshot& read) { return measurementIn(read); });
}

Measurement StepProcedure::measurementIn(const Snapshot& values) const
{
    return {.signal = values[m_keys.signal],
            .temperature = values[m_keys.temperature],
            .value = values[m_device.has(m_keys.ph) ? m_keys.ph : m_keys.orp]};
}

Task<Result<>> StepProcedure::setReference(int point, Anchor anchor)
{
    QList<std::pair<NumberKey, double>> inputs{{m_keys.references.at(point), anchor.reference}};
    if (m_steps.hasTypedTemperature())
        inputs.append({m_keys.solutionTemperatures.at(point), anchor.signal.celsius});
    Result<> done = co_await m_steps.checkExpected();
    for (const auto& input : std::as_const(inputs)) {
        const Value value = input.second;
        if (done)
            done = co_await m_steps.write(input.first, value);
        m_steps.expect(input.first, input.second);
    }
    co_return done;
}

Proposal StepProcedure::proposalFrom(const Snapshot& result, const Coefficients& old) const
{
    Proposal proposal{.coefficients = old,
                      .zeroRating = ratingOf(result.valueOf(m_keys.zeroRating))};
    proposal.coefficients.zero.value = result.valueOf(m_keys.newZero);
    if (!proposal.coefficients.zero.value && isAcceptable(proposal.zeroRating))
        proposal.zeroRating = Rating::None;
    if (m_steps.method() == Method::TwoPoint) {
        proposal.coefficients.slope.value = result.valueOf(m_keys.newSlope);
        const Rating rating = ratingOf(result.valueOf(m_keys.slopeRating));
        proposal.slopeRating =
            !proposal.coefficients.slope.value && isAcceptable(rating) ? Rating::None : rating;
    }
    return proposal;
}

Task<std::optional<QStringList>> StepProcedure::failures()
{
    Parameters flags = statusSourceOf(m_device).overallParameters(m_device);
    flags.removeIf([](const Parameter* flag) {
        return flag->alarm.value_or(Alarm()).health != Health::Failure;
    });
    // With the signal, the requests differ in length, and no reply can be taken for another.
    auto pending = m_scope.guard(
        m_device.read(m_device.present(flags + Parameters{m_keys.signal, m_keys.temperature})));
    co_await pending;
    const ChannelStatus status = raisedAmong(m_device, flags);
    QStringList texts;
    for (const Message& message : status.active)
        texts << message.text;
    co_return texts.isEmpty() && !status.known ? std::nullopt : std::optional(texts);
}

Task<Result<Proposal>> StepProcedure::compute(SensorState before, QList<Point> points)
{
    const Parameters wanted = m_keys.result();
    const Result<Snapshot> earlier = co_await m_steps.readOurs(wanted);
    Result<> advanced = earlier.map([](const Snapshot&) {});
    if (advanced)
        advanced = co_await m_steps.advance(Steps::compute(m_steps.method()));
    if (!advanced)
        co_return fail(advanced.error());

    const Coefficients previous = proposalFrom(*earlier, before.coefficients).coefficients;
    const Instant started = now();
    std::optional<Proposal> last;
    for (Instant changed = started; m_resultWanted;) {
        const Instant asked = now();
        const Result<Snapshot> result = co_await m_steps.readOurs(wanted);
        if (!result)
            co_return fail(result.error());
        Proposal proposal = proposalFrom(*result, before.coefficients);
        if (std::exchange(last, proposal) != proposal)
            changed = now();

        const bool looksOld = proposal.repeats(previous) || proposal.repeats(before.coefficients);
        // An electrode that has not changed does give the same again.
        const bool fits =
            largestMiss(*before.quantity, proposal.coefficients, points).value_or(qInf())
            < before.quantity->resolution;
        Duration least = looksOld ? m_steps.restTime() / (fits ? 3 : 1) : 0us;
        if (proposal.rating() == Rating::None)
            least = m_steps.restTime();
        if (asked - started >= least && asked - changed >= steadyResult) {
            proposal.mayBeOld = looksOld && !fits && isAcceptable(proposal.rating());
            co_return proposal;
        }
        if (asked - started > 3 * m_steps.restTime())
            co_return stepIgnored(Steps::compute(m_steps.method()));
        auto waiting = m_scope.sleep(steadyResult);
        co_await waiting;
    }
    co_return cancelled();
}

Task<Result<>> StepProcedure::commit(Proposal accepted)
{
    // What gets stored must be what the user saw.
    m_steps.expect(m_keys.newZero, accepted.coefficients.zero.value.value_or(qQNaN()));
    if (m_steps.method() == Method::TwoPoint)
        m_steps.expect(m_keys.newSlope, accepted.coefficients.slope.value.value_or(qQNaN()));
    const Result<> sound = co_await m_steps.checkExpected();
    if (!sound)
        co_return sound;
    const Value date = m_device.clock().wallTime();
    const Result<> dated = co_await m_steps.write(m_keys.clock, date);
    // A sensor that does not keep the date still calibrates. Its logbook entry then shows none.
    if (!dated && dated.error().cause != Cause::NotApplied)
        co_return dated;
    co_return co_await m_steps.advance(Steps::finish(m_steps.method()));
}

Task<Outcome> StepProcedure::abort()
{
    Result<bool> left = true;
    if (m_steps.hasBegun())
        left = co_await m_steps.abort(PatientReader::Proof::Identity);
    if (!left)
        co_return Outcome{.state = Outcome::State::StillCalibrating, .reason = left.error()};
    co_return Outcome{.state = Outcome::State::Unchanged};
}

Task<Outcome> StepProcedure::confirm(SensorState before, Coefficients accepted)
{
    using State = Outcome::State;
    // What the sensor holds is read with its identity.
    const Result<bool> left = co_await m_steps.abort(PatientReader::Proof::None);
    if (!left)
        co_return Outcome{.state = State::Unknown, .reason = left.error()};

    Outcome outcome = co_await watchStoring(before, accepted);
    if (outcome.state == State::Stored) {
        // It is through with storing, whatever its step says.
        Result<> idle;
        if (!*left)
            idle = co_await m_steps.release();
        if (!idle)
            outcome.reason = idle.error();
        co_return outcome;
    }
    bool certain = *left && m_steps.hadAmpleTime();
    if (*left && !certain && outcome.state == State::Unchanged)
        certain = co_await hasDroppedResult();
    if (outcome.state == State::Unexpected && outcome.sensor
        && !isHalfway(before, *outcome.sensor, accepted))
        certain = *left;
    if (!certain)
        outcome.state = State::Unknown;
    co_return outcome;
}

Task<Outcome> StepProcedure::watchStoring(SensorState before, Coefficients accepted)
{
    using State = Outcome::State;
    std::optional<SensorState> last;
    for (;;) {
        const Duration rested = m_steps.timeAtRest();
        // The whole logbook takes a second. Only "stored" is ever told from a part of it.
        const bool isBrief = m_sharesLine && rested <= m_steps.restTime();
        const Parameters part = isBrief ? nextSlotAfter(before) : m_keys.logbook();
        // The first reading counts only with a second one, and so with the identity after that.
        const auto proof =
            isBrief && !last ? PatientReader::Proof::None : PatientReader::Proof::Identity;
        const Result<SensorState> after = co_await readState(part, proof);
        if (!after)
            co_return Outcome{.state = State::Unknown, .reason = after.error()};
        const State state = judge(before, *after, accepted);
        const bool steady = last && holdsTheSame(*last, *after);
        if (steady && (state == State::Stored || rested > m_steps.restTime()))
            co_return Outcome{.state = state, .sensor = *after};
        if (last && rested > 3 * m_steps.restTime())
            co_return Outcome{.state = State::Unknown, .sensor = *after};
        last = *after;
        auto pause = m_scope.sleep(state == State::Stored ? 0ms : 300ms);
        co_await pause;
    }
}

Task<bool> StepProcedure::hasDroppedResult()
{
    if (m_steps.wasAborted())
        co_return true;
    // Both are in RAM.
    const NumberKey reference = m_keys.references.front();
    const Parameters wanted{reference, m_keys.clock};
    const Result<Snapshot> ram = co_await m_reader.read(wanted, PatientReader::Proof::Identity);
    co_return ram && !nearlyEqual(ram->valueOf(reference), m_steps.expected(reference))
        && (*ram)[m_keys.clock].value == Value();
}

} // namespace lackmus::digiline
