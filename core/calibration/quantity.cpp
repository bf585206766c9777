#include "core/calibration/quantity.h"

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

} // namespace lackmus
