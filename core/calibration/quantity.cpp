#include "core/calibration/quantity.h"

#include "core/base/format.h"
#include <cmath>

namespace lackmus {

QList<const Quantity*> allQuantities()
{
    return {&phQuantity(), &orpQuantity()};
}

const Quantity* quantityWithUnit(const QString& unit)
{
    for (const Quantity* quantity : allQuantities()) {
        if (quantity->scale.unit == unit)
            return quantity;
    }
    return nullptr;
}

QString nameOfStandard(const Quantity& quantity, double nominal, Language in)
{
    const double steps = std::pow(10.0, quantity.nominalDecimals);
    const bool round = nearlyEqual(nominal, std::round(nominal * steps) / steps);
    return formatQuantity(nominal, round ? quantity.nominalDecimals : -1, quantity.scale.unit, in);
}

} // namespace lackmus
