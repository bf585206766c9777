#include "core/drivers/kobold/outputs.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::kobold {
namespace {

constexpr qint64 noManualMode = 2;

} // namespace

Outputs::Outputs(KeyBinder& keys)
    : m_marks{keys.number("controller1_set1_setpoint_1"), keys.number("analog_output1_start_1"),
              keys.number("analog_output1_end_1")}
{
    for (int number = 1; number <= 3; ++number) {
        const QString name = QString("analog_output%1").arg(number);
        m_outputs.append({.output = keys.number(name),
                          .lever = keys.whole(name + "_simulation"),
                          .signal = keys.whole(name + "_signal"),
                          .simulated = keys.number(name + "_simulated_value"),
                          .type = keys.whole(name + "_type")});
    }
    for (int number = 1; number <= 8; ++number) {
        const QString name = QString("relay%1").arg(number);
        m_outputs.append({.output = keys.whole(name),
                          .lever = keys.whole(name + "_manual"),
                          .signal = keys.whole(name + "_signal")});
    }
}

Outputs::OutputKeys Outputs::keysOf(const Parameter& output) const
{
    const auto found = std::ranges::find(m_outputs, &output, &OutputKeys::output);
    return found == m_outputs.end() ? OutputKeys() : *found;
}

Parameters Outputs::testableOutputs(const Device& device) const
{
    Parameters all;
    for (const OutputKeys& keys : m_outputs)
        all << keys.output;
    return device.present(all);
}

Parameters Outputs::basisOfTest(const Parameter& output) const
{
    const OutputKeys keys = keysOf(output);
    Parameters basis{keys.lever, keys.signal, keys.simulated, keys.type};
    basis.removeAll(nullptr);
    return basis + m_marks;
}

OutputPlan Outputs::planRelay(const OutputKeys& keys) const
{
    const auto forcingAt = [keys, marks = m_marks](double level) {
        const Text title = inBothLanguages([&](Language in) {
            return (level != 0 ? Tr::tr("%1 forced on", in) : Tr::tr("%1 forced off", in))
                .arg(keys.output->label.get(in));
        });
        return Forcing{.title = title,
                       .on = {{keys.lever, qint64(level)}},
                       .off = {{keys.lever, noManualMode}},
                       .marks = marks + Parameters{keys.signal}};
    };
    return {.output = keys.output->label, .levels = {1, 0}, .forcingAt = forcingAt};
}

Result<OutputPlan> Outputs::planAnalog(const Device& device, const OutputKeys& keys) const
{
    constexpr qint64 firstVoltageType = 4;
    const std::optional<qint64> type = device.valueOf(keys.type);
    if (!type || !(*keys.type).texts.contains(*type))
        return fail(Cause::UnknownDevice,
                    Tr::tr("It is not known whether %1 gives a current or a voltage.")
                        .arg(keys.output->label.get()));
    const bool isVoltage = *type >= firstVoltageType;
    const QString unit = isVoltage ? "V" : "mA";
    QList<Forcing::Step> off{{keys.lever, qint64{0}}};
    if (const std::optional<double> old = device.valueOf(keys.simulated))
        off.append({keys.simulated, *old});
    const auto forcingAt = [keys, unit, off, marks = m_marks](double level) {
        const Text title = inBothLanguages([&](Language in) {
            return Tr::tr("%1 forced to %2", in)
                .arg(keys.output->label.get(in), formatQuantity(level, -1, unit, in));
        });
        return Forcing{.title = title,
                       .on = {{keys.simulated, level}, {keys.lever, qint64{1}}},
                       .off = off,
                       .marks = marks + Parameters{keys.signal, keys.type}};
    };
    const QList<double> levels = isVoltage ? QList<double>{0, 5, 10} : QList<double>{4, 12, 20};
    return OutputPlan{
        .output = keys.output->label,
        .unit = unit,
        .levels = levels,
        .tolerance = levels.last() / 200,
        .caveat =
            Tr::tr("The manual gives no unit for the simulated value. Lackmus takes it for %1.")
                .arg(unit),
        .forcingAt = forcingAt};
}

Result<OutputPlan> Outputs::planTest(const Device& device, const Parameter& output) const
{
    const OutputKeys keys = keysOf(output);
    if (keys.output == nullptr)
        return fail(notOfferedError());
    const std::optional<qint64> position = device.valueOf(keys.lever);
    if (!position)
        return fail(Cause::NoSuchRegister,
                    output.label.get() + ": " + device.reading(*keys.lever).reason + u'.');
    const bool isRelay = keys.simulated == nullptr;
    if (*position != (isRelay ? noManualMode : 0))
        return fail(Cause::Refused,
                    Tr::tr("%1 is forced or simulated already.").arg(output.label.get()),
                    Tr::tr("Somebody may be working on it. End that first."));
    Result<OutputPlan> plan = isRelay ? planRelay(keys) : planAnalog(device, keys);
    if (plan)
        plan->caveat = joinFilled(
            {Tr::tr("Its signal is: %1.").arg(formatReading(device.reading(*keys.signal))),
             plan->caveat},
            " ");
    return plan;
}

} // namespace lackmus::kobold
