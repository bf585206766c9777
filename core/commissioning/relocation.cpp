#include "core/commissioning/relocation.h"

#include "core/base/tr.h"
#include "core/device/setting.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

/// What is needed to meet one device anywhere on its line.
struct MovingDevice {
    explicit MovingDevice(const Device& device, const Consent& agreed = {})
        : profile(device.sharedProfile())
        , options(device.options())
        , serialNumber(device.identity().serialNumber)
        , start(device.place())
        , held(agreed.held)
    {
    }

    [[nodiscard]] bool is(const Device& visitor) const
    {
        return visitor.isRecognised() && visitor.identity().serialNumber == serialNumber;
    }

    ProfilePointer profile;
    DeviceOptions options;
    QString serialNumber;
    Place start;
    QList<Reading> held; ///< What tells it from another without a serial number.
};

/// One write, and where the device is once it uses what was written so far.
struct MoveStep {
    QString key;
    qint64 code = 0;
    Place to;
};

Result<QList<MoveStep>> stepsTo(const Profile& profile, Place place, const Place& target)
{
    QList<MoveStep> steps;
    const auto add = [&](const QString& key, const QString& typed,
                         const QString& onDevice) -> Result<> {
        const Parameter* parameter = profile.find(key);
        if (parameter == nullptr)
            return fail(Cause::BadInput, onDevice);
        return parseValue(*parameter, typed).and_then([&](const Value& value) {
            steps.append({.key = key, .code = qint64(toNumber(value).value_or(0)), .to = place});
            return Codec(profile, profile.orders.floats)
                .encode(*parameter, value)
                .map([](const QByteArray&) {});
        });
    };
    Result<> added;
    const QString onDevice = Tr::tr("This device takes its line settings from its own menu.");
    if (std::exchange(place.address, target.address) != target.address)
        added = add(profile.placeKeys.address, QString::number(target.address),
                    Tr::tr("This device takes its address from its own menu or switches."));
    if (added
        && std::exchange(place.settings.format, target.settings.format) != target.settings.format)
        added = add(profile.placeKeys.format, nameOf(target.settings.format), onDevice);
    if (added && std::exchange(place.settings.baud, target.settings.baud) != target.settings.baud)
        added = add(profile.placeKeys.baud, QString::number(target.settings.baud), onDevice);
    return added.map([&steps] { return steps; });
}

Task<Result<>> expectFree(Connection& connection, MovingDevice moving, Place target,
                          Progress progress)
{
    const Result<QList<MoveStep>> steps = stepsTo(*moving.profile, moving.start, target);
    if (!steps)
        co_return fail(steps.error());
    // Whatever is there may be of a slower type.
    moving.options.timeout = std::max<Duration>(moving.options.timeout.value_or(0s), 1s);
    moving.options.leastSilence = silenceFor(Catalogue::builtIn().profiles());
    for (qsizetype index = 0; index <= steps->size(); ++index) {
        if (progress && !progress(double(index) / double(steps->size() + 1)))
            co_return cancelled();
        if (index == steps->size())
            break;
        const Place place = steps->at(index).to;
        const DevicePointer visitor = connection.visit(moving.profile, moving.options, place);
        const Result<> answer = co_await visitor->identifyFully();
        if (!answer
            && (answer.error().cause == Cause::LinkDown
                || answer.error().cause == Cause::OtherMaster))
            co_return answer;
        // Receivers that overlook parity let the device itself answer there.
        const bool itself =
            place.address == moving.start.address
            && (answer ? moving.is(*visitor) : answer.error().cause == Cause::DamagedReply);
        if (itself || (!answer && answer.error().cause == Cause::NoReply))
            continue;
        co_return fail(Cause::BadInput,
                       Tr::tr("Another device answers there: %1.").arg(connection.describe(place)),
                       Tr::tr("Choose a free address."));
    }
    co_return Result<>();
}

struct Found {
    Place place;
    bool holdsCode = false;
};

/// Looks at each place in turn, a few times, since a device may restart to apply a setting.
Task<Result<Found>> locate(Connection& connection, MovingDevice moving, QList<Place> places,
                           MoveStep step)
{
    constexpr int rounds = 4;
    Error last = deviceChanged().value();
    for (int round = 0; round < rounds; ++round) {
        for (const Place& place : places) {
            const DevicePointer visitor = connection.visit(moving.profile, moving.options, place);
            const Parameters wanted = moving.profile->findAll({step.key});
            const Result<> identified = co_await visitor->identifyFully();
            if (!identified) {
                last = identified.error();
                continue;
            }
            const Snapshot read = co_await visitor->read(wanted);
            if (!read.error && moving.is(*visitor))
                co_return Found{place, read[step.key].value == Value(step.code)};
            last = read.error.value_or(last);
        }
        auto pause = connection.pause(1s);
        co_await pause;
    }
    co_return fail(last);
}

Task<Result<>> checkVisitor(Device& visitor, MovingDevice moving)
{
    const Result<> identified = co_await visitor.identifyFully();
    if (!identified)
        co_return identified;
    if (!moving.is(visitor))
        co_return deviceChanged();
    if (moving.held.isEmpty())
        co_return identified;
    const Consent consent{visitor.generation(), moving.held};
    co_return co_await visitor.checkConsent(consent);
}

/// Writes one setting, and updates `outcome` with where the device is afterwards.
Task<Relocation> takeStep(Connection& connection, Claim claim, MovingDevice moving, MoveStep step,
                          Relocation outcome)
{
    constexpr int attempts = 3;
    const Place from = outcome.answersAt.first();
    for (int attempt = 1;; ++attempt) {
        const DevicePointer visitor = connection.visit(moving.profile, moving.options, from);
        Result<> sent = co_await checkVisitor(*visitor, moving);
        if (!sent) {
            outcome.error = sent.error();
            co_return outcome;
        }
        sent = co_await visitor->sendPlace(claim, step.key, step.code);
        if (!sent && sent.error().cause == Cause::NotSent && attempt < attempts)
            continue;
        if (!sent && !sent.error().mayHaveArrived()) {
            outcome.error = sent.error();
            co_return outcome;
        }
        const bool refused = !sent && !sent.error().isLineFault();
        const QList<Place> places = refused ? QList{from, step.to} : QList{step.to, from};
        const Result<Found> seen = co_await locate(connection, moving, places, step);
        if (!seen) {
            connection.follow(from, places.first());
            co_return Relocation{.answersAt = places,
                                 .afterRestart = {},
                                 .error =
                                     Error{Cause::Unconfirmed,
                                           Tr::tr("The device has not answered since the write."),
                                           seen.error().message}};
        }
        if (seen->holdsCode) {
            connection.follow(from, seen->place);
            co_return Relocation{{seen->place},
                                 seen->place == step.to ? std::nullopt : std::optional(step.to)};
        }
        if (sent || refused || attempt == attempts) {
            outcome.error = sent ? notKept(*moving.profile->find(step.key)).value() : sent.error();
            co_return outcome;
        }
    }
}

Task<Relocation> takeSteps(Connection& connection, Claim claim, MovingDevice moving, Place target,
                           Result<> permitted, Progress progress)
{
    Relocation outcome{{moving.start}};
    const Progress checking = partOf(progress, 0, 0.6);
    if (permitted)
        permitted = co_await expectFree(connection, moving, target, checking);
    const QList<MoveStep> steps =
        stepsTo(*moving.profile, moving.start, target).value_or(QList<MoveStep>());
    for (const MoveStep& step : steps)
        permitted = permitted.and_then([&] { return claim.extendTo(step.to); });
    if (!permitted) {
        outcome.error = permitted.error();
        co_return outcome;
    }
    for (qsizetype index = 0; index < steps.size() && !outcome.error; ++index) {
        outcome = co_await takeStep(connection, claim, moving, steps[index], outcome);
        partOf(progress, 0.6, 1)(double(index + 1) / double(steps.size()));
    }
    co_return outcome;
}

} // namespace

Error cannotFollowError()
{
    return {
        Cause::BadInput,
        Tr::tr("Over a network, Lackmus cannot follow a device to another baud rate or format."),
        Tr::tr("Connect to it with a serial adapter.")};
}

bool canRelocate(const Profile& profile)
{
    const PlaceKeys& keys = profile.placeKeys;
    return !(keys.address + keys.baud + keys.format).isEmpty();
}

Result<> checkRelocation(const Connection& connection, const Device& device, const Place& target)
{
    if (connection.isReadOnly())
        return fail(readOnlyError());
    if (!connection.link().isSerial() && target.settings != device.place().settings)
        return fail(cannotFollowError());
    if (target.address != device.address()
        && (target.address < 1 || target.address > device.profile().highestAddress))
        return fail(
            Cause::BadInput,
            Tr::tr("The address must lie between 1 and %1.").arg(device.profile().highestAddress));
    return stepsTo(device.profile(), device.place(), target).map([](const QList<MoveStep>&) {});
}

Task<Result<>> expectFreeWay(Connection& connection, const Device& device, Place target,
                             Progress progress)
{
    return expectFree(connection, MovingDevice(device), target, std::move(progress));
}

Task<Relocation> relocate(Connection& connection, const Device& device, Claim claim, Consent agreed,
                          Place target, Progress progress)
{
    const Result<> permitted = agreed.generation == device.generation()
                                   ? checkRelocation(connection, device, target)
                                   : deviceChanged();
    // Settings that were written just before are no longer as they were shown.
    agreed.held.removeIf([&device](const Reading& then) {
        return !device.identity().serialNumber.isEmpty()
               || !hasStayed(then, device.reading(*then.parameter));
    });
    return takeSteps(connection, std::move(claim), MovingDevice(device, agreed), target, permitted,
                     std::move(progress));
}

QString whereabouts(const Connection& connection, const Relocation& outcome)
{
    const QString first = connection.describe(outcome.answersAt.first());
    if (outcome.answersAt.size() > 1) {
        return Tr::tr("It is at one of these: %1; or %2. Check its power and the cable, then try "
                      "both.")
            .arg(first, connection.describe(outcome.answersAt.last()));
    }
    QString text =
        (outcome.error ? Tr::tr("It last answered at: %1.") : Tr::tr("It answers at: %1."))
            .arg(first);
    if (outcome.afterRestart)
        text += u' '
                + Tr::tr("It has stored the new settings, and will use them after a restart: %1.")
                      .arg(connection.describe(*outcome.afterRestart));
    return text;
}

QString relocationCaution()
{
    return Tr::tr(
        "A PLC or controller that talks to this device loses it until it gets the same settings.");
}

} // namespace lackmus
