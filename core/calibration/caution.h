#pragma once

#include <QList>
#include <QString>

#include "core/base/language.h"
#include <cstdint>

namespace lackmus {

/// A reason to doubt a calibration that the sensor's rating does not cover.
enum class Caution : std::uint8_t {
    SensorFailure,
    ResultMayBeOld,
    ResultMisfit,
    SignalMisfit,
    Unstable,
    TemperatureGap,
    SlowResponse,
    SlopeFell,
    StateUnread,
    StillDrifting,
    ExpiredStandard,
    GrabMisfit,
    UnlistedStandard,
    MayForget,
    OutputsMoved,
    NotOnHold,
    NeverMoved,
    Compensation,
    CoefficientsUnchanged,
    EarlierMiss,
    SlopeUnproved,
    ZeroJumped,
    NoNewCalibration,
};
inline constexpr Caution lastCaution = Caution::NoNewCalibration;

/// "sensor-failure", whatever the language. Stored files hold these.
QString codeOf(Caution caution);
QString describe(Caution caution, Language in = language());
QStringList describe(const QList<Caution>& cautions, Language in = language());

} // namespace lackmus
