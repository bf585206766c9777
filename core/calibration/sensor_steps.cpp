#include "core/calibration/sensor_steps.h"

#include "core/base/tr.h"
#include "core/diagnostics/status.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

/// A sensor may write the parts of its result one after the other.
constexpr Duration steadyResult = 400ms;

} // namespace

SensorSteps::SensorSteps(Device& device)
    : m_device(device)
    , m_scope(device.clock())
{
}

void SensorSteps::setWaitingFor(std::optional<Error> error)
{
    const bool changes = error.has_value() || m_waitingFor.has_value();
    m_waitingFor = std::move(error);
    if (changes)
        emit waitingChanged();
}

Task<Result<Snapshot>> SensorSteps::read(QStringList keys, Proof proof)
{
    const Instant started = m_device.clock().now();
    for (;;) {
        auto pending = m_scope.guard(m_device.read(m_device.parameters(keys)));
        Snapshot snapshot = co_await pending;
        if (!snapshot.error && proof == Proof::Identity) {
            auto identifying = m_scope.guard(m_device.identify());
            const Result<> identified = co_await identifying;
            if (!identified)
                snapshot.error = identified.error();
        }
        // A sensor that is busy may answer with an exception.
        const bool busy = snapshot.error && snapshot.error->cause == Cause::Refused
                          && now() - started < 2 * restTime();
        const bool again = (busy || (snapshot.error && snapshot.error->isLineFault()))
                           && now() - started < m_patience;
        setWaitingFor(again ? snapshot.error : std::nullopt);
        if (m_generation != m_device.generation())
            co_return deviceChanged();
        if (!snapshot.error)
            co_return snapshot;
        if (!again)
            co_return fail(*snapshot.error);
        auto pause = m_scope.sleep(300ms);
        co_await pause;
    }
}

bool SensorSteps::hasOurSettings(const Snapshot& control) const
{
    return control["calibration_method"].number() == double(m_method)
           && control["calibration_temperature_source"].number() == double(m_typedTemperature);
}

Task<Result<Snapshot>> SensorSteps::readOurs(QStringList keys)
{
    keys << controlKeys();
    const Result<Snapshot> snapshot = co_await read(keys);
    if (snapshot && (stepIn(*snapshot) != m_step || !hasOurSettings(*snapshot)))
        co_return interrupted(stepIn(*snapshot));
    co_return snapshot;
}

Task<Result<>> SensorSteps::write(QString key, Value value)
{
    for (int attempt = 1;; ++attempt) {
        const Consent sameSensor{m_generation};
        auto pending = m_scope.guard(m_device.write(key, value, sameSensor));
        const Result<> written = co_await pending;
        if (written)
            co_return written;
        const Error& error = written.error();
        if (attempt == stepAttempts || (!error.isLineFault() && error.cause != Cause::Unconfirmed))
            co_return written;

        const QStringList keys = controlKeys() << key;
        const Result<Snapshot> seen = co_await read(keys);
        if (!seen)
            co_return fail(seen.error());
        if (stepIn(*seen) != m_step)
            co_return interrupted(stepIn(*seen));
        const Value& held = (*seen)[key].value;
        if (held == value || (toNumber(value) && nearlyEqual(toNumber(held), toNumber(value))))
            co_return Result<>();
    }
}

Task<Result<SensorState>> SensorSteps::inspect()
{
    m_pending.reset();
    m_finishSent.reset();
    m_aborted = m_fellBack = false;
    m_step = m_sentStep = Steps::idle;
    m_inputs.clear();
    auto pending = m_scope.guard(m_device.identify());
    const Result<> identified = co_await pending;
    if (!identified)
        co_return fail(identified.error());
    if (std::exchange(m_generation, m_device.generation()) != m_device.generation())
        m_slowest = {};
    // The record needs it, and the calibration does not.
    const QStringList keys{"description"};
    const Result<Snapshot> description = co_await read(keys);
    if (!description && description.error().cause != Cause::NoSuchRegister)
        co_return fail(description.error());
    Result<SensorState> state = co_await reinspect();
    if (state)
        state->failures = co_await failures();
    co_return state;
}

Task<QStringList> SensorSteps::failures()
{
    auto pending = m_scope.guard(m_device.read(statusParameters(m_device)));
    co_await pending;
    QStringList texts;
    for (const Message& message : statusOf(m_device).messages()) {
        if (message.health == Health::Failure)
            texts << message.text;
    }
    co_return texts;
}

Task<Result<SensorState>> SensorSteps::reinspect()
{
    const auto electrode = electrodeOf(m_device);
    if (!electrode)
        co_return fail(nothingToCalibrate());
    const QStringList keys = logbookKeys()
                             << controlKeys() << presentCalibrationKeys(*electrode) << "orp_mode";
    const Result<Snapshot> snapshot = co_await read(keys, Proof::Identity);
    if (!snapshot)
        co_return fail(snapshot.error());
    const Snapshot& values = *snapshot;
    const Result<Logbook> logbook = logbookFrom(m_device, values);
    if (!logbook)
        co_return fail(logbook.error());
    SensorState state;
    state.electrode = *electrode;
    state.measuresTemperature = m_device.has("temperature");
    state.scalesInPercent = values["orp_mode"].number() == 1.0;
    state.step = stepIn(values);
    state.coefficients = coefficientsIn(values, *electrode);
    state.logbook = *logbook;
    co_return state;
}

Task<Result<>> SensorSteps::begin(Plan plan)
{
    m_method = plan.method;
    m_resultWanted = true;
    m_fellBack = false;
    m_typedTemperature = plan.temperature.has_value();
    const QStringList keys = controlKeys();
    const Result<Snapshot> control = co_await read(keys);
    if (!control)
        co_return fail(control.error());
    if (stepIn(*control) != Steps::idle)
        co_return interrupted(stepIn(*control));

    const Value method = qint64(m_method);
    const Value source = qint64(m_typedTemperature);
    Result<> done = co_await write(keys[0], method);
    if (done)
        done = co_await write(keys[1], source);
    if (done)
        done = co_await advance(Steps::start);
    co_return done;
}

Task<Result<Snapshot>> SensorSteps::look()
{
    return readOurs(m_typedTemperature ? QStringList{"millivolts"}
                                       : QStringList{"millivolts", "temperature"});
}

Task<Result<>> SensorSteps::checkInputs()
{
    const QStringList keys = m_inputs.keys();
    const Result<Snapshot> held = co_await readOurs(keys);
    if (!held)
        co_return fail(held.error());
    for (const QString& key : keys) {
        if (nearlyEqual((*held)[key].number(), m_inputs[key]))
            continue;
        if (proposalKeys().contains(key))
            co_return fail(Cause::Calibration,
                           Tr::tr("The sensor has changed its result since it was shown."),
                           Tr::tr("Calibrate again."));
        co_return interrupted(m_step);
    }
    co_return Result<>();
}

Task<Result<bool>> SensorSteps::capture(int point)
{
    const Result<Arrival> arrival = co_await sendStep(Steps::capture(point));
    co_return arrival.map([](Arrival how) { return how == Arrival::Arrived; });
}

Task<Result<>> SensorSteps::setReference(int point, Anchor anchor)
{
    QMap<QString, double> inputs;
    inputs[QString("reference_%1").arg(point + 1)] = anchor.reference;
    if (m_typedTemperature)
        inputs[QString("solution_temperature_%1").arg(point + 1)] = anchor.signal.celsius;
    Result<> done = co_await checkInputs();
    for (auto input = inputs.cbegin(); done && input != inputs.cend(); ++input) {
        const Value value = input.value();
        done = co_await write(input.key(), value);
    }
    m_inputs.insert(inputs);
    co_return done;
}

Task<Result<Proposal>> SensorSteps::compute(SensorState before, QList<Point> points)
{
    const QStringList keys = proposalKeys();
    const Result<Snapshot> earlier = co_await readOurs(keys);
    Result<> advanced = earlier.map([](const Snapshot&) {});
    if (advanced)
        advanced = co_await advance(Steps::compute(m_method));
    if (!advanced)
        co_return fail(advanced.error());

    const Coefficients previous =
        proposalFrom(*earlier, m_method, before.coefficients).coefficients;
    const Instant started = now();
    std::optional<Proposal> last;
    for (Instant changed = started; m_resultWanted;) {
        const Instant asked = now();
        const Result<Snapshot> result = co_await readOurs(keys);
        if (!result)
            co_return fail(result.error());
        Proposal proposal = proposalFrom(*result, m_method, before.coefficients);
        if (std::exchange(last, proposal) != proposal)
            changed = now();

        const bool looksOld = proposal.repeats(previous) || proposal.repeats(before.coefficients);
        // An electrode that has not changed does give the same again.
        const bool fits =
            largestMiss(before.electrode, proposal.coefficients, points).value_or(1) < 0.01;
        Duration least = looksOld ? restTime() / (fits ? 3 : 1) : 0us;
        if (proposal.rating() == Rating::None)
            least = restTime();
        if (asked - started >= least && asked - changed >= steadyResult) {
            proposal.mayBeOld = looksOld && !fits && isAcceptable(proposal.rating());
            co_return proposal;
        }
        if (asked - started > 3 * restTime())
            co_return stepIgnored(Steps::compute(m_method));
        auto waiting = pause(stepPollInterval);
        co_await waiting;
    }
    co_return cancelled();
}

Task<Result<>> SensorSteps::finish(Proposal accepted)
{
    // What gets stored must be what the user saw.
    m_inputs["new_zero"] = accepted.coefficients.zero.value.value_or(0);
    if (m_method == Method::TwoPoint)
        m_inputs["new_slope"] = accepted.coefficients.slope.value.value_or(0);
    const Result<> sound = co_await checkInputs();
    if (!sound)
        co_return sound;

    const Value date = m_device.clock().wallTime();
    const Result<> dated = co_await write("clock", date);
    // A sensor that does not keep the date still calibrates. Its logbook entry then shows none.
    if (!dated && dated.error().cause != Cause::NotApplied)
        co_return dated;
    co_return co_await advance(Steps::finish(m_method));
}

Task<bool> SensorSteps::hasDroppedResult()
{
    if (m_aborted)
        co_return true;
    // Both are in RAM.
    const QStringList keys{"reference_1", "clock"};
    const Result<Snapshot> ram = co_await read(keys, Proof::Identity);
    co_return ram && !nearlyEqual((*ram)["reference_1"].number(), m_inputs.value("reference_1"))
        && (*ram)["clock"].value == Value();
}

} // namespace lackmus
