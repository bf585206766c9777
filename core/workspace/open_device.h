#pragma once

#include "core/device/parameter_model.h"
#include "core/diagnostics/status_log.h"
#include "core/history/record_keeper.h"
#include "core/workspace/coefficient_watch.h"
#include "core/workspace/command_run.h"
#include "core/workspace/forcings.h"
#include "core/workspace/open_line.h"
#include "core/workspace/service_jobs.h"
#include "core/workspace/technician_details.h"

namespace lackmus {

/// What a check or an adjustment takes from the technician's files and from the history.
struct Equipment {
    RuleSet rules;
    Bottles bottles;
    std::optional<double> measuredSlope;
    Misses misses;
    QString buffers;       ///< The id of its point's set, where a site names one.
    QList<Error> problems; ///< None of them stops the work.

    /// Gives the plan all of that.
    void addTo(Plan& plan) const
    {
        if (!plan.keepsRules)
            plan.rules = rules;
        plan.bottles = bottles;
        plan.measuredSlope = measuredSlope;
        plan.misses = misses;
    }
};

/// A measuring point of the open site, as its device knows it.
struct ServedPoint {
    QString name;
    QString key; ///< Of its value. Empty for the main one.
    QString buffers;
};

/// A connected device with all that goes on with it. Pages and commands come and go; this stays.
/// It is their way to write: each piece of work takes its claim here, or is refused.
struct OpenDevice {
    OpenDevice(OpenLine& owner, Device& opened, Archive& history, TechnicianDetails& technician,
               Monitor::Polling polling);

    /// Why settings could not be written just now. It spares the user a question in vain.
    [[nodiscard]] Result<> mayWrite() const;
    Task<ChangeSet> apply(ChangeSet set, const Progress& progress);
    Task<Restore> restore(Restore plan, const Progress& progress);
    Task<Relocation> move(const Consent& consent, const Place& target, const Progress& progress);
    Task<Result<QString>> give(const PlantOrder& order, const Consent& consent,
                               const CommandProgress& progress);
    Task<Result<>> updateCounters();

    /// Makes this the value that is checked or adjusted next, and reads the device for it.
    void choose(const Channel& channel);
    /// For its measuring point, as far as `keeper` has looked that up.
    [[nodiscard]] Equipment equipment() const;
    /// After a calibration was stored, with its plan and in one standard at first.
    Result<> checkAsLeft(const Choice& standard = {});
    /// After a check, once the user has adjusted the device by themselves. It joins that record.
    /// `shown` is what a reference instrument shows now, for each point, where that is known.
    Result<> checkAfterKeypad(const QList<double>& shown = {});
    [[nodiscard]] bool mayCheckAfterKeypad() const;
    /// Reads the device, and keeps that in place of an earlier sample.
    Task<Result<GrabSample>> takeGrabSample();

    /// Puts a logbook that was just read into the history, unless a calibration ran meanwhile.
    Task<Result<SensorHistory>> keep(const Logbook& logbook);
    /// What the history has of it, with one sensor for each value that was worked on.
    Task<Result<history::Contents>> ownRecords();
    /// The states in which it was last seen, and should not be left. What Lackmus has forced is not
    /// among them.
    [[nodiscard]] QStringList leavingWarnings() const;

    [[nodiscard]] Framing framing() const
    {
        return device.options().framing.value_or(connection.framing());
    }
    /// The name of its measuring point, if it serves just one, or else its own.
    [[nodiscard]] QString title() const;
    /// What would find it again.
    [[nodiscard]] DeviceRequest request() const;

    OpenLine& line;
    Connection& connection;
    Device& device;
    Archive& archive;
    TechnicianDetails& details;
    Monitor monitor;
    StatusLog statusLog;
    Calibration calibration;
    Verification verification;
    RecordKeeper keeper;
    CoefficientWatch coefficients;
    CommandRun command;
    Forcings forcings;
    ServiceJobs service;
    QString webServer;
    Edits edits;
    QList<ServedPoint> points;
    bool isDoubted = false; ///< It answers in the place of a point, and is not known to be its own.

private:
    void followCheck();

    bool m_calibrating = false;
    Instant m_calibratedUntil{};
    Scope m_scope;
};

} // namespace lackmus
