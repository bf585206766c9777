#pragma once

#include "core/calibration/plan.h"
#include "core/calibration/proposal.h"

namespace lackmus {

/// The values of the calibration step register. Step 4 computes in one method and stores in the
/// other.
struct Steps {
    static constexpr int idle = 0;
    static constexpr int start = 1;
    static constexpr int capture(int point) { return 2 + point; }
    static constexpr int compute(Method method) { return 2 + pointCount(method); }
    static constexpr int finish(Method method) { return 3 + pointCount(method); }
};

/// The dialogue with a digiLine about its calibration. It rides out line faults, and checks before
/// each step that the sensor is the same one and is where we left it.
///
/// The manual does not say how long a step takes. So no step follows until the last one is seen
/// carried out or has had its time, and nothing is sent to a sensor that may be storing.
class SensorSteps : public QObject
{
    Q_OBJECT

public:
    explicit SensorSteps(Device& device);

    /// Reads the sensor, and from then on refuses to deal with any other.
    Task<Result<SensorState>> inspect();
    /// Reads the same sensor again.
    Task<Result<SensorState>> reinspect();
    /// Its messages of the NE 107 category F, as far as they can be read at once.
    Task<QStringList> failures();

    Task<Result<>> begin(Plan plan);
    /// Reads the signal and the temperature, and fails if the calibration is no longer ours.
    Task<Result<Snapshot>> look();
    /// To be called straight after `look`. False if the step was lost on the way.
    Task<Result<bool>> capture(int point);
    Task<Result<>> setReference(int point, Anchor anchor);
    /// Waits for a result that is new and stays.
    Task<Result<Proposal>> compute(SensorState before, QList<Point> points);
    /// Dates the calibration and finishes it. Only reading back tells whether it is stored.
    Task<Result<>> finish(Proposal accepted);

    /// Returns the sensor to idle if it is in our calibration. False if it was left alone because
    /// it may be storing.
    Task<Result<bool>> abort();
    /// Returns it to idle from the step that it was last seen in.
    Task<Result<>> release();
    /// Aborts somebody else's calibration, unless that has moved on from `shownStep`.
    Task<Result<>> takeOver(int shownStep);

    [[nodiscard]] bool hasBegun() const { return m_sentStep != Steps::idle; }
    [[nodiscard]] bool mayHaveFinished() const { return m_finishSent.has_value(); }
    /// How long the sensor gets for what it does not show that it is doing.
    [[nodiscard]] Duration restTime() const;
    /// Since the order to store, or since it was first seen idle after that.
    [[nodiscard]] Duration timeAtRest() const { return now() - m_restingSince; }
    /// Whether the order to store is so long ago that nothing will come of it any more.
    [[nodiscard]] bool hadAmpleTime() const;
    /// Whether it was aborted or has restarted, so that it has nothing left to store.
    Task<bool> hasDroppedResult();

    /// How long a sensor that does not answer is waited for. It also cuts a present wait short.
    void setPatience(Duration patience) { m_patience = patience; }
    /// Ends the wait for a result.
    void giveUpResult() { m_resultWanted = false; }
    /// The line fault that is being waited out.
    [[nodiscard]] const std::optional<Error>& waitingFor() const { return m_waitingFor; }
    Promise<bool> pause(Duration duration) { return m_scope.sleep(duration); }

signals:
    void waitingChanged();

private:
    enum class Arrival { Arrived, Lost, NotSent };
    /// A step that may have reached the sensor, and was not seen carried out.
    struct Pending {
        int step = Steps::idle;
        bool acknowledged = false;
        Instant time{};
    };

    static constexpr int stepAttempts = 3;
    static constexpr Duration stepPollInterval = 200ms;

    /// The method, the temperature source and the step.
    static QStringList controlKeys();
    static int stepIn(const Snapshot& control);
    static Failure interrupted(int step);
    static Failure stepIgnored(int step);

    [[nodiscard]] Instant now() const { return m_device.clock().now(); }
    /// A reading that decides how it ended is followed by one of the sensor's identity.
    enum class Proof { None, Identity };
    Task<Result<Snapshot>> read(QStringList keys, Proof proof = Proof::None);
    Task<Result<Snapshot>> readOurs(QStringList keys);
    Task<Result<>> write(QString key, Value value);
    /// Gives the method, the temperature source and the step, once no step is under way.
    Task<Result<Snapshot>> awaitRest();
    [[nodiscard]] int goalOf(int step) const;
    [[nodiscard]] Duration timeFor(const Pending& pending, int shownStep) const;
    Task<Result<Arrival>> sendStep(int step);
    Task<Result<>> advance(int step);
    Task<Result<>> checkInputs();
    [[nodiscard]] bool hasOurSettings(const Snapshot& control) const;
    void setWaitingFor(std::optional<Error> error);

    Device& m_device;
    int m_generation = 0;
    Method m_method = Method::ZeroPoint;
    bool m_typedTemperature = false;
    int m_step = Steps::idle;     ///< The last one that the sensor confirmed.
    int m_sentStep = Steps::idle; ///< The last one that may have reached it, apart from an abort.
    std::optional<Pending> m_pending;
    Duration m_slowest{}; ///< The longest that a step was seen to take.
    std::optional<Instant> m_finishSent;
    Instant m_restingSince{};
    bool m_aborted = false;
    bool m_fellBack = false; ///< It went idle by itself while a step was on its way.
    bool m_resultWanted = true;
    QMap<QString, double> m_inputs;
    Duration m_patience{};
    std::optional<Error> m_waitingFor;
    Scope m_scope;
};

} // namespace lackmus
