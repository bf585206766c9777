#pragma once

#include "core/history/record.h"
#include "core/history/service_event.h"

namespace lackmus {

struct SensorHistory {
    Identity device;
    Text type;
    QString measuringPoint;
    QDateTime seen;        ///< When its logbook was last read.
    QList<Record> records; ///< Newest first.
    QString id;            ///< What it is filed under, once it is.
    /// What it measures with, where it was read just now and is not in a calibration.
    std::optional<Coefficients> held;
    bool hasRecentDamage = false; ///< A damaged row may have been its latest calibration.
    /// Where it was before any installation. Its id is the sensor's key.
    MeasuringPoint firstPoint;
    QList<Installation> installations; ///< The oldest first.
    std::optional<Succession> replacedBy;
    QList<ServiceEvent> events; ///< Newest first.

    /// Where it is, or was last.
    [[nodiscard]] const MeasuringPoint& point() const
    {
        return installations.isEmpty() ? firstPoint : installations.last().point;
    }
    [[nodiscard]] const MeasuringPoint& pointOf(const Record& record) const;
    /// The name that the user gave it, or else the sensor's own description.
    [[nodiscard]] QString pointName() const
    {
        return point().name.isEmpty() ? measuringPoint : point().name;
    }

    /// The newest of this kind. Null if there is none.
    template <typename Kind>
    [[nodiscard]] const ServiceEvent* latest() const
    {
        const auto found = std::ranges::find_if(events, &ServiceEvent::as<Kind>);
        return found == events.end() ? nullptr : &*found;
    }
    /// Those that were not made with an electrode, or a transmitter's sensor, that has been changed
    /// since.
    [[nodiscard]] QList<Record> presentRecords() const;

    /// The serial number. Sensors without one go by their tag, and the history tells them apart.
    [[nodiscard]] QString key() const;
    [[nodiscard]] QString title() const;
    /// Its serial number, and each tag and measuring point that it had.
    [[nodiscard]] QStringList names() const;
    /// Whether the text is part of one of those, or of `more`.
    [[nodiscard]] bool matches(const QString& text, const QStringList& more = {}) const;
};

/// The logbook as read from the device just now.
SensorHistory historyOf(const Device& device, const Logbook& logbook);
/// The same for a device that may keep none.
SensorHistory historyOf(const Device& device, const SensorState& state);
/// For a device with neither a serial number nor a logbook: what its type and its place say.
QString placeKeyOf(const Device& device, const Identity& identity);
/// The key of one of a device's values. `value` is empty for its main one.
QString keyOfValue(const QString& deviceKey, const QString& value);
/// Whether `key` is that of the device, or of one of its values.
bool isKeyOf(const QString& key, const QString& deviceKey);
/// The id of the record that holds this entry of the sensor with this key.
QString idOf(const QString& sensor, const LogEntry& entry);

} // namespace lackmus
