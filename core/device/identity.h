#pragma once

#include <QString>

namespace lackmus {

/// Tells one of our simulated devices even at the far end of a serial port.
inline constexpr QStringView simulatedSerialPrefix = u"SIM-";

struct Identity {
    QString serialNumber;
    QString tag;
    bool simulated = false;
};

} // namespace lackmus
