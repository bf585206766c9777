#pragma once

#include "core/base/result.h"
#include <memory>

namespace lackmus {

class KeyBinder;
struct Profile;

/// All that Lackmus knows of a family beyond its profile. Each profile has one.
///
/// What a family can do, its driver shows by the interfaces that it also derives from. These are
/// its abilities, and `abilityOf` asks for one.
class Driver
{
public:
    Driver() = default;
    virtual ~Driver() = default;
    Q_DISABLE_COPY_MOVE(Driver)

    /// The topic in the manual for its Overview and its Diagnostics.
    [[nodiscard]] virtual QString helpTopic() const = 0;
    /// Whether it is the likeliest type where nothing else tells.
    [[nodiscard]] virtual bool isTriedFirst() const { return false; }
};

using DriverFactory = std::unique_ptr<Driver> (*)(KeyBinder& keys);

/// For the profiles whose `family` is this. It must be called before any of them is loaded.
void registerDriver(const QString& family, DriverFactory factory);
/// Makes the profile's driver. Fails if the profile lacks anything that the driver needs.
Result<> attachDriver(Profile& profile);

} // namespace lackmus
