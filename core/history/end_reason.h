#pragma once

#include "core/base/language.h"
#include "core/base/result.h"

namespace lackmus {

/// Why a calibration did not end in the usual way.
enum class EndReason {
    NoReply,
    LineFault,
    WrongReply,
    Busy,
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
    Other, ///< It stays the last.

};

struct Reason {
    std::optional<EndReason> code;
    /// The step, parameter or exception that it is about. Without a code it is the whole sentence,
    /// as older versions stored it, or empty for no reason.
    QString detail;
};

Reason reasonFor(const Error& error);
QString describe(const Reason& reason, Language in = language());
/// What a file holds for it.
QString storedText(const Reason& reason);
Reason reasonFromStored(const QString& text);

} // namespace lackmus
