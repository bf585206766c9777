#include "core/calibration/calibration.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

constexpr Duration idleInterval = 500ms;
constexpr Duration freshInspection = 5s;
/// Enough for one more try at a sensor that does not answer.
constexpr Duration briefPatience = 1s;

bool isFault(const Objection& objection)
{
    return objection.slip == Slip::NoSignal || objection.slip == Slip::BadTemperature;
}

} // namespace

Calibration::Calibration(Device& device, Claims& claims)
    : m_device(device)
    , m_claims(claims)
    , m_reader(device)
    , m_settling(device.clock(), [this] { return m_procedure->sample(); })
    , m_scope(device.clock())
{
    if (const auto* adjustable = abilityOf<Adjustable>(device))
        m_procedure =
            adjustable->makeProcedure({.device = device, .reader = m_reader, .claim = m_claim});
    connect(&m_reader, &PatientReader::waitingChanged, this, &Calibration::updated);
    connect(&device, &Device::replaced, this, &Calibration::forgetSensor);
}

void Calibration::forgetSensor()
{
    // Whatever is under way finds out by itself, and tells.
    if (isRunning() || m_phase == Phase::Inspecting || m_phase == Phase::Idle)
        return;
    m_sensor = {};
    m_points.clear();
    m_proposal = {};
    m_outcome = {};
    m_sawFailure = m_stateUnread = false;
    setPhase(Phase::Idle);
}

QList<Caution> Calibration::cautions() const
{
    QList<Caution> found = cautionsAbout(m_sensor, m_plan, m_points, m_proposal);
    if (m_sawFailure)
        found.prepend(Caution::SensorFailure);
    else if (m_stateUnread)
        found.prepend(Caution::StateUnread);
    return found;
}

QString Calibration::noticeOn(Method method) const
{
    return m_procedure ? m_procedure->noticeOn(m_sensor, method) : QString();
}

Result<> Calibration::claimDevice()
{
    return m_claims.take(m_device, Work::Calibration).map([this](const Claim& claim) {
        m_claim = claim;
    });
}

Task<> Calibration::watchForFailure()
{
    const std::optional<QStringList> failures = co_await m_procedure->failures();
    m_sawFailure = m_sawFailure || (failures && !failures->isEmpty());
    m_stateUnread = !failures;
}

void Calibration::setPhase(Phase phase)
{
    m_phase = phase;
    m_command = Command::None;
    if (!isRunning() && phase != Phase::Inspecting)
        m_claim.release();
    emit phaseChanged();
}

void Calibration::prepare()
{
    if (!isRunning() && m_phase != Phase::Inspecting)
        detach(inspect(false));
}

void Calibration::takeOver()
{
    if (m_phase == Phase::Occupied)
        detach(inspect(true));
}

Result<> Calibration::start(Plan plan)
{
    if (m_phase != Phase::Ready)
        return fail(Cause::Calibration, Tr::tr("The sensor is not ready to be calibrated."));
    if (Result<> checked = checkPlan(plan, m_sensor).and_then([this] { return claimDevice(); });
        !checked)
        return checked;
    m_plan = std::move(plan);
    detach(run());
    return {};
}

void Calibration::proceed()
{
    if (m_phase == Phase::Immerse || (m_phase == Phase::Captured && m_reference))
        command(Command::Proceed);
}

void Calibration::captureNow()
{
    if (m_phase == Phase::Settling && m_reference)
        command(Command::CaptureNow);
}

void Calibration::choose(Choice choice)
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

void Calibration::back()
{
    if (m_phase == Phase::Settling) {
        command(Command::Back);
    } else if (m_phase == Phase::Immerse || m_phase == Phase::Captured
               || m_phase == Phase::Review) {
        m_startingOver = true;
        cancel();
    }
}

void Calibration::store()
{
    if (m_phase == Phase::Review && isAcceptable(m_proposal.rating()))
        command(Command::Store);
}

void Calibration::cancel()
{
    if (!isRunning())
        return;
    m_cancelled = true;
    m_procedure->giveUpResult();
    m_reader.setPatience(briefPatience);
    command(m_command);
}

Result<> Calibration::recheck()
{
    if (m_phase != Phase::Done || !m_outcome.isOpen())
        return {};
    if (Result<> claimed = claimDevice(); !claimed)
        return claimed;
    m_reader.setPatience(briefPatience);
    setPhase(m_procedure->mayHaveCommitted() ? Phase::Storing : Phase::Aborting);
    detach(conclude(std::nullopt));
    return {};
}

void Calibration::command(Command command)
{
    m_command = command;
    if (const auto sleeper = std::exchange(m_pause, std::nullopt))
        sleeper->resolve(false);
    else
        m_settling.hurry();
}

std::optional<Objection> Calibration::objection() const
{
    const bool premature = m_phase == Phase::Settling && !stability().isStable();
    if (m_objection && premature && !isFault(*m_objection) && m_objection->slip != Slip::BadValue)
        return std::nullopt;
    return m_objection;
}

Task<> Calibration::inspect(bool takingOver)
{
    setPhase(Phase::Inspecting);
    m_reader.setPatience(briefPatience);
    Result<> free = m_procedure ? Result<>() : fail(nothingToCalibrate());
    if (free && takingOver)
        free = claimDevice();
    if (free && takingOver)
        free = co_await m_procedure->takeOver(m_sensor.runningStep.value_or(0));
    m_claim.release();
    Result<SensorState> state = free.map([] { return SensorState(); });
    if (free)
        state = co_await m_procedure->inspect();
    if (!state) {
        m_problem = state.error();
        setPhase(Phase::Unavailable);
        co_return;
    }
    m_sensor = *state;
    m_inspectedAt = m_device.clock().now();
    setPhase(m_sensor.runningStep ? Phase::Occupied : Phase::Ready);
}

Task<> Calibration::run()
{
    m_cancelled = m_startingOver = m_sawFailure = m_stateUnread = false;
    m_pointIndex = 0;
    m_points.clear();
    m_proposal = {};
    m_reader.setPatience(m_plan.patience);
    setPhase(Phase::Starting);

    const Result<> done = co_await runSteps();
    std::optional<Error> reason;
    if (!done && done.error().cause != Cause::Cancelled)
        reason = done.error();
    // A sensor that has just been waited for in vain is not waited for a second time.
    if (reason && reason->isLineFault())
        m_reader.setPatience(briefPatience);
    if (!m_procedure->mayHaveCommitted())
        setPhase(Phase::Aborting);
    co_await conclude(reason);
}

Task<Result<>> Calibration::runSteps()
{
    if (m_device.clock().now() - m_inspectedAt > freshInspection) {
        const Result<SensorState> state = co_await m_procedure->reinspect();
        if (!state)
            co_return fail(state.error());
        m_sensor = *state;
    }
    if (m_cancelled)
        co_return cancelled();
    Result<> done = co_await m_procedure->begin(m_plan);
    for (int index = 0; done && index < pointCount(m_plan.method); ++index) {
        m_pointIndex = index;
        done = co_await runPoint();
    }
    if (done)
        done = co_await review();
    co_return done;
}

Task<Result<>> Calibration::runPoint()
{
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
    const Result<> confirmed = co_await awaitUser(Phase::Captured);
    if (!confirmed)
        co_return confirmed;
    setPhase(Phase::Sending);
    const Anchor anchor = m_points.last().anchor();
    co_return co_await m_procedure->setReference(m_pointIndex, anchor);
}

Task<Result<>> Calibration::awaitUser(Phase phase)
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
        const Result<Measurement> measured = co_await m_procedure->sample();
        if (!measured)
            co_return fail(measured.error());
        if (phase == Phase::Immerse) {
            m_signal = measured->toSignal(m_plan.temperature);
            emit updated();
        }
    }
}

Task<Result<bool>> Calibration::settle()
{
    m_settling.restart(*m_sensor.quantity, {.stableFor = m_plan.stableFor,
                                            .limit = m_plan.settleLimit,
                                            .temperature = m_plan.temperature});
    m_objection.reset();
    m_reference.reset();
    setPhase(Phase::Settling);
    const Settling::Judge judging = [this](const Measurement& measured) { return judge(measured); };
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
        const Result<bool> captured = co_await capture();
        if (!captured || *captured)
            co_return captured;
    }
}

Settling::Verdict Calibration::judge(const Measurement& measured)
{
    m_signal = measured.toSignal(m_plan.temperature);
    if (m_signal) {
        reassess();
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

Task<Result<bool>> Calibration::capture()
{
    const Point point{.signal = m_signal.value_or(Signal()),
                      .reference = m_reference.value_or(Reference()),
                      .wasStable = stability().isStable(),
                      .responseTime =
                          stability().isStable() ? stability().responseTime() : std::nullopt};
    setPhase(Phase::Capturing);
    const Result<bool> arrived = co_await m_procedure->capture(m_pointIndex);
    if (arrived && *arrived) {
        m_points << point;
        co_await watchForFailure();
    } else if (arrived) {
        setPhase(Phase::Settling);
    }
    co_return arrived;
}

void Calibration::reassess()
{
    if (!m_signal)
        return;
    const auto first = m_pointIndex > 0 ? std::optional(m_points.first().anchor()) : std::nullopt;
    const Assessment found =
        assess(m_plan, m_sensor, m_plan.choices.at(m_pointIndex), *m_signal, first);
    m_reference = found ? std::optional(*found) : std::nullopt;
    m_objection = found ? std::nullopt : std::optional(found.error());
    if (found && m_phase == Phase::Captured)
        m_points.last().reference = *found;
}

Task<Result<>> Calibration::review()
{
    if (m_cancelled)
        co_return cancelled();
    const Result<Proposal> proposal = co_await m_procedure->compute(m_sensor, m_points);
    if (!proposal)
        co_return fail(proposal.error());
    m_proposal = *proposal;
    co_await watchForFailure();
    const Result<> accepted = co_await awaitUser(Phase::Review);
    if (!accepted)
        co_return accepted;
    setPhase(Phase::Storing);
    co_await watchForFailure();
    co_return co_await m_procedure->commit(m_proposal);
}

Task<> Calibration::conclude(std::optional<Error> reason)
{
    auto concluding = m_procedure->mayHaveCommitted()
                          ? m_procedure->confirm(m_sensor, m_proposal.coefficients)
                          : m_procedure->abort();
    Outcome outcome = co_await concluding;
    if (outcome.state == Outcome::State::Stored)
        co_await watchForFailure();
    else if (reason && (!outcome.reason || outcome.reason->cause != Cause::DeviceChanged))
        outcome.reason = reason;
    if (m_procedure->mayHaveCommitted() && outcome.state == Outcome::State::Unchanged
        && !outcome.reason) {
        outcome.reason = {Cause::NotStored, Tr::tr("The sensor did not store the result."),
                          Tr::tr("It may have lost power at that moment. Calibrate again.")};
    }
    m_outcome = outcome;
    if (std::exchange(m_startingOver, false) && outcome.state == Outcome::State::Unchanged)
        co_await inspect(false);
    else
        setPhase(Phase::Done);
}

} // namespace lackmus
