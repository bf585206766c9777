#include "core/drivers/drivers.h"

#include "core/drivers/digiline/driver.h"
#include "core/drivers/generic/driver.h"
#include "core/drivers/jumo2025/driver.h"
#include "core/drivers/kobold/driver.h"
#include "core/drivers/liquiline/driver.h"

namespace lackmus {

void registerDrivers()
{
    registerDriver("generic", makeGenericDriver);
    registerDriver("digiline", digiline::makeDriver);
    jumo2025::registerDrivers();
    kobold::registerDrivers();
    liquiline::registerDrivers();
}

} // namespace lackmus
