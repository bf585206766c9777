#pragma once

#include "core/base/clock.h"

#include <QHash>

namespace lackmus::modbus {

/// How much longer than its device a gateway may take.
///
/// Some gateways try a missing device for seconds and then report it, and further requests queue
/// up behind that one. Others say nothing. The first silence is therefore waited out, and tells
/// which kind this is.
class GatewayWait
{
public:
    [[nodiscard]] Duration allowance() const;

    void asked(int unit, Instant now);
    /// `isReport` is for the gateway's word that the device is missing.
    void answered(int unit, bool isReport, Instant now);
    void hungUp(Instant now);

private:
    static constexpr Duration firstWait = 3s;

    /// Whether the last request has been unanswered for this long.
    [[nodiscard]] bool isSilentFor(Duration duration, Instant now) const;

    QHash<int, Instant> m_unanswered;
    int m_lastUnit = 0;
    std::optional<Duration> m_slowest;
    bool m_staysSilent = false;
};

} // namespace lackmus::modbus
