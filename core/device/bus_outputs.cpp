#include "core/device/bus_outputs.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/labels.h"
#include "core/device/pa_status.h"
#include "core/device/service.h"

namespace lackmus {
namespace {

QString codeOfRole(OutputRole role)
{
    return role == OutputRole::Hold ? "hold" : "clean";
}

/// In the code of its bus. Nothing where it is good.
std::optional<qint64> doubtfulStatusOf(const Device& device, const Parameter& output)
{
    if (const std::optional<quint8> byte = device.readings().decoded(output).status)
        return PaStatus(*byte).quality() == Quality::Good ? std::nullopt
                                                          : std::optional<qint64>(*byte);
    const auto code = qint64(toNumber(device.readings().valueOf(output.statusFrom)).value_or(0));
    return code == 0 ? std::nullopt : std::optional(code);
}

Text titleOfOrder(const Device& device, const OutputOrder& order)
{
    const Parameter& output = *order.output;
    const QString unit = device.reading(output).unit;
    return inBothLanguages([&](Language in) -> QString {
        const QString& name = output.label.get(in);
        if (order.role == OutputRole::Hold)
            return Tr::tr("Hold through %1", in).arg(name);
        if (order.role == OutputRole::Cleaning)
            return Tr::tr("Start of a cleaning through %1", in).arg(name);
        const double number = toNumber(order.value).value_or(0);
        return name + " = "
               + (output.texts.isEmpty() ? formatQuantity(number, -1, unit, in)
                                         : output.texts.value(qint64(number)).get(in));
    });
}

} // namespace

Result<Forcing> planOutput(const Device& device, const OutputOrder& order)
{
    const Parameter& output = *order.output;
    const Result<Value> wanted = device.check(output, order.value);
    if (!wanted)
        return fail(wanted.error());
    if (device.readings().decoded(output).raw.isEmpty())
        return fail(Cause::NoSuchRegister,
                    output.label.get() + ": " + device.reading(output).reason + u'.');

    const std::optional<qint64> status = doubtfulStatusOf(device, output);
    const bool isDigital = !output.texts.isEmpty();
    const std::optional<double> number = toNumber(device.readings().bareValue(output));
    // Any number but 0 switches it on.
    const Value old = isDigital ? Value(qint64{number != 0.0}) : Value(number.value_or(0));
    if (!status && isSameValue(output, old, *wanted))
        return fail(Cause::Refused, Tr::tr("%1 has that value already.").arg(output.label.get()),
                    Tr::tr("Another master may have set it, so Lackmus leaves it alone."));

    Forcing forcing{.title = titleOfOrder(device, order),
                    .on = {{&output, *wanted}},
                    .isHold = order.role == OutputRole::Hold};
    // The device ignores a value whose status is not good, and might go on with the last one.
    if (isDigital && status && wanted == Value(qint64{1}))
        forcing.off.append({&output, qint64{0}});
    forcing.off.append({&output, old, status});
    return forcing;
}

Question questionFor(const Device& device, const OutputOrder& order)
{
    const QString name = device.title();
    const QString output = order.output->label.get();
    const QString length = formatLength(order.length);
    QString unknown =
        Tr::tr("Lackmus cannot read what %1 is assigned to on the device.").arg(output);
    if (order.role != OutputRole::Hold && usualOutput(device, OutputRole::Hold) == order.output)
        unknown += u' ' + Tr::tr("You last used it for a hold.");
    if (order.role != OutputRole::Cleaning
        && usualOutput(device, OutputRole::Cleaning) == order.output)
        unknown += u' ' + Tr::tr("You last used it to start a cleaning.");
    if (order.role == OutputRole::Cleaning)
        return {Tr::tr("Start a cleaning on %1 through %2?").arg(name, output), unknown};
    if (order.role == OutputRole::Hold)
        return {
            Tr::tr("Put %1 on hold through %2, for %3?").arg(name, output, length),
            unknown + u' '
                + Tr::tr("Look at its display to see that the hold acts. A check that is running "
                         "prolongs it by up to an hour.")};
    return {Tr::tr("Send %1 to %2, for %3?").arg(titleOfOrder(device, order).get(), name, length),
            unknown};
}

const Parameter* usualOutput(const Device& device, OutputRole role)
{
    const Parameter* output =
        device.profile().find(labelsOf(device).value_or(Labels()).roles.value(codeOfRole(role)));
    return serviceOf(device).busOutputs(device).digital.contains(output) ? output : nullptr;
}

Result<> rememberOutput(const Device& device, const OutputOrder& order)
{
    if (order.role == OutputRole::Plain)
        return {};
    return changeLabels(device, [&order](Labels& labels) {
        labels.roles.remove(labels.roles.key(order.output->key));
        labels.roles[codeOfRole(order.role)] = order.output->key;
    });
}

} // namespace lackmus
