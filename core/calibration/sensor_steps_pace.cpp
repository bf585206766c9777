// The step register: sending a step, and waiting until the sensor has carried it out.

#include "core/calibration/sensor_steps.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

constexpr Duration leastRestTime = 10s;
constexpr Duration ampleTime = 60s;

} // namespace

QStringList SensorSteps::controlKeys()
{
    return {"calibration_method", "calibration_temperature_source", "calibration_step"};
}

int SensorSteps::stepIn(const Snapshot& control)
{
    return int(toNumber(control["calibration_step"].value).value_or(-1));
}

Failure SensorSteps::interrupted(int step)
{
    if (step == Steps::idle) {
        return fail(Cause::Calibration, Tr::tr("The sensor has left the calibration."),
                    Tr::tr("It lost power, or another master aborted it. Check its supply."));
    }
    return fail(
        Cause::Calibration,
        Tr::tr("The sensor is in a calibration that Lackmus does not control (step %1).").arg(step),
        Tr::tr("Another master may be calibrating it."));
}

Failure SensorSteps::stepIgnored(int step)
{
    return fail(Cause::NotApplied, Tr::tr("The sensor did not carry out step %1.").arg(step));
}

Task<Result<>> SensorSteps::advance(int step)
{
    int lost = 0;
    for (int tries = 0; lost < stepAttempts && tries < 5 * stepAttempts; ++tries) {
        Result<> sound;
        if (step != Steps::idle)
            sound = co_await checkInputs();
        if (!sound)
            co_return sound;
        const Result<Arrival> arrival = co_await sendStep(step);
        if (!arrival)
            co_return fail(arrival.error());
        if (*arrival == Arrival::Arrived)
            co_return Result<>();
        lost += int(*arrival == Arrival::Lost);
    }
    co_return stepIgnored(step);
}

Duration SensorSteps::restTime() const
{
    return std::max(leastRestTime, 3 * m_slowest);
}

bool SensorSteps::hadAmpleTime() const
{
    return m_finishSent && now() - *m_finishSent > std::max(ampleTime, 3 * restTime());
}

int SensorSteps::goalOf(int step) const
{
    return step == Steps::finish(m_method) ? Steps::idle : step;
}

Duration SensorSteps::timeFor(const Pending& pending, int shownStep) const
{
    if (m_fellBack && shownStep == Steps::idle)
        return restTime();
    if (pending.acknowledged || shownStep == pending.step)
        return 2 * restTime();
    // An abort that arrives twice does no harm.
    return pending.step == Steps::idle ? std::max<Duration>(1s, 3 * m_slowest) : restTime();
}

Task<Result<Snapshot>> SensorSteps::awaitRest()
{
    const QStringList keys = controlKeys();
    for (Duration seenBusyFor{};;) {
        const Instant asked = now();
        const Result<Snapshot> control = co_await read(keys);
        if (!control || !m_pending)
            co_return control;
        const Pending sent = *m_pending;
        const int shown = stepIn(*control);
        if (shown == goalOf(sent.step)) {
            m_step = shown;
            m_slowest = std::max(m_slowest, seenBusyFor);
            m_restingSince = now();
            m_aborted = sent.step == Steps::idle;
        }
        // A sensor that restarted just before the step may still carry that out.
        const bool fellBack = shown == Steps::idle && shown != m_step && shown != goalOf(sent.step);
        m_fellBack = m_fellBack || fellBack;
        if (shown == goalOf(sent.step) || (!fellBack && shown != m_step && shown != sent.step)) {
            m_pending.reset();
            co_return control;
        }
        seenBusyFor = asked - sent.time;
        if (seenBusyFor > timeFor(sent, shown))
            co_return control;
        auto waiting = pause(stepPollInterval);
        co_await waiting;
    }
}

Task<Result<SensorSteps::Arrival>> SensorSteps::sendStep(int step)
{
    const int before = m_step;
    const Consent sameSensor{m_generation};
    auto pending = m_scope.guard(m_device.trigger("calibration_step", step, sameSensor));
    const Result<> sent = co_await pending;
    const bool underWay = sent || sent.error().mayHaveArrived();
    if (!underWay && sent.error().cause != Cause::NotSent)
        co_return fail(sent.error());
    if (underWay) {
        m_pending = {step, sent.has_value(), now()};
        m_sentStep = step == Steps::idle ? m_sentStep : step;
        if (step == Steps::finish(m_method))
            m_finishSent = m_restingSince = now();
    }

    const Result<Snapshot> control = co_await awaitRest();
    if (!control)
        co_return fail(control.error());
    const int shown = stepIn(*control);
    if (m_fellBack && step != Steps::idle)
        co_return interrupted(Steps::idle);
    if (shown == goalOf(step) && (underWay || step == Steps::idle))
        co_return Arrival::Arrived;
    if (shown != before && shown != step)
        co_return interrupted(shown);
    if (!underWay)
        co_return Arrival::NotSent;
    if (shown == step)
        co_return fail(Cause::NotApplied, Tr::tr("The sensor stays in step %1.").arg(step));
    if (sent)
        co_return stepIgnored(step);
    m_pending.reset();
    if (!sent.error().isLineFault())
        co_return fail(sent.error());
    co_return Arrival::Lost;
}

Task<Result<bool>> SensorSteps::abort()
{
    const QStringList keys = controlKeys();
    Result<Snapshot> control = co_await awaitRest();
    if (control)
        control = co_await read(keys, Proof::Identity);
    if (!control)
        co_return fail(control.error());
    const int step = stepIn(*control);
    if (step == Steps::idle)
        co_return Result<bool>(true);
    if ((step != m_step && step != m_sentStep) || (!m_fellBack && !hasOurSettings(*control)))
        co_return interrupted(step);
    m_step = step;
    const int finish = Steps::finish(m_method);
    if (step == finish || (m_pending && m_pending->step == finish && !hadAmpleTime()))
        co_return Result<bool>(false);
    const Result<> released = co_await release();
    co_return released.map([] { return true; });
}

Task<Result<>> SensorSteps::release()
{
    m_pending.reset();
    return advance(Steps::idle);
}

Task<Result<>> SensorSteps::takeOver(int shownStep)
{
    const QStringList keys = controlKeys();
    Result<Snapshot> control = co_await read(keys);
    if (!control)
        co_return fail(control.error());
    m_method =
        (*control)["calibration_method"].number() == 1.0 ? Method::TwoPoint : Method::ZeroPoint;
    m_step = shownStep;
    if (shownStep == Steps::finish(m_method)) {
        m_pending = {shownStep, true, now()};
        control = co_await awaitRest();
    }
    if (!control || stepIn(*control) != shownStep)
        co_return control.map([](const Snapshot&) {});
    co_return co_await release();
}

} // namespace lackmus
