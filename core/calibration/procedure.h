#pragma once

#include "core/calibration/outcome.h"
#include "core/calibration/patient_reader.h"
#include "core/calibration/process.h"
#include "core/calibration/proposal.h"
#include "core/calibration/settling.h"

namespace lackmus {

/// How one family is calibrated. The sequence calls these in their order, one at a time, and knows
/// nothing else about the device.
class Procedure
{
public:
    /// What the sequence lends it. All of it outlives the procedure.
    struct Context {
        Device& device;
        PatientReader& reader;
        const Claim& claim; ///< It covers the device for as long as anything may be written.
        const Channel& channel;
    };

    Procedure() = default;
    virtual ~Procedure() = default;
    Q_DISABLE_COPY_MOVE(Procedure)

    /// Reads the device, and forgets any earlier calibration. It writes nothing.
    virtual Task<Result<SensorState>> inspect() = 0;
    /// Reads the same device again.
    virtual Task<Result<SensorState>> reinspect() = 0;
    /// Aborts somebody else's calibration, unless that has moved on from `shownStep`.
    virtual Task<Result<>> takeOver(int shownStep) = 0;
    /// What the user should know before choosing this method. Mostly empty.
    [[nodiscard]] virtual QString noticeOn(const SensorState& /*sensor*/, Method /*method*/) const
    {
        return {};
    }

    virtual Task<Result<>> begin(Plan plan) = 0;
    /// Fails if the calibration is no longer ours.
    virtual Task<Result<Measurement>> sample() = 0;
    /// The same outside a calibration.
    virtual Task<Result<Measurement>> watch() { return sample(); }
    /// What each sample reads.
    [[nodiscard]] virtual Parameters sampled() const { return {}; }
    /// Comes straight after `sample`. False if it was lost on the way, and is to be tried again.
    virtual Task<Result<bool>> capture(int point) = 0;
    virtual Task<Result<>> setReference(int point, Anchor anchor) = 0;
    virtual Task<Result<Proposal>> compute(SensorState before, QList<Point> points) = 0;
    /// Why the result cannot be stored while the device shows this.
    [[nodiscard]] virtual std::optional<Error>
    obstacleToCommit(std::optional<double> /*reading*/) const
    {
        return {};
    }
    /// Has the device take the result. Only `confirm` tells whether it did.
    virtual Task<Result<>> commit(Proposal accepted) = 0;

    /// Whether the order to take it may have reached the device. That decides between the next two.
    [[nodiscard]] virtual bool mayHaveCommitted() const = 0;
    /// Waits until the device has come to rest, and finds out what it holds.
    virtual Task<Outcome> confirm(SensorState before, Coefficients accepted) = 0;
    /// Takes the device out of the calibration, if that has begun.
    virtual Task<Outcome> abort() = 0;

    // These two may come at any time.
    /// Ends the wait of `compute`, or that of `commit` before it writes.
    virtual void giveUpResult() {}
    /// The device's messages of the NE 107 category F. Nothing if that cannot be told at once.
    virtual Task<std::optional<QStringList>> failures() = 0;
};

/// The ability of a driver to check, and perhaps to adjust.
class Adjustable
{
public:
    virtual ~Adjustable() = default;

    /// By the latest readings. Null for a variant that has nothing to check.
    [[nodiscard]] virtual const Quantity* quantityOf(const Device& device,
                                                     const Channel& channel) const = 0;
    /// The values that can be checked, by the latest readings. Empty where there is no choice.
    [[nodiscard]] virtual Parameters channelsOf(const Device& /*device*/) const { return {}; }
    [[nodiscard]] virtual ProcessKeys processOf(const Device& /*device*/) const { return {}; }
    /// Whether it holds coefficients that no logbook of its own vouches for.
    [[nodiscard]] virtual bool hasBareCoefficients(const Device& /*device*/) const { return false; }
    [[nodiscard]] virtual std::unique_ptr<Procedure>
    makeProcedure(const Procedure::Context& context) const = 0;
};

/// Whether it may have a value to check, even before anything has been read.
bool isCheckable(const Device& device);
// These give nothing for a device that cannot be checked.
const Quantity* quantityOf(const Device& device, const Channel& channel = {});
Parameters channelsOf(const Device& device);
ProcessKeys processOf(const Device& device);

/// A procedure that cannot write, with what it needs to read.
struct ReadOnlyProcedure {
    ReadOnlyProcedure(Device& device, const Adjustable& adjustable, Channel value = {})
        : reader(device)
        , channel(std::move(value))
        , procedure(adjustable.makeProcedure(
              {.device = device, .reader = reader, .claim = noClaim, .channel = channel}))
    {
    }

    PatientReader reader;
    Claim noClaim;
    Channel channel;
    std::unique_ptr<Procedure> procedure;
};

/// Reads what the device is and holds, outside any calibration.
Task<Result<SensorState>> readSensorState(Device& device, Channel channel = {});

} // namespace lackmus
