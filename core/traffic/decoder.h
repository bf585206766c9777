#pragma once

#include "core/device/device.h"
#include "core/line/traffic.h"
#include "core/traffic/station_list.h"

namespace lackmus {

/// Traffic, with the request that a reply answers.
struct Exchange {
    Traffic traffic;
    QByteArray request;                                  ///< A PDU. Empty where none was heard.
    std::shared_ptr<const StationList::Station> station; ///< On PROFIBUS only.
};

/// What is known about the device at an address.
struct Speaker {
    ProfilePointer profile;
    Parameters parameters;
    bool jBus = false;
    std::optional<ByteOrder> order; ///< Without it, values are left undecoded.

    static Speaker of(const Device& device);
    static Speaker of(const ProfilePointer& profile, bool jBus = false);
};

/// "Read 2 from 0x0006: Set point SPA"
QString meaningOf(const Exchange& exchange, const Speaker& speaker);
/// The same exchange, with zeros in place of an access code.
Exchange withoutSecrets(Exchange exchange, const Speaker& speaker);
/// An arrow, and who sent it.
QString directionOf(Traffic::Kind kind);
/// "sent", whatever the language.
QString codeOf(Traffic::Kind kind);
QString bytesOf(const Traffic& traffic);

} // namespace lackmus
