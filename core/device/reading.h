#pragma once

#include "core/profile/codec.h"
#include "core/profile/keys.h"

#include <QJsonValue>

namespace lackmus {

enum class Quality { Good, Uncertain, Bad, Unassigned };

inline constexpr QStringView maskedSecret = u"****";

/// A value with what is known about it. A bad reading has no value, so none can be mistaken for a
/// measurement.
struct Reading {
    /// The last value before the device stopped answering.
    struct Stale {
        Value value;
        QDateTime time;
    };

    const Parameter* parameter = nullptr;
    Value value;
    QString unit;
    Quality quality = Quality::Bad;
    QString reason; ///< Why it is not good.
    QDateTime time; ///< When it was read. Invalid if it never was.
    QByteArray raw; ///< As it was on the wire.
    std::optional<Stale> stale;
    std::optional<Cause> failure; ///< Of the request for it.
    std::optional<quint8> status; ///< The byte that came with it over PROFIBUS.

    /// The value, if it is a number and of good quality.
    [[nodiscard]] std::optional<double> number() const;
    /// The value, if it is of this type and of good quality.
    template <typename T>
    [[nodiscard]] std::optional<T> as() const
    {
        if constexpr (std::is_same_v<T, double>) {
            return number();
        } else {
            const T* held = quality == Quality::Good ? std::get_if<T>(&value) : nullptr;
            return held != nullptr ? std::optional(*held) : std::nullopt;
        }
    }
    /// The value, or the stale one. That is no measurement, but still tells a setting or a mode.
    [[nodiscard]] const Value& lastKnown() const { return stale ? stale->value : value; }
    /// An enumeration's text, where the profile has one for the value.
    [[nodiscard]] QString choiceText() const;
};

/// The value for people, without its unit. A dash where there is none.
QString formatValue(const Parameter& parameter, const Value& value);
/// The value with its unit.
QString formatReading(const Reading& reading);
/// With all its digits, so that two values that differ look different. A secret stays masked.
QString formatExactly(const Parameter& parameter, const Value& value, const QString& unit);
QJsonValue toJson(const Value& value);
/// "0000 1A2B"
QString formatRaw(const modbus::Words& words);
/// Its registers, or on PROFIBUS its bytes.
QString rawTextOf(const Reading& reading);

/// "good", whatever the language.
QString codeOf(Quality quality);

/// What one call read.
struct Snapshot {
    QList<Reading> readings;
    std::optional<Error> error; ///< The first request that failed.

    /// A bad reading for one that was not asked for.
    [[nodiscard]] const Reading& operator[](const QString& key) const;
    [[nodiscard]] const Reading& operator[](const Parameter* parameter) const;
    /// Nothing unless the reading is good.
    template <typename T>
    [[nodiscard]] std::optional<T> valueOf(Key<T> key) const
    {
        return (*this)[key].template as<T>();
    }
};

} // namespace lackmus
