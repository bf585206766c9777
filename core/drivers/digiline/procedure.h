#pragma once

#include "core/drivers/digiline/step_control.h"

namespace lackmus::digiline {

/// A digiLine calibrates itself: it captures, computes, rates and stores, each on a step of ours.
class StepProcedure final : public Procedure
{
public:
    StepProcedure(const Context& context, const Keys& keys);

    Task<Result<SensorState>> inspect() override;
    Task<Result<SensorState>> reinspect() override;
    Task<Result<>> takeOver(int shownStep) override { return m_steps.takeOver(shownStep); }
    [[nodiscard]] QString noticeOn(const SensorState& sensor, Method method) const override;

    Task<Result<>> begin(Plan plan) override;
    Task<Result<Measurement>> sample() override;
    Task<Result<Measurement>> watch() override;
    [[nodiscard]] Parameters sampled() const override;
    Task<Result<bool>> capture(int point) override
    {
        return m_steps.tryStep(Steps::capture(point));
    }
    Task<Result<>> setReference(int point, Anchor anchor) override;
    /// Waits for a result that is new and stays.
    Task<Result<Proposal>> compute(SensorState before, QList<Point> points) override;
    /// Dates the calibration, and finishes it.
    Task<Result<>> commit(Proposal accepted) override;

    [[nodiscard]] bool mayHaveCommitted() const override { return m_steps.mayHaveFinished(); }
    Task<Outcome> confirm(SensorState before, Coefficients accepted) override;
    Task<Outcome> abort() override;

    void giveUpResult() override { m_resultWanted = false; }
    Task<std::optional<QStringList>> failures() override;

private:
    [[nodiscard]] Instant now() const { return m_device.clock().now(); }
    [[nodiscard]] Measurement measurementIn(const Snapshot& values) const;
    [[nodiscard]] Proposal proposalFrom(const Snapshot& result, const Coefficients& old) const;
    /// Reads these parts of the logbook, and takes the others as they were read last.
    Task<Result<SensorState>> readState(Parameters ofLogbook, PatientReader::Proof proof);
    /// The slot that the next entry should go into, and the index.
    [[nodiscard]] Parameters nextSlotAfter(const SensorState& before) const;
    /// Reads the sensor until it shows the accepted calibration twice alike, or has had its time.
    Task<Outcome> watchStoring(SensorState before, Coefficients accepted);
    /// Whether it was aborted or has restarted, so that it has nothing left to store.
    Task<bool> hasDroppedResult();

    Device& m_device;
    PatientReader& m_reader;
    const Channel& m_channel;
    const Keys& m_keys;
    StepControl m_steps;
    bool m_resultWanted = true;
    bool m_sharesLine = false; ///< With other sensors that are calibrated at the same time.
    Snapshot m_lastRead;
    Scope m_scope;
};

} // namespace lackmus::digiline
