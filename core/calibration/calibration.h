#pragma once

#include "core/calibration/procedure.h"

namespace lackmus {

/// The calibration sequence, for the window and the command line alike. Its owner shows the phase
/// and passes on what the user does. A command that does not fit the phase is ignored.
class Calibration : public QObject
{
    Q_OBJECT

public:
    enum class Phase {
        Idle, ///< Also after another sensor has taken its place.
        Inspecting,
        Unavailable, ///< See `problem`. `prepare` tries again.
        Occupied,    ///< Found in mid-calibration. Waits for `takeOver`.
        Ready,       ///< Waits for `start`.
        Starting,
        Immerse,  ///< Waits for `proceed`, once the electrode is in the buffer.
        Settling, ///< Captures by itself when stable, or on `captureNow`.
        Capturing,
        Captured, ///< The reference can still be corrected. Waits for `proceed`.
        Sending,  ///< Hands over the reference, and after the last point fetches the result.
        Review,   ///< Waits for `store` or `cancel`.
        Storing,
        Aborting,
        Done, ///< See `outcome`.
    };
    Q_ENUM(Phase)

    /// It holds a claim on the device for as long as it may write.
    Calibration(Device& device, Claims& claims);

    /// Reads the sensor. Writes nothing.
    void prepare();
    /// Aborts the calibration that the sensor was found in. Ask the user first.
    void takeOver();
    Result<> start(Plan plan);
    void proceed();
    /// Captures a signal that is not stable yet. Slips still stop it.
    void captureNow();
    /// Says where the present point's reference comes from.
    void choose(Choice choice);
    /// From Settling back to Immerse. The sensor cannot undo a step, so from any other phase this
    /// aborts and returns to Ready.
    void back();
    void store();
    /// Aborts on the sensor. Once `store` was called it only stops waiting for a silent sensor.
    void cancel();
    /// After an open outcome, asks the sensor again.
    Result<> recheck();

    [[nodiscard]] Phase phase() const { return m_phase; }
    /// Whether quitting now would leave the sensor in mid-calibration.
    [[nodiscard]] bool isRunning() const
    {
        return m_phase >= Phase::Starting && m_phase < Phase::Done;
    }
    [[nodiscard]] Device& device() const { return m_device; }
    [[nodiscard]] const SensorState& sensor() const { return m_sensor; }
    [[nodiscard]] const Plan& plan() const { return m_plan; }
    [[nodiscard]] const Error& problem() const { return m_problem; }
    [[nodiscard]] const std::optional<Error>& waitingFor() const { return m_reader.waitingFor(); }
    /// What the user should know before choosing this method. Mostly empty.
    [[nodiscard]] QString noticeOn(Method method) const;

    /// 0 or 1.
    [[nodiscard]] int pointIndex() const { return m_pointIndex; }
    [[nodiscard]] const std::optional<Signal>& signal() const { return m_signal; }
    [[nodiscard]] const Stability& stability() const { return m_settling.stability(); }
    /// The reference that the present signal would get.
    [[nodiscard]] const std::optional<Reference>& reference() const { return m_reference; }
    /// What stands in the way of this point. While the signal moves, only faults do.
    [[nodiscard]] std::optional<Objection> objection() const;
    [[nodiscard]] const QList<Point>& points() const { return m_points; }
    [[nodiscard]] const Proposal& proposal() const { return m_proposal; }
    /// About the points and the result so far.
    [[nodiscard]] QList<Caution> cautions() const;
    [[nodiscard]] const Outcome& outcome() const { return m_outcome; }

signals:
    void phaseChanged();
    /// Something within the phase has changed: a new sample, say.
    void updated();

private:
    enum class Command { None, Proceed, CaptureNow, Back, Store };

    Task<> inspect(bool takingOver);
    Task<> run();
    Task<Result<>> runSteps();
    Task<Result<>> runPoint();
    Task<Result<bool>> settle();
    Task<Result<bool>> capture();
    Task<Result<>> review();
    Task<> conclude(std::optional<Error> reason);
    Task<Result<>> awaitUser(Phase phase);
    Settling::Verdict judge(const Measurement& measured);
    Result<> claimDevice();
    void reassess();
    Task<> watchForFailure();
    void forgetSensor();
    void command(Command command);
    void setPhase(Phase phase);

    Device& m_device;
    Claims& m_claims;
    Claim m_claim;
    PatientReader m_reader;
    std::unique_ptr<Procedure> m_procedure; ///< Null for a family that cannot be calibrated.
    Settling m_settling;
    Phase m_phase = Phase::Idle;
    Command m_command = Command::None;
    bool m_cancelled = false;
    bool m_startingOver = false;
    bool m_sawFailure = false;
    bool m_stateUnread = false; ///< At the latest look.
    std::optional<Promise<bool>> m_pause;

    SensorState m_sensor;
    Instant m_inspectedAt{};
    Error m_problem;
    Plan m_plan;
    int m_pointIndex = 0;

    std::optional<Signal> m_signal;

    std::optional<Reference> m_reference;
    std::optional<Objection> m_objection;
    QList<Point> m_points;
    Proposal m_proposal;
    Outcome m_outcome;
    Scope m_scope;
};

} // namespace lackmus
