#include "core/calibration/advice.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <cmath>

namespace lackmus::advice {

QString coefficients(const Coefficients& coefficients, Language in)
{
    const QList<Coefficients::Field> fields = fieldsToShow(coefficients);
    if (fields == QList{&Coefficients::zero, &Coefficients::slope})
        return Tr::tr("Zero point %1, slope %2", in)
            .arg(formatMeasure(coefficients.zero, in), formatMeasure(coefficients.slope, in));
    QStringList parts;
    for (const Coefficients::Field field : fields)
        parts << lackmus::nameOf(field, in) + u' ' + formatMeasure(coefficients.*field, in);
    return parts.join("; ");
}

QString age(const SensorState& sensor, const QDateTime& now)
{
    if (!sensor.logbook)
        return {};
    if (sensor.logbook->entries.isEmpty())
        return Tr::tr("The logbook holds no calibration.");
    const QDateTime& time = sensor.logbook->entries.first().time;
    if (!time.isValid())
        return Tr::tr("The last calibration has no date.");
    if (time > now)
        return Tr::tr("The last calibration is dated in the future: %1.").arg(formatTime(time));
    return Tr::tr("Last calibrated on %1 (age: %2).")
        .arg(formatTime(time), formatAge(std::chrono::seconds(time.secsTo(now))));
}

QString processWarning()
{
    return Tr::tr("Whatever this sensor controls will see the buffer's value. Put dosing and "
                  "alarms on hold before you take the sensor out.");
}

QString securing(const Device& device)
{
    return (processOf(device).holds.isEmpty()
                ? Tr::tr("This device acts on what its sensor sees, and will act on the standard. "
                         "Put it on hold or into manual mode at its keypad, or stop the pumps. "
                         "Lackmus cannot see whether it is on hold.")
                : Tr::tr("This device acts on what its sensor sees, and will act on the standard. "
                         "Put it on hold or into manual mode at its keypad, or stop the pumps."))
           + u' ' + Tr::tr("This wizard switches no output.");
}

QString keypad()
{
    return Tr::tr("Now adjust the device at its keypad, as its manual says. Keep the process "
                  "secured. When it measures again, go on to check it as left.");
}

QString occupied(const SensorState& sensor)
{
    return Tr::tr("The sensor is in the middle of a calibration (step %1). One was interrupted, "
                  "or another master is calibrating it now.")
        .arg(sensor.runningStep.value_or(0));
}

QString immerse(const Plan& plan, int point)
{
    if (plan.instrument)
        return Tr::tr("Hold the reference instrument beside the sensor, and type what it shows.");
    if (!plan.buffers.hasBuffers())
        return point > 0 ? Tr::tr("Rinse the sensor and immerse it in the next standard.")
                         : Tr::tr("Rinse the sensor and immerse it in the standard.");
    if (plan.method == Method::Check && point > 0)
        return Tr::tr("Rinse the electrode and immerse it in the next buffer.");
    if (plan.isAsLeft)
        return Tr::tr(
            "Rinse the electrode and immerse it in a buffer that it was not adjusted in.");
    if (plan.method != Method::TwoPoint)
        return Tr::tr("Rinse the electrode and immerse it in the buffer.");
    return point == 0 ? Tr::tr("Rinse the electrode and immerse it in the first buffer.")
                      : Tr::tr("Rinse the electrode and immerse it in the second buffer.");
}

QString immersed(const Plan& plan)
{
    if (plan.instrument)
        return Tr::tr("Compare now");
    return plan.buffers.hasBuffers() ? Tr::tr("It is in the buffer")
                                     : Tr::tr("It is in the standard");
}

QString anotherPoint(const Plan& plan)
{
    if (plan.instrument)
        return Tr::tr("Another comparison");
    return plan.buffers.hasBuffers() ? Tr::tr("Another buffer") : Tr::tr("Another standard");
}

QString timeLeft(const Stability& stability)
{
    const std::optional<Duration> left = stability.timeLeft();
    if (!left || *left < 3s || stability.isStable())
        return {};
    // It is a guess, and should not look like a countdown.
    const Duration step = *left < 2min ? 5s : 1min;
    return Tr::tr("Probably about %1 more.").arg(formatAge((*left / step + 1) * step));
}

QString bottleWarning(const Reference& reference)
{
    if (reference.bottle)
        return reference.isExpired ? Tr::tr("This bottle is past its use-by date: %1.")
                                         .arg(reference.bottle->describe())
                                   : QString();
    return reference.isUnlisted
               ? Tr::tr("None of your bottles has this value. Is it the right buffer set?")
               : QString();
}

QString reference(const Sequence& sequence, const Reference& reference, double celsius)
{
    const Plan& plan = sequence.plan();
    QString value = formatMeasure({reference.value, sequence.tolerance().unit});
    const QString temperature = formatMeasure({celsius, "°C"});
    if (std::isnan(celsius))
        return value;
    if (!reference.buffer)
        return Tr::tr("%1 at %2 (typed)").arg(value, temperature);
    return Tr::tr("%1 at %2 (buffer %3)")
        .arg(value, temperature, plan.buffers.nameOf(plan.buffers.buffers.at(*reference.buffer)));
}

QString misfit()
{
    return Tr::tr("The signal does not fit this reference. Check the buffer; if it is right, the "
                  "electrode is far off.");
}

QString responseTime(const QList<Point>& points)
{
    const auto slowest = slowestResponse(points);
    return slowest ? formatQuantity(toSeconds(*slowest), 1, "s") : Tr::tr("not measurable");
}

QString failureWarning(const SensorState& sensor)
{
    return sensor.failures.isEmpty()
               ? QString()
               : Tr::tr("The sensor reports a failure (NE 107 F): %1. Fix that first. If it "
                        "persists, the record will carry a caution.")
                     .arg(sensor.failures.join(", "));
}

Measure liveValue(const Sequence& sequence)
{
    const SensorState& sensor = sequence.sensor();
    const std::optional<Signal>& signal = sequence.signal();
    if (sensor.goesByReadings)
        return {sequence.reading(), sensor.quantity->scale.unit};
    return {signal ? std::optional(signal->value) : std::nullopt, sensor.quantity->signalUnit};
}

} // namespace lackmus::advice
