#include "core/drivers/drivers.h"

#include "core/drivers/digiline/driver.h"
#include "core/drivers/generic/driver.h"
#include "core/drivers/liquiline/driver.h"

namespace lackmus {

void registerDrivers()
{
    registerDriver("generic", makeGenericDriver);
    registerDriver("digiline", digiline::makeDriver);
    liquiline::registerDrivers();
}

} // namespace lackmus
