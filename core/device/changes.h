#pragma once

#include "core/device/plausibility.h"
#include "core/device/setting.h"

namespace lackmus {

struct Change {
    enum class State {
        NotWritten,
        Written, ///< And read back.
        Failed,
        Unknown, ///< It was sent, and could not be read back.
    };

    const Parameter* parameter = nullptr;
    Value before;
    Setting wanted;
    QString unit; ///< Of `before`.
    State state = State::NotWritten;

    [[nodiscard]] QString beforeText() const { return formatExactly(*parameter, before, unit); }
    [[nodiscard]] QString afterText() const
    {
        return formatExactly(*parameter, wanted.value, wanted.unit.isEmpty() ? unit : wanted.unit);
    }
};

/// A typed number that can be read in two ways, both of which the device would take.
struct Ambiguity {
    Setting setting; ///< With the reading as a decimal, which is the one that is planned.
    double thousands = 0;
};

/// What one confirmation writes to one device.
struct ChangeSet {
    QList<Change> changes; ///< In the order of writing.
    Consent consent;
    Remarks remarks;
    bool forced = false; ///< The user wants even what is impossible.
    QList<Ambiguity> ambiguities;
    std::optional<Error> error; ///< What stopped the writing.
    bool doubtsDevice = false;  ///< That error may mean that another device answers.

    [[nodiscard]] qsizetype count(Change::State state) const
    {
        return std::ranges::count(changes, state, &Change::state);
    }
};

/// Reads in steps, so that it can be followed and stopped. A register that the device lacks gives a
/// bad reading; any other failure ends it.
Task<Result<Snapshot>> readInSteps(Device& device, Parameters wanted, Progress progress);

/// Reads the present values and checks all the new ones, also against each other. Those that the
/// device holds already are left out. Nothing is written.
Task<Result<ChangeSet>> planChanges(Device& device, QList<Setting> settings,
                                    Progress progress = {});
/// Refuses the impossible, unless it is forced.
Result<> checkPossible(const ChangeSet& set);
/// Checks that the device and its values are still those of the plan. Then writes and reads back
/// one after the other, and stops at the first failure.
Task<ChangeSet> applyChanges(Device& device, Claim claim, ChangeSet set, Progress progress = {});

/// What to know before agreeing, and what the device's profile says after any write.
QStringList cautionsFor(const ChangeSet& set);
QString noticeAfter(const Profile& profile, const ChangeSet& set);

QString describe(const Ambiguity& ambiguity);
QString nameOf(Change::State state);
/// "not-written", whatever the language.
QString codeOf(Change::State state);

} // namespace lackmus
