#pragma once

#include "core/calibration/sequence.h"

namespace lackmus {

/// A check: the device's own readings in one or more standards. It cannot write, so it works on a
/// read-only line. Its phases are Starting, those of a point, and Done.
class Verification : public Sequence
{
    Q_OBJECT

public:
    /// It holds a claim on the device, so that nothing changes it meanwhile.
    Verification(Device& device, Claims& claims);

    /// With `adjusted`, this is the check as left, and the device must still be in that state.
    /// After work at its keypad it only has to be the same device.
    Result<> start(Plan plan, std::optional<SensorState> adjusted = {});
    [[nodiscard]] bool mayAddPoint() const { return pointIndex() + 1 < Plan::mostPoints; }
    /// Like `proceed`, but with one more point to come.
    void addPoint();
    /// From Done to Idle.
    void dismiss();

    [[nodiscard]] bool isAsLeft() const { return m_adjusted.has_value(); }
    /// Whether the device was read.
    [[nodiscard]] bool hasBegun() const { return m_hasBegun; }
    /// Whether it came to its end. Otherwise `points` has those that were captured.
    [[nodiscard]] bool isComplete() const { return m_complete; }
    /// Why it ended early, unless the user ended it.
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }
    [[nodiscard]] QList<Caution> cautions() const override;
    [[nodiscard]] Evidence evidence() const;
    /// What the device itself shows of the work at its keypad. Mostly empty.
    [[nodiscard]] QString keypadNews() const;

protected:
    Task<Result<Measurement>> sample() override { return m_procedure->watch(); }
    /// Makes sure that the reading came from the same device, with the same calibration.
    Task<Result<bool>> capture() override;

private:
    Task<> run();
    Task<Result<>> takePoints();
    /// Before and after, where the device tells both.
    [[nodiscard]] std::optional<std::pair<DeviceCalibration, DeviceCalibration>>
    calibrationsAroundKeypad() const;

    std::optional<SensorState> m_adjusted;
    bool m_hasBegun = false;
    bool m_complete = false;
    std::optional<Error> m_problem;
};

} // namespace lackmus
