#pragma once

#include "core/calibration/sequence.h"

namespace lackmus {

/// The adjustment of a device, for the window and the command line alike.
class Calibration : public Sequence
{
    Q_OBJECT

public:
    /// It holds a claim on the device for as long as it may write.
    Calibration(Device& device, Claims& claims);

    /// Reads the sensor. Writes nothing.
    void prepare();
    /// Aborts the calibration that the sensor was found in. Ask the user first.
    void takeOver();
    Result<> start(Plan plan);
    /// The sensor cannot undo a step, so from any phase but Settling this aborts and returns to
    /// Ready.
    void back() override;
    void store();
    /// Whether the result is on show, within its limits, and each reading as found within the
    /// tolerance.
    [[nodiscard]] bool mayLeaveAsFound() const;
    /// Why storing would not succeed just now.
    [[nodiscard]] std::optional<Error> obstacleToStoring() const;
    /// Then ends without storing, as a check that was passed.
    void leaveAsFound();
    /// Aborts on the sensor. Once `store` was called it only stops waiting for a silent sensor.
    void cancel() override;
    /// After an open outcome, asks the sensor again.
    Result<> recheck();

    [[nodiscard]] const Error& problem() const { return m_problem; }
    /// What the user should know before choosing this method. Mostly empty.
    [[nodiscard]] QString noticeOn(Method method) const;
    /// The readings by the old calibration: those of the points, or that of the grab sample.
    [[nodiscard]] QList<Point> asFound() const;
    [[nodiscard]] const Proposal& proposal() const { return m_proposal; }
    [[nodiscard]] QList<Caution> cautions() const override;
    /// Those of the plan that the result does not make good.
    [[nodiscard]] Misses missesLeft() const;
    /// For a judgement of the result.
    [[nodiscard]] Evidence evidence() const;
    [[nodiscard]] const Outcome& outcome() const { return m_outcome; }
    [[nodiscard]] bool isLeftAsFound() const
    {
        return m_leftAsFound && m_outcome.state == Outcome::State::Unchanged;
    }

protected:
    Task<Result<Measurement>> sample() override { return m_procedure->sample(); }
    Task<Result<bool>> capture() override { return m_procedure->capture(pointIndex()); }

private:
    Task<> inspect(bool takingOver);
    Task<> run();
    Task<Result<>> runSteps();
    Task<Result<>> takeProcessPoint();
    Task<Result<>> review();
    Task<> conclude(std::optional<Error> reason);
    void forgetSensor();

    bool m_startingOver = false;
    bool m_leftAsFound = false;
    Instant m_inspectedAt{};
    Error m_problem;
    Proposal m_proposal;
    Outcome m_outcome;
};

} // namespace lackmus
