#pragma once

#include "core/calibration/plan.h"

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

/// What the sensor has computed, and what it thinks of it.
struct Proposal {
    Coefficients coefficients;
    Rating zeroRating = Rating::None;
    std::optional<Rating> slopeRating; ///< A zero-point calibration keeps the slope.

    /// The worse of the two.
    [[nodiscard]] Rating rating() const;
};

/// The dialogue with a digiLine about its calibration. It rides out line faults, and checks before
/// each step that the sensor is the same one and is where we left it.
class SensorSteps : public QObject
{
    Q_OBJECT

public:
    explicit SensorSteps(Device& device);

    /// Reads the sensor, and from then on refuses to deal with any other.
    Task<Result<SensorState>> inspect();
    /// Reads the same sensor again.
    Task<Result<SensorState>> reinspect();

    Task<Result<>> begin(Plan plan);
    /// Reads the signal and the temperature, and fails if the calibration is no longer ours.
    Task<Result<Snapshot>> look();
    /// To be called straight after `look`. False if the step was lost on the way.
    Task<Result<bool>> capture(int point);
    Task<Result<>> setReference(int point, Anchor anchor);
    Task<Result<Proposal>> compute(Coefficients old);
    /// Dates the calibration and finishes it. Only reading back tells whether it is stored.
    Task<Result<>> finish(Proposal accepted);

    /// Returns the sensor to idle if it is in our calibration, or in any with `whoseEver`.
    Task<Result<>> abort(bool whoseEver);

    [[nodiscard]] bool hasBegun() const { return m_sentStep != Steps::idle; }
    [[nodiscard]] bool mayHaveFinished() const { return m_sentStep == Steps::finish(m_method); }

    /// How long a sensor that does not answer is waited for. It also cuts a present wait short.
    void setPatience(Duration patience) { m_patience = patience; }
    /// The line fault that is being waited out.
    [[nodiscard]] const std::optional<Error>& waitingFor() const { return m_waitingFor; }

signals:
    void waitingChanged();

private:
    Task<Result<Snapshot>> read(QStringList keys);
    Task<Result<Snapshot>> readOurs(QStringList keys);
    Task<Result<>> write(QString key, Value value);
    Task<Result<bool>> sendStep(int step);
    Task<Result<>> advance(int step);
    Task<Result<>> checkInputs();
    [[nodiscard]] bool hasOurSettings(const Snapshot& control) const;
    [[nodiscard]] Proposal proposalFrom(const Snapshot& result, const Coefficients& old) const;
    void setWaitingFor(std::optional<Error> error);

    Device& m_device;
    std::optional<QString> m_serialNumber;
    Method m_method = Method::ZeroPoint;
    bool m_typedTemperature = false;
    int m_step = Steps::idle;     ///< The last one that the sensor confirmed.
    int m_sentStep = Steps::idle; ///< The last one that may have reached it.
    QMap<QString, double> m_inputs;
    Duration m_patience{};
    std::optional<Error> m_waitingFor;
    Scope m_scope;
};

} // namespace lackmus
