#pragma once

#include "core/base/language.h"
#include "core/calibration/quantity.h"

#include <QList>

#include <map>

namespace lackmus {

/// At which a standard has its nominal value, in °C.
constexpr double usualTemperature = 25;

struct Buffer {
    double nominal = 0;
    std::map<double, double> table; ///< Its value by temperature in °C. Never empty.

    bool operator==(const Buffer&) const = default;

    /// Interpolates between rows. Nothing outside the table.
    [[nodiscard]] std::optional<double> valueAt(double celsius) const;
    /// The same, but with the nearest row outside the table. Good enough to tell buffers apart,
    /// not to calibrate with.
    [[nodiscard]] double roughValueAt(double celsius) const;
};

struct BufferSet {
    QString id;
    Text name;
    const Quantity* quantity = &phQuantity();
    QString source;
    QList<Buffer> buffers; ///< By rising nominal value.
    bool builtIn = false;

    [[nodiscard]] QString unit() const { return quantity->scale.unit; }
    /// Whether people call them buffers. Those for conductivity are standards.
    [[nodiscard]] bool hasBuffers() const { return !buffers.isEmpty() && !quantity->isCompensated; }
    /// "pH 7.00"
    [[nodiscard]] QString nameOf(const Buffer& buffer) const;
    /// The same standards for a quantity that has this one's.
    [[nodiscard]] BufferSet inUnitOf(const Quantity& other) const;
    /// What a device that measures right shows in the buffer. Nothing outside its table.
    [[nodiscard]] std::optional<double> valueFor(const Buffer& buffer, const Signal& signal) const;
};

/// The buffers of `set` in which a usable electrode could give this signal, by index. The stored
/// calibration plays no part: it is what is in doubt. A first point narrows down the second.
QList<int> plausibleBuffers(const BufferSet& set, const Signal& signal,
                            const std::optional<Anchor>& first);

} // namespace lackmus
