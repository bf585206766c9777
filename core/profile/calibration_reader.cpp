#include "core/profile/calibration_reader.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

using yaml::Node;

const Parameter& numberNamed(const Node& node, const Profile& profile)
{
    const QString key = yaml::string(node);
    const Parameter* parameter = profile.find(key);
    if (parameter == nullptr)
        yaml::refuse(node, Tr::tr("There is no parameter “%1”.").arg(printable(key)));
    if (parameter->type > Type::Float)
        yaml::refuse(node, Tr::tr("“%1” is not a number.").arg(key));
    return *parameter;
}

/// With no `units`, any will do.
QString keyWithUnit(const Node& node, const Profile& profile, const QStringList& units)
{
    const Parameter& parameter = numberNamed(node, profile);
    if (!units.isEmpty() && !units.contains(parameter.unit))
        yaml::refuse(node,
                     Tr::tr("“%1” must have the unit %2.").arg(parameter.key, units.join(" / ")));
    return parameter.key;
}

QString coefficient(const Node& node, const Profile& profile, const QStringList& units)
{
    if (const Parameter& parameter = numberNamed(node, profile);
        (parameter.access != Access::Calibration && parameter.access != Access::Setting)
        || parameter.mask != 0)
        yaml::refuse(node, Tr::tr("“%1” must have “access: calibration”, and registers of its own.")
                               .arg(parameter.key));
    return keyWithUnit(node, profile, units);
}

QStringList numbersNamed(const Node& list, const Profile& profile)
{
    const std::vector<Node> nodes = list && list.IsScalar() ? std::vector{list} : yaml::items(list);
    QStringList keys;
    for (const Node& node : nodes)
        keys << numberNamed(node, profile).key;
    return keys;
}

} // namespace

CalibrationKeys readCalibration(const Node& node, const Profile& profile)
{
    yaml::expectKeys(node, {"procedure", "value", "temperature", "zero", "slope", "cell_constant",
                            "outputs", "hold"});
    CalibrationKeys keys{.formula = yaml::choice<Formula>(yaml::required(node, "procedure"),
                                                          {{"ph", Formula::Ph},
                                                           {"orp", Formula::Orp},
                                                           {"cell-constant", Formula::CellConstant},
                                                           {"keypad", Formula::None}}),
                         .value = numberNamed(yaml::required(node, "value"), profile).key,
                         .outputs = numbersNamed(node["outputs"], profile),
                         .holds = numbersNamed(node["hold"], profile)};
    if (node["temperature"])
        keys.temperature = keyWithUnit(node["temperature"], profile, {"°C", "°F"});
    // What is adjusted at the keypad is only read, in whatever unit it has.
    const auto bind = [&](const char* name, bool isWritten, const QStringList& units) {
        if (isWritten)
            return coefficient(yaml::required(node, name), profile, units);
        return node[name] ? numberNamed(node[name], profile).key : QString();
    };
    const bool isPh = keys.formula == Formula::Ph;
    keys.zero = bind("zero", isPh || keys.formula == Formula::Orp, {isPh ? "pH" : "mV"});
    keys.slope = bind("slope", isPh, {"%"});
    keys.cell = bind("cell_constant", keys.formula == Formula::CellConstant, {});
    return keys;
}

} // namespace lackmus
