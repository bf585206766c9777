#pragma once

#include <QList>
#include <QtGlobal>

namespace lackmus {

/// The least round distance (1, 2 or 5 times a power of ten) that splits `length` into `count`
/// parts at most.
double roundStep(double length, int count);
/// How many decimals its multiples need.
int decimalsOf(double step);
/// The same for milliseconds, in steps that suit a clock.
qint64 roundTimeStep(qint64 length, int count);

} // namespace lackmus
