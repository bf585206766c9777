#include "core/calibration/quantity.h"

#include "core/base/format.h"
#include <cmath>
#include <map>

namespace lackmus {

namespace {

Quantity plainQuantity(const QString& unit)
{
    const bool isTemperature = unit == u"°C" || unit == u"°F";
    return {.scale = {.unit = unit, .range = {-1e9, 1e9}, .smallestSpan = 0, .leastShown = 1},
            .isRelative = !isTemperature,
            .resolution = isTemperature ? 0.1 : 0.002,
            .signalUnit = unit,
            .steadyBand = isTemperature ? 0.15 : 0.005,
            .smallestResponse = isTemperature ? 2 : 0.05,
            .isPlausible = [](double, const Signal&, const std::optional<Anchor>&) { return true; },
            .valueOf = [](const Signal&, const Coefficients&) { return std::optional<double>(); },
            .idealSignal = [](double value, double /*celsius*/) { return value; },
            .gradient = [](const Coefficients&, double /*celsius*/) { return 1.0; }};
}

} // namespace

QList<const Quantity*> allQuantities()
{
    return {&phQuantity(), &orpQuantity(), conductivityQuantities().first()};
}

const Quantity* quantityWithUnit(const QString& unit, const QString& signalUnit)
{
    static const QList<const Quantity*> known =
        QList{&phQuantity(), &phReadingQuantity(), &orpQuantity()} + conductivityQuantities();
    for (const Quantity* quantity : known) {
        if (quantity->scale.unit == unit
            && (signalUnit.isEmpty() || quantity->signalUnit == signalUnit))
            return quantity;
    }
    return nullptr;
}

const Quantity& quantityOfReading(const QString& unit)
{
    // The micro sign has two look-alikes.
    const QString usual = QString(unit).replace("μS/", "µS/").replace("uS/", "µS/");
    if (const Quantity* known = quantityWithUnit(usual, usual))
        return *known;
    static std::map<QString, Quantity> plain;
    return plain.try_emplace(unit, plainQuantity(unit)).first->second;
}

int decimalsOf(const QString& unit, double near)
{
    if (const Quantity* quantity = quantityWithUnit(unit);
        quantity != nullptr && !quantity->isRelative)
        return qRound(-std::log10(quantity->resolution)) + 1;
    if (unit == u"%" && std::abs(near) >= 10)
        return 1;
    return unit.startsWith(u'°') ? 2 : decimalsFor(5, near);
}

double roundedAs(const QString& unit, double value, double near)
{
    const double steps = std::pow(10.0, decimalsOf(unit, near));
    // Adding 0 turns a negative zero into a plain one.
    return std::round(value * steps) / steps + 0.0;
}

QString nameOfStandard(const Quantity& quantity, double nominal, Language in)
{
    const double steps = std::pow(10.0, quantity.nominalDecimals);
    const bool round = nearlyEqual(nominal, std::round(nominal * steps) / steps);
    return formatQuantity(nominal, round ? quantity.nominalDecimals : -1, quantity.scale.unit, in);
}

bool Quantity::contradicts(double reading, const Signal& signal,
                           const Coefficients& coefficients) const
{
    // In steps of the resolution.
    constexpr double widestGap = 5;
    const std::optional<double> value =
        valueOf(std::isnan(signal.celsius) ? Signal{signal.value} : signal, coefficients);
    return value && std::abs(*value - reading) > widthAt(widestGap * resolution, reading);
}

double convertedBy(double factor, double value)
{
    return factor == 1 ? value : QString::number(value * factor, 'g', 12).toDouble();
}

} // namespace lackmus
