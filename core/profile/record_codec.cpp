#include "core/profile/record_codec.h"

#include "core/base/format.h"
#include "core/base/time_zones.h"
#include "core/base/tr.h"
#include "core/profibus/dpv1.h"

#include <QStringDecoder>
#include <QtEndian>

namespace lackmus {
namespace {

Result<Value> decodeBinaryDate(const QByteArray& data)
{
    const QList<quint8> bytes(data.begin(), data.end());
    const QDate date(1900 + bytes[6], bytes[5] & 0x3F, bytes[4] & 0x1F);
    const QTime time(bytes[3] & 0x1F, bytes[2] & 0x3F, (bytes[0] << 8 | bytes[1]) / 1000);
    // The start of 1970 is what a date holds that was never set.
    if (bytes.count(0) == bytes.size() || (date == QDate(1970, 1, 1) && time == QTime(0, 0)))
        return Value();
    if (!date.isValid() || !time.isValid())
        return fail(Cause::WrongReply, Tr::tr("Not a valid date"));
    // A device's clock knows no time zone, so its digits are shown as they are.
    return Value(QDateTime(date, time, zone::utc));
}

Value decodeSpan(const QByteArray& bytes, double scale)
{
    const qint64 milliseconds = qFromBigEndian<quint32>(bytes.constData())
                                + qFromBigEndian<quint16>(bytes.constData() + 4) * 86'400'000LL;
    if (scale == 1 && milliseconds % 1000 == 0)
        return milliseconds / 1000;
    return double(milliseconds) / 1000 / (1 / scale);
}

QString decodeVisibleString(QByteArray bytes)
{
    bytes.truncate(qsizetype(qstrlen(bytes.constData())));
    while (bytes.endsWith(' '))
        bytes.chop(1);
    QStringDecoder decoder(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    const QString text = decoder(bytes);
    return decoder.hasError() ? QString::fromLatin1(bytes) : text;
}

} // namespace

std::optional<Result<Value>> decodeRecordType(const Parameter& parameter, const QByteArray& bytes)
{
    switch (parameter.type) {
    case Type::BinaryDate:
        return decodeBinaryDate(bytes);
    case Type::Span:
        return decodeSpan(bytes, parameter.scale);
    case Type::Text:
        return Value(decodeVisibleString(bytes));
    case Type::Octets:
        return Value(formatBytes(bytes));
    default:
        return std::nullopt;
    }
}

modbus::Words packed(const Parameter& parameter, const QByteArray& bytes)
{
    return parameter.type == Type::U8 ? modbus::Words{quint8(bytes.front())}
                                      : modbus::toWords(bytes);
}

QByteArray unpacked(const Parameter& parameter, const modbus::Words& words)
{
    if (parameter.type == Type::U8)
        return {1, char(words.first())};
    QByteArray bytes = modbus::toBytes(words);
    if (parameter.type == Type::Text)
        bytes = QByteArray(bytes.constData()).leftJustified(sizeOf(parameter.location), ' ');
    return bytes.left(sizeOf(parameter.location));
}

modbus::Words encodeBinaryDate(const QDateTime& when)
{
    const auto pair = [](int high, int low) { return quint16(high << 8 | low); };
    const QDate date = when.date();
    return {quint16(when.time().second() * 1000), pair(when.time().minute(), when.time().hour()),
            pair(date.dayOfWeek() << 5 | date.day(), date.month()), pair(date.year() - 1900, 0)};
}

} // namespace lackmus
