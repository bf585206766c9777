#pragma once

#include "core/device/device.h"

/// What the analyzer's and the sampler's commands share.
namespace lackmus::liquiline {

/// Is told what the device is doing. Returning false stops following it; the device goes on.
using Progress = std::function<bool(const QString& doing)>;

/// What a reading of the device says about a command.
struct Verdict {
    enum class Stage { NotStarted, Running, Ended };

    Stage stage = Stage::NotStarted;
    Result<QString> text; ///< What it is doing, or how it ended.
};

struct Command {
    QString key; ///< The trigger.
    int value = 0;
    QStringList watched;
    /// `seenRunning` tells this command's end from that of an earlier one.
    std::function<Verdict(const Snapshot& now, bool seenRunning)> judge;
};

/// Sends the command once, also when its reply is lost, and follows it to its end through outages.
Task<Result<QString>> carryOut(Device& device, Command command, Consent consent, Progress progress);
/// Fails, and says that nothing was sent, unless the device is as it was when the user agreed.
Task<Result<>> expectAsAgreed(Device& device, Consent consent);

/// Fails unless each value is good.
Task<Result<Snapshot>> readGood(Device& device, QStringList keys);
int wholeIn(const Snapshot& snapshot, const QString& key);

/// What the user must know before leaving the device: its watchdog will raise a message.
QString watchdogNotice(const Device& device);
QString watchdogNotice(const QString& title, Duration watchdog);

} // namespace lackmus::liquiline
