#include "core/profile/driver.h"

#include "core/base/tr.h"
#include "core/profile/keys.h"

namespace lackmus {
namespace {

QHash<QString, DriverFactory>& factories()
{
    static QHash<QString, DriverFactory> byFamily;
    return byFamily;
}

} // namespace

void registerDriver(const QString& family, DriverFactory factory)
{
    factories().insert(family, factory);
}

Result<> attachDriver(Profile& profile)
{
    const DriverFactory factory = factories().value(profile.family);
    if (factory == nullptr)
        return fail(Cause::BadInput,
                    Tr::tr("There is no driver for the family “%1”.").arg(profile.family));
    KeyBinder keys(profile);
    std::unique_ptr<Driver> driver = factory(keys);
    if (!keys.missing().isEmpty())
        return fail(
            Cause::BadInput,
            Tr::tr("The driver “%1” needs these, and they are missing or of another type: %2.")
                .arg(profile.family, keys.missing().join(", ")));
    profile.driver = std::move(driver);
    return {};
}

} // namespace lackmus
