#include "core/device/labels.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/base/yaml.h"
#include "core/device/device_files.h"

#include <QFileInfo>

namespace lackmus {
namespace {

/// Empty while it is not known which device this is.
QString labelsPath(const Device& device)
{
    const QString& serialKey = device.profile().serialKey;
    if (device.identity().serialNumber.isEmpty() && !serialKey.isEmpty()
        && device.reading(serialKey).quality == Quality::Bad)
        return {};
    return folderFor(device, "labels") + u'/' + filePrefixFor(device) + "labels.yaml";
}

void readLabels(const yaml::Node& root, Labels& labels)
{
    yaml::expectFormat(root, labelsFormat);
    yaml::expectKeys(root, {"format", "names", "sensors", "roles"});
    for (const auto& [key, name] : yaml::entries(root["names"]))
        labels.names[yaml::string(key)] = yaml::string(name).left(Labels::longestName);
    for (const auto& [key, channel] : yaml::entries(root["sensors"]))
        labels.sensors[yaml::string(key)] = yaml::integer(channel, 0, 8);
    for (const auto& [role, key] : yaml::entries(root["roles"]))
        labels.roles[yaml::string(role)] = yaml::string(key);
}

Result<> saveLabels(const QString& path, const Labels& labels)
{
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << labelsFormat;
    for (const auto& [title, texts] : {std::pair("names", labels.names), {"roles", labels.roles}}) {
        out << title << YAML::BeginMap;
        for (const auto& [key, text] : texts.toStdMap()) {
            if (text.size() > Labels::longestName)
                return fail(Cause::BadInput,
                            Tr::tr("A name may have %1 characters.").arg(Labels::longestName));
            if (!text.isEmpty())
                out << key.toStdString() << YAML::DoubleQuoted << printable(text).toStdString();
        }
        out << YAML::EndMap;
    }
    out << "sensors" << YAML::BeginMap;
    for (const auto& [key, channel] : labels.sensors.toStdMap())
        out << key.toStdString() << channel;
    out << YAML::EndMap << YAML::EndMap;
    return yaml::save(path, out);
}

} // namespace

Result<Labels> labelsOf(const Device& device)
{
    Labels labels;
    const QString path = labelsPath(device);
    if (!QFileInfo::exists(path))
        return labels;
    return yaml::read(path, [&labels](const yaml::Node& root) { readLabels(root, labels); })
        .map([&labels] { return labels; });
}

Result<> changeLabels(const Device& device, const std::function<void(Labels&)>& change)
{
    const QString path = labelsPath(device);
    if (path.isEmpty())
        return fail(Cause::NoReply, Tr::tr("The device's serial number has not been read yet."),
                    Tr::tr("Try again in a moment."));
    return labelsOf(device).and_then([&](Labels labels) {
        change(labels);
        return saveLabels(path, labels);
    });
}

Parameters nameableInputs(const Device& device)
{
    Parameters inputs = device.parameters(device.profile().tileKeys);
    inputs.removeIf([&device](const Parameter* input) {
        const Reading reading = device.reading(*input);
        return !input->isNamedByUnit || !reading.time.isValid()
               || reading.quality == Quality::Unassigned;
    });
    return inputs;
}

QString quantityNameOf(const QString& unit)
{
    static constexpr std::array<std::pair<const char*, const char*>, 17> byUnits{{
        {"pH", QT_TRANSLATE_NOOP("Lackmus", "pH value")},
        {"°C °F K", QT_TRANSLATE_NOOP("Lackmus", "Temperature")},
        {"µS/mm nS/cm µS/cm mS/cm S/cm µS/m mS/m S/m kS/m MS/m",
         QT_TRANSLATE_NOOP("Lackmus", "Conductivity")},
        {"nΩ·m µΩ·m mΩ·m Ω·m kΩ·m MΩ·m GΩ·m Ω·cm kΩ·cm MΩ·cm",
         QT_TRANSLATE_NOOP("Lackmus", "Resistivity")},
        {"mΩ Ω kΩ MΩ GΩ", QT_TRANSLATE_NOOP("Lackmus", "Resistance")},
        {"µV mV V", QT_TRANSLATE_NOOP("Lackmus", "Voltage")},
        {"pA nA µA mA A", QT_TRANSLATE_NOOP("Lackmus", "Electric current")},
        {"ppb ppm µg/l mg/l g/l kg/l g/ml kg/m³ g/kg mol/l mol/m³ ppmVol %Vol",
         QT_TRANSLATE_NOOP("Lackmus", "Concentration")},
        {"%SAT", QT_TRANSLATE_NOOP("Lackmus", "Saturation")},
        {"FNU NTU FTU TE/F ASBC EBC FAU", QT_TRANSLATE_NOOP("Lackmus", "Turbidity")},
        {"%TS", QT_TRANSLATE_NOOP("Lackmus", "Solids")},
        {"PSU", QT_TRANSLATE_NOOP("Lackmus", "Salinity")},
        {"AU OD", QT_TRANSLATE_NOOP("Lackmus", "Absorbance")},
        {"%T", QT_TRANSLATE_NOOP("Lackmus", "Transmission of light")},
        {"Pa hPa mbar bar", QT_TRANSLATE_NOOP("Lackmus", "Pressure")},
        {"ml/min l/s l/min l/h l/d m³/s m³/min m³/h m³/d gps gpm gph gpd cfs cfm cfh cfd mgs mgm "
         "mgh mgd",
         QT_TRANSLATE_NOOP("Lackmus", "Flow")},
        {"ml l m³ gal cf", QT_TRANSLATE_NOOP("Lackmus", "Volume")},
    }};
    for (const auto& [units, name] : byUnits) {
        if (QString(units).split(u' ').contains(unit))
            return Tr::tr(name);
    }
    return {};
}

QString titleOfValue(const Reading& reading, const Labels& labels)
{
    const Parameter& value = *reading.parameter;
    const QString name = value.isNamedByUnit
                             ? labels.names.value(value.key, quantityNameOf(reading.unit))
                             : QString();
    return name.isEmpty() ? value.label.get() : printable(name) + " (" + value.label.get() + u')';
}

} // namespace lackmus
