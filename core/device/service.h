#pragma once

#include "core/device/command.h"
#include "core/device/forcing.h"

namespace lackmus {

/// A job that takes one question and no further input.
struct ServiceCommand {
    QString id;    ///< For scripts: "restart".
    QString topic; ///< Those with the same stand together.
    QString name;
    QString summary;  ///< What there is to know about the topic.
    QString question; ///< With "%1" for the device's name. Empty where it changes nothing.
    PlantOrder order;

    [[nodiscard]] QString questionFor(const QString& device) const
    {
        return question.isEmpty() ? question : question.arg(device);
    }
};

/// Values that a master sends to the device, which uses them wherever they are assigned.
struct BusOutputs {
    Parameters digital;
    Parameters analog;
    Parameters cleanings;          ///< The states of its cleaning programs, where it tells them.
    QList<qint64> statesOfRunning; ///< Those of a cleaning that has been started.
};

/// How one of the device's own outputs is driven through a loop test.
struct OutputPlan {
    Text output;
    QString unit; ///< Empty for a relay, whose levels are 1 and 0.
    QList<double> levels;
    double tolerance = 0;
    QString caveat;
    std::function<Forcing(double level)> forcingAt;
};

/// The ability of a driver to do jobs that take more than one register.
class Serviceable
{
public:
    virtual ~Serviceable() = default;

    [[nodiscard]] virtual QList<ServiceCommand> serviceCommands(const Device& /*device*/) const
    {
        return {};
    }
    [[nodiscard]] virtual BusOutputs busOutputs(const Device& /*device*/) const { return {}; }
    /// What counts the electrodes on the same electronics. Null where there is no such thing.
    [[nodiscard]] virtual const Parameter* electrodeCounter(const Device& /*device*/) const
    {
        return nullptr;
    }

    [[nodiscard]] virtual Parameters testableOutputs(const Device& /*device*/) const { return {}; }
    /// What `planTest` goes by. It must have been read.
    [[nodiscard]] virtual Parameters basisOfTest(const Parameter& /*output*/) const { return {}; }
    [[nodiscard]] virtual Result<OutputPlan> planTest(const Device& /*device*/,
                                                      const Parameter& /*output*/) const
    {
        return fail(notOfferedError());
    }
};

/// One that offers nothing, for a driver without that ability.
const Serviceable& serviceOf(const Device& device);
bool hasServiceJobs(const Device& device);
/// Sets the clock from this computer's.
ServiceCommand clockCommand(const Parameter& clock, const QString& summary);

} // namespace lackmus
