#pragma once

#include "core/base/clock.h"
#include "core/base/result.h"

namespace lackmus {

/// Reads a typed number with a decimal comma or point, whatever the language.
Result<double> parseNumber(const QString& text);
/// Reads a typed whole number and checks it against its limits.
Result<int> parseInteger(const QString& text, int minimum, int maximum);

/// In the current language. Negative `decimals` gives as many digits as the number needs.
QString formatNumber(double value, int decimals = -1);
/// A number and its unit: "25.0 °C", but "pH 7.00".
QString formatQuantity(double value, int decimals, const QString& unit);
QString formatTime(const QDateTime& time);
QString formatDate(QDate date);
/// In the largest unit that fits: "12 s", "3 days".
QString formatAge(Duration age);
/// "0x26A0"
QString formatHex(quint32 value, int digits = 4);

/// Replaces control characters, so that a device's text cannot steer a terminal or a layout.
QString printable(QString text);

} // namespace lackmus
