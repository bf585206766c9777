#include "app/cli/changes.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus::cli {
namespace {

struct Wishes {
    QList<Setting> settings;
    Place place;
};

Result<> movePlace(Place& place, const Parameter& parameter, const Profile& profile,
                   const QString& typed)
{
    return parseValue(parameter, typed).and_then([&](const Value& value) -> Result<> {
        const double number = toNumber(value).value_or(0);
        const QString text = parameter.texts.value(qint64(std::clamp(number, -1e6, 1e6))).english;
        if (parameter.key == profile.placeKeys.baud)
            return parseBaudRate(text).map([&place](int baud) { place.settings.baud = baud; });
        if (parameter.key == profile.placeKeys.format)
            return parseCharFormat(text).map(
                [&place](CharFormat format) { place.settings.format = format; });
        return parseInteger(typed, 1, profile.highestAddress).map([&place](int address) {
            place.address = address;
        });
    });
}

Result<Wishes> wishesFrom(const QStringList& arguments, const Connection& connection,
                          const Device& device)
{
    Wishes wishes{{}, device.place()};
    QStringList seen;
    for (const QString& argument : arguments) {
        const QString key = argument.section(u'=', 0, 0);
        const QString typed = argument.section(u'=', 1);
        if (seen.contains(key))
            return fail(Cause::BadInput, Tr::tr("The key “%1” is used twice.").arg(printable(key)));
        seen << key;
        const Result<> taken =
            isPlaceKey(device.profile(), key)
                ? movePlace(wishes.place, *device.profile().find(key), device.profile(), typed)
                : parseSetting(device, key, typed).map([&wishes](const Setting& setting) {
                      wishes.settings << setting;
                  });
        if (!taken)
            return fail(taken.error());
        // Over a network the real line settings are not known, so "unchanged" cannot be told.
        if (isPlaceKey(device.profile(), key) && key != device.profile().placeKeys.address
            && !connection.link().isSerial())
            return fail(cannotFollowError());
    }
    return checkRelocation(connection, device, wishes.place).map([&wishes] { return wishes; });
}

/// Plans again where the user means another number than the one that was read first.
Task<Result<ChangeSet>> planAsMeant(Invocation call, QList<Setting> settings)
{
    Device& device = call.session.device();
    const Result<ChangeSet> set = co_await planChanges(device, settings);
    if (!set)
        co_return set;
    bool revised = false;
    for (const Ambiguity& ambiguity : set->ambiguities) {
        const QString doubt = describe(ambiguity);
        const double decimal = toNumber(ambiguity.setting.value).value_or(0);
        const std::optional<double> meant =
            co_await call.session.settle(call, doubt, decimal, ambiguity.thousands);
        if (!meant)
            co_return cancelled();
        if (meant == decimal)
            continue;
        *std::ranges::find(settings, ambiguity.setting.parameter,
                           &Setting::parameter) = {ambiguity.setting.parameter, *meant};
        revised = true;
    }
    if (!revised)
        co_return set;
    co_return co_await planChanges(device, settings);
}

Task<Exit> carryOut(Invocation call, Session& session, ChangeSet set, Place target,
                    QStringList keys)
{
    Device& device = session.device();
    const Progress progress = session.untilInterrupted();
    if (!set.changes.isEmpty())
        set = co_await session.opened().apply(set, progress);
    tellOutcome(device.profile(), set);
    std::optional<Error> error = set.error;
    QJsonObject more{{"changes", jsonOf(set)}, {"cautions", jsonOfCautions(set)}};
    if (target != device.place()) {
        Relocation moved{.answersAt = {device.place()}, .afterRestart = {}, .error = error};
        if (!error)
            moved = co_await session.opened().move(set.consent, target, progress);
        tell(whereabouts(session.connection(), moved));
        if (const Text& notice = device.profile().afterWrite;
            !moved.error && set.changes.isEmpty() && !notice.isEmpty())
            tell(notice.get());
        more["moved"] = jsonOf(moved);
        error = moved.error;
    }
    const Parameters wanted = device.parameters(keys);
    if (!error)
        co_return co_await readAndPrint(call, &device, wanted, more);
    if (call.json())
        print(merged(jsonOf(device, Snapshot()), more));
    tell(error->text());
    co_return Exit::Failed;
}

Task<Exit> setValues(Invocation call)
{
    const QStringList arguments = call.options.positionalArguments();
    if (arguments.isEmpty() || arguments.filter("=").size() != arguments.size()) {
        const Error usage{Cause::BadInput, Tr::tr("Give each setting as KEY=VALUE.")};
        co_return report(usage);
    }
    Session& session = call.session;
    const Result<Device*> opened = co_await session.openToWrite(call);
    if (!opened)
        co_return report(opened.error());
    Device& device = **opened;
    QStringList keys;
    for (const QString& argument : arguments)
        keys << argument.section(u'=', 0, 0);
    const Result<> surveyed = co_await surveyFor(&device, keys);
    const Result<Wishes> wishes =
        surveyed.and_then([&] { return wishesFrom(arguments, session.connection(), device); });
    if (!wishes)
        co_return report(wishes.error());
    Result<ChangeSet> set = co_await planAsMeant(call, wishes->settings);
    if (const Result<> possible =
            set.and_then([&call](ChangeSet& planned) { return refuseOrForce(call, planned); });
        !possible)
        co_return report(possible.error());
    const bool moves = wishes->place != device.place();
    const Result<> free = co_await expectFreeWay(session.connection(), device, wishes->place);
    if (!free)
        co_return report(free.error());

    tellPreview(device.profile(), *set);
    if (moves)
        tell("  " + session.connection().describe(device.place()) + " → "
             + session.connection().describe(wishes->place) + u'\n' + relocationCaution());
    if (moves || !set->changes.isEmpty()) {
        const QString question = Tr::tr("Write this to %1?").arg(device.title());
        const bool agreed = co_await session.confirm(call, question);
        if (!agreed)
            co_return Exit::Failed;
    } else {
        tell(Tr::tr("The device holds these values already."));
    }
    co_return co_await carryOut(call, session, *set, wishes->place, keys);
}

} // namespace

Command setCommand()
{
    return {.name = "set",
            .arguments = "KEY=VALUE…",
            .summary = Tr::tr(
                "Check, write and read back settings. It follows a device to a new address."),
            .options = {yesOption(), forceOption()},
            .connects = true,
            .example = "set sp1=7,2 hys1=0,1 --port /dev/ttyUSB0 --address 11",
            .run = setValues};
}

} // namespace lackmus::cli
