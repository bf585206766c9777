#include "core/drivers/generic/binding.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/drivers/generic/procedure.h"

namespace lackmus {
namespace {

QString keypadAdvice()
{
    return Tr::tr("Check it here, and adjust it at its keypad.");
}

} // namespace

Parameters Binding::coefficientParameters() const
{
    Parameters all;
    for (const Coefficient& coefficient : coefficients)
        all << coefficient.parameter;
    return all;
}

const Quantity* ByReadings::quantityOf(const Device& device, const Channel& channel) const
{
    const Result<Binding> binding = bindChannel(device, channel);
    return binding ? &lackmus::quantityOf(device, *binding, channel) : nullptr;
}

std::unique_ptr<Procedure> ByReadings::makeProcedure(const Procedure::Context& context) const
{
    return std::make_unique<ReadingProcedure>(context, *this);
}

Parameters ByReadings::failureFlagsOf(const Device& device, const Binding& binding) const
{
    QStringList ofOthers;
    for (const Parameter* parameter : device.parameters()) {
        if (parameter != binding.value && parameter != binding.compensatesWith)
            ofOthers << parameter->uncertainIf;
    }
    QStringList own = binding.value->uncertainIf;
    if (binding.compensatesWith != nullptr)
        own << binding.compensatesWith->uncertainIf;
    Parameters flags = device.readings().present().alarms();
    flags.removeIf([&](const Parameter* flag) {
        return flag->alarm.value_or(Alarm()).health != Health::Failure
               || (ofOthers.contains(flag->key) && !own.contains(flag->key));
    });
    return flags;
}

Result<Binding> ByReadings::bindChannel(const Device& device, const Channel& channel) const
{
    QStringList keys;
    for (const Parameter* value : channelsOf(device)) {
        if (channel.key.isEmpty() || channel.key == value->key)
            return bind(device, *value);
        keys << value->key;
    }
    if (keys.isEmpty())
        return fail(Cause::BadInput, Tr::tr("This device shows no value that can be checked."),
                    device.profile().unassigned.get());
    return notOneOf(channel.key, keys);
}

const Quantity& quantityOf(const Device& device, const Binding& binding, const Channel& channel)
{
    QString unit = device.reading(*binding.value).unit;
    if (!binding.possibleUnits.isEmpty())
        unit = binding.possibleUnits.contains(channel.unit) ? channel.unit : binding.unknownUnit;
    return unit == phQuantity().scale.unit && binding.millivolts != nullptr
               ? phQuantity()
               : quantityOfReading(unit);
}

Error onlyAtKeypad()
{
    return {Cause::BadInput, Tr::tr("Lackmus cannot adjust this value over the bus."),
            keypadAdvice()};
}

Error specialElectrode(const QString& sign)
{
    return {Cause::Calibration,
            Tr::tr("The device is set up for a special electrode (%1), whose formula is not known.")
                .arg(sign),
            keypadAdvice()};
}

Error unsuitableUnit(const QString& unit)
{
    return {
        Cause::Calibration,
        unit.isEmpty()
            ? Tr::tr("The unit of the reading is not known, so nothing can be calculated from it.")
            : Tr::tr("Nothing can be calculated from a reading in the unit %1.")
                  .arg(printable(unit)),
        keypadAdvice()};
}

} // namespace lackmus
