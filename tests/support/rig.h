#pragma once

#include "core/device/connection.h"
#include "core/simulator/bench.h"
#include "core/simulator/works.h"

#include <QTest>

namespace lackmus::test {

/// Where the virtual clocks of all tests start.
QDateTime testEpoch();
ProfilePointer digiLineProfile();

/// Lets virtual time pass until the task or promise has its result.
template <template <typename> typename Awaitable, typename T>
T resultOf(VirtualClock& clock, Awaitable<T> awaitable)
{
    Scope scope(clock);
    Promise<T> result = scope.guard(std::move(awaitable));
    if (!clock.advanceUntil([&result] { return result.isSettled(); }, 1h))
        qFatal("The task never ended");
    return result.await_resume();
}

/// The same in real time.
template <template <typename> typename Awaitable, typename T>
T resultOf(SystemClock& clock, Awaitable<T> awaitable)
{
    Scope scope(clock);
    Promise<T> result = scope.guard(std::move(awaitable));
    if (!QTest::qWaitFor([&result] { return result.isSettled(); }, 60'000))
        qFatal("The task never ended");
    return result.await_resume();
}

/// The consent of a user who is shown the device now.
inline Consent consentTo(VirtualClock& clock, Device& device)
{
    return resultOf(clock, device.prepareConsent()).value_or(Consent{device.generation()});
}

/// The right to write, where nothing else wants the device.
inline Claim claimOn(const Device& device)
{
    return Claims().take(device, Work::Settings).value();
}

/// A simulated digiLine and a connection to it, on a virtual clock.
struct Rig {
    explicit Rig(const sim::DigiLine::Options& options = {});

    /// Connects on first use.
    Device& device();
    Snapshot read(const QStringList& keys);
    Result<> write(const QString& key, const Value& value);
    /// The write requests that were put on the line.
    [[nodiscard]] QList<Frame> writes() const;

    VirtualClock clock{testEpoch()};
    sim::Bench bench;
    sim::DigiLine& sensor;
    Connection connection;
    QList<Frame> requests;
    sim::Line::Script script;

private:
    Device* m_device = nullptr;
};

/// The demo's Liquilines and a connection to one of them, on a virtual clock.
struct WorksRig {
    explicit WorksRig(int address = sim::Works::transmitterAddress,
                      ByteOrder order = ByteOrder::CDAB, bool laterEdition = false);

    /// Connects on first use.
    Device& device();
    Snapshot read(const QStringList& keys);

    VirtualClock clock{testEpoch()};
    sim::Works works;
    Connection connection;
    DeviceRequest request;
    QList<Frame> requests;
    sim::Line::Script script;

private:
    Device* m_device = nullptr;
};

/// The value that a request writes to the calibration step, if it does.
std::optional<int> stepWrittenBy(const Frame& request);

/// A rig with a calibration, and a technician at its controls.
struct Wizard : Rig {
    using Phase = Calibration::Phase;

    explicit Wizard(const sim::DigiLine::Options& options = {});

    Plan plan(Method method, const QString& bufferSet = {});
    /// Whether the phase comes within ten virtual minutes.
    bool reaches(Phase phase);
    bool start(const Plan& plan);
    /// Goes on whenever asked to, and stores, until `goal` or the end is reached.
    bool driveTo(Phase goal);
    [[nodiscard]] QList<int> stepsSent() const;

    Claims claims;
    Calibration calibration;
};

} // namespace lackmus::test
