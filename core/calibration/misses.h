#pragma once

#include "core/calibration/judgement.h"

namespace lackmus {

/// A reading outside the tolerance is not made good by a good one in another standard. It stays
/// open until that standard is read again, or an adjustment has dealt with it.

/// Whether two references are close enough to stand for each other.
bool isSameStandard(const QString& unit, double one, double other);

/// What is open once these readings have been taken, with those of them that fail.
Misses afterReading(Misses open, const Tolerance& tolerance, const QList<Point>& readings);
/// What is open after an adjustment that began with these readings. A zero point moves all
/// readings alike, and any other adjustment makes them anew.
Misses afterAdjusting(Misses open, const Tolerance& tolerance, const QList<Point>& asFound,
                      bool isZeroPoint);
/// What is open, and none of these readings has been taken in.
Misses notCoveredBy(Misses open, const Tolerance& tolerance, const QList<Point>& readings);

} // namespace lackmus
