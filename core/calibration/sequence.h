#pragma once

#include "core/calibration/judgement.h"
#include "core/calibration/procedure.h"

namespace lackmus {

/// What an adjustment and a check share: leading the user through the points. Its owner shows the
/// phase and passes on what the user does. A command that does not fit the phase is ignored.
class Sequence : public QObject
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
        Done,
    };
    Q_ENUM(Phase)

    void proceed();
    /// Captures a signal that is not stable yet. Slips still stop it.
    void captureNow();
    /// Says where the present point's reference comes from.
    void choose(Choice choice);
    /// From Settling back to Immerse.
    virtual void back();
    virtual void cancel();
    /// The same, with a reason for the record.
    void giveUp(const Error& reason);
    /// For a plan that borrows it. Nothing while no other sensor tells it.
    void lendTemperature(std::optional<double> celsius) { m_lentTemperature = celsius; }
    /// For the next run.
    void setChannel(const Channel& channel);
    [[nodiscard]] const Channel& channel() const { return m_channel; }

    [[nodiscard]] Phase phase() const { return m_phase; }
    /// Whether quitting now would leave its work half done.
    [[nodiscard]] bool isRunning() const
    {
        return m_phase >= Phase::Starting && m_phase < Phase::Done;
    }
    /// Whether it is running, and has not been told to end.
    [[nodiscard]] bool isGoingOn() const
    {
        return isRunning() && !m_cancelled && m_phase != Phase::Aborting;
    }
    [[nodiscard]] Device& device() const { return m_device; }
    [[nodiscard]] const SensorState& sensor() const { return m_sensor; }
    [[nodiscard]] const Plan& plan() const { return m_plan; }
    [[nodiscard]] const std::optional<Error>& waitingFor() const { return m_reader.waitingFor(); }

    /// From 0.
    [[nodiscard]] int pointIndex() const { return m_pointIndex; }
    [[nodiscard]] const std::optional<Signal>& signal() const { return m_signal; }
    /// The device's own, in the unit of the references.
    [[nodiscard]] const std::optional<double>& reading() const { return m_reading; }
    [[nodiscard]] const Stability& stability() const { return m_settling.stability(); }
    /// The reference that the present signal would get.
    [[nodiscard]] const std::optional<Reference>& reference() const { return m_reference; }
    /// What stands in the way of this point. While the signal moves, only faults do.
    [[nodiscard]] std::optional<Objection> objection() const;
    [[nodiscard]] const QList<Point>& points() const { return m_points; }
    /// About the points and the result so far.
    [[nodiscard]] virtual QList<Caution> cautions() const = 0;
    [[nodiscard]] Tolerance tolerance() const;
    /// Whether its last reading in a standard was frozen or faulty, or it had to end for a reason
    /// of the device's.
    [[nodiscard]] bool hasLeftDoubt() const { return m_hasLeftDoubt; }
    /// Since the start.
    [[nodiscard]] const OutputWatch& outputs() const { return m_outputs; }
    /// What each sample reads, once the sensor has been inspected.
    [[nodiscard]] Parameters sampled() const
    {
        return m_procedure ? m_procedure->sampled() : Parameters();
    }

signals:
    void phaseChanged();
    /// Something within the phase has changed: a new sample, say.
    void updated();

protected:
    enum class Command { None, Proceed, CaptureNow, Back, Store };
    enum class Rights { Write, ReadOnly };

    /// Enough for one more try at a sensor that does not answer.
    static constexpr Duration briefPatience = 1s;

    /// With `ReadOnly`, its procedure gets a claim that covers nothing.
    Sequence(Device& device, Claims& claims, Rights rights);

    virtual Task<Result<Measurement>> sample() = 0;
    /// False if it was lost on the way, and is to be tried again.
    virtual Task<Result<bool>> capture() = 0;

    /// Forgets the last run.
    void reset();
    /// Another variant may need another one.
    void renewProcedure();
    /// Once the sensor is read, and the plan is known to fit it.
    void adoptSensor();
    /// Gives the reason, or nothing where the user ended it.
    std::optional<Error> noteEnding(const Result<>& ending);
    /// Whether its reading has stood still where it should have moved.
    [[nodiscard]] bool mayBeFrozen() const;
    /// From Immerse to the user's word on the captured point.
    Task<Result<>> takePoint(int index);
    Task<Result<>> awaitUser(Phase phase);
    Task<> watchForFailure();
    void take(const Measurement& measured);
    /// Those that come from the device's state.
    [[nodiscard]] QList<Caution> cautionsAboutState() const;
    Result<> claimDevice();
    void command(Command command);
    void setPhase(Phase phase);

    Device& m_device;
    Claims& m_claims;
    Claim m_claim;
    Claim m_noClaim;
    PatientReader m_reader;
    std::unique_ptr<Procedure> m_procedure; ///< Null for a family that cannot be calibrated.
    bool m_cancelled = false;
    SensorState m_sensor;
    Plan m_plan;
    QList<Point> m_points;

private:
    Task<Result<bool>> settle();
    Task<Result<bool>> capturePoint();
    Settling::Verdict judgeSample(const Measurement& measured);
    void reassess();
    void noteMovement(std::optional<double> reading);
    [[nodiscard]] bool needsReading() const;
    [[nodiscard]] std::optional<Objection> faultIn(const Measurement& measured) const;

    Rights m_rights;
    Channel m_channel;
    int m_procedureFor = -1; ///< The device's generation.
    OutputWatch m_outputs;
    std::optional<Error> m_reasonToGiveUp;
    std::optional<double> m_lentTemperature;
    Settling m_settling;
    Phase m_phase = Phase::Idle;
    Command m_command = Command::None;
    bool m_sawFailure = false;
    bool m_hasLeftDoubt = false;
    bool m_stateUnread = false; ///< At the latest look.
    std::optional<Promise<bool>> m_pause;
    int m_pointIndex = 0;
    std::optional<Signal> m_signal;
    std::optional<double> m_reading;
    /// The latest reading, and the signal when it first had that value.
    std::optional<std::pair<double, double>> m_readingSince;
    Instant m_readingChangedAt{};
    bool m_isFrozen = false;
    /// The first reading since the start, or since the hold was switched.
    std::optional<double> m_firstReading;
    std::optional<bool> m_isOnHold;
    bool m_hasMoved = false;
    bool m_hasFrozenPoint =
        false; ///< A point was captured in a hold in which the reading never moved.
    std::optional<Reference> m_reference;
    std::optional<Objection> m_objection;
    WakeLock m_wakeLock;
    Scope m_scope;
};

} // namespace lackmus
