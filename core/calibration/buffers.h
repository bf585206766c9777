#pragma once

#include "core/base/language.h"
#include "core/calibration/electrode.h"

#include <QList>

#include <map>

namespace lackmus {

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
    Electrode electrode = Electrode::Ph;
    QString source;
    QList<Buffer> buffers; ///< By rising nominal value.
    bool builtIn = false;

    [[nodiscard]] QString unit() const { return electrode == Electrode::Ph ? "pH" : "mV"; }
    /// "pH 7.00"
    [[nodiscard]] QString nameOf(const Buffer& buffer) const;
};

/// An electrode's signal in a solution.
struct Signal {
    double millivolts = 0;
    double celsius = 25;
};

/// A signal, and the value that the solution is known to have.
struct Anchor {
    Signal signal;
    double reference = 0;
};

/// The buffers of `set` in which a usable electrode could give this signal, by index. The stored
/// calibration plays no part: it is what is in doubt. A first point narrows down the second.
QList<int> plausibleBuffers(const BufferSet& set, const Signal& signal,
                            const std::optional<Anchor>& first);

/// Whether a usable electrode could give this signal in a solution of this value.
bool isPlausible(Electrode electrode, double value, const Signal& signal,
                 const std::optional<Anchor>& first);

} // namespace lackmus
