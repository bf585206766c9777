#pragma once

#include "core/base/language.h"
#include "core/base/result.h"
#include <variant>

namespace lackmus {

/// Why a calibration did not end in the usual way.
enum class EndReason {
    NoReply,
    LineFault,
    OtherMaster,
    DeviceChanged,
    ReadOnly,
    Refused,
    NotApplied,
    Unconfirmed,
    LeftBySensor,
    TakenOver,
    ResultChanged,
    NotStored,
    StoredWithoutEntry,
    Other,
};

/// Records of older versions hold a sentence in place of a code. It is passed on as it is. An
/// empty one is no reason.
using Reason = std::variant<QString, EndReason>;

EndReason reasonFor(Cause cause);
QString describe(const Reason& reason, Language in = language());
/// What a file holds for it.
QString storedText(const Reason& reason);
Reason reasonFromStored(const QString& text);

} // namespace lackmus
