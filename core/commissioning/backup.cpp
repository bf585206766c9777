#include "core/commissioning/backup.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/changes.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

bool belongsInBackup(const Parameter& parameter)
{
    return parameter.isKeptInBackup
           || (parameter.isStored() && parameter.access != Access::Counter
               && parameter.access != Access::Secret);
}

/// By key, since a user's profile may have been loaded anew between two backups.
std::optional<Backup::Entry> entryFor(const Backup& backup, const Parameter& parameter)
{
    const Backup::Entry* entry = backup.find(backup.profile->find(parameter.key));
    return entry != nullptr ? std::optional(*entry) : std::nullopt;
}

} // namespace

const Backup::Entry* Backup::find(const Parameter* parameter) const
{
    const auto found = std::ranges::find(entries, parameter, &Entry::parameter);
    return found == entries.end() ? nullptr : &*found;
}

QString Backup::typeName() const
{
    const Parameter* key = profile->find(profile->variantKey);
    return profile->name.get()
           + (key != nullptr && variant ? " (" + formatValue(*key, *variant) + u')' : QString());
}

QString Backup::describe() const
{
    QStringList parts{printable(identity.tag), printable(identity.serialNumber)};
    parts.removeAll(QString());
    if (parts.isEmpty())
        parts << typeName() << Tr::tr("Address %1").arg(place.address);
    if (created.isValid())
        parts << formatTime(created.toLocalTime());
    return identity.simulated ? Tr::tr("%1 (simulated)").arg(parts.join(", ")) : parts.join(", ");
}

Backup describeDevice(const Device& device)
{
    const Value variant = device.reading(device.profile().variantKey).value;
    const auto* code = std::get_if<qint64>(&variant);
    return {.profile = device.sharedProfile(),
            .variant = code != nullptr ? std::optional(*code) : std::nullopt,
            .identity = device.identity(),
            .place = device.place()};
}

Task<Result<Backup>> takeBackup(Device& device, Progress progress)
{
    const Result<Consent> identity = co_await device.prepareConsent();
    if (!identity)
        co_return fail(identity.error());
    if (!device.isRecognised())
        co_return fail(Cause::UnknownDevice, unrecognisedAs(device.typeName()) + u'.');
    Result<> ready = co_await device.survey();
    if (!ready)
        co_return fail(ready.error());

    Parameters wanted = device.parameters();
    wanted.removeIf([&](const Parameter* parameter) {
        return !belongsInBackup(*parameter) && parameter->key != device.profile().serialKey;
    });
    const Result<Snapshot> read = co_await readInSteps(device, wanted, progress);
    if (!read)
        co_return fail(read.error());
    // Half of it could be another device's.
    ready = co_await device.checkConsent(*identity);
    if (!ready)
        co_return fail(ready.error());
    Backup backup = describeDevice(device);
    backup.created = device.clock().wallTime();
    for (const Reading& reading : read->readings) {
        if (reading.failure || !belongsInBackup(*reading.parameter))
            continue;
        if (dependsOnOrder(device.profile(), *reading.parameter) && !device.isOrderKnown())
            co_return fail(Cause::UnknownDevice, reading.reason + u'.');
        backup.entries.append(
            {.parameter = reading.parameter, .value = reading.value, .unit = reading.unit});
    }
    co_return backup;
}

Result<> expectSameType(const Backup& one, const Backup& other)
{
    if (one.profile->id == other.profile->id && one.variant == other.variant)
        return {};
    return fail(Cause::BadInput, Tr::tr("These are different types of device: %1 and %2.")
                                     .arg(one.typeName(), other.typeName()));
}

Result<QList<Difference>> compare(const Backup& first, const Backup& second)
{
    if (const Result<> same = expectSameType(first, second); !same)
        return fail(same.error());
    QList<Difference> differences;
    for (const Parameter& parameter : second.profile->parameters) {
        // It is a measurement wherever a probe is fitted.
        if (parameter.isKeptInBackup)
            continue;
        const auto one = entryFor(first, parameter);
        const auto other = entryFor(second, parameter);
        if (one && other ? !isSameValue(parameter, one->value, other->value) : one || other)
            differences.append({.parameter = &parameter, .first = one, .second = other});
    }
    return differences;
}

QString formatEntry(const std::optional<Backup::Entry>& entry)
{
    return entry ? formatExactly(*entry->parameter, entry->value, entry->unit)
                 : Tr::tr("(missing)");
}

} // namespace lackmus
