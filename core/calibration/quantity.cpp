#include "core/calibration/quantity.h"

namespace lackmus {

QList<const Quantity*> allQuantities()
{
    return {&phQuantity(), &orpQuantity()};
}

} // namespace lackmus
