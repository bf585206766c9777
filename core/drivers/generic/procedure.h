#pragma once

#include "core/drivers/generic/coefficient_write.h"

namespace lackmus {

/// For a device that has no calibration sequence. Lackmus watches its readings, calculates the
/// coefficients, writes them once the user has accepted them, and proves them by the reading that
/// follows.
class ReadingProcedure final : public Procedure
{
public:
    ReadingProcedure(const Context& context, const ByReadings& driver);

    Task<Result<SensorState>> inspect() override;
    Task<Result<SensorState>> reinspect() override;
    Task<Result<>> takeOver(int shownStep) override;
    [[nodiscard]] QString noticeOn(const SensorState& sensor, Method method) const override;

    Task<Result<>> begin(Plan plan) override;
    Task<Result<Measurement>> sample() override;
    [[nodiscard]] Parameters sampled() const override;
    /// Makes sure that the reading rests on the settings and coefficients of the start.
    Task<Result<bool>> capture(int point) override;
    Task<Result<>> setReference(int point, Anchor anchor) override;
    Task<Result<Proposal>> compute(SensorState before, QList<Point> points) override;
    [[nodiscard]] std::optional<Error>
    obstacleToCommit(std::optional<double> reading) const override;
    /// Puts the old values on the disk, and then writes the new ones.
    Task<Result<>> commit(Proposal accepted) override;

    [[nodiscard]] bool mayHaveCommitted() const override
    {
        return m_write && m_write->mayHaveArrived();
    }
    Task<Outcome> confirm(SensorState before, Coefficients accepted) override;
    Task<Outcome> abort() override;

    void giveUpResult() override { m_resultWanted = false; }
    Task<std::optional<QStringList>> failures() override;

private:
    Task<Result<>> awaitLastStandard();

    Device& m_device;
    PatientReader& m_reader;
    const Claim& m_claim;
    const Channel& m_channel;
    const ByReadings& m_driver;
    Binding m_binding;
    const Quantity* m_quantity = &phQuantity();
    QString m_deviceUnit; ///< As the device has it.
    Coefficients m_old;
    std::optional<Plan> m_plan; ///< During an adjustment.
    Consent m_consent;
    Point m_last;
    std::unique_ptr<CoefficientWrite> m_write;
    bool m_resultWanted = true;

    Scope m_scope;
};

} // namespace lackmus
