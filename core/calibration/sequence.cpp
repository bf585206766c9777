#include "core/calibration/sequence.h"

namespace lackmus {
namespace {

constexpr Duration idleInterval = 500ms;

bool isFault(const Objection& objection)
{
    return objection.slip == Slip::NoSignal || objection.slip == Slip::FrozenReading
           || objection.slip == Slip::BadTemperature || objection.slip == Slip::Unfit;
}

} // namespace

Sequence::Sequence(Device& device, Claims& claims, Rights rights)
    : m_device(device)
    , m_claims(claims)
    , m_reader(device)
    , m_rights(rights)
    , m_settling(device.clock(), [this] { return sample(); })
    , m_wakeLock(device.clock())
    , m_scope(device.clock())
{
    renewProcedure();
    connect(&m_reader, &PatientReader::waitingChanged, this, &Sequence::updated);
    connect(&device, &Device::readingsChanged, this, [this] {
        if (isRunning() && m_outputs.look(m_device))
            emit updated();
    });
}

void Sequence::renewProcedure()
{
    const auto* adjustable = abilityOf<Adjustable>(m_device);
    if (std::exchange(m_procedureFor, m_device.generation()) == m_device.generation()
        || adjustable == nullptr)
        return;
    m_procedure =
        adjustable->makeProcedure({.device = m_device,
                                   .reader = m_reader,
                                   .claim = m_rights == Rights::Write ? m_claim : m_noClaim,
                                   .channel = m_channel});
}

void Sequence::setChannel(const Channel& channel)
{
    if (!isRunning())
        m_channel = channel;
}

void Sequence::adoptSensor()
{
    m_plan = fitted(m_plan, m_sensor);
    m_outputs = {m_device, processOf(m_device)};
}

std::optional<Error> Sequence::noteEnding(const Result<>& ending)
{
    if (ending)
        return std::nullopt;
    if (ending.error().cause == Cause::Cancelled)
        return m_reasonToGiveUp;
    m_hasLeftDoubt = m_hasLeftDoubt || ending.error().cause != Cause::BadInput;
    return ending.error();
}

void Sequence::giveUp(const Error& reason)
{
    if (!isGoingOn())
        return;
    m_reasonToGiveUp = reason;
    cancel();
}

void Sequence::reset()
{
    m_cancelled = m_sawFailure = m_stateUnread = m_hasLeftDoubt = false;
    m_pointIndex = 0;
    m_points.clear();
    m_readingSince.reset();
    m_firstReading.reset();
    m_hasMoved = m_hasFrozenPoint = false;
    m_outputs = {};
    m_reasonToGiveUp.reset();
    m_lentTemperature.reset();
}

Tolerance Sequence::tolerance() const
{
    const QString unit = m_sensor.referenceUnit(m_plan.method);
    return {unit, m_plan.toleranceFor(unit)};
}

QList<Caution> Sequence::cautionsAboutState() const
{
    QList<Caution> found;
    if (m_sawFailure || m_stateUnread)
        found << (m_sawFailure ? Caution::SensorFailure : Caution::StateUnread);
    // Beside a reference instrument the sensor stays in the process.
    if (!m_plan.instrument && !m_outputs.moved().isEmpty())
        found << Caution::OutputsMoved;
    if (!m_plan.instrument && m_outputs.wasUnheld())
        found << Caution::NotOnHold;
    return found;
}

void Sequence::back()
{
    if (m_phase == Phase::Settling)
        command(Command::Back);
}

void Sequence::cancel()
{
    if (!isRunning())
        return;
    m_cancelled = true;
    m_reader.setPatience(briefPatience);
    command(m_command);
}

void Sequence::noteMovement(std::optional<double> reading)
{
    // A hold may freeze what has moved before.
    const std::optional<bool> held = isOnHold(m_device, processOf(m_device));
    if (held && std::exchange(m_isOnHold, held) != held) {
        m_hasFrozenPoint = m_hasFrozenPoint || (!m_hasMoved && !m_points.isEmpty());
        m_firstReading.reset();
        m_hasMoved = false;
    }
    if (!m_firstReading)
        m_firstReading = reading;
    m_hasMoved = m_hasMoved || (reading && reading != m_firstReading);
}

bool Sequence::mayBeFrozen() const
{
    // Beside an instrument nothing has to move: an analyzer shows one value for a whole cycle.
    return !m_hasMoved && (!m_plan.instrument || m_isOnHold == true);
}

void Sequence::take(const Measurement& measured)
{
    m_signal = measured.toSignal(m_plan.borrowsTemperature ? m_lentTemperature : m_plan.temperature,
                                 m_sensor.needsTemperature(m_plan.method));
    m_reading = measured.value.unit == m_sensor.referenceUnit(m_plan.method)
                    ? measured.value.number()
                    : std::nullopt;
    noteMovement(m_reading);
    m_isFrozen = false;
    if (!m_signal || !m_reading)
        return;
    const Instant now = m_device.clock().now();
    if (!m_readingSince || m_readingSince->first != *m_reading) {
        m_readingSince = {*m_reading, m_signal->value};
        m_readingChangedAt = now;
    }
    const Quantity& quantity = *m_sensor.quantity;
    // One that was frozen before the start gives itself away only by not fitting its signal.
    const bool rests = now - m_readingChangedAt >= std::min<Duration>(m_plan.stableFor / 2, 2s);
    m_isFrozen = std::abs(m_signal->value - m_readingSince->second)
                     > quantity.widthAt(quantity.smallestResponse, m_signal->value)
                 || (rests && measured.value.unit == quantity.scale.unit
                     && quantity.contradicts(*m_reading, *m_signal, m_sensor.coefficients));
    m_reading = m_isFrozen ? std::nullopt
                           : std::optional(roundedAs(measured.value.unit, *m_reading, *m_reading));
}

Result<> Sequence::claimDevice()
{
    return m_claims.take(m_device, Work::Calibration).map([this](const Claim& claim) {
        m_claim = claim;
    });
}

Task<> Sequence::watchForFailure()
{
    const std::optional<QStringList> failures = co_await m_procedure->failures();
    m_sawFailure = m_sawFailure || (failures && !failures->isEmpty());
    m_stateUnread = !failures;
}

void Sequence::setPhase(Phase phase)
{
    m_phase = phase;
    m_wakeLock.hold(isRunning());
    m_command = Command::None;
    if (!isRunning() && phase != Phase::Inspecting)
        m_claim.release();
    emit phaseChanged();
}

void Sequence::proceed()
{
    if (m_phase == Phase::Immerse || (m_phase == Phase::Captured && m_reference))
        command(Command::Proceed);
}

void Sequence::captureNow()
{
    if (m_phase == Phase::Settling && m_reference)
        command(Command::CaptureNow);
}

void Sequence::choose(Choice choice)
{
    const bool known =
        !choice.buffer || (*choice.buffer >= 0 && *choice.buffer < m_plan.buffers.buffers.size());
    const bool open = m_phase == Phase::Immerse || m_phase == Phase::Settling
                      || (m_phase == Phase::Captured && m_command == Command::None);
    if (!known || !open)
        return;
    m_plan.choices.at(m_pointIndex) = choice;
    if (m_phase != Phase::Immerse)
        reassess();
    emit updated();
}

void Sequence::command(Command command)
{
    m_command = command;
    if (const auto sleeper = std::exchange(m_pause, std::nullopt))
        sleeper->resolve(false);
    else
        m_settling.hurry();
}

std::optional<Objection> Sequence::objection() const
{
    const bool premature = m_phase == Phase::Settling && !stability().isStable();
    if (m_objection && premature && !isFault(*m_objection) && m_objection->slip != Slip::BadValue)
        return std::nullopt;
    return m_objection;
}

Task<Result<>> Sequence::takePoint(int index)
{
    // What it shows before the user moves it tells later whether it is alive.
    if (index == 0 && m_sensor.goesByReadings) {
        const Result<Measurement> measured = co_await sample();
        if (!measured)
            co_return fail(measured.error());
        take(*measured);
    }
    m_pointIndex = index;
    m_signal.reset();
    m_reference.reset();
    m_objection.reset();
    for (bool captured = false; !captured;) {
        const Result<> immersed = co_await awaitUser(Phase::Immerse);
        if (!immersed)
            co_return immersed;
        const Result<bool> settled = co_await settle();
        if (!settled)
            co_return fail(settled.error());
        captured = *settled;
    }
    co_return co_await awaitUser(Phase::Captured);
}

Task<Result<>> Sequence::awaitUser(Phase phase)
{
    if (!m_cancelled)
        setPhase(phase);
    for (;;) {
        const bool urgent = m_cancelled || m_command != Command::None;
        auto waiting = m_pause.emplace(m_scope.sleep(urgent ? 0us : idleInterval * m_plan.company));
        co_await waiting;
        m_pause.reset();
        if (m_cancelled)
            co_return cancelled();
        if (m_command != Command::None)
            co_return Result<>();
        const Result<Measurement> measured = co_await sample();
        if (!measured)
            co_return fail(measured.error());
        if (phase != Phase::Captured) {
            take(*measured);
            emit updated();
        }
    }
}

Task<Result<bool>> Sequence::settle()
{
    const Quantity& quantity = *m_sensor.quantity;
    m_settling.restart(
        quantity,
        {.stableFor = m_plan.stableFor,
         .limit = m_plan.settleLimit,
         .temperature = m_plan.temperature,
         .allowsForDrift = m_plan.allowsForDrift,
         .readingBand = needsReading() && !quantity.isRelative ? 2 * quantity.resolution : qInf(),
         .leastBand = tolerance().limit.amount.value_or(0) / 5,
         .needsTemperature = m_sensor.needsTemperature(m_plan.method)});
    m_objection.reset();
    m_reference.reset();
    setPhase(Phase::Settling);
    const Settling::Judge judging = [this](const Measurement& measured) {
        return judgeSample(measured);
    };
    for (;;) {
        const Result<Settling::Ending> ending = co_await m_settling.run(judging);
        if (!ending)
            co_return fail(ending.error());
        if (m_cancelled)
            co_return cancelled();
        if (ending == Settling::Ending::Stopped)
            m_objection.reset();
        if (ending == Settling::Ending::NeverSettled)
            m_objection = neverSettled(m_settling.elapsed());
        if (ending != Settling::Ending::Taken)
            co_return Result<bool>(false);
        const Result<bool> captured = co_await capturePoint();
        if (!captured || *captured)
            co_return captured;
    }
}

bool Sequence::needsReading() const
{
    return m_plan.method == Method::Check || m_sensor.goesByReadings;
}

std::optional<Objection> Sequence::faultIn(const Measurement& measured) const
{
    if (!m_signal && measured.signal.number())
        return missingSignal(measured.temperature);
    if (m_isFrozen && needsReading())
        return frozenReading();
    if (m_sensor.goesByReadings && (!m_signal || !m_reading))
        return missingReading(m_signal ? measured.value : measured.signal);
    if (!m_signal || (needsReading() && !m_reading))
        return missingSignal(m_signal ? measured.value : measured.signal);
    if (measured.fault)
        return Objection{Slip::Unfit, *measured.fault};
    // A first point is borne out by the second.
    const bool isLast = m_pointIndex + 1 == m_plan.points();
    if (m_sensor.goesByReadings && m_plan.method != Method::Check && isLast
        && (!m_hasMoved || m_hasFrozenPoint))
        return unmovedReading();
    return std::nullopt;
}

Settling::Verdict Sequence::judgeSample(const Measurement& measured)
{
    take(measured);
    m_reference.reset();
    m_objection = faultIn(measured);
    m_hasLeftDoubt = m_objection.has_value();
    reassess();
    emit updated();

    const Command asked = std::exchange(m_command, Command::None);
    if (m_cancelled || asked == Command::Back)
        return Settling::Verdict::Stop;
    if (m_reference && (stability().isStable() || asked == Command::CaptureNow))
        return Settling::Verdict::Take;
    if (m_objection && isFault(*m_objection))
        return Settling::Verdict::Faulty;
    return m_objection && stability().isStable() ? Settling::Verdict::WaitForUser
                                                 : Settling::Verdict::Wait;
}

Task<Result<bool>> Sequence::capturePoint()
{
    const Point point{.signal = m_signal.value_or(Signal()),
                      .reference = m_reference.value_or(Reference()),
                      .wasStable = stability().isStable(),
                      .responseTime =
                          stability().isStable() ? stability().responseTime() : std::nullopt,
                      .reading = m_reading,
                      .scatter = stability().scatter(),
                      .driftLeft = stability().driftLeft()};
    setPhase(Phase::Capturing);
    const Result<bool> arrived = co_await capture();
    if (arrived && *arrived) {
        m_points << point;
        co_await watchForFailure();
    } else if (arrived) {
        setPhase(Phase::Settling);
    }
    co_return arrived;
}

void Sequence::reassess()
{
    if (!m_signal || (m_objection && isFault(*m_objection)))
        return;
    // In a check each point stands alone: the electrode is what is in doubt.
    const bool isSecond = m_plan.method == Method::TwoPoint && m_pointIndex > 0;
    const auto first = isSecond ? std::optional(m_points.first().anchor()) : std::nullopt;
    Assessment found = assess(m_plan, m_sensor, m_plan.choices.at(m_pointIndex), *m_signal, first);
    const auto repeats = [&found](const Point& earlier) {
        return earlier.reference.buffer == found->buffer;
    };
    if (found && m_plan.method == Method::Check && m_plan.choices.at(m_pointIndex) == Choice()
        && std::ranges::any_of(m_points.first(m_pointIndex), repeats))
        found = tl::unexpected(repeatedBuffer());
    if (found && found->bottle)
        found->isExpired =
            found->bottle.value_or(Bottle()).isExpiredOn(m_device.clock().wallTime().date());
    m_reference = found ? std::optional(*found) : std::nullopt;
    m_objection = found ? std::nullopt : std::optional(found.error());
    if (found && m_phase == Phase::Captured)
        m_points.last().reference = *found;
}

} // namespace lackmus
