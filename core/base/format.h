#pragma once

#include "core/base/clock.h"
#include "core/base/language.h"
#include "core/base/result.h"

namespace lackmus {

/// Reads a typed number with a decimal comma or point, whatever the language.
Result<double> parseNumber(const QString& text);
/// What the text means if its point or comma groups thousands, as it may in the current language:
/// 1000 for a German "1.000".
std::optional<double> asThousands(const QString& text);
/// "“1.000” for “Volume” may mean 1 or 1000."
QString describeAmbiguity(const QString& typed, const QString& name, double decimal,
                          double thousands);
/// The same as `parseNumber`, but refuses a text that may mean two numbers.
Result<double> parsePlainNumber(const QString& text, const QString& name);
/// Reads a typed whole number and checks it against its limits.
Result<int> parseInteger(const QString& text, int minimum, int maximum);
/// "2027-03-31" or "31.03.2027". A month stands for its last day, as on a bottle. An empty text
/// is no date.
Result<QDate> parseExpiry(const QString& text);
/// Refuses a typed word, and names the choices.
Failure notOneOf(const QString& typed, const QStringList& choices);

/// Negative `decimals` gives as many digits as the number needs.
QString formatNumber(double value, int decimals = -1, Language in = language());
/// A number and its unit: "25.0 °C", but "pH 7.00".
QString formatQuantity(double value, int decimals, const QString& unit, Language in = language());
/// As QLocale takes it.
QString dateFormat(Language in = language());
QString formatTime(const QDateTime& time, Language in = language());
QString formatDate(QDate date, Language in = language());
/// In the largest unit that fits: "12 s", "3 days".
QString formatAge(Duration age);
/// The same without rounding down: "150 s", "90 min".
QString formatLength(Duration length);
/// "0x26A0"
QString formatHex(quint32 value, int digits = 4);
/// "01 A4 FF"
QString formatBytes(const QByteArray& bytes);
/// The same moment, such that its ISO 8601 text ends in its offset from UTC.
QDateTime withOffset(const QDateTime& time);
/// Joins the parts that are not empty.
QString joinFilled(QStringList parts, const QString& separator);

/// Replaces control characters, so that a device's text cannot steer a terminal or a layout.
QString printable(QString text);

} // namespace lackmus
