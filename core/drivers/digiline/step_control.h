#pragma once

#include "core/calibration/procedure.h"
#include "core/drivers/digiline/keys.h"

namespace lackmus::digiline {

/// The values of the calibration step register. Step 4 computes in one method and stores in the
/// other.
struct Steps {
    static constexpr int idle = 0;
    static constexpr int start = 1;
    static constexpr int capture(int point) { return 2 + point; }
    static constexpr int compute(Method method) { return 2 + pointCount(method); }
    static constexpr int finish(Method method) { return 3 + pointCount(method); }
};

/// Drives a digiLine's step register. Before each step it checks that the sensor is the same one,
/// and is where we left it.
///
/// The manual does not say how long a step takes. So no step follows until the last one is seen
/// carried out or has had its time, and nothing is sent to a sensor that may be storing.
class StepControl
{
public:
    static constexpr Duration pollInterval = 200ms;

    StepControl(const Procedure::Context& context, const Keys& keys);

    /// Forgets the last calibration.
    void reset();
    /// Forgets how slow the last sensor was.
    void resetPace() { setSlowest({}); }

    Task<Result<>> begin(Method method, bool typedTemperature);
    /// Reads, and fails if the calibration is no longer ours.
    Task<Result<Snapshot>> readOurs(Parameters wanted);
    Task<Result<>> write(const Parameter* parameter, Value value);
    /// From now on no step is sent unless the sensor still holds this.
    void expect(NumberKey key, double value) { m_expected[key] = value; }
    [[nodiscard]] std::optional<double> expected(NumberKey key) const;
    Task<Result<>> checkExpected();
    /// Sends the step once. False if it did not arrive.
    Task<Result<bool>> tryStep(int step);
    /// Sends it again where it was lost.
    Task<Result<>> advance(int step);

    /// Returns the sensor to idle if it is in our calibration. False if it was left alone because
    /// it may be storing.
    Task<Result<bool>> abort(PatientReader::Proof proof);
    /// Returns it to idle from the step that it was last seen in.
    Task<Result<>> release();
    /// Aborts somebody else's calibration, unless that has moved on from `shownStep`.
    Task<Result<>> takeOver(int shownStep);

    [[nodiscard]] Method method() const { return m_method; }
    [[nodiscard]] bool hasTypedTemperature() const { return m_typedTemperature; }
    [[nodiscard]] int stepIn(const Snapshot& control) const;
    [[nodiscard]] bool hasBegun() const { return m_sentStep != Steps::idle; }
    [[nodiscard]] bool mayHaveFinished() const { return m_finishSent.has_value(); }
    [[nodiscard]] bool wasAborted() const { return m_aborted; }
    /// How long the sensor gets for what it does not show that it is doing.
    [[nodiscard]] Duration restTime() const;
    /// Since the order to store, or since it was first seen idle after that.
    [[nodiscard]] Duration timeAtRest() const { return now() - m_restingSince; }
    /// Whether the order to store is so long ago that nothing will come of it any more.
    [[nodiscard]] bool hadAmpleTime() const;

private:
    enum class Arrival { Arrived, Lost, NotSent };

    /// A step that may have reached the sensor, and was not seen carried out.
    struct Pending {
        int step = Steps::idle;
        bool acknowledged = false;
        Instant time{};
    };

    [[nodiscard]] Instant now() const { return m_device.clock().now(); }
    /// Gives the method, the temperature source and the step, once no step is under way.
    Task<Result<Snapshot>> awaitRest();
    [[nodiscard]] int goalOf(int step) const;
    [[nodiscard]] Duration timeFor(const Pending& pending, int shownStep) const;
    Task<Result<Arrival>> sendStep(int step);
    [[nodiscard]] bool hasOurSettings(const Snapshot& control) const;
    void setSlowest(Duration time);

    Device& m_device;
    PatientReader& m_reader;
    const Claim& m_claim;
    const Keys& m_keys;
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
    QHash<const Parameter*, double> m_expected;
    Scope m_scope;
};

Failure stepIgnored(int step);

} // namespace lackmus::digiline
