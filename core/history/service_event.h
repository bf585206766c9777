#pragma once

#include "core/calibration/device_calibration.h"
#include "core/calibration/judgement.h"

#include <variant>

namespace lackmus {

/// A new electrode on the same electronics.
struct ElectrodeChange {
    int counter = 0; ///< What the electronics count from then on.
};

/// An output was driven through some levels, and the user said what arrived.
struct OutputTest {
    struct Step {
        double level = 0;
        std::optional<double> arrived; ///< Nothing where the test ended before.
    };

    QString key;
    Text output;
    QString unit; ///< Empty for a relay, whose levels are 1 and 0.
    double tolerance = 0;
    QList<Step> steps;

    [[nodiscard]] Conformity judge(const Step& step) const;
    /// One that is unfinished has not passed.
    [[nodiscard]] Conformity conformity() const;
    /// "12 mA", or "on".
    [[nodiscard]] QString format(double level) const;
    /// "Passed", or "Unfinished".
    [[nodiscard]] QString verdict() const;
    /// Its steps as a table, with the headings first.
    [[nodiscard]] QList<QStringList> rows() const;
};

/// What happened to a sensor or a device, apart from the checks and calibrations in its records.
struct ServiceEvent {
    QString id;
    QDateTime time; ///< When Lackmus did or saw it.
    QString technician;
    std::variant<DeviceCalibration, ElectrodeChange, OutputTest> what;

    /// Null for one of another kind.
    template <typename Kind>
    [[nodiscard]] const Kind* as() const
    {
        return std::get_if<Kind>(&what);
    }
};

/// With an id of its own.
ServiceEvent makeEvent(const QDateTime& time, const QString& technician,
                       const decltype(ServiceEvent::what)& what);
/// "loop-test", whatever the language. Stored files hold these.
QString codeOf(const ServiceEvent& event);
QString describe(const OutputTest& test);
QString describe(const ServiceEvent& event);
/// As a table, with the headings first.
QList<QStringList> eventRows(const QList<ServiceEvent>& events);

} // namespace lackmus
