#include "core/drivers/digiline/step_control.h"

#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus::digiline {
namespace {

constexpr Duration leastRestTime = 10s;
constexpr Duration ampleTime = 60s;
constexpr int stepAttempts = 3;

qint64 methodCode(Method method)
{
    return method == Method::TwoPoint ? 1 : 0;
}

Failure interrupted(int step)
{
    if (step == Steps::idle) {
        return fail(Cause::CalibrationLeft, Tr::tr("The sensor has left the calibration."),
                    Tr::tr("It lost power, or another master aborted it. Check its supply."));
    }
    return fail(
        Cause::CalibrationTaken,
        Tr::tr("The sensor is in a calibration that Lackmus does not control (step %1).").arg(step),
        Tr::tr("Another master may be calibrating it."));
}

Failure stepUnfinished(int step)
{
    return fail({.cause = Cause::NotApplied,
                 .message = Tr::tr("The sensor stays in step %1.").arg(step),
                 .subject = QString::number(step)});
}

} // namespace

Failure stepIgnored(int step)
{
    return fail({.cause = Cause::NotApplied,
                 .message = Tr::tr("The sensor did not carry out step %1.").arg(step),
                 .subject = QString::number(step)});
}

StepControl::StepControl(const Procedure::Context& context, const Keys& keys)
    : m_device(context.device)
    , m_reader(context.reader)
    , m_claim(context.claim)
    , m_keys(keys)
    , m_scope(context.device.clock())
{
    resetPace();
}

void StepControl::reset()
{
    m_pending.reset();
    m_finishSent.reset();
    m_aborted = m_fellBack = false;
    m_step = m_sentStep = Steps::idle;
    m_expected.clear();
}

void StepControl::setSlowest(Duration time)
{
    m_slowest = time;
    m_reader.setBusyTime(2 * restTime());
}

int StepControl::stepIn(const Snapshot& control) const
{
    return int(toNumber(control[m_keys.step].value).value_or(-1));
}

std::optional<double> StepControl::expected(NumberKey key) const
{
    return m_expected.contains(key) ? std::optional(m_expected[key]) : std::nullopt;
}

bool StepControl::hasOurSettings(const Snapshot& control) const
{
    return control.valueOf(m_keys.method) == methodCode(m_method)
           && control.valueOf(m_keys.temperatureSource) == qint64(m_typedTemperature);
}

Task<Result<Snapshot>> StepControl::readOurs(Parameters wanted)
{
    wanted << m_keys.control();
    const Result<Snapshot> snapshot = co_await m_reader.read(wanted);
    if (snapshot && (stepIn(*snapshot) != m_step || !hasOurSettings(*snapshot)))
        co_return interrupted(stepIn(*snapshot));
    co_return snapshot;
}

Task<Result<>> StepControl::write(const Parameter* parameter, Value value)
{
    for (int attempt = 1;; ++attempt) {
        auto pending =
            m_scope.guard(m_device.write(m_claim, parameter->key, value, m_reader.sameDevice()));
        const Result<> written = co_await pending;
        if (written)
            co_return written;
        const Error& error = written.error();
        if (attempt == stepAttempts || (!error.isLineFault() && error.cause != Cause::Unconfirmed))
            co_return written;

        const Parameters wanted = m_keys.control() << parameter;
        const Result<Snapshot> seen = co_await m_reader.read(wanted);
        if (!seen)
            co_return fail(seen.error());
        if (stepIn(*seen) != m_step)
            co_return interrupted(stepIn(*seen));
        const Value& held = (*seen)[parameter].value;
        if (held == value || (toNumber(value) && nearlyEqual(toNumber(held), toNumber(value))))
            co_return Result<>();
    }
}

Task<Result<>> StepControl::begin(Method method, bool typedTemperature)
{
    m_method = method;
    m_fellBack = false;
    m_typedTemperature = typedTemperature;
    const Parameters wanted = m_keys.control();
    const Result<Snapshot> control = co_await m_reader.read(wanted);
    if (!control)
        co_return fail(control.error());
    if (stepIn(*control) != Steps::idle)
        co_return interrupted(stepIn(*control));

    const Value code = methodCode(method);
    const Value source = qint64(m_typedTemperature);
    Result<> done = co_await write(m_keys.method, code);
    if (done)
        done = co_await write(m_keys.temperatureSource, source);
    if (done)
        done = co_await advance(Steps::start);
    co_return done;
}

Task<Result<>> StepControl::checkExpected()
{
    Parameters changed = m_expected.keys();
    const Result<Snapshot> held = co_await readOurs(changed);
    if (!held)
        co_return fail(held.error());
    changed.removeIf([&](const Parameter* parameter) {
        return nearlyEqual((*held)[parameter].number(), m_expected[parameter]);
    });
    if (changed.contains(m_keys.newZero) || changed.contains(m_keys.newSlope))
        co_return fail(Cause::ResultChanged,
                       Tr::tr("The sensor has changed its result since it was shown."),
                       Tr::tr("Calibrate again."));
    co_return changed.isEmpty() ? Result<>() : interrupted(m_step);
}

Task<Result<bool>> StepControl::tryStep(int step)
{
    const Result<Arrival> arrival = co_await sendStep(step);
    co_return arrival.map([](Arrival how) { return how == Arrival::Arrived; });
}

Task<Result<>> StepControl::advance(int step)
{
    int lost = 0;
    for (int tries = 0; lost < stepAttempts && tries < 5 * stepAttempts; ++tries) {
        Result<> sound;
        if (step != Steps::idle)
            sound = co_await checkExpected();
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

Duration StepControl::restTime() const
{
    return std::max(leastRestTime, 3 * m_slowest);
}

bool StepControl::hadAmpleTime() const
{
    return m_finishSent && now() - *m_finishSent > std::max(ampleTime, 3 * restTime());
}

int StepControl::goalOf(int step) const
{
    return step == Steps::finish(m_method) ? Steps::idle : step;
}

Duration StepControl::timeFor(const Pending& pending, int shownStep) const
{
    if (m_fellBack && shownStep == Steps::idle)
        return restTime();
    if (pending.acknowledged || shownStep == pending.step)
        return 2 * restTime();
    // An abort that arrives twice does no harm.
    return pending.step == Steps::idle ? std::max<Duration>(1s, 3 * m_slowest) : restTime();
}

Task<Result<Snapshot>> StepControl::awaitRest()
{
    const Parameters wanted = m_keys.control();
    for (Duration seenBusyFor{};;) {
        const Instant asked = now();
        const Result<Snapshot> control = co_await m_reader.read(wanted);
        if (!control || !m_pending)
            co_return control;
        const Pending sent = *m_pending;
        const int shown = stepIn(*control);
        if (shown == goalOf(sent.step)) {
            m_step = shown;
            setSlowest(std::max(m_slowest, seenBusyFor));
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
        auto waiting = m_scope.sleep(pollInterval);
        co_await waiting;
    }
}

Task<Result<StepControl::Arrival>> StepControl::sendStep(int step)
{
    const int before = m_step;

    auto pending =
        m_scope.guard(m_device.trigger(m_claim, m_keys.step.name(), step, m_reader.sameDevice()));
    const Result<> sent = co_await pending;
    const bool underWay = sent || sent.error().mayHaveArrived();
    if (!underWay && sent.error().cause != Cause::NotSent)
        co_return fail(sent.error());
    if (underWay) {
        m_pending = {.step = step, .acknowledged = sent.has_value(), .time = now()};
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
        co_return stepUnfinished(step);
    if (sent)
        co_return stepIgnored(step);
    m_pending.reset();
    if (!sent.error().isLineFault())
        co_return fail(sent.error());
    co_return Arrival::Lost;
}

Task<Result<bool>> StepControl::abort(PatientReader::Proof proof)
{
    const Parameters wanted = m_keys.control();
    Result<Snapshot> control = co_await awaitRest();
    if (control && (proof != PatientReader::Proof::None || stepIn(*control) != Steps::idle))
        control = co_await m_reader.read(wanted, PatientReader::Proof::Identity);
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

Task<Result<>> StepControl::release()
{
    m_pending.reset();
    return advance(Steps::idle);
}

Task<Result<>> StepControl::takeOver(int shownStep)
{
    const Parameters wanted = m_keys.control();
    Result<Snapshot> control = co_await m_reader.read(wanted);
    if (!control)
        co_return fail(control.error());
    m_method = control->valueOf(m_keys.method) == methodCode(Method::TwoPoint) ? Method::TwoPoint
                                                                               : Method::ZeroPoint;
    m_step = shownStep;
    if (shownStep == Steps::finish(m_method)) {
        m_pending = {.step = shownStep, .acknowledged = true, .time = now()};
        control = co_await awaitRest();
    }
    if (!control || stepIn(*control) != shownStep)
        co_return control.map([](const Snapshot&) {});
    co_return co_await release();
}

} // namespace lackmus::digiline
