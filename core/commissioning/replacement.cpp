#include "core/commissioning/replacement.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/commissioning/backup_file.h"

namespace lackmus {
namespace {

QList<Place> placesToLook(const Connection& connection, const Backup& old,
                          const SuccessorHints& hints)
{
    const Profile& profile = *old.profile;
    const Place first = hints.place.value_or(old.place);
    QList<Place> places{first};
    const auto add = [&](Place place) {
        if (!connection.link().isSerial())
            place.settings = first.settings;
        // A sensor that is connected besides is at work, and no spare.
        if (!places.contains(place) && !connection.isAttached(place))
            places << place;
    };
    add({profile.line, profile.address});
    add(old.place);
    add({old.place.settings, profile.address});
    add({profile.line, first.address});
    for (const CharFormat format : profile.formats) {
        for (const int baud : profile.bauds)
            add({{baud, format}, profile.address});
    }
    return places;
}

Result<> checkSuccessor(const Device& found, const Backup& old, const SuccessorHints& hints)
{
    const QString& serial = found.identity().serialNumber;
    if (serial == old.identity.serialNumber)
        return fail(Cause::BadInput, Tr::tr("The old sensor is still connected."),
                    Tr::tr("Take it off the line, and connect the new one."));
    if (!hints.serialNumber.isEmpty() && serial != hints.serialNumber)
        return fail(
            Cause::BadInput,
            Tr::tr("The sensor that was found has the serial number %1.").arg(printable(serial)));
    return expectSameType(old, describeDevice(found));
}

Task<Result<DevicePointer>> findSuccessor(Connection& connection, Backup old, SuccessorHints hints,
                                          Progress progress)
{
    const QList<Place> places = placesToLook(connection, old, hints);
    const DeviceOptions options{.timeout = hints.timeout,
                                .leastSilence = silenceFor(Catalogue::builtIn().profiles())};
    std::optional<Error> objection;
    for (qsizetype index = 0; index < places.size(); ++index) {
        if (!progress(double(index) / double(places.size())))
            co_return cancelled();
        const DevicePointer visitor = connection.visit(old.profile, options, places[index]);
        const Result<> answer = co_await visitor->identify();
        if (!answer && answer.error().cause == Cause::LinkDown)
            co_return fail(answer.error());
        if (!answer || !visitor->isRecognised())
            continue;
        const Result<> suits = checkSuccessor(*visitor, old, hints);
        if (suits)
            co_return visitor;
        // As long as the old one is there, its place is not free.
        if (visitor->identity().serialNumber == old.identity.serialNumber)
            co_return fail(suits.error());
        objection = objection.value_or(suits.error());
    }
    co_return fail(objection.value_or(Error{
        Cause::NoReply, Tr::tr("No new sensor answers."),
        Tr::tr("Check its power and its plug. If it has been in use before, give its address.")}));
}

} // namespace

bool canReplace(const Profile& profile)
{
    return profile.protocol->mixesSettings && !profile.serialKey.isEmpty()
           && !profile.placeKeys.address.isEmpty();
}

Result<> checkReplaceable(const Connection& connection, const Profile& profile)
{
    if (!connection.protocol().mixesSettings)
        return fail(modbusOnlyError());
    if (canReplace(profile))
        return {};
    return fail(Cause::BadInput,
                Tr::tr("This device takes its address from its own menu or switches."),
                Tr::tr("Set it there, and restore the backup."));
}

Task<Result<KeptBackup>> backUpOldSensor(Device& device, Progress progress)
{
    const Result<Backup> backup = co_await takeBackup(device, progress);
    if (!backup)
        co_return fail(backup.error());
    co_return keepBackup(*backup, Shelf::Copies).map([&backup](const QString& path) {
        return KeptBackup{.backup = *backup, .path = path};
    });
}

Task<Result<Replacement>> planReplacement(Connection& connection, Backup old, SuccessorHints hints,
                                          Progress progress)
{
    if (const Result<> possible = checkReplaceable(connection, *old.profile); !possible)
        co_return fail(possible.error());
    const Progress finding = partOf(progress, 0, 0.6);
    const Result<DevicePointer> found = co_await findSuccessor(connection, old, hints, finding);
    if (!found)
        co_return fail(found.error());
    Device& successor = **found;
    const Place target{connection.link().isSerial() ? old.place.settings
                                                    : successor.place().settings,
                       old.place.address};
    Result<> free = checkRelocation(connection, successor, target);
    const Progress checking = partOf(progress, 0.6, 0.8);
    if (free)
        free = co_await expectFreeWay(connection, successor, target, checking);
    if (!free)
        co_return fail(free.error());
    const Progress comparing = partOf(progress, 0.8, 1);
    const Result<Restore> restore = co_await planRestore(successor, old, comparing);
    if (!restore)
        co_return fail(restore.error());
    Replacement plan{
        .successor = *found, .restore = *restore, .target = target, .predecessor = old.identity};
    plan.restore.leftOut.removeIf(
        [&](const Restore::LeftOut& item) { return isPlaceKey(successor.profile(), item.key); });
    co_return plan;
}

Task<Replacement> applyReplacement(Connection& connection, Claim claim, Replacement plan,
                                   Progress progress)
{
    if (const Result<> claimed = claim.extendTo(plan.successor->place()).and_then([&] {
            return claim.extendTo(plan.target);
        });
        !claimed) {
        plan.restore.set.error = unsent(claimed.error()).value();
        co_return plan;
    }
    const Progress restoring = partOf(progress, 0, 0.5);
    plan.restore = co_await applyRestore(*plan.successor, claim, plan.restore, restoring);
    if (plan.restore.set.error)
        co_return plan;
    const Progress moving = partOf(progress, 0.5, 1);
    plan.relocation = co_await relocate(connection, *plan.successor, claim,
                                        plan.restore.set.consent, plan.target, moving);
    co_return plan;
}

} // namespace lackmus
