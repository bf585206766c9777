#include "core/calibration/verification.h"

#include "core/base/tr.h"
#include "core/calibration/misses.h"

namespace lackmus {
namespace {

Result<> expectMeasuringAs(const SensorState& before, const SensorState& now)
{
    if (now.identity.serialNumber != before.identity.serialNumber)
        return deviceChanged();
    if (now.quantity != before.quantity || now.channel != before.channel)
        return fail(Cause::ValueChanged, Tr::tr("The device now shows another quantity or unit."));
    if (now.runningStep)
        return fail(Cause::CalibrationTaken, Tr::tr("A calibration is running already."),
                    Tr::tr("A sensor can be checked only while it measures."));
    if (now.coefficients != before.coefficients)
        return fail(Cause::CalibrationTaken,
                    Tr::tr("The sensor's calibration has changed meanwhile."),
                    Tr::tr("Check it again."));
    return {};
}

} // namespace

Verification::Verification(Device& device, Claims& claims)
    : Sequence(device, claims, Rights::ReadOnly)
{
    connect(&device, &Device::replaced, this, &Verification::dismiss);
}

Result<> Verification::start(Plan plan, std::optional<SensorState> adjusted)
{
    if (!m_procedure)
        return fail(nothingToCalibrate());
    if (Result<> claimed = claimDevice(); !claimed)
        return claimed;
    m_plan = std::move(plan);
    m_plan.method = Method::Check;
    m_plan.isAsLeft = adjusted.has_value();
    m_adjusted = std::move(adjusted);
    detach(run());
    return {};
}

void Verification::addPoint()
{
    if (phase() != Phase::Captured || !reference() || !mayAddPoint())
        return;
    m_plan.checkPoints = std::max(m_plan.checkPoints, pointIndex() + 2);
    proceed();
}

void Verification::dismiss()
{
    if (phase() == Phase::Done)
        setPhase(Phase::Idle);
}

QList<Caution> Verification::cautions() const
{
    QList<Caution> found = cautionsAboutState() + cautionsAbout(*m_sensor.quantity, m_points);
    if (m_sensor.goesByReadings && !m_adjusted && !m_points.isEmpty() && mayBeFrozen())
        found << Caution::NeverMoved;
    if (m_adjusted && m_plan.isAtKeypad && m_sensor.coefficients != Coefficients()
        && m_sensor.coefficients == m_adjusted->coefficients)
        found << Caution::CoefficientsUnchanged;
    if (const auto pair = calibrationsAroundKeypad(); pair && pair->first.isSameAs(pair->second))
        found << Caution::NoNewCalibration;
    if (!notCoveredBy(m_plan.misses, tolerance(), m_points).isEmpty())
        found << Caution::EarlierMiss;
    return found;
}

std::optional<std::pair<DeviceCalibration, DeviceCalibration>>
Verification::calibrationsAroundKeypad() const
{
    if (!m_adjusted || !m_plan.isAtKeypad || !m_hasBegun || !m_adjusted->lastCalibration
        || !m_sensor.lastCalibration)
        return std::nullopt;
    return std::pair(*m_adjusted->lastCalibration, *m_sensor.lastCalibration);
}

QString Verification::keypadNews() const
{
    const auto pair = calibrationsAroundKeypad();
    if (!pair || pair->first.isSameAs(pair->second))
        return {};
    const QString news = pair->first.serialNumber == pair->second.serialNumber
                             ? Tr::tr("The device has a new calibration on record.")
                             : Tr::tr("The device has another sensor now.");
    return news + u' ' + describe(pair->second) + u'.';
}

Evidence Verification::evidence() const
{
    return withLowerSlope({.rules = m_plan.rules,
                           .tolerance = tolerance(),
                           .readings = m_points,
                           .coefficients = m_sensor.coefficients,
                           .cautions = cautions(),
                           .isComplete = m_complete},
                          m_plan.measuredSlope);
}

Task<> Verification::run()
{
    reset();
    renewProcedure();
    m_complete = m_hasBegun = false;
    m_problem.reset();
    m_reader.setPatience(briefPatience);
    setPhase(Phase::Starting);
    const Result<> done = co_await takePoints();
    m_complete = done.has_value();
    m_problem = noteEnding(done);
    setPhase(Phase::Done);
}

Task<Result<>> Verification::takePoints()
{
    const Result<SensorState> state = co_await m_procedure->inspect();
    if (!state)
        co_return fail(state.error());
    m_sensor = *state;
    SensorState expected = m_adjusted.value_or(m_sensor);
    if (m_plan.isAtKeypad && expected.coefficients.slope != m_sensor.coefficients.slope)
        m_plan.measuredSlope.reset();
    if (m_plan.isAtKeypad)
        expected.coefficients = m_sensor.coefficients;
    Result<> done =
        checkPlan(m_plan, m_sensor).and_then([&] { return expectMeasuringAs(expected, m_sensor); });
    m_hasBegun = done.has_value();
    if (done)
        adoptSensor();
    if (!m_cancelled)
        m_reader.setPatience(m_plan.patience);
    for (int index = 0; done && index < m_plan.checkPoints; ++index) {
        done = co_await takePoint(index);
        // A reading that was on show counts, also if the user has cancelled since.
        if (!done && !reference())
            m_points.resize(index);
    }
    co_return done;
}

Task<Result<bool>> Verification::capture()
{
    const Result<SensorState> state = co_await m_procedure->reinspect();
    co_return state
        .and_then([this](const SensorState& now) { return expectMeasuringAs(m_sensor, now); })
        .map([] { return true; });
}

} // namespace lackmus
