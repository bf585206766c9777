#pragma once

#include <QTimeZone>

/// What to give to QDateTime. Qt 6.4 lacks the new way, and later ones warn of the old.
namespace lackmus::zone {

#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
inline constexpr auto utc = QTimeZone::UTC;
inline constexpr auto local = QTimeZone::LocalTime;
#else
inline constexpr auto utc = Qt::UTC;
inline constexpr auto local = Qt::LocalTime;
#endif

} // namespace lackmus::zone
