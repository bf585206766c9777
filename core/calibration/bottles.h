#pragma once

#include "core/base/result.h"
#include "core/calibration/quantity.h"
#include <QDate>

namespace lackmus {

constexpr int bottlesFormat = 1;

/// One of the technician's standards, as its label and its certificate describe it.
struct Bottle {
    static constexpr int longestText = 100;

    double value = 0; ///< Nominal.
    QString unit;
    QString maker;
    QString lot;
    QDate useBy;
    QString certificate;
    std::optional<double> uncertainty; ///< Expanded, with k = 2, in its unit.

    bool operator==(const Bottle&) const = default;

    [[nodiscard]] bool isExpiredOn(QDate day) const { return useBy.isValid() && useBy < day; }
    /// "pH 7.00"
    [[nodiscard]] QString name(Language in = language()) const;
    /// Its name, maker, lot and use-by date.
    [[nodiscard]] QString describe(Language in = language()) const;
};

/// There is one bottle for each value, so that a record never names the wrong one.
using Bottles = QList<Bottle>;

constexpr int mostBottles = 30;

/// The one for a standard of this nominal value. A typed value, which may be that at another
/// temperature, may be further off.
std::optional<Bottle> bottleFor(const Bottles& bottles, const Measure& value, bool typed);

/// Converts those that are standards of this quantity.
Bottles inUnitOf(const Quantity& quantity, Bottles bottles);

// A bottle as a row of a table for people: value, unit, maker, lot, use-by date, certificate and
// uncertainty.
QStringList bottleTitles();
QStringList bottleCells(const Bottle& bottle);
Result<Bottle> parseBottle(const QStringList& cells);

Result<> checkBottles(const Bottles& bottles);
/// From the data folder. None as long as there is no file.
Result<Bottles> loadBottles();
/// A file that cannot be read is left as it is.
Result<> saveBottles(Bottles bottles);

} // namespace lackmus
