#pragma once

#include "core/calibration/outcome.h"
#include "core/calibration/patient_reader.h"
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
    /// Comes straight after `sample`. False if it was lost on the way, and is to be tried again.
    virtual Task<Result<bool>> capture(int point) = 0;
    virtual Task<Result<>> setReference(int point, Anchor anchor) = 0;
    virtual Task<Result<Proposal>> compute(SensorState before, QList<Point> points) = 0;
    /// Has the device take the result. Only `confirm` tells whether it did.
    virtual Task<Result<>> commit(Proposal accepted) = 0;

    /// Whether the order to take it may have reached the device. That decides between the next two.
    [[nodiscard]] virtual bool mayHaveCommitted() const = 0;
    /// Waits until the device has come to rest, and finds out what it holds.
    virtual Task<Outcome> confirm(SensorState before, Coefficients accepted) = 0;
    /// Takes the device out of the calibration, if that has begun.
    virtual Task<Outcome> abort() = 0;

    // These two may come at any time.
    /// Ends the wait of `compute`.
    virtual void giveUpResult() {}
    /// The device's messages of the NE 107 category F. Nothing if that cannot be told at once.
    virtual Task<std::optional<QStringList>> failures() = 0;
};

/// The ability of a driver to calibrate.
class Adjustable
{
public:
    virtual ~Adjustable() = default;

    /// Null for a variant that has nothing to calibrate.
    [[nodiscard]] virtual const Quantity* quantityOf(const Device& device) const = 0;
    [[nodiscard]] virtual std::unique_ptr<Procedure>
    makeProcedure(const Procedure::Context& context) const = 0;
};

/// What the device can be calibrated in. Null if it cannot be.
inline const Quantity* quantityOf(const Device& device)
{
    const auto* adjustable = abilityOf<Adjustable>(device);
    return adjustable != nullptr ? adjustable->quantityOf(device) : nullptr;
}

} // namespace lackmus
