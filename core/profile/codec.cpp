#include "core/profile/codec.h"

#include "core/base/format.h"
#include "core/base/time_zones.h"
#include "core/base/tr.h"
#include "core/profile/byte_order.h"
#include "core/profile/comparison.h"
#include "core/profile/record_codec.h"

#include <QHostAddress>
#include <QStringDecoder>
#include <QtEndian>

#include <bit>
#include <charconv>
#include <cmath>
#include <utility>

namespace lackmus {
namespace {

using modbus::Words;

/// Numbers pass through doubles, which are exact only so far.
constexpr double largestWhole = 1e15 - 1;

/// The double with the float's shortest decimal spelling: 7.02, not 7.019999980926514.
double widen(float value)
{
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
    double wide = value;
    std::from_chars(digits.data(), end, wide);
    return wide;
}

QString decodeUtf8(const Words& words)
{
    const QByteArray bytes = modbus::toBytes(words);
    // A decoder with state holds back a last character that was cut in half.
    QStringDecoder decoder(QStringDecoder::Utf8);
    const QString text = decoder(QByteArrayView(bytes.constData()));
    return decoder.hasError() ? QString::fromLatin1(bytes.constData()) : text;
}

Result<Value> decodeTime(const Words& words)
{
    const auto low = [&words](int index) { return words[index] & 0xFF; };
    if (words[0] == 0 && low(1) == 0 && low(2) == 0)
        return Value();
    const QDate date(words[0], low(1), low(2));
    const QTime time(low(3), low(4), low(5));
    if (!date.isValid() || !time.isValid() || date.year() < 1970 || date.year() > 9999)
        return fail(Cause::WrongReply, Tr::tr("Not a valid date"));
    const QDateTime local(date, time);
    // An hour that this computer's time zone skips is still what the device's clock said.
    return Value(local.isValid() && local.time() == time ? local
                                                         : QDateTime(date, time, zone::utc));
}

/// The editions of the manual put the two bytes in different orders. Whole seconds tell which it
/// is.
quint16 secondsIn(quint16 first, quint16 second)
{
    const int highFirst = first << 8 | second;
    const int lowFirst = second << 8 | first;
    const bool isLowFirst = highFirst > 59'999 || (lowFirst % 1000 == 0 && lowFirst < 60'000);
    return quint16((isLowFirst ? lowFirst : highFirst) / 1000);
}

/// Which half of a register holds the even byte is not documented. Only one way gives a valid date.
/// The hour's spare bits may tell of summer time, and the day's of the weekday.
Result<Value> decodePackedTime(const Words& words)
{
    if (words.count(0) == words.size())
        return Value();
    for (const bool swapped : {false, true}) {
        const QByteArray bytes = modbus::toBytes(words);
        const auto byte = [&](int index) {
            return quint16(quint8(bytes[swapped ? index ^ 1 : index]));
        };
        Result<Value> time =
            decodeTime({quint16(1900 + byte(6)), byte(5), quint16(byte(4) & 0x1F),
                        quint16(byte(3) & 0x7F), byte(2), secondsIn(byte(0), byte(1))});
        // The start of 1970 is what a date holds that was never set.
        if (const auto* moment = time ? std::get_if<QDateTime>(&*time) : nullptr;
            moment != nullptr && moment->date() == QDate(1970, 1, 1)
            && moment->time() == QTime(0, 0))
            return Value();
        if (time)
            return time;
    }
    return fail(Cause::WrongReply, Tr::tr("Not a valid date"));
}

/// A device's clock knows no time zone, so its digits are shown as they are.
Value decodeEpoch(quint32 seconds)
{
    return seconds == 0 ? Value() : Value(QDateTime::fromSecsSinceEpoch(seconds, zone::utc));
}

Words encodePackedTime(const QDateTime& when)
{
    const auto pair = [](int even, int odd) { return quint16(even << 8 | odd); };
    const int milliseconds = when.time().second() * 1000;
    return {pair(milliseconds & 0xFF, milliseconds >> 8),
            pair(when.time().minute(), when.time().hour()),
            pair(when.date().day(), when.date().month()), pair(when.date().year() - 1900, 0)};
}

/// `bits` is how it lies in the registers, since manuals give the marker of a signed number either
/// way.
Result<Value> decodeWhole(const Parameter& parameter, qint64 whole, quint64 bits)
{
    for (const Marker& marker : parameter.markers) {
        if (marker.value == double(whole) || marker.value == double(bits))
            return fail(Cause::WrongReply, marker.meaning.get());
    }
    if (std::abs(parameter.type == Type::U64 ? double(bits) : double(whole)) > largestWhole)
        return fail(Cause::WrongReply, Tr::tr("More than 15 digits"));
    return parameter.isConverted() ? Value(parameter.fromRaw(double(whole))) : Value(whole);
}

Result<Value> decodeUnsigned(const Parameter& parameter, quint64 bits)
{
    return decodeWhole(parameter, qint64(bits), bits);
}

quint64 joinFour(const Words& words, ByteOrder order)
{
    return qFromBigEndian<quint64>(modbus::toBytes(straighten(words, order)).constData());
}

Words splitFour(quint64 bits, ByteOrder order)
{
    return straighten(
        {quint16(bits >> 48U), quint16(bits >> 32U), quint16(bits >> 16U), quint16(bits)}, order);
}

bool isNumeric(Type type)
{
    return type <= Type::Float;
}

std::pair<double, double> limitsOf(const Parameter& parameter)
{
    if (parameter.takesAnyFloat)
        return {-3.4028235e38, 3.4028235e38};
    switch (parameter.type) {
    case Type::Bool:
        return {0, 1};
    case Type::U8:
        return {0, 0xFF};
    case Type::I16:
        return {-0x8000, 0x7FFF};
    case Type::U32:
        return {0, 0xFFFFFFFF};
    case Type::I32:
        return {-0x1p31, 0x1p31 - 1};

    case Type::U64:
        return {0, largestWhole};
    case Type::I64:
        return {-largestWhole, largestWhole};
    case Type::Span:
        return {0, 0xFFFF * 86400.0};
    case Type::Double:
    case Type::Float:
        return {-1e30, 1e30}; // Devices use what lies beyond as error markers.
    default:
        return {0, 0xFFFF};
    }
}

Failure refusal(const Parameter& parameter, const QString& why)
{
    return fail(Cause::BadInput,
                Tr::tr("This is not a valid value for “%1”.").arg(parameter.label.get()), why);
}

Result<Words> encodeText(const Parameter& parameter, const QString& text)
{
    QByteArray bytes = text.toUtf8();
    const int room = parameter.textRoom();
    if (bytes.size() > room) {
        return refusal(parameter, Tr::tr("The text takes %1 bytes, and there is room for %2.")
                                      .arg(bytes.size())
                                      .arg(room));
    }
    if (printable(text) != text)
        return refusal(parameter, Tr::tr("The text holds control characters."));
    if (parameter.isPadded && bytes.size() != text.size())
        return refusal(parameter, Tr::tr("Over PROFIBUS, a text can hold only ASCII characters."));
    return modbus::toWords(bytes.append(2 - bytes.size() % 2, '\0'));
}

Result<Value> decodeCode(const Words& words)
{
    QString digits;
    for (const quint16 word : words) {
        if ((word & 0xF0F0) != 0)
            return fail(Cause::WrongReply, Tr::tr("Not a valid code"));
        digits += QString::number(word & 0xF, 16) + QString::number(word >> 8, 16);
    }
    return Value(digits.toUpper());
}

Result<Words> encodeCode(const Parameter& parameter, QString digits)
{
    digits.remove(u' ');
    const QString& highest = parameter.highestDigits;
    bool valid = digits.size() == highest.size();
    Words words(2);
    for (int index = 0; valid && index < digits.size(); ++index) {
        const int digit = digits.mid(index, 1).toInt(&valid, 16);
        valid = valid && digit <= highest.mid(index, 1).toInt(nullptr, 16);
        words[index / 2] |= quint16(digit << (index % 2 * 8));
    }
    if (!valid)
        return refusal(parameter,
                       Tr::tr("It must have four digits, none higher than in %1.").arg(highest));
    return words;
}

/// Flags may lie in either of two registers, the other being 0.
qint64 maskedBits(const Parameter& parameter, const Words& words)
{
    return (words.first() | words.last()) & (parameter.mask != 0 ? parameter.mask : 0xFFFF);
}

/// Four decimal numbers. QHostAddress would read one with a leading zero as octal.
std::optional<quint32> parseIpv4(const QString& text)
{
    const QStringList parts = text.split(u'.');
    quint32 address = 0;
    for (const QString& part : parts) {
        const Result<int> number = parseInteger(part, 0, 255);
        if (!number || !part.front().isDigit() || parts.size() != 4)
            return std::nullopt;
        address = address << 8 | quint32(*number);
    }
    return address;
}

/// Whether nothing but rounding and spelling sets the two apart.
bool survives(const Parameter& parameter, const Value& wanted, const Value& stored)
{
    const auto number = toNumber(wanted);
    if (const auto held = toNumber(stored); number && held)
        return std::abs(*held - *number)
               <= 2e-6 * std::max({std::abs(*number), parameter.scale, std::abs(parameter.offset)});
    if (parameter.type == Type::Code || parameter.type == Type::Ipv4)
        return true;
    const auto* text = std::get_if<QString>(&wanted);
    const auto* heldText = std::get_if<QString>(&stored);
    // PROFIBUS fills a text up with blanks.
    if (text != nullptr && heldText != nullptr && parameter.isPadded)
        return heldText->leftJustified(text->size()) == *text;
    return isSameValue(parameter, wanted, stored);
}

Words encodeTime(const QDateTime& when)
{
    const QDate date = when.date();
    const QTime time = when.time();
    return {quint16(date.year()), quint16(date.month()),  quint16(date.day()),
            quint16(time.hour()), quint16(time.minute()), quint16(time.second())};
}

} // namespace

std::pair<double, double> rangeOf(const Parameter& parameter)
{
    const double lowest = limitsOf(parameter).first * parameter.scale + parameter.offset;
    const double highest = limitsOf(parameter).second * parameter.scale + parameter.offset;
    return {std::max(parameter.minimum.value_or(lowest), lowest),
            std::min(parameter.maximum.value_or(highest), highest)};
}

Failure outOfRange(const Parameter& parameter, double minimum, double maximum)
{
    const auto text = [](double limit) {
        return std::abs(limit) < 1e15 ? formatNumber(limit) : QLocale().toString(limit);
    };
    return refusal(parameter,
                   Tr::tr("It must lie between %1 and %2.").arg(text(minimum), text(maximum)));
}

ByteOrder Codec::orderOf(const Parameter& parameter) const
{
    return parameter.order.value_or(
        parameter.isReal() || m_profile->orders.isDetected() ? m_floats : m_profile->orders.longs);
}

Words Codec::inOrder(const Parameter& parameter, Words words) const
{
    const ByteOrders& orders = m_profile->orders;
    bool swaps = parameter.type == Type::Text || parameter.type == Type::Octets ? orders.swapsText
                                                                                : orders.swapsWords;
    if (parameter.order || orders.isDetected())
        swaps = swapsBytes(orderOf(parameter));
    return swaps && !parameter.registers().holdsBits()
               ? straighten(std::move(words), ByteOrder::BADC)
               : words;
}

Result<Value> Codec::decode(const Parameter& parameter, const QByteArray& bytes) const
{
    if (std::holds_alternative<modbus::Block>(parameter.location))
        return decodeWords(parameter, modbus::toWords(bytes));
    if (const auto value = decodeRecordType(parameter, bytes))
        return *value;
    return decodeWords(parameter, packed(parameter, bytes));
}

Result<Value> Codec::decodeWords(const Parameter& parameter, const Words& words) const
{
    const Words plain = inOrder(parameter, words);
    const ByteOrder order = orderOf(parameter);
    switch (parameter.type) {
    case Type::Bool:
        return Value(
            qint64{parameter.mask != 0 ? int(maskedBits(parameter, plain) != 0) : plain[0] & 1});
    case Type::U8:
        return decodeUnsigned(parameter, plain[0] & 0xFFU);
    case Type::U16:
        return decodeUnsigned(parameter,
                              parameter.mask != 0
                                  ? maskedBits(parameter, plain) >> std::countr_zero(parameter.mask)
                                  : plain[0]);
    case Type::Bits:
        return Value(maskedBits(parameter, plain));
    case Type::Code:
        return decodeCode(plain);
    case Type::I16:
        return decodeWhole(parameter, qint16(plain[0]), plain[0]);
    case Type::I32:
        return decodeWhole(parameter, qint32(joinWords(words, order)), joinWords(words, order));
    case Type::U64:
    case Type::I64:
        return decodeUnsigned(parameter, joinFour(words, order));
    case Type::U32:
        // The bits of any float from 1 up would be a count of more than 33 years.
        if (parameter.mayBeFloat && joinWords(words, order) >= std::bit_cast<quint32>(1.0F))
            return decodeFloat(parameter, words);
        return decodeUnsigned(parameter, joinWords(words, order));
    case Type::Double:
    case Type::Float:
        return decodeFloat(parameter, words);
    case Type::Text:
        return Value(decodeUtf8(plain));
    case Type::Time:
        return decodeTime(plain);
    case Type::Epoch:
        return decodeEpoch(joinWords(words, order));
    case Type::PackedTime:
        return decodePackedTime(plain);
    case Type::Ipv4:
        return Value(QHostAddress(joinWords(words, order)).toString());
    case Type::Octets:
        return Value(QString(modbus::toBytes(plain).toHex(':').toUpper()));
    case Type::Span:
    case Type::BinaryDate:
    case Type::Calculated:
        break;
    }
    return Value();
}

Result<Value> Codec::decodeFloat(const Parameter& parameter, const Words& words) const
{
    const bool isDouble = parameter.type == Type::Double;
    const ByteOrder order = parameter.order.value_or(m_floats);
    const double number = isDouble ? std::bit_cast<double>(joinFour(words, order))
                                   : widen(std::bit_cast<float>(joinWords(words, order)));
    if (!std::isfinite(number))
        return fail(Cause::WrongReply, Tr::tr("Not a number"));
    for (const QList<Marker>* markers : {&parameter.markers, &m_profile->markers}) {
        for (const Marker& marker : *markers) {
            // Firmware that calculates its markers may miss the nearest float.
            if (std::abs(number - marker.value) <= std::abs(marker.value) * 1e-5)
                return fail(Cause::WrongReply, marker.meaning.get());
        }
    }
    if (std::abs(number) > limitsOf(parameter).second)
        return fail(Cause::WrongReply, Tr::tr("Unknown error marker %1").arg(number));
    if (!parameter.texts.isEmpty() && std::abs(number) < 1e9 && std::trunc(number) == number)
        return Value(qint64(number));
    if (!parameter.isConverted())
        return Value(number);
    const double value = number * parameter.scale + parameter.offset;
    return Value(isDouble ? value : widen(float(value)));
}

Result<QByteArray> Codec::encode(const Parameter& parameter, const Value& value) const
{
    const auto number = toNumber(value);
    const Result<Words> words = isNumeric(parameter.type) && number
                                    ? encodeNumber(parameter, *number)
                                    : encodeOther(parameter, value);
    if (!words)
        return fail(words.error());
    QByteArray bytes = std::holds_alternative<modbus::Block>(parameter.location)
                           ? modbus::toBytes(*words)
                           : unpacked(parameter, *words);
    if (const Result<Value> stored = decode(parameter, bytes);
        !stored || !survives(parameter, value, *stored))
        return refusal(parameter, Tr::tr("The device has no way to hold it."));
    return bytes;
}

Result<Value> Codec::asStored(const Parameter& parameter, const Value& value) const
{
    return encode(parameter, value).and_then([&](const QByteArray& bytes) {
        return decode(parameter, bytes);
    });
}

Result<Words> Codec::encodeOther(const Parameter& parameter, const Value& value) const
{
    const Type type = parameter.type;
    if (const auto* text = std::get_if<QString>(&value)) {
        if (type == Type::Text)
            return encodeText(parameter, *text).map([&](const Words& words) {
                return inOrder(parameter, words);
            });
        if (type == Type::Code)
            return encodeCode(parameter, *text).map([&](const Words& words) {
                return inOrder(parameter, words);
            });
        if (const auto address = parseIpv4(*text); address && type == Type::Ipv4)
            return splitWords(*address, orderOf(parameter));
        if (type == Type::Ipv4)
            return refusal(
                parameter,
                Tr::tr("It must be four numbers from 0 to 255, with points between them."));
    }
    if (const auto* time = std::get_if<QDateTime>(&value); time != nullptr && time->isValid()) {
        if (type == Type::Time || type == Type::PackedTime)
            return inOrder(parameter,
                           type == Type::Time ? encodeTime(*time) : encodePackedTime(*time));
        if (type == Type::BinaryDate)
            return encodeBinaryDate(*time);
        const qint64 seconds = time->toSecsSinceEpoch() + time->offsetFromUtc();
        if (type == Type::Epoch && !std::in_range<quint32>(seconds))
            return refusal(parameter, Tr::tr("It must lie between %1 and %2.").arg(1970).arg(2106));
        if (type == Type::Epoch)
            return splitWords(quint32(seconds), orderOf(parameter));
    }
    return refusal(parameter, Tr::tr("It is of the wrong type."));
}

Result<Words> Codec::encodeNumber(const Parameter& parameter, double number) const
{
    const auto [minimum, maximum] = rangeOf(parameter);
    if (std::isnan(number) || number < minimum || number > maximum)
        return outOfRange(parameter, minimum, maximum);
    number = parameter.toRaw(number);
    const ByteOrder order = orderOf(parameter);
    Words asFloat = parameter.type == Type::Double
                        ? splitFour(std::bit_cast<quint64>(number), order)
                        : splitWords(std::bit_cast<quint32>(float(number)), order);
    if (parameter.isReal() && parameter.texts.isEmpty())
        return asFloat;
    const qint64 whole = std::llround(number);
    if (std::abs(double(whole) - number) > std::max(1e-6, std::abs(number) * 4e-16))
        return refusal(
            parameter,
            parameter.scale == 1
                ? Tr::tr("It must be a whole number.")
                : Tr::tr("It must be a multiple of %1.").arg(formatNumber(parameter.scale)));
    if (parameter.type != Type::Bits && !parameter.texts.isEmpty()
        && !parameter.texts.contains(whole))
        return refusal(parameter, Tr::tr("It is not one of the choices."));
    if (parameter.isReal())
        return asFloat;
    if (parameter.type == Type::Span)
        return splitWords(quint32(whole % 86400 * 1000), ByteOrder::ABCD) << quint16(whole / 86400);
    if (parameter.type == Type::U32 || parameter.type == Type::I32)
        return splitWords(quint32(whole), order);
    if (parameter.type == Type::U64 || parameter.type == Type::I64)
        return splitFour(quint64(whole), order);
    return inOrder(parameter, {quint16(whole)});
}

} // namespace lackmus
