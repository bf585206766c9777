#include "core/device/float_order.h"

#include "core/base/tr.h"

#include <cmath>

namespace lackmus {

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
    if (celsius.raw.isEmpty() || fahrenheit.raw.isEmpty() || fahrenheit.raw == modbus::Words{0, 0})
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

QString floatOrderDoubt(Quality quality)
{
    return quality == Quality::Bad
               ? Tr::tr("The device's float format is unknown")
               : Tr::tr("The device's °C and °F disagree: the float format may be wrong");
}

} // namespace lackmus
