#pragma once

#include "core/base/language.h"

#include <QDateTime>
#include <QPointF>

#include "core/trends/mark.h"
#include <cmath>
#include <vector>

namespace lackmus {

/// One quantity of one device, in one unit.
struct TrendChannel {
    QString key;
    Text name;
    QString unit;
    QString tag;
    QString serialNumber;
    bool simulated = false;

    [[nodiscard]] bool isSameAs(const TrendChannel& other) const
    {
        return key == other.key && unit == other.unit && tag == other.tag
               && serialNumber == other.serialNumber;
    }
};

struct Sample {
    static constexpr double gap = std::numeric_limits<double>::quiet_NaN();

    Stamp time = 0;
    double value = gap; ///< A bad or missing value is a gap.

    [[nodiscard]] bool isGap() const { return std::isnan(value); }
};

struct Series {
    TrendChannel channel;
    std::vector<Sample> samples; ///< By rising time.
    /// Samples that lie further apart are not joined.
    Stamp longestStep = std::numeric_limits<Stamp>::max();

    /// Puts the samples in order, and finds `longestStep` from their usual distance.
    void settle();
    /// The sample nearest to the time, unless that is further away than a step.
    [[nodiscard]] std::optional<Sample> near(Stamp time) const;
};

struct Span {
    Stamp from = 0;
    Stamp to = 0;

    bool operator==(const Span&) const = default;
    [[nodiscard]] Stamp length() const { return to - from; }
};

struct Trend {
    QString title;
    /// Whether times are true instants. A logger's are those of its own clock, in no time zone.
    bool zoned = true;
    std::vector<Series> series;
    QList<Mark> marks;
    QStringList remarks; ///< What in its file did not become a value.

    [[nodiscard]] bool isSimulated() const;
    [[nodiscard]] std::optional<Span> span() const;
    /// When the nearest sample was taken. The time itself, where none is near.
    [[nodiscard]] Stamp sampleTimeNear(Stamp time) const;
    /// For showing: its date and time of day are right, whatever its time zone says.
    [[nodiscard]] QDateTime timeAt(Stamp time) const;
    /// With the device, where the trend has several.
    [[nodiscard]] QString nameOf(const Series& one) const;
};

/// Of the samples that are no gaps.
struct Summary {
    qsizetype count = 0;
    qsizetype gaps = 0;
    Span span;
    double lowest = 0;
    double highest = 0;
};

Summary summarise(const Series& series);

/// What to draw of a series on a plot that is `columns` wide: unbroken runs of times and values,
/// with the lowest and the highest value of each column, so that no spike gets lost.
QList<QList<QPointF>> outline(const Series& series, Span span, int columns);

} // namespace lackmus
