#include "core/calibration/sequence.h"

namespace lackmus {
namespace {

constexpr Duration idleInterval = 500ms;

bool isFault(const Objection& objection)
{
    return objection.slip == Slip::NoSignal || objection.slip == Slip::FrozenReading
           || objection.slip == Slip::BadTemperature;
}

} // namespace

Sequence::Sequence(Device& device, Claims& claims, Rights rights)
    : m_device(device)
    , m_claims(claims)
    , m_reader(device)
    , m_settling(device.clock(), [this] { return sample(); })
    , m_scope(device.clock())
{
    if (const auto* adjustable = abilityOf<Adjustable>(device))
        m_procedure =
            adjustable->makeProcedure({.device = device,
                                       .reader = m_reader,
                                       .claim = rights == Rights::Write ? m_claim : m_noClaim});
    connect(&m_reader, &PatientReader::waitingChanged, this, &Sequence::updated);
}

void Sequence::reset()
{
    m_cancelled = m_sawFailure = m_stateUnread = false;
    m_pointIndex = 0;
    m_points.clear();
    m_readingSince.reset();
}

Tolerance Sequence::tolerance() const
{
    const QString unit = m_sensor.referenceUnit(m_plan.method);
    return {unit, m_plan.toleranceFor(unit)};
}

QList<Caution> Sequence::cautionsAboutState() const
{
    if (m_sawFailure)
        return {Caution::SensorFailure};
    return m_stateUnread ? QList{Caution::StateUnread} : QList<Caution>();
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

void Sequence::take(const Measurement& measured)
{
    m_signal = measured.toSignal(m_plan.temperature);
    m_reading = measured.value.unit == m_sensor.referenceUnit(m_plan.method)
                    ? measured.value.number()
                    : std::nullopt;
    m_isFrozen = false;
    if (!m_signal || !m_reading)
        return;
    if (!m_readingSince || m_readingSince->first != *m_reading)
        m_readingSince = {*m_reading, m_signal->value};
    m_isFrozen =
        std::abs(m_signal->value - m_readingSince->second) > m_sensor.quantity->smallestResponse;
    m_reading = m_isFrozen ? std::nullopt : std::optional(tolerance().rounded(*m_reading));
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
        auto waiting = m_pause.emplace(m_scope.sleep(urgent ? 0us : idleInterval));
        co_await waiting;
        m_pause.reset();
        if (m_cancelled)
            co_return cancelled();
        if (m_command != Command::None)
            co_return Result<>();
        const Result<Measurement> measured = co_await sample();
        if (!measured)
            co_return fail(measured.error());
        if (phase == Phase::Immerse) {
            take(*measured);
            emit updated();
        }
    }
}

Task<Result<bool>> Sequence::settle()
{
    m_settling.restart(*m_sensor.quantity, {.stableFor = m_plan.stableFor,
                                            .limit = m_plan.settleLimit,
                                            .temperature = m_plan.temperature,
                                            .allowsForDrift = m_plan.allowsForDrift,
                                            .readingBand = m_plan.method == Method::Check
                                                               ? 2 * m_sensor.quantity->resolution
                                                               : qInf()});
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

Settling::Verdict Sequence::judgeSample(const Measurement& measured)
{
    take(measured);
    const bool needsReading = m_plan.method == Method::Check && !m_reading;
    if (m_signal && !needsReading) {
        reassess();
    } else if (m_signal) {
        m_reference.reset();
        m_objection = m_isFrozen ? frozenReading() : missingSignal(measured.value);
    } else {
        m_reference.reset();
        m_objection =
            missingSignal(measured.signal.number() ? measured.temperature : measured.signal);
    }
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
    if (!m_signal || (m_plan.method == Method::Check && !m_reading))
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
