#pragma once

#include "core/profile/profile.h"

/// The units in other makers' files.
namespace lackmus {

/// Without its brackets. Empty for a dash.
QString unitInCell(const QString& cell);
/// The unit in a name like "Temp (°C)" or "SpCond µS/cm". Empty if none is known there.
QString unitInName(const QString& name);
/// Whether enough of the cells are known units.
bool mayBeUnits(const QStringList& cells);
/// What a quantity can be at all, going by its unit or else its name.
std::optional<Interval> possibleRange(const QString& unit, const QString& name);

} // namespace lackmus
