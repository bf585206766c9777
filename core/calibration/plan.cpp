#include "core/calibration/plan.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <cmath>
#include <numeric>

namespace lackmus {
namespace {

constexpr double coldest = -5;
constexpr double hottest = 100;

tl::unexpected<Objection> object(Slip slip, QString message, QString advice)
{
    return tl::unexpected(
        Objection{slip, {Cause::Calibration, std::move(message), std::move(advice)}});
}

using Check = tl::expected<void, Objection>;

Check checkTemperature(double celsius)
{
    if (std::isnan(celsius) || (celsius >= coldest && celsius <= hottest))
        return {};
    return object(Slip::BadTemperature,
                  Tr::tr("%1 is not a plausible temperature for a buffer.")
                      .arg(formatQuantity(celsius, 1, "°C")),
                  Tr::tr("It must lie between %1 and %2.")
                      .arg(formatQuantity(coldest, 0, "°C"), formatQuantity(hottest, 0, "°C")));
}

Check checkValue(double value, const Scale& scale)
{
    const QString& unit = scale.unit;
    if (std::isnan(value))
        return object(Slip::BadValue, Tr::tr("Type the buffer's value."),
                      Tr::tr("Write it like 7.00 or 7,00."));
    if (scale.range.contains(value))
        return {};
    return object(Slip::BadValue,
                  Tr::tr("%1 is not a plausible reference.").arg(formatMeasure({value, unit})),
                  Tr::tr("It must lie between %1 and %2.")
                      .arg(formatQuantity(scale.range.lowest, -1, unit),
                           formatQuantity(scale.range.highest, -1, unit)));
}

Check checkSpan(double first, double second, const Scale& scale)
{
    const QString& unit = scale.unit;
    const double span = std::abs(first - second);
    const double smallest = scale.smallestSpan;
    if (span >= smallest)
        return {};
    const QString advice =
        Tr::tr("The two points must lie at least %1 %2 apart.").arg(formatNumber(smallest), unit);
    if (span < smallest / 20)
        return object(Slip::SameBuffer, Tr::tr("This is the same buffer twice."), advice);
    return object(Slip::TooClose,
                  Tr::tr("%1 and %2 are too close together.")
                      .arg(formatMeasure({first, unit}), formatMeasure({second, unit})),
                  advice);
}

tl::expected<int, Objection> recognise(const Plan& plan, const Signal& signal,
                                       const std::optional<Anchor>& first)
{
    const BufferSet& set = plan.buffers;
    const QList<int> candidates = plausibleBuffers(set, signal, first);
    const std::optional<Interval>& alone = set.quantity->recognisedAlone;
    if (candidates.size() == 1 && plan.method == Method::ZeroPoint && alone
        && !alone->contains(set.buffers[candidates.first()].nominal)) {
        return object(
            Slip::Ambiguous,
            Tr::tr("With one point, only a buffer near %1 can be recognised.")
                .arg(formatQuantity(std::midpoint(alone->lowest, alone->highest), -1, set.unit())),
            Tr::tr("Name the one that you are using."));
    }
    if (candidates.size() == 1)
        return candidates.first();
    if (candidates.isEmpty()) {
        return object(Slip::Unrecognised,
                      Tr::tr("The signal of %1 fits no buffer of this set.")
                          .arg(formatMeasure({signal.value, set.quantity->signalUnit})),
                      Tr::tr("Check the buffer. If it is the right one, the electrode is far off: "
                             "name the buffer yourself."));
    }
    QStringList names;
    for (const int index : candidates)
        names << set.nameOf(set.buffers[index]);
    return object(Slip::Ambiguous,
                  Tr::tr("The signal fits more than one buffer: %1.").arg(names.join(" / ")),
                  Tr::tr("Name the one that you are using."));
}

Assessment fromTable(const BufferSet& set, int index, const Signal& signal)
{
    const Buffer& buffer = set.buffers.at(index);
    const double celsius = signal.celsius;
    if (const auto value = set.valueFor(buffer, signal)) {
        return Reference{
            .value = set.quantity->isRelative ? roundedAs(set.unit(), *value, *value)
                                              : std::round(*value * 1000) / 1000,
            .buffer = index,
            .nominal = buffer.nominal,
            .perKelvin = (buffer.roughValueAt(celsius + 1) - buffer.roughValueAt(celsius - 1)) / 2};
    }
    if (std::isnan(celsius))
        return object(
            Slip::OutsideTable, Tr::tr("The buffer's temperature is not known."),
            Tr::tr("Type its value from the bottle, or start over and type the temperature."));
    return object(Slip::OutsideTable,
                  Tr::tr("The table for %1 covers %2 to %3 °C, and the buffer is at %4 °C.")
                      .arg(set.nameOf(buffer), formatNumber(buffer.table.begin()->first),
                           formatNumber(buffer.table.rbegin()->first), formatNumber(celsius, 1)),
                  Tr::tr("Type its value from the bottle, or bring it into that range."));
}

Assessment findReference(const Plan& plan, const Scale& scale, const Choice& choice,
                         const Signal& signal, const std::optional<Anchor>& first)
{
    if (const auto typed = choice.typed)
        return checkValue(*typed, scale).map([&typed] { return Reference{*typed}; });
    if (plan.instrument)
        return object(Slip::NeedsValue, Tr::tr("The reference is not known yet."),
                      Tr::tr("Type what the reference instrument shows."));
    if (scale.unit != plan.buffers.unit() || plan.buffers.buffers.isEmpty()) {
        return object(Slip::NeedsValue,
                      Tr::tr("A reference in %1 cannot be recognised.").arg(scale.unit),
                      Tr::tr("Type the value that this solution stands for."));
    }
    const auto index = choice.buffer ? *choice.buffer : recognise(plan, signal, first);
    return index.and_then([&](int found) { return fromTable(plan.buffers, found, signal); });
}

bool restsOnCompensation(const Signal& signal)
{
    // About what two kelvins make.
    constexpr double harmless = 0.045;
    if (!signal.compensation)
        return std::abs(signal.celsius - usualTemperature) > 2;
    return std::abs(*signal.compensation - 1) > harmless;
}

Result<> checkMethod(const Plan& plan, const SensorState& sensor)
{
    if (plan.method == Method::Check || sensor.methods.contains(plan.method))
        return {};
    if (sensor.obstacle)
        return fail(*sensor.obstacle);
    QStringList names;
    for (const Method method : sensor.methods)
        names << nameOf(method);
    return fail(Cause::BadInput, Tr::tr("This sensor is not adjusted by that method."),
                Tr::tr("It takes: %1.").arg(names.join(", ")));
}

Check checkTypedValues(const Plan& plan, const Scale& scale)
{
    Check verdict = plan.temperature ? checkTemperature(*plan.temperature) : Check();
    for (const Choice& choice : plan.choices) {
        if (verdict && choice.typed)
            verdict = checkValue(*choice.typed, scale);
    }
    const Choice& first = plan.choices[0];
    const Choice& second = plan.choices[1];
    if (verdict && plan.method == Method::TwoPoint && first.typed && second.typed)
        verdict = checkSpan(*first.typed, *second.typed, scale);
    return verdict;
}

} // namespace

Scale SensorState::scaleFor(Method method) const
{
    return method != Method::ZeroPoint ? twoPointScale.value_or(quantity->scale) : quantity->scale;
}

bool SensorState::needsTemperature(Method method) const
{
    return !goesByReadings || (method != Method::Check && quantity != &orpQuantity());
}

Limit Plan::toleranceFor(const QString& unit) const
{
    // Of a value in percent, "2 %" is no share.
    if (tolerance && tolerance->percent && unit == u"%")
        return {tolerance->percent};
    return tolerance.value_or(rules.toleranceFor(unit));
}

Plan fitted(Plan plan, const SensorState& sensor)
{
    if (plan.instrument) {
        plan.buffers = {};
        plan.bottles.clear();
    }
    plan.buffers = plan.buffers.inUnitOf(*sensor.quantity);
    plan.bottles = inUnitOf(*sensor.quantity, plan.bottles);
    return plan;
}

std::optional<Duration> slowestResponse(const QList<Point>& points)
{
    std::optional<Duration> slowest;
    for (const Point& point : points)
        slowest = std::max(slowest, point.responseTime);
    return slowest;
}

bool showsSlope(const Point& point, const Coefficients& coefficients)
{
    return std::abs(point.reference.value - coefficients.zero.value.value_or(qQNaN()))
           >= phQuantity().scale.smallestSpan;
}

std::optional<double> largestMiss(const Quantity& quantity, const Coefficients& coefficients,
                                  const QList<Point>& points)
{
    double largest = 0;
    for (const Point& point : points) {
        const std::optional<double> value = quantity.valueOf(point.signal, coefficients);
        if (!value)
            return std::nullopt;
        largest = std::max(largest, std::abs(*value - point.reference.value));
    }
    return largest;
}

Result<> checkPlan(const Plan& plan, const SensorState& sensor)
{
    if (Result<> possible = checkMethod(plan, sensor); !possible)
        return possible;
    if (sensor.doses && !plan.isSecured)
        return fail(unsecuredProcess());
    if (plan.instrument && plan.method != Method::Check)
        return fail(Cause::BadInput, Tr::tr("A reference instrument serves only for a check."));
    if (const Limit limit = plan.toleranceFor(sensor.referenceUnit(plan.method));
        plan.method == Method::Check && limit == Limit())
        return fail(Cause::BadInput, Tr::tr("The rule set has no tolerance for this value."),
                    Tr::tr("Give one, as an amount or in percent."));
    if (plan.instrument.value_or(QString()).size() > Bottle::longestText)
        return fail(
            Cause::BadInput,
            Tr::tr("The instrument's name may have %1 characters.").arg(Bottle::longestText));
    // Only the table of a pH or ORP buffer needs it in a check.
    const bool needsTable = !plan.instrument && !plan.choices[0].typed
                            && !plan.buffers.buffers.isEmpty() && !sensor.quantity->isCompensated;
    if (!plan.temperature && !plan.borrowsTemperature && !sensor.measuresTemperature
        && (needsTable || sensor.needsTemperature(plan.method))) {
        return fail(
            Cause::BadInput,
            sensor.goesByReadings
                ? Tr::tr("The device reports no temperature that is known to be the buffer's.")
                : Tr::tr("This sensor does not measure temperature."),
            Tr::tr("Give the temperature of the buffers."));
    }
    if (!plan.buffers.buffers.isEmpty()
        && &plan.buffers.quantity->standards() != &sensor.quantity->standards()) {
        return fail(
            Cause::BadInput,
            Tr::tr("The set “%1” is for another kind of electrode.").arg(plan.buffers.name.get()));
    }
    if (plan.points() < 1 || plan.points() > Plan::mostPoints)
        return fail(Cause::BadInput,
                    Tr::tr("A check takes %1 standards at most.").arg(Plan::mostPoints));
    if (const Check typed = checkTypedValues(plan, sensor.scaleFor(plan.method)); !typed)
        return fail(Cause::BadInput, typed.error().error.message, typed.error().error.advice);
    return {};
}

Assessment assess(const Plan& plan, const SensorState& sensor, const Choice& choice,
                  const Signal& signal, const std::optional<Anchor>& first)
{
    // A reference instrument may be held into any process.
    if (const Check plausible = plan.instrument ? Check() : checkTemperature(signal.celsius);
        !plausible)
        return tl::unexpected(plausible.error());
    if (first && std::abs(signal.value - first->signal.value) < sensor.quantity->smallestDistance) {
        return object(Slip::StillInFirstBuffer,
                      Tr::tr("The signal is the same as at the first point."),
                      Tr::tr("Is the sensor still in the first buffer? Rinse it and move it to "
                             "the second. If it is there already, the electrode is dead."));
    }
    const Scale scale = sensor.scaleFor(plan.method);
    Assessment found = findReference(plan, scale, choice, signal, first);
    if (!found)
        return found;
    if (const Check apart = first ? checkSpan(first->reference, found->value, scale) : Check();
        !apart)
        return tl::unexpected(apart.error());
    found->bottle = bottleFor(plan.bottles, {found->nominal.value_or(found->value), scale.unit},
                              !found->nominal);
    found->isUnlisted =
        !found->bottle && std::ranges::count(plan.bottles, scale.unit, &Bottle::unit) > 0;
    found->restsOnCompensation =
        sensor.quantity->isCompensated && !plan.instrument && restsOnCompensation(signal);
    found->fitsSignal = scale.unit != sensor.quantity->scale.unit
                        || sensor.quantity->isPlausible(found->value, signal, first);
    return found;
}

Objection missingSignal(const Reading& reading)
{
    const bool temperature = reading.unit == u"°C";
    return {temperature ? Slip::BadTemperature : Slip::NoSignal,
            {Cause::Calibration,
             (temperature ? Tr::tr("The sensor gives no temperature: %1.")
                          : Tr::tr("The sensor gives no signal: %1."))
                 .arg(reading.reason),
             temperature ? Tr::tr("Start over and type the temperature.")
                         : Tr::tr("Check that the electrode is screwed on, immersed and not "
                                  "cracked.")}};
}

Objection missingReading(const Reading& reading)
{
    Objection objection = missingSignal(reading);
    objection.error.advice = Tr::tr("Check that the sensor is connected and immersed, and that the "
                                    "device is measuring and not in a calibration at its keypad.");
    return objection;
}

Objection neverSettled(Duration waited)
{
    return {Slip::NeverSettled,
            {Cause::Calibration, Tr::tr("The signal has not settled in %1.").arg(formatAge(waited)),
             Tr::tr("Clean the electrode and its diaphragm, shake off air bubbles, use fresh "
                    "buffer and let both reach the same temperature. If it still drifts, replace "
                    "the electrode.")}};
}

Objection frozenReading()
{
    return {Slip::FrozenReading,
            {Cause::Calibration, Tr::tr("The sensor's reading does not follow its signal."),
             Tr::tr("It may be on hold, or compensate with another temperature. A frozen value "
                    "cannot be checked.")}};
}

Objection unmovedReading()
{
    return {Slip::FrozenReading,
            {Cause::Calibration,
             Tr::tr("The reading has not changed at all since the start, so it may be frozen."),
             Tr::tr("Lift the sensor out for a moment. If the reading stays, the device freezes "
                    "it: secure the process in another way, such as manual mode.")}};
}

Error unsecuredProcess()
{
    return {
        Cause::BadInput, Tr::tr("The process is not secured."),
        Tr::tr("This device may dose against the standard. Put dosing and alarms on hold first.")};
}

Objection repeatedBuffer()
{
    return {Slip::SameBuffer,
            {Cause::Calibration, Tr::tr("This is the same buffer twice."),
             Tr::tr("Move the sensor to the next one. If it is there already, it does not respond. "
                    "To repeat a buffer, name it.")}};
}

} // namespace lackmus
