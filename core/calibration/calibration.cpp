#include "core/calibration/calibration.h"

#include "core/base/tr.h"
#include "core/calibration/grab.h"
#include "core/calibration/misses.h"

namespace lackmus {
namespace {

constexpr Duration freshInspection = 5s;

} // namespace

Calibration::Calibration(Device& device, Claims& claims)
    : Sequence(device, claims, Rights::Write)
{
    connect(&device, &Device::replaced, this, &Calibration::forgetSensor);
}

void Calibration::forgetSensor()
{
    // Whatever is under way finds out by itself, and tells.
    if (isRunning() || phase() == Phase::Inspecting || phase() == Phase::Idle)
        return;
    reset();
    m_sensor = {};
    m_proposal = {};
    m_outcome = {};
    m_leftAsFound = false;
    setPhase(Phase::Idle);
}

QList<Caution> Calibration::cautions() const
{
    QList<Caution> found =
        cautionsAboutState() + cautionsAbout(m_sensor, m_plan, m_points, m_proposal);
    if (!missesLeft().isEmpty())
        found << Caution::EarlierMiss;
    return found;
}

Misses Calibration::missesLeft() const
{
    if (!isLeftAsFound())
        return afterAdjusting(m_plan.misses, tolerance(), asFound(),
                              m_plan.method == Method::ZeroPoint);
    return m_plan.grab ? m_plan.misses : notCoveredBy(m_plan.misses, tolerance(), m_points);
}

QList<Point> Calibration::asFound() const
{
    return m_plan.grab ? QList{comparisonOf(*m_plan.grab)} : m_points;
}

Evidence Calibration::evidence() const
{
    return withLowerSlope({.rules = m_plan.rules,
                           .tolerance = tolerance(),
                           .readings = isLeftAsFound() ? asFound() : QList<Point>(),
                           .coefficients = m_proposal.coefficients,
                           .cautions = cautions()},
                          m_plan.measuredSlope);
}

QString Calibration::noticeOn(Method method) const
{
    return m_procedure ? m_procedure->noticeOn(m_sensor, method) : QString();
}

void Calibration::prepare()
{
    if (!isRunning() && phase() != Phase::Inspecting)
        detach(inspect(false));
}

void Calibration::takeOver()
{
    if (phase() == Phase::Occupied)
        detach(inspect(true));
}

Result<> Calibration::start(Plan plan)
{
    if (phase() != Phase::Ready)
        return fail(Cause::Calibration, Tr::tr("The sensor is not ready to be calibrated."));
    Q_ASSERT(plan.method != Method::Check);
    if (Result<> checked = checkPlan(plan, m_sensor)
                               .and_then([&] { return checkGrab(plan, m_sensor); })
                               .and_then([this] { return claimDevice(); });
        !checked)
        return checked;
    m_plan = std::move(plan);
    if (m_plan.method == Method::TwoPoint)
        m_plan.measuredSlope.reset();
    detach(run());
    return {};
}

void Calibration::back()
{
    if (phase() == Phase::Settling) {
        Sequence::back();
    } else if (phase() == Phase::Immerse || phase() == Phase::Captured
               || phase() == Phase::Review) {
        m_startingOver = true;
        cancel();
    }
}

void Calibration::store()
{
    if (phase() == Phase::Review && isAcceptable(m_proposal.rating()))
        command(Command::Store);
}

bool Calibration::mayLeaveAsFound() const
{
    return phase() == Phase::Review && isAcceptable(m_proposal.rating())
           && tolerance().judge(asFound()) == Conformity::Passed && !judge(evidence()).hasFailed();
}

std::optional<Error> Calibration::obstacleToStoring() const
{
    return phase() == Phase::Review ? m_procedure->obstacleToCommit(reading()) : std::nullopt;
}

void Calibration::leaveAsFound()
{
    if (!mayLeaveAsFound() || m_cancelled)
        return;
    m_leftAsFound = true;
    cancel();
}

void Calibration::cancel()
{
    if (!isRunning())
        return;
    m_procedure->giveUpResult();
    Sequence::cancel();
}

Result<> Calibration::recheck()
{
    if (phase() != Phase::Done || !m_outcome.isOpen())
        return {};
    if (Result<> claimed = claimDevice(); !claimed)
        return claimed;
    m_reader.setPatience(briefPatience);
    setPhase(m_procedure->mayHaveCommitted() ? Phase::Storing : Phase::Aborting);
    detach(conclude(std::nullopt));
    return {};
}

Task<> Calibration::inspect(bool takingOver)
{
    if (!takingOver)
        renewProcedure();
    setPhase(Phase::Inspecting);
    m_reader.setPatience(briefPatience);
    Result<> free = m_procedure ? Result<>() : fail(nothingToCalibrate());
    if (free && takingOver)
        free = claimDevice();
    if (free && takingOver)
        free = co_await m_procedure->takeOver(m_sensor.runningStep.value_or(0));
    m_claim.release();
    const Channel asked = channel();
    Result<SensorState> state = free.map([] { return SensorState(); });
    if (free)
        state = co_await m_procedure->inspect();
    // The user has chosen another value meanwhile.
    if (channel() != asked) {
        co_await inspect(false);
        co_return;
    }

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
    reset();
    m_startingOver = m_leftAsFound = false;
    m_proposal = {};
    m_plan = fitted(m_plan, m_sensor);
    m_reader.setPatience(m_plan.patience);
    setPhase(Phase::Starting);

    const Result<> done = co_await runSteps();
    const std::optional<Error> reason = noteEnding(done);
    // A sensor that has just been waited for in vain is not waited for a second time.
    if (reason && reason->isLineFault())
        m_reader.setPatience(briefPatience);
    if (!m_procedure->mayHaveCommitted())
        setPhase(Phase::Aborting);
    co_await conclude(reason);
}

Task<Result<>> Calibration::runSteps()
{
    // A keypad may have been used a moment ago.
    if (m_sensor.goesByReadings
        || m_device.clock().now() - m_inspectedAt > freshInspection * m_plan.company) {
        const Result<SensorState> state = co_await m_procedure->reinspect();
        if (!state)
            co_return fail(state.error());
        m_sensor = *state;
    }
    if (m_cancelled)
        co_return cancelled();
    // The sensor may have been calibrated since it was first read.
    Result<> done =
        checkPlan(m_plan, m_sensor).and_then([this] { return checkGrab(m_plan, m_sensor); });
    if (done)
        done = co_await m_procedure->begin(m_plan);
    adoptSensor();
    for (int index = 0; done && index < pointCount(m_plan.method); ++index) {
        auto taking = m_plan.grab ? takeProcessPoint() : takePoint(index);
        done = co_await taking;
        if (!done)
            break;
        setPhase(Phase::Sending);
        const Anchor anchor = m_points.last().anchor();
        done = co_await m_procedure->setReference(index, anchor);
    }
    if (done)
        done = co_await review();
    co_return done;
}

/// The process never comes to rest, and need not: only the sample's difference counts.
Task<Result<>> Calibration::takeProcessPoint()
{
    constexpr int tries = 3;
    for (int attempt = 0; attempt < tries && !m_cancelled; ++attempt) {
        const Result<Measurement> measured = co_await sample();
        if (!measured)
            co_return fail(measured.error());
        take(*measured);
        const Result<Point> point = processPoint(m_plan, m_sensor, *measured, reading());
        if (!point)
            co_return fail(point.error());
        const Result<bool> arrived = co_await capture();
        if (arrived && !*arrived)
            continue;
        co_return arrived.map([&](bool) { m_points << *point; });
    }
    co_return m_cancelled
        ? cancelled()
        : fail(Cause::NotApplied,
               Tr::tr("The sensor did not carry out a step, or did not keep a value."));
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
