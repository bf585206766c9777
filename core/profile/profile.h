#pragma once

#include "core/base/language.h"
#include "core/link/line_settings.h"
#include "core/modbus/master.h"

#include <QHash>
#include <QMap>

namespace lackmus {

enum class Type {
    Bool, ///< The lowest bit of a register.
    U8,   ///< The low byte of a register.
    U16,
    I16,
    U32,
    Bits, ///< A register that is shown bit by bit.
    Float,
    Text,       ///< UTF-8 up to a NUL.
    Time,       ///< Year, month, day, hour, minute and second, a register each.
    Calculated, ///< Has no register. A formula works it out from other parameters.
};

/// What writing a parameter means.
enum class Access {
    ReadOnly,
    Setting,     ///< Stored in EEPROM or flash.
    Calibration, ///< Stored; a result of calibrating.
    Bus,         ///< Stored; changes how the device is reached.
    Counter,     ///< Stored; belongs to this one device.
    Volatile,    ///< Kept in RAM.
    Sequence,    ///< Kept in RAM; an input to a sequence.
    Trigger,     ///< Each write makes the device act.
};

enum class Poll {
    Demand, ///< Only when asked for.
    Once,
    Slow,
    Live,
};

/// The order of a 32-bit value's bytes on the wire, A being the most significant.
enum class ByteOrder { ABCD, CDAB, DCBA, BADC };

/// The NE 107 categories, in rising priority.
enum class Health { Ok, Maintenance, OutOfSpecification, FunctionCheck, Failure };

enum class Formula { None, DigiLineAnalogOutput };

/// Holds when the parameter `key` is one of `values`, or is a text that begins with `prefix`.
struct Condition {
    QString key;
    QList<qint64> values;
    QString prefix;
};

/// What it means when a parameter is not zero.
struct Alarm {
    Health health = Health::Failure;
    Text remedy;
};

struct Parameter {
    QString key;
    Text label;
    QString group;
    modbus::Block block;
    Type type = Type::U16;
    Access access = Access::ReadOnly;
    Poll poll = Poll::Demand;

    QString unit;
    QString unitFrom; ///< An enumeration whose present text is the unit.
    int decimals = -1;
    std::optional<double> minimum;
    std::optional<double> maximum;
    QMap<qint64, Text> texts; ///< By value, or by bit number for Type::Bits.

    std::optional<Condition> when; ///< Only some variants have it.
    QString uncertainIf;           ///< A flag that casts doubt on it.
    std::optional<Alarm> alarm;
    Formula formula = Formula::None;
    QStringList inputs;
    Text unconfirmed; ///< What the manual leaves open. The raw words are shown beside the value.

    [[nodiscard]] bool hasRegister() const { return type != Type::Calculated; }
    [[nodiscard]] bool isStored() const
    {
        return access == Access::Setting || access == Access::Calibration || access == Access::Bus
               || access == Access::Counter;
    }
};

using Parameters = QList<const Parameter*>;

struct Group {
    QString key;
    Text label;
};

/// A float that stands for a fault in place of a measurement.
struct Marker {
    float value = 0;
    Text meaning;
};

struct ByteOrders {
    ByteOrder floats = ByteOrder::ABCD;
    ByteOrder longs = ByteOrder::ABCD;
    QString settingKey; ///< A parameter that selects the order of floats.
    QMap<qint64, ByteOrder> bySetting;
    QString celsiusKey; ///< One temperature in two units, which agree only in the right order.
    QString fahrenheitKey;
};

/// A card on the Overview page.
struct Card {
    Text title;
    QStringList keys;
};

enum class CalibrationProcedure { None, DigiLine };

/// Everything that is known about a type of device before one is connected.
struct Profile {
    QString id;
    QString name;

    LineSettings line;
    int address = 1;
    int highestAddress = 247;
    modbus::Timing timing;
    int mostRead = 125;
    int mostWritten = 123;
    bool writesSingle = true; ///< Whether it knows function 06.
    ByteOrders orders;
    QList<Marker> markers;

    QList<Condition> recognition;
    QString serialKey;
    QString tagKey;
    QString variantKey;
    QStringList valueKeys; ///< The process values. The first that a variant has is its main one.
    QList<Card> cards;
    CalibrationProcedure calibration = CalibrationProcedure::None;

    QList<Group> groups;
    std::vector<Parameter> parameters;
    QHash<QString, size_t> indexByKey;

    [[nodiscard]] const Parameter* find(const QString& key) const
    {
        const auto index = indexByKey.constFind(key);
        return index == indexByKey.cend() ? nullptr : &parameters[*index];
    }

    /// The parameters with these keys. Unknown keys are left out.
    [[nodiscard]] Parameters findAll(const QStringList& keys) const
    {
        Parameters found;
        for (const QString& key : keys) {
            if (const Parameter* parameter = find(key))
                found << parameter;
        }
        return found;
    }
};

} // namespace lackmus
