#include "core/device/float_order.h"

#include "core/base/tr.h"
#include "core/profile/byte_order.h"
#include "core/profile/comparison.h"

#include <QtEndian>
#include <cmath>

namespace lackmus {
namespace {

/// 1 if the reading has its shape in this order, -1 if it has not, and 0 if it has none.
int voteOf(const Profile& profile, const Reading& reading, ByteOrder order)
{
    constexpr quint32 deviceNaN = 0x7FA00000;
    const Parameter& parameter = *reading.parameter;
    const modbus::Words words = modbus::toWords(reading.raw);
    const bool swapsBytes = order == ByteOrder::DCBA || order == ByteOrder::BADC;
    if (parameter.key == profile.orders.toldKey) {
        const qint64 code = swapsBytes ? qbswap(words[0]) : words[0];
        return profile.orders.bySetting.contains(code) && profile.orders.bySetting[code] == order
                   ? 1
                   : -1;
    }
    if (parameter.type == Type::U8)
        return (words[0] & (swapsBytes ? 0x00FF : 0xFF00)) == 0 ? 1 : -1;
    if (parameter.key == profile.orders.netmaskKey) {
        const quint32 hosts = ~joinWords(words, order);
        return (hosts & (hosts + 1)) == 0 ? 1 : -1;
    }
    if (parameter.key == profile.orders.secondsKey) {
        const double seconds =
            toNumber(Codec(profile, order).decode(parameter, reading.raw).value_or(Value()))
                .value_or(-1);
        return seconds == 0 || (seconds >= 0.01 && seconds < 1000) ? 1 : -1;
    }
    return int(parameter.type == Type::Float && joinWords(words, order) == deviceNaN);
}

} // namespace

FloatOrder detectOrder(const Profile& profile, const Snapshot& evidence)
{
    FloatOrder best;
    int bestScore = std::numeric_limits<int>::min();
    QList<ByteOrder> orders{ByteOrder::CDAB, ByteOrder::ABCD, ByteOrder::DCBA, ByteOrder::BADC};
    orders.move(orders.indexOf(profile.orders.floats), 0);
    for (const ByteOrder order : orders) {
        int score = 0;
        for (const Reading& reading : evidence.readings)
            score += reading.raw.isEmpty() ? 0 : voteOf(profile, reading, order);
        if (score > bestScore)
            best = {order};
        else if (score == bestScore)
            best.quality = Quality::Uncertain;
        bestScore = std::max(bestScore, score);
    }
    return best;
}

FloatOrder settleFloatOrder(const Profile& profile, const Snapshot& evidence)
{
    const ByteOrders& orders = profile.orders;
    FloatOrder declared{orders.floats};
    if (!orders.settingKey.isEmpty()) {
        const auto code = qint64(toNumber(evidence[orders.settingKey].value).value_or(-1));
        declared = {orders.bySetting.value(code, orders.floats),
                    orders.bySetting.contains(code) ? Quality::Good : Quality::Bad};
    }

    const Reading& celsius = evidence[orders.celsiusKey];
    const Reading& fahrenheit = evidence[orders.fahrenheitKey];
    // Zeros read the same in every order.
    if (celsius.raw.isEmpty() || fahrenheit.raw.isEmpty() || fahrenheit.raw == QByteArray(4, 0))
        return declared;
    const auto decoded = [&profile](const Reading& reading, ByteOrder order) {
        return toNumber(
            Codec(profile, order).decode(*reading.parameter, reading.raw).value_or(Value()));
    };
    const auto agreeIn = [&](ByteOrder order) {
        const auto c = decoded(celsius, order);
        const auto f = decoded(fahrenheit, order);
        return c && f && std::abs(*c) < 1000 && std::abs(*c * 1.8 + 32 - *f) < 0.5;
    };
    for (const ByteOrder order :
         {declared.order, ByteOrder::CDAB, ByteOrder::DCBA, ByteOrder::ABCD, ByteOrder::BADC}) {
        if (agreeIn(order))
            return {order};
    }
    // An error marker from a broken probe says nothing against the setting.
    if (declared.quality == Quality::Good && decoded(celsius, declared.order)
        && decoded(fahrenheit, declared.order))
        declared.quality = Quality::Uncertain;
    return declared;
}

bool dependsOnOrder(const Profile& profile, const Parameter& parameter)
{
    const Type type = parameter.type;
    return type == Type::Float
           || (profile.orders.isDetected()
               && (type == Type::U32 || type == Type::Epoch || type == Type::Ipv4));
}

QString floatOrderDoubt(const Profile& profile, Quality quality)
{
    if (profile.orders.isDetected())
        return Tr::tr("The byte order cannot be detected: choose it when you connect");
    return quality == Quality::Bad
               ? Tr::tr("The device's float format is unknown")
               : Tr::tr("The device's °C and °F disagree: the float format may be wrong");
}

} // namespace lackmus
