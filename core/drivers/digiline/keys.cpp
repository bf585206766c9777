#include "core/drivers/digiline/keys.h"

#include "core/drivers/digiline/log_ring.h"

namespace lackmus::digiline {

LogSlotKeys::LogSlotKeys(KeyBinder& keys, int slot)
{
    const QString prefix = QString("log%1_").arg(slot);
    type = keys.whole(prefix + "type");
    origin = keys.whole(prefix + "origin");
    rating = keys.whole(prefix + "rating");
    operatingCounter = keys.whole(prefix + "operating_counter");
    time = keys.time(prefix + "time");
    sensorChanges = keys.whole(prefix + "sensor_changes");
    for (size_t index = 0; index < values.size(); ++index) {
        values.at(index) = keys.number(prefix + QString("value_%1").arg(index + 1));
        units.at(index) = keys.text(prefix + QString("unit_%1").arg(index + 1));
    }
}

Parameters LogSlotKeys::all() const
{
    Parameters found{type, origin, rating, operatingCounter, time, sensorChanges};
    for (size_t index = 0; index < values.size(); ++index)
        found << values.at(index) << units.at(index);
    return found;
}

Keys::Keys(KeyBinder& keys)
    : ph(keys.number("ph"))
    , orp(keys.number("orp"))
    , signal(keys.number("millivolts"))
    , temperature(keys.number("temperature"))
    , orpMode(keys.whole("orp_mode"))
    , description(keys.text("description"))
    , clock(keys.time("clock"))
    , phZero(keys.number("ph_zero"))
    , phSlope(keys.number("ph_slope"))
    , orpZero(keys.number("orp_zero"))
    , orpSlope(keys.number("orp_slope"))
    , step(keys.whole("calibration_step"))
    , method(keys.whole("calibration_method"))
    , temperatureSource(keys.whole("calibration_temperature_source"))
    , newZero(keys.number("new_zero"))
    , newSlope(keys.number("new_slope"))
    , zeroRating(keys.whole("zero_rating"))
    , slopeRating(keys.whole("slope_rating"))
    , nextLogIndex(keys.whole("next_log_index"))
    , references{keys.number("reference_1"), keys.number("reference_2")}
    , solutionTemperatures{keys.number("solution_temperature_1"),
                           keys.number("solution_temperature_2")}
{
    for (int slot = 1; slot <= logbookSlots; ++slot)
        logSlots.emplace_back(keys, slot);
}

const Quantity* Keys::quantityOf(const Device& device) const
{
    if (!device.has(step))
        return nullptr;
    if (device.has(ph))
        return &phQuantity();
    return device.has(orp) ? &orpQuantity() : nullptr;
}

Coefficients Keys::coefficientsIn(const Snapshot& snapshot, const Quantity& quantity) const
{
    const auto measureOf = [&snapshot](NumberKey key) {
        return Measure{snapshot.valueOf(key), snapshot[key].unit};
    };
    if (&quantity == &phQuantity())
        return {.zero = measureOf(phZero), .slope = measureOf(phSlope)};
    if (&quantity == &orpQuantity())
        return {.zero = measureOf(orpZero), .slope = measureOf(orpSlope)};
    return {};
}

Parameters Keys::logbook() const
{
    Parameters all;
    for (const LogSlotKeys& slot : logSlots)
        all << slot.all();
    return all << nextLogIndex;
}

} // namespace lackmus::digiline
