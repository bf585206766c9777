#pragma once

#include "core/calibration/quantity.h"
#include "core/device/device.h"

namespace lackmus::digiline {

struct LogSlotKeys {
    /// `slot` counts from 1.
    LogSlotKeys(KeyBinder& keys, int slot);

    [[nodiscard]] Parameters all() const;

    WholeKey type;
    WholeKey origin;
    WholeKey rating;
    WholeKey operatingCounter;
    TimeKey time;
    WholeKey sensorChanges;
    std::array<NumberKey, 6> values;
    std::array<TextKey, 6> units;
};

/// What calibrating a digiLine, and reading its logbook, relies on.
struct Keys {
    explicit Keys(KeyBinder& keys);

    /// Null for a variant without an electrode.
    [[nodiscard]] const Quantity* quantityOf(const Device& device) const;
    /// What tells the present calibration, and whether one is running.
    [[nodiscard]] Parameters presentCalibration() const
    {
        return {phZero, phSlope, orpZero, orpSlope, step};
    }
    [[nodiscard]] Coefficients coefficientsIn(const Snapshot& snapshot,
                                              const Quantity& quantity) const;
    [[nodiscard]] Parameters control() const { return {method, temperatureSource, step}; }
    [[nodiscard]] Parameters result() const { return {newZero, newSlope, zeroRating, slopeRating}; }
    [[nodiscard]] Parameters logbook() const;

    NumberKey ph;
    NumberKey orp;
    NumberKey signal;
    NumberKey temperature;
    WholeKey orpMode;
    TextKey description;
    TimeKey clock;
    NumberKey phZero;
    NumberKey phSlope;
    NumberKey orpZero;
    NumberKey orpSlope;
    WholeKey step;
    WholeKey method;
    WholeKey temperatureSource;
    NumberKey newZero;
    NumberKey newSlope;
    WholeKey zeroRating;
    WholeKey slopeRating;
    WholeKey nextLogIndex;
    std::array<NumberKey, 2> references;
    std::array<NumberKey, 2> solutionTemperatures;
    std::vector<LogSlotKeys> logSlots;
};

} // namespace lackmus::digiline
