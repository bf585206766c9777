#pragma once

#include "core/device/device.h"

/// Commands that make a device act on the plant, and are followed to their end.
namespace lackmus {

/// Is told what the device is doing. Returning false stops following it; the device goes on.
using CommandProgress = std::function<bool(const QString& doing)>;

/// A whole command as a driver offers it: it checks, sends, and gives the words for how it ended.
using PlantOrder = std::function<Task<Result<QString>>(Device&, Claim, Consent, CommandProgress)>;

/// What a reading of the device says about a command.
struct CommandState {
    enum class Stage { NotStarted, Running, Ended };

    Stage stage = Stage::NotStarted;
    Result<QString> text; ///< What it is doing, or how it ended.
};

struct DeviceCommand {
    WholeKey trigger;
    int value = 0;
    Parameters watched;
    /// `seenRunning` tells this command's end from that of an earlier one.
    std::function<CommandState(const Snapshot& now, bool seenRunning)> judge;
    bool silencesDevice = false; ///< It is a restart, so silence is the sign that it runs.
};

/// Sends the command once, also when its reply is lost, and follows it to its end through outages.
/// The claim ends once it is sent.
Task<Result<QString>> carryOut(Device& device, Claim claim, DeviceCommand command, Consent consent,
                               CommandProgress progress);
/// Fails, and says that nothing was sent, unless the device is as it was when the user agreed.
Task<Result<>> expectAsAgreed(Device& device, Consent consent);

/// Fails unless each value is good.
Task<Result<Snapshot>> readGood(Device& device, Parameters wanted);
/// -1 where the device does not have it.
int wholeIn(const Snapshot& snapshot, WholeKey key);

} // namespace lackmus
