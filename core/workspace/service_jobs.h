#pragma once

#include "core/device/bus_outputs.h"
#include "core/device/command.h"
#include "core/history/service_event.h"

namespace lackmus {

struct OpenDevice;

/// The service jobs of an open device that go beyond one command: they force an output for a
/// while, or leave something in the history.
class ServiceJobs : public QObject
{
    Q_OBJECT

public:
    /// How long the signal that starts a cleaning stays on.
    static constexpr Duration cleaningPulse = 5s;
    static constexpr Duration watchInterval = 10s;

    /// While the monitor polls, it keeps each new calibration that a transmitter tells of.
    explicit ServiceJobs(OpenDevice& open);

    /// Reads what `questionFor` the order rests on, and fails unless it can be carried out.
    Task<Result<Consent>> prepare(OutputOrder order);
    /// A hold or a value stays on until `Forcings` releases it, and that has the words for it. A
    /// cleaning is followed to its start.
    Task<Result<QString>> force(OutputOrder order, Consent consent);

    /// What the user does, and what follows.
    static QStringList stepsOfElectrodeChange();
    /// Reads the counter that the question about a new electrode rests on.
    Task<Result<Consent>> prepareElectrodeChange();
    /// Counts it in the sensor, and then in the history. From there on the sensor is due.
    Task<Result<QString>> changeElectrode(Consent consent);

    /// Reads which inputs and sensors the device has.
    Task<Result<>> readInputs();
    /// Reads the last calibration behind each input, and keeps it.
    Task<Result<QList<std::pair<const Parameter*, DeviceCalibration>>>> readCalibrations();
    /// Puts it into the history of the device's main value.
    Task<Result<>> keep(decltype(ServiceEvent::what) what);

private:
    Task<Result<QString>> followCleaning(const Parameter* output, QList<bool> ranBefore);
    /// For each cleaning program. Empty where the device does not tell.
    Task<QList<bool>> readCleanings();
    void lookAtCalibrations();
    Task<Result<std::optional<DeviceCalibration>>> keepCalibration(const Parameter* input);

    OpenDevice& m_open;
    QHash<const Parameter*, DeviceCalibration> m_seen;
    Instant m_nextLook{};
    Scope m_scope;
};

} // namespace lackmus
