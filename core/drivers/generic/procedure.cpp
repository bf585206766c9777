#include "core/drivers/generic/procedure.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/drivers/generic/measurement.h"
#include "core/drivers/generic/rating.h"

namespace lackmus {
namespace {

Failure wrongUnit(const QString& given, const QStringList& possible, const QString& shown)
{
    if (possible.isEmpty() && shown.isEmpty())
        return fail(Cause::BadInput,
                    Tr::tr("Lackmus knows no unit for this value, and takes none."),
                    Tr::tr("Type the standard's value as the device's display would show it."));
    return notOneOf(given, possible.isEmpty() ? QStringList{shown} : possible);
}

} // namespace

ReadingProcedure::ReadingProcedure(const Context& context, const ByReadings& driver)
    : m_device(context.device)
    , m_reader(context.reader)
    , m_claim(context.claim)
    , m_channel(context.channel)
    , m_driver(driver)
    , m_scope(context.device.clock())
{
}

Task<Result<SensorState>> ReadingProcedure::inspect()
{
    m_plan.reset();
    m_write.reset();
    auto identifying = m_scope.guard(m_device.identifyFully());
    const Result<> identified = co_await identifying;
    if (!identified)
        co_return fail(identified.error());
    const Result<bool> bound = co_await m_reader.bind();
    if (!bound)
        co_return fail(bound.error());
    if (abilityOf<InputSensors>(m_device) != nullptr) {
        auto surveying = m_scope.guard(m_device.survey(Survey::Unknown));
        const Result<> surveyed = co_await surveying;
        if (!surveyed && !surveyed.error().tellsLack())
            co_return fail(surveyed.error());
    }
    Result<SensorState> state = co_await reinspect();
    if (state) {
        auto reading = m_scope.guard(readLastCalibration(m_device, m_binding.value));
        const std::optional<DeviceCalibration> last = co_await reading;
        state->lastCalibration = last;
        const std::optional<QStringList> found = co_await failures();
        state->failures = found.value_or(QStringList());
    }
    co_return state;
}

Task<Result<SensorState>> ReadingProcedure::reinspect()
{
    const Parameters settings = m_driver.settingsOf(m_device);
    Result<Snapshot> values = co_await m_reader.read(settings);
    const Result<Binding> binding = values.and_then(
        [this](const Snapshot&) { return m_driver.bindChannel(m_device, m_channel); });
    if (!binding)
        co_return fail(binding.error());
    m_binding = *binding;
    const Parameters wanted = sampled() + m_binding.coefficientParameters();
    values = co_await m_reader.read(wanted, PatientReader::Proof::Identity);
    if (!values)
        co_return fail(values.error());
    if (!m_device.isRecognised())
        co_return fail(Cause::UnknownDevice, unrecognisedAs(m_device.profile().name.get()) + u'.');
    if (const QString& unit = m_channel.unit;
        !unit.isEmpty() && unit != quantityOf(m_device, m_binding, m_channel).scale.unit)
        co_return wrongUnit(unit, m_binding.possibleUnits, (*values)[m_binding.value].unit);

    m_quantity = &quantityOf(m_device, m_binding, m_channel);
    m_deviceUnit = (*values)[m_binding.value].unit;
    m_old = coefficientsIn(*values, m_binding);
    const std::optional<Error> obstacle = obstacleTo(m_device, m_binding, *m_quantity, m_old);
    const QList<Method> methods = obstacle ? QList<Method>() : methodsOf(m_binding.formula);
    co_return SensorState{
        .quantity = m_quantity,
        .identity = m_device.identity(),
        .measuresTemperature =
            celsiusOf((*values)[m_binding.probe], m_binding, std::nullopt).number().has_value(),
        .usualMethod = methods.size() == 1 ? std::optional(methods.first()) : std::nullopt,
        .coefficients = m_old,
        .channel = m_binding.isMain ? nullptr : m_binding.value,
        .possibleUnits = m_binding.possibleUnits,
        .doses = m_driver.processOf(m_device).doses,
        .goesByReadings = true,
        .methods = methods,
        .obstacle = obstacle,
        .forgetting = m_binding.forgetting};
}

Task<Result<>> ReadingProcedure::takeOver(int /*shownStep*/)
{
    co_return Result<>();
}

QString ReadingProcedure::noticeOn(const SensorState& sensor, Method method) const
{
    const bool writes = method != Method::Check;
    return joinFilled({writes ? sensor.forgetting.get() : QString(), m_binding.notice}, " ");
}

Task<Result<>> ReadingProcedure::begin(Plan plan)
{
    m_plan = plan;
    m_write.reset();
    m_resultWanted = true;
    if (m_device.line().isReadOnly())
        co_return fail(readOnlyError());
    Parameters shown = m_driver.settingsOf(m_device) + m_binding.coefficientParameters();
    shown.removeIf([](const Parameter* parameter) { return !parameter->isStored(); });
    auto preparing = m_scope.guard(m_device.prepareConsent(shown));
    const Result<Consent> consent = co_await preparing;
    if (!consent)
        co_return fail(consent.error());
    if (consent->generation != m_reader.sameDevice().generation
        || coefficientsIn({consent->held}, m_binding) != m_old)
        co_return deviceChanged();
    m_consent = *consent;
    co_return Result<>();
}

Parameters ReadingProcedure::sampled() const
{
    const ProcessKeys process = m_driver.processOf(m_device);
    return sampledFor(m_binding) + process.outputs + process.holds;
}

Task<Result<Measurement>> ReadingProcedure::sample()
{
    const Parameters wanted = sampled();
    Result<Snapshot> values = co_await m_reader.read(wanted);
    if (!values)
        co_return fail(values.error());
    for (const Parameter* setting : {m_binding.compensatesWith, m_binding.percentPerKelvin}) {
        if (setting != nullptr && !wanted.contains(setting))
            values->readings << m_device.reading(*setting);
    }
    const std::optional<double> typed = m_plan ? m_plan->temperature : std::nullopt;
    Measurement measured = measurementIn(*values, m_binding, *m_quantity, typed);
    if (measured.value.unit == m_deviceUnit)
        measured.value.unit = m_quantity->scale.unit;
    else if (measured.value.number())
        co_return fail(Cause::ValueChanged,
                       Tr::tr("The device now shows another quantity or unit."));
    if (m_plan && m_binding.formula != Formula::Orp)
        measured.fault = compensationFault(*values, m_binding, typed);
    co_return measured;
}

Task<Result<bool>> ReadingProcedure::capture(int /*point*/)
{
    // A conductivity input may have switched to its other range in the standard.
    m_binding.cellInUse = m_driver.bind(m_device, *m_binding.value).cellInUse;
    Parameters held;
    for (const Reading& reading : std::as_const(m_consent.held))
        held << reading.parameter;
    held.removeIf([this](const Parameter* parameter) {
        return m_consent.marks.contains(parameter)
               && !m_binding.coefficientParameters().contains(parameter)
               && !m_driver.settingsOf(m_device).contains(parameter);
    });
    const Result<Snapshot> values = co_await m_reader.read(held, PatientReader::Proof::Identity);
    if (!values)
        co_return fail(values.error());
    for (const Reading& then : std::as_const(m_consent.held)) {
        if (held.contains(then.parameter) && !hasStayed(then, (*values)[then.parameter]))
            co_return valueChanged(m_device.profile(), then, (*values)[then.parameter]);
    }
    co_return Result<bool>(true);
}

Task<Result<>> ReadingProcedure::setReference(int /*point*/, Anchor /*anchor*/)
{
    co_return Result<>();
}

Task<Result<Proposal>> ReadingProcedure::compute(SensorState before, QList<Point> points)
{
    m_last = points.last();
    if (const std::optional<Error> obstacle = obstacleTo(m_device, m_binding, *m_quantity, m_old))
        co_return fail(*obstacle);
    co_return proposalFor(m_device, m_binding, before, points, m_plan.value_or(Plan()).rules);
}

std::optional<Error> ReadingProcedure::obstacleToCommit(std::optional<double> reading) const
{
    // In steps of the resolution.
    constexpr double widestMove = 3;
    const double captured = m_last.reading.value_or(qQNaN());
    if (reading
        && std::abs(*reading - captured)
               <= m_quantity->widthAt(widestMove * m_quantity->resolution, captured))
        return std::nullopt;
    const QString& unit = m_quantity->scale.unit;
    return Error{Cause::Calibration,
                 Tr::tr("The device shows %1, and no longer the %2 of the last standard.")
                     .arg(formatMeasure({reading, unit}), formatMeasure({captured, unit})),
                 Tr::tr("The reading in that standard has to prove the new values. Put the sensor "
                        "back into it, or start over.")};
}

Task<Result<>> ReadingProcedure::awaitLastStandard()
{
    const Instant end = m_device.clock().now() + 10s;
    while (m_resultWanted) {
        const Result<Measurement> measured = co_await sample();
        if (!measured)
            co_return fail(measured.error());
        if (m_driver.bind(m_device, *m_binding.value).cellInUse != m_binding.cellInUse)
            co_return fail(Cause::ValueChanged,
                           Tr::tr("The device has switched to its other measuring range."),
                           Tr::tr("Start over."));
        const std::optional<Error> obstacle = obstacleToCommit(measured->value.number());
        if (!obstacle && m_resultWanted)
            co_return Result<>();
        if (obstacle && m_device.clock().now() > end)
            co_return fail(*obstacle);
        auto pause = m_scope.sleep(300ms);
        co_await pause;
    }
    co_return cancelled();
}

Task<Result<>> ReadingProcedure::commit(Proposal accepted)
{
    const Result<> immersed = co_await awaitLastStandard();
    if (!immersed)
        co_return immersed;
    const Plan plan = m_plan.value_or(Plan());
    const CoefficientWrite::Job job{.binding = m_binding,
                                    .quantity = &quantityOfReading(m_quantity->scale.unit),
                                    .consent = m_consent,
                                    .last = m_last,
                                    .stableFor = plan.stableFor};
    m_write =
        std::make_unique<CoefficientWrite>(m_device, m_reader, job, [this] { return sample(); });
    co_return co_await m_write->send(m_claim, accepted.coefficients,
                                     plan.method == Method::TwoPoint);
}

Task<Outcome> ReadingProcedure::confirm(SensorState before, Coefficients /*accepted*/)
{
    return m_write->confirm(std::move(before));
}

Task<Outcome> ReadingProcedure::abort()
{
    co_return Outcome{.state = Outcome::State::Unchanged};
}

Task<std::optional<QStringList>> ReadingProcedure::failures()
{
    const Parameters flags = m_driver.failureFlagsOf(m_device, m_binding);
    auto pending = m_scope.guard(m_device.read(flags));
    const Snapshot values = co_await pending;
    QStringList raised;
    bool isKnown = true;
    for (const Parameter* flag : flags) {
        const std::optional<double> number = values[flag].number();
        isKnown = isKnown && (number || values[flag].quality == Quality::Unassigned);
        if (number && flag->alarm.value_or(Alarm()).isRaisedBy(*number))
            raised << flag->label.get();
    }
    co_return raised.isEmpty() && !isKnown ? std::nullopt : std::optional(raised);
}

} // namespace lackmus
