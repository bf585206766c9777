#include "core/calibration/calibration.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

constexpr Duration sampleInterval = 250ms;
constexpr Duration idleInterval = 500ms;
/// An electrode in the air gives error markers. For longer than this, it is a fault.
constexpr Duration longestFault = 10s;
constexpr Duration freshInspection = 5s;
/// Enough for one more try at a sensor that does not answer.
constexpr Duration briefPatience = 1s;

bool isFault(const Objection& objection)
{
    return objection.slip == Slip::NoSignal || objection.slip == Slip::BadTemperature;
}

} // namespace

Calibration::Calibration(Device& device)
    : m_device(device)
    , m_steps(device)
    , m_scope(device.clock())
{
    connect(&m_steps, &SensorSteps::waitingChanged, this, &Calibration::updated);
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
    m_sawFailure = false;
    setPhase(Phase::Idle);
}

QList<Caution> Calibration::cautions() const
{
    QList<Caution> found = cautionsAbout(m_sensor.electrode, m_points, m_proposal);
    // A buffer that is not in the set can pass for its neighbour, with a slope to match.
    constexpr double largestFall = 8;
    const auto old = m_sensor.coefficients.slope.value;
    const auto fresh = m_proposal.coefficients.slope.value;
    const bool recognised = std::ranges::any_of(
        m_plan.choices, [](const Choice& choice) { return !choice.buffer && !choice.typed; });
    if (recognised && m_sensor.electrode == Electrode::Ph && isAcceptable(m_proposal.rating())
        && old && fresh && *old - *fresh > largestFall)
        found << Caution::SlopeFell;
    if (m_sawFailure)
        found.prepend(Caution::SensorFailure);
    return found;
}

Task<> Calibration::watchForFailure()
{
    const QStringList failures = co_await m_steps.failures();
    m_sawFailure = m_sawFailure || !failures.isEmpty();
}

void Calibration::setPhase(Phase phase)
{
    m_phase = phase;
    m_command = Command::None;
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
    if (Result<> checked = checkPlan(plan, m_sensor); !checked)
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
    m_steps.giveUpResult();
    m_steps.setPatience(briefPatience);
    command(m_command);
}

void Calibration::recheck()
{
    if (m_phase != Phase::Done || !m_outcome.isOpen())
        return;
    m_steps.setPatience(briefPatience);
    setPhase(m_steps.mayHaveFinished() ? Phase::Storing : Phase::Aborting);
    detach(conclude(std::nullopt));
}

void Calibration::command(Command command)
{
    m_command = command;
    if (const auto sleeper = std::exchange(m_pause, std::nullopt))
        sleeper->resolve(false);
}

Promise<bool> Calibration::pause(Duration duration)
{
    const bool urgent = m_cancelled || m_command != Command::None;
    return m_pause.emplace(m_scope.sleep(urgent ? 0us : duration));
}

std::optional<Objection> Calibration::objection() const
{
    const bool premature = m_phase == Phase::Settling && !m_stability.isStable();
    if (m_objection && premature && !isFault(*m_objection) && m_objection->slip != Slip::BadValue)
        return std::nullopt;
    return m_objection;
}

Task<> Calibration::inspect(bool takingOver)
{
    setPhase(Phase::Inspecting);
    m_steps.setPatience(briefPatience);
    Result<> free;
    if (takingOver)
        free = co_await m_steps.takeOver(m_sensor.step);
    Result<SensorState> state = free.map([] { return SensorState(); });
    if (free)
        state = co_await m_steps.inspect();
    if (!state) {
        m_problem = state.error();
        setPhase(Phase::Unavailable);
        co_return;
    }
    m_sensor = *state;
    m_inspectedAt = m_device.clock().now();
    setPhase(m_sensor.step == Steps::idle ? Phase::Ready : Phase::Occupied);
}

Task<> Calibration::run()
{
    m_cancelled = m_startingOver = m_sawFailure = false;
    m_pointIndex = 0;
    m_points.clear();
    m_proposal = {};
    m_steps.setPatience(m_plan.patience);
    setPhase(Phase::Starting);

    const Result<> done = co_await runSteps();
    std::optional<Error> reason;
    if (!done && done.error().cause != Cause::Cancelled)
        reason = done.error();
    // A sensor that has just been waited for in vain is not waited for a second time.
    if (reason && reason->isLineFault())
        m_steps.setPatience(briefPatience);
    if (!m_steps.mayHaveFinished())
        setPhase(Phase::Aborting);
    co_await conclude(reason);
}

Task<Result<>> Calibration::runSteps()
{
    if (m_device.clock().now() - m_inspectedAt > freshInspection) {
        const Result<SensorState> state = co_await m_steps.reinspect();
        if (!state)
            co_return fail(state.error());
        m_sensor = *state;
    }
    if (m_cancelled)
        co_return cancelled();
    Result<> done = co_await m_steps.begin(m_plan);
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
    co_return co_await m_steps.setReference(m_pointIndex, anchor);
}

Task<Result<>> Calibration::awaitUser(Phase phase)
{
    if (!m_cancelled)
        setPhase(phase);
    for (;;) {
        auto waiting = pause(idleInterval);
        co_await waiting;
        if (m_cancelled)
            co_return cancelled();
        if (m_command != Command::None)
            co_return Result<>();
        const Result<> looked = co_await sample();
        if (!looked)
            co_return looked;
    }
}

Task<Result<bool>> Calibration::settle()
{
    const Clock& clock = m_device.clock();
    m_immersedAt = clock.now();
    m_stability = {Stability::bandOf(m_sensor.electrode), m_plan.stableFor};
    m_objection.reset();
    m_reference.reset();
    setPhase(Phase::Settling);

    Instant lastSound = m_immersedAt;
    Instant lastQuestion = m_immersedAt;
    for (;;) {
        const Instant started = clock.now();
        const Result<> looked = co_await sample();
        if (!looked)
            co_return fail(looked.error());
        if (m_cancelled)
            co_return cancelled();
        if (m_command == Command::Back) {
            m_objection.reset();
            co_return Result<bool>(false);
        }
        if (m_reference && (m_stability.isStable() || m_command == Command::CaptureNow)) {
            const Result<bool> captured = co_await capture();
            if (!captured || *captured)
                co_return captured;
        }
        m_command = Command::None;

        // A stable signal that waits for the user's answer has not failed to settle.
        lastQuestion = m_stability.isStable() && m_objection ? clock.now() : lastQuestion;
        lastSound = m_objection && isFault(*m_objection) ? lastSound : clock.now();
        if (clock.now() - lastSound > longestFault)
            co_return Result<bool>(false);
        if (clock.now() - lastQuestion > m_plan.stableFor + m_plan.settleLimit) {
            m_objection = neverSettled(clock.now() - m_immersedAt);
            co_return Result<bool>(false);
        }
        auto waiting = pause(started + sampleInterval - clock.now());
        co_await waiting;
    }
}

Task<Result<bool>> Calibration::capture()
{
    const Point point{m_signal.value_or(Signal()), m_reference.value_or(Reference()),
                      m_stability.isStable(),
                      m_stability.isStable() ? m_stability.responseTime() : std::nullopt};
    setPhase(Phase::Capturing);
    const Result<bool> arrived = co_await m_steps.capture(m_pointIndex);
    if (arrived && *arrived) {
        m_points << point;
        co_await watchForFailure();
    } else if (arrived) {
        setPhase(Phase::Settling);
    }
    co_return arrived;
}

Task<Result<>> Calibration::sample()
{
    const Result<Snapshot> snapshot = co_await m_steps.look();
    if (!snapshot)
        co_return fail(snapshot.error());
    if (m_phase == Phase::Immerse || m_phase == Phase::Settling) {
        takeSignal(*snapshot);
        emit updated();
    }
    co_return Result<>();
}

void Calibration::takeSignal(const Snapshot& snapshot)
{
    const auto millivolts = snapshot["millivolts"].number();
    const auto celsius = m_plan.temperature ? m_plan.temperature : snapshot["temperature"].number();
    m_signal.reset();
    if (millivolts && celsius)
        m_signal = {*millivolts, *celsius};
    if (m_phase != Phase::Settling)
        return;
    if (m_signal) {
        m_stability.add(m_device.clock().now() - m_immersedAt, *m_signal);
        reassess();
    } else {
        m_stability.interrupt();
        m_reference.reset();
        m_objection = missingSignal(snapshot[millivolts ? "temperature" : "millivolts"]);
    }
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
    const Result<Proposal> proposal = co_await m_steps.compute(m_sensor, m_points);
    if (!proposal)
        co_return fail(proposal.error());
    m_proposal = *proposal;
    co_await watchForFailure();
    const Result<> accepted = co_await awaitUser(Phase::Review);
    if (!accepted)
        co_return accepted;
    setPhase(Phase::Storing);
    co_await watchForFailure();
    co_return co_await m_steps.finish(m_proposal);
}

Task<> Calibration::conclude(std::optional<Error> reason)
{
    Outcome outcome = co_await findOutcome(m_steps, m_sensor, m_proposal.coefficients);
    if (outcome.state == Outcome::State::Stored)
        co_await watchForFailure();
    else if (reason && (!outcome.reason || outcome.reason->cause != Cause::DeviceChanged))
        outcome.reason = reason;
    if (m_steps.mayHaveFinished() && outcome.state == Outcome::State::Unchanged
        && !outcome.reason) {
        outcome.reason = {Cause::Calibration, Tr::tr("The sensor did not store the result."),
                          Tr::tr("It may have lost power at that moment. Calibrate again.")};
    }
    m_outcome = outcome;
    if (std::exchange(m_startingOver, false) && outcome.state == Outcome::State::Unchanged)
        co_await inspect(false);
    else
        setPhase(Phase::Done);
}

} // namespace lackmus
