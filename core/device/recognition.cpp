#include "core/device/recognition.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

struct Guess {
    ProfilePointer profile;
    bool jBus = false;
};

/// J-Bus comes last, since a device with Modbus numbering may also answer a register further on.
QList<Guess> guessesFor(const Candidates& candidates)
{
    QList<Guess> guesses;
    for (const bool jBus : {false, true}) {
        for (const ProfilePointer& profile : candidates.profiles) {
            const bool recognisable = !profile->recognition.isEmpty() || !profile->hints.isEmpty();
            const bool possible =
                profile->knowsJBus ? candidates.jBus.value_or(jBus) == jBus : !jBus;
            if (possible && (recognisable || candidates.named))
                guesses.append({profile, jBus});
        }
    }
    return guesses;
}

Task<Result<bool>> fits(DevicePointer device)
{
    const Result<> identified = co_await device->identify();
    if (!identified)
        co_return fail(identified.error());
    if (!device->isRecognised())
        co_return Result<bool>(false);
    co_return co_await device->fitsHints(Priority::User);
}

Failure unknownDevice(int address)
{
    return fail(Cause::UnknownDevice,
                Tr::tr("A device answers at address %1, but it is of no type that Lackmus knows.")
                    .arg(address),
                Tr::tr("Check the address."));
}

} // namespace

Duration silenceFor(const QList<ProfilePointer>& profiles)
{
    Duration longest{};
    for (const ProfilePointer& profile : profiles)
        longest = std::max({longest, profile->timing.silence, profile->timing.lead});
    return longest;
}

Task<Result<DevicePointer>> recognise(Clock& clock, LineOwner& line, Candidates candidates,
                                      DeviceOptions options)
{
    options.leastSilence = silenceFor(candidates.profiles);
    QList<Guess> guesses = guessesFor(candidates);
    DevicePointer found;
    QList<ProfilePointer> alternatives;
    std::optional<Result<DevicePointer>> firstTry;
    while (!guesses.isEmpty()) {
        const Guess guess = guesses.takeFirst();
        options.jBus = guess.jBus;
        const auto device = std::make_shared<Device>(clock, line, guess.profile, options);
        const Result<bool> fitting = co_await fits(device);
        if (!fitting && fitting.error().isLineFault())
            co_return fail(fitting.error());
        if (!firstTry)
            firstTry = fitting ? Result<DevicePointer>(device) : fail(fitting.error());
        if (fitting == true && found)
            alternatives << guess.profile;
        else if (fitting == true)
            found = device;
        guesses.removeIf([&](const Guess& other) {
            const bool sibling =
                other.profile->series == guess.profile->series && other.jBus == guess.jBus;
            return sibling ? !fitting || device->contradicts(*other.profile) : found != nullptr;
        });
    }
    if (found) {
        found->setAlternatives(alternatives);
        co_return found;
    }
    const bool explained =
        firstTry && !*firstTry && firstTry->error().cause == Cause::UnknownDevice;
    co_return firstTry && (candidates.named || explained) ? *firstTry
                                                          : unknownDevice(options.address);
}

QString assumptionAbout(const Device& device)
{
    return Tr::tr("The registers do not tell which input this device has. Lackmus assumes %1.")
        .arg(device.typeName());
}

} // namespace lackmus
