#include "core/calibration/sensor_steps.h"

#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

constexpr int stepAttempts = 3;
/// A sensor may acknowledge a step before it has carried it out.
constexpr Duration stepTime = 3s;
constexpr Duration stepPollInterval = 200ms;

QStringList controlKeys()
{
    return {"calibration_method", "calibration_temperature_source", "calibration_step"};
}

QStringList resultKeys()
{
    return {"new_zero", "new_slope", "zero_rating", "slope_rating"};
}

int stepIn(const Snapshot& control)
{
    return int(toNumber(control["calibration_step"].value).value_or(-1));
}

Rating ratingIn(const Reading& reading)
{
    const auto code = int(reading.number().value_or(0));
    return code <= int(Rating::FaultySequence) ? Rating(code) : Rating::FaultySequence;
}

Measure measureIn(const Reading& reading)
{
    return {reading.number(), reading.unit};
}

Failure interrupted(int step)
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

Failure stepIgnored(int step)
{
    return fail(Cause::NotApplied, Tr::tr("The sensor did not carry out step %1.").arg(step));
}

} // namespace

Rating Proposal::rating() const
{
    const Rating other = slopeRating.value_or(Rating::Ok);
    if (zeroRating == Rating::None || other == Rating::None)
        return Rating::None;
    return std::max(zeroRating, other);
}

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

Task<Result<Snapshot>> SensorSteps::read(QStringList keys)
{
    const Instant started = m_device.clock().now();
    for (;;) {
        auto pending = m_scope.guard(m_device.read(m_device.parameters(keys)));
        const Snapshot snapshot = co_await pending;
        const bool again = snapshot.error && snapshot.error->isLineFault()
                           && m_device.clock().now() - started < m_patience;
        setWaitingFor(again ? snapshot.error : std::nullopt);
        if (m_serialNumber && m_serialNumber != m_device.identity().serialNumber)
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
        auto pending = m_scope.guard(m_device.write(key, value));
        const Result<> written = co_await pending;
        if (written)
            co_return written;
        const Error& error = written.error();
        if (attempt == stepAttempts || (!error.isLineFault() && error.cause != Cause::Unconfirmed))
            co_return written;

        const QStringList keys = controlKeys() << key;
        const Result<Snapshot> now = co_await read(keys);
        if (!now)
            co_return fail(now.error());
        if (stepIn(*now) != m_step)
            co_return interrupted(stepIn(*now));
        const Value& held = (*now)[key].value;
        if (held == value || (toNumber(value) && nearlyEqual(toNumber(held), toNumber(value))))
            co_return Result<>();
    }
}

Task<Result<SensorState>> SensorSteps::inspect()
{
    m_serialNumber.reset();
    m_step = m_sentStep = Steps::idle;
    m_inputs.clear();
    auto pending = m_scope.guard(m_device.identify());
    const Result<> identified = co_await pending;
    if (!identified)
        co_return fail(identified.error());
    m_serialNumber = m_device.identity().serialNumber;
    co_return co_await reinspect();
}

Task<Result<SensorState>> SensorSteps::reinspect()
{
    const auto electrode = electrodeOf(m_device);
    if (!electrode)
        co_return fail(nothingToCalibrate());
    const QString prefix = electrode == Electrode::Ph ? "ph_" : "orp_";
    const QStringList keys = logbookKeys()
                             << controlKeys() << prefix + "zero" << prefix + "slope" << "orp_mode";
    const Result<Snapshot> snapshot = co_await read(keys);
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
    state.coefficients = {measureIn(values[prefix + "zero"]), measureIn(values[prefix + "slope"])};
    state.logbook = *logbook;
    co_return state;
}

Task<Result<>> SensorSteps::begin(Plan plan)
{
    m_method = plan.method;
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

Task<Result<bool>> SensorSteps::sendStep(int step)
{
    m_sentStep = step;
    const bool finishing = step == Steps::finish(m_method);
    auto pending = m_scope.guard(m_device.trigger("calibration_step", step));
    const Result<> sent = co_await pending;
    const QStringList keys = controlKeys();
    std::optional<Instant> firstAnswer;
    for (;;) {
        const Result<Snapshot> control = co_await read(keys);
        if (!control)
            co_return fail(control.error());
        const int now = stepIn(*control);
        if (now == (finishing ? Steps::idle : step)) {
            m_step = now;
            co_return Result<bool>(true);
        }
        if (now != m_step && now != step)
            co_return interrupted(now);
        if (!sent && !sent.error().isLineFault())
            co_return fail(sent.error());
        // Without an acknowledgement too, a slow sensor gets its time before a step counts as lost.
        firstAnswer = firstAnswer.value_or(m_device.clock().now());
        if (m_device.clock().now() - *firstAnswer
            > (sent || now == step ? stepTime : stepTime / 3)) {
            if (sent || now == step)
                co_return stepIgnored(step);
            co_return Result<bool>(false);
        }
        auto pause = m_scope.sleep(stepPollInterval);
        co_await pause;
    }
}

Task<Result<>> SensorSteps::advance(int step)
{
    for (int attempt = 0; attempt < stepAttempts; ++attempt) {
        const Result<> sound = co_await checkInputs();
        if (!sound)
            co_return sound;
        const Result<bool> arrived = co_await sendStep(step);
        if (!arrived)
            co_return fail(arrived.error());
        if (*arrived)
            co_return Result<>();
    }
    co_return stepIgnored(step);
}

Task<Result<>> SensorSteps::checkInputs()
{
    const QStringList keys = m_inputs.keys();
    const Result<Snapshot> held = co_await readOurs(keys);
    if (!held)
        co_return fail(held.error());
    for (const QString& key : keys) {
        if (!nearlyEqual((*held)[key].number(), m_inputs[key]))
            co_return interrupted(m_step);
    }
    co_return Result<>();
}

Task<Result<bool>> SensorSteps::capture(int point)
{
    return sendStep(Steps::capture(point));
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

Proposal SensorSteps::proposalFrom(const Snapshot& result, const Coefficients& old) const
{
    Proposal proposal{old, ratingIn(result["zero_rating"])};
    proposal.coefficients.zero.value = result["new_zero"].number();
    if (!proposal.coefficients.zero.value && isAcceptable(proposal.zeroRating))
        proposal.zeroRating = Rating::None;
    if (m_method == Method::TwoPoint) {
        proposal.coefficients.slope.value = result["new_slope"].number();
        const Rating rating = ratingIn(result["slope_rating"]);
        proposal.slopeRating =
            !proposal.coefficients.slope.value && isAcceptable(rating) ? Rating::None : rating;
    }
    return proposal;
}

Task<Result<Proposal>> SensorSteps::compute(Coefficients old)
{
    const Result<> advanced = co_await advance(Steps::compute(m_method));
    if (!advanced)
        co_return fail(advanced.error());
    const Instant started = m_device.clock().now();
    const QStringList keys = resultKeys();
    for (;;) {
        const Result<Snapshot> result = co_await readOurs(keys);
        if (!result)
            co_return fail(result.error());
        const Proposal proposal = proposalFrom(*result, old);
        if (proposal.rating() != Rating::None || m_device.clock().now() - started > stepTime)
            co_return proposal;
        auto pause = m_scope.sleep(stepPollInterval);
        co_await pause;
    }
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

    const QDateTime now = m_device.clock().wallTime();
    const Value date = now.addMSecs(-now.time().msec());
    const Result<> dated = co_await write("clock", date);
    // A sensor that does not keep the date still calibrates. Its logbook entry then shows none.
    if (!dated && dated.error().cause != Cause::NotApplied)
        co_return dated;
    co_return co_await advance(Steps::finish(m_method));
}

Task<Result<>> SensorSteps::abort(bool whoseEver)
{
    const QStringList keys = controlKeys();
    for (int attempt = 0;; ++attempt) {
        const Result<Snapshot> control = co_await read(keys);
        if (!control)
            co_return fail(control.error());
        const int step = stepIn(*control);
        if (step == Steps::idle)
            co_return Result<>();
        const bool ours = (step == m_step || step == m_sentStep) && hasOurSettings(*control);
        if (!ours && !whoseEver)
            co_return interrupted(step);
        if (attempt == stepAttempts)
            co_return stepIgnored(Steps::idle);

        auto pending = m_scope.guard(m_device.trigger("calibration_step", Steps::idle));
        const Result<> sent = co_await pending;
        if (!sent && !sent.error().isLineFault())
            co_return sent;
        auto pause = m_scope.sleep(stepPollInterval / 4);
        co_await pause;
    }
}

} // namespace lackmus
