#pragma once

#include "core/base/language.h"
#include "core/line/timing.h"
#include "core/modbus/protocol.h"
#include "core/profile/driver.h"
#include "core/profile/location.h"

#include <QHash>
#include <QMap>

#include <QDateTime>
#include <variant>

namespace lackmus {

/// A parameter's value. `std::monostate` is the absence of one.
using Value = std::variant<std::monostate, qint64, double, QString, QDateTime>;

enum class Type {
    Bool, ///< The lowest bit of a register.
    U8,   ///< The low byte of a register.
    U16,
    I16,
    U32,
    I32,
    U64,
    I64,
    Bits, ///< A register that is shown bit by bit.
    Span, ///< Milliseconds (four bytes) and days (two). Its value is in seconds.
    Double,
    Float,
    Text,       ///< UTF-8 up to a NUL.
    Time,       ///< Year, month, day, hour, minute and second, a register each.
    Epoch,      ///< Seconds since 1970 on the device's clock.
    PackedTime, ///< Milliseconds (two bytes), minute, hour, day, month and years since 1900.
    BinaryDate, ///< The same as PROFIBUS has it: the high byte first, and flags in the spare bits.
    Ipv4,
    Octets,     ///< Shown in hexadecimal.
    Code,       ///< Four hexadecimal digits, a byte each, the second before the first.
    Calculated, ///< Has no register. The driver works it out from other parameters.
};

/// What writing a parameter means.
enum class Access {
    ReadOnly,
    Setting,     ///< Stored in EEPROM or flash.
    Calibration, ///< Stored; a result of calibrating.
    Bus,         ///< Stored; changes how the device is reached.
    Interface,   ///< Stored; a bus setting that Lackmus can follow.
    Override,    ///< Stored; forces an output.
    Secret,      ///< Stored; never shown or saved.
    Counter,     ///< Stored; belongs to this one device.
    Volatile,    ///< Kept in RAM.
    Sequence,    ///< Kept in RAM; an input to a sequence.
    Trigger,     ///< Each write makes the device act.
};

enum class Poll {
    Demand, ///< Only when asked for.
    Once,
    Survey, ///< Tells what is fitted. Read first, and then every few minutes.
    Slow,
    Live,
};

/// The order of a 32-bit value's bytes on the wire, A being the most significant.
enum class ByteOrder { ABCD, CDAB, DCBA, BADC };

/// The NE 107 categories, in rising priority.
enum class Health { Ok, Maintenance, OutOfSpecification, FunctionCheck, Failure };

/// Holds when the parameter `key` is one of `values`, or is a text that begins with `prefix`.
/// Negated, it holds for any other number, or any text that is not empty.
struct Condition {
    QString key;
    QList<qint64> values;
    QString prefix;
    bool negated = false;
};

/// What is known about a diagnostic code.
struct CodeText {
    Text text;
    Text remedy;
};

/// What it means when a parameter is not zero, or has one of `values`.
struct Alarm {
    Health health = Health::Failure;
    Text remedy;
    std::optional<int> code;
    QList<qint64> values;

    [[nodiscard]] bool isRaisedBy(double number) const
    {
        return values.isEmpty() ? number != 0 : values.contains(qint64(number));
    }
};

struct Interval {
    double lowest = 0;
    double highest = 0;

    [[nodiscard]] bool contains(double number) const
    {
        return number >= lowest && number <= highest;
    }
};

/// Which values make sense, among those that the device takes.
struct Expectation {
    std::optional<Condition> when;
    std::optional<Interval> possible; ///< Any other is written only by force.
    std::optional<Interval> usual;    ///< Any other gets a caution.
};

/// A number that stands for a fault in place of a measurement.
struct Marker {
    double value = 0;
    Text meaning;
};

struct Parameter {
    QString key;
    Text label;
    QString group;
    Location location;
    modbus::Block
        whole; ///< What must be read with it, where the device gives its group only whole.
    std::optional<ByteOrder> order; ///< In place of the profile's.
    bool hasStatus = false;         ///< Its last byte is a status of the PA profile.
    bool isPadded =
        false; ///< A text of ASCII characters filled up with blanks, in place of UTF-8 with a NUL.
    bool takesAnyFloat = false;    ///< The largest ones are no error markers.
    quint16 mask = 0;              ///< Its bits, where it shares its register.
    bool optional = false;         ///< A device may lack it without that being an error.
    bool mayBeFloat = false;       ///< A count of seconds that later firmware sends as a float.
    bool isNamedByUnit = false;    ///< Its label does not say what it measures.
    bool isNetworkSetting = false; ///< It changes how the device is reached over Ethernet only.
    /// It goes into a backup although it is not stored: the device measures it, or else it is set.
    bool isKeptInBackup = false;
    QString writtenTo; ///< The parameter that takes a write in its place.
    Type type = Type::U16;
    Access access = Access::ReadOnly;
    Poll poll = Poll::Demand;

    QString unit;
    QString unitFrom;      ///< An enumeration whose present text is the unit.
    double scale = 1;      ///< From what the device holds to what people use.
    double offset = 0;     ///< It is added after the scale.
    QList<Marker> markers; ///< As the device holds them.
    int decimals = -1;
    int digits = 0; ///< Significant digits, in place of decimals, where the quantity varies.
    std::optional<double> minimum;
    std::optional<double> maximum;
    QString minimumFrom; ///< Parameters whose values narrow the range.
    QString maximumFrom;
    std::optional<double> leastMaximum; ///< `maximumFrom` narrows it no further than this.
    QString highestDigits;              ///< Of a code.
    QList<Expectation> expectations;    ///< The first whose condition holds counts.
    QString notAbove;                   ///< A parameter that it must not exceed.
    bool drifts = false;                ///< The device changes it all the time.
    bool sendsStatus =
        false; ///< It takes effect only if `statusFrom`, the next register, comes with it.
    Value factory;
    QMap<qint64, QString> units; ///< By value, for those who take their unit from it.
    QMap<qint64, double> ends;   ///< By value, for those who take their maximum from it.
    Text caution;                ///< To be read before writing it.
    QMap<qint64, Text> texts;    ///< By value, or by bit number for Type::Bits.

    std::optional<Condition> when; ///< Only some variants have it.
    QStringList uncertainIf;       ///< Flags that cast doubt on it.
    QString statusFrom;            ///< Its quality: 0 good, 1 uncertain, 2 bad, 3 not assigned.
    QString assignedBy;            ///< Such a status, of which only "not assigned" counts.
    std::optional<Alarm> alarm;
    QStringList inputs;     ///< What it is calculated from.
    QStringList rescaledBy; ///< The ends of two ranges, between which it is rescaled.
    Text unconfirmed; ///< What the manual leaves open. The raw words are shown beside the value.

    [[nodiscard]] bool hasLocation() const { return type != Type::Calculated; }
    [[nodiscard]] bool isReal() const { return type == Type::Float || type == Type::Double; }
    [[nodiscard]] bool isConverted() const { return scale != 1 || offset != 0; }
    /// This way round, a step of 0.01 stays exact.
    [[nodiscard]] double fromRaw(double raw) const
    {
        return (raw + offset * (1 / scale)) / (1 / scale);
    }
    [[nodiscard]] double toRaw(double value) const { return (value - offset) / scale; }
    /// Whether it is a switch that overrules the process, and so counts for the status.
    [[nodiscard]] bool isForcingSwitch() const { return alarm && access == Access::Override; }
    /// Empty unless it lies in registers.
    [[nodiscard]] modbus::Block registers() const
    {
        const auto* block = std::get_if<modbus::Block>(&location);
        return block != nullptr ? *block : modbus::Block();
    }
    /// How many bytes of text fit.
    [[nodiscard]] int textRoom() const { return sizeOf(location) - (isPadded ? 0 : 1); }
    [[nodiscard]] bool isStored() const
    {
        return access != Access::ReadOnly && access < Access::Volatile;
    }
};

using Parameters = QList<const Parameter*>;

struct Group {
    QString key;
    Text label;
    /// Where it is one of several that are alike: the label that they share, with "#" for the
    /// number, and its own number.
    Text series;
    int number = 0;
};

struct ByteOrders {
    ByteOrder floats = ByteOrder::ABCD;
    ByteOrder longs = ByteOrder::ABCD;
    bool swapsWords = false; ///< The two bytes of a value that takes one register.
    bool swapsText = false;
    QString settingKey; ///< A parameter that selects the order of floats.
    QMap<qint64, ByteOrder> bySetting;
    QString celsiusKey; ///< One temperature in two units, which agree only in the right order.
    QString fahrenheitKey;
    QString netmaskKey; ///< Two values of known shape, for a device that does not tell its order.
    QString secondsKey;
    QString toldKey; ///< Later firmware tells it all the same, by the codes of `bySetting`.

    /// Whether one detected order rules floats and longs, and swaps the bytes of all else too.
    [[nodiscard]] bool isDetected() const { return !netmaskKey.isEmpty(); }
};

enum class Page { Overview, Diagnostics, Sensors, Analyzer, Sampler, Service };

/// A few parameters that are shown together.
struct Card {
    Text title;
    QStringList keys;
    Page page = Page::Overview;
    QString onlyWith; ///< A parameter that the device must have for the card to be shown.
    std::optional<Condition> onlyIf;
    QList<std::pair<Condition, QStringList>> rowsIf; ///< Keys that are shown only while it holds.
};

/// The parameters that hold where a device answers.
struct PlaceKeys {
    QString address;
    QString baud; ///< Enumerations whose texts are "9600" and "8E1".
    QString format;
};

/// How Lackmus calculates the coefficients of a device that does not calibrate itself.
enum class Formula { None, Ph, Orp, CellConstant };

/// A profile's `calibration` block. Each key may be empty.
struct CalibrationKeys {
    Formula formula = Formula::None;
    QString value;
    QString temperature; ///< That which the device compensates with.
    QString zero;
    QString slope;
    QString cell;
    QStringList outputs;
    QStringList holds;
};

/// Of each inner list, one must hold.
using Rules = QList<QList<Condition>>;

/// Everything that is known about a type of device before one is connected.
struct Profile {
    QString id;
    QString furtherId; ///< Of a type that has the registers of one of several others.
    QString series;    ///< The same for the models of one file.
    bool builtIn = false;
    const Protocol* protocol = &modbus::protocol();
    QString likeId; ///< The same device on another bus, which lends it labels and texts.
    Text name;
    std::optional<std::pair<Condition, Text>> otherName;

    LineSettings line;
    int address = 1;
    int highestAddress = 247;
    QList<int> bauds; ///< All that it can be set to.
    QList<CharFormat> formats;
    bool knowsJBus = false; ///< It can be set to number each register one higher.
    PlaceKeys placeKeys;
    std::optional<int> tcpUnit; ///< Its unit id on Modbus TCP, if it has a network port of its own.
    Timing timing;
    int mostRead = 125;
    int mostWritten = 123;
    bool writesSingle = true; ///< Whether it knows function 06.
    bool hasLoopTest = false; ///< Whether it knows function 08.
    ByteOrders orders;
    QList<Marker> markers;

    Rules recognition; ///< A device that breaks these is not trusted.
    Rules hints;       ///< These must hold too, unless the user names the type.
    QString markKey;   ///< A text that tells a simulated device, where there is no serial number.
    QString serialKey;
    QString tagKey;
    QString variantKey;
    QString terminationKey;
    QString watchdogKey;         ///< The seconds within which it needs a request.
    QStringList lineCounterKeys; ///< Its own count of good and bad frames.
    QStringList valueKeys; ///< The process values. The first that a variant has is its main one.
    QStringList tileKeys;  ///< Those of them that are shown large.
    QList<Card> cards;
    CalibrationKeys calibration;
    QString family = "generic"; ///< The name of its driver.
    std::unique_ptr<const Driver> driver;
    QMap<int, CodeText> codes;
    Text refusedWrite; ///< What to check when it refuses a write.
    Text afterWrite;   ///< What the user must know after each write.
    Text unassigned;   ///< Where its inputs are assigned.

    QList<Group> groups;
    std::vector<Parameter> parameters;
    QHash<QString, size_t> indexByKey;

    [[nodiscard]] const Parameter* find(const QString& key) const
    {
        const auto index = key.isEmpty() ? indexByKey.cend() : indexByKey.constFind(key);
        return index == indexByKey.cend() ? nullptr : &parameters[*index];
    }

    /// The label, after that of its group.
    [[nodiscard]] QString titleOf(const Parameter& parameter) const
    {
        const auto group = std::ranges::find(groups, parameter.group, &Group::key);
        return group->label.get() + ": " + parameter.label.get();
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

using ProfilePointer = std::shared_ptr<const Profile>;

} // namespace lackmus
