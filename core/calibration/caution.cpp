#include "core/calibration/caution.h"

#include "core/base/tr.h"

#include <algorithm>
#include <array>

namespace lackmus {
namespace {

struct CautionWords {
    Caution caution;
    const char* code;
    const char* text;
};

constexpr std::array<CautionWords, static_cast<std::size_t>(lastCaution) + 1> cautionWords{{
    {Caution::SensorFailure, "sensor-failure",
     QT_TRANSLATE_NOOP("Lackmus", "The sensor reported a failure (NE 107 F) during the work. Do "
                                  "not rely on it until that is fixed.")},
    {Caution::ResultMayBeOld, "result-may-be-old",
     QT_TRANSLATE_NOOP("Lackmus", "The sensor's result is the same as its previous one. It may not "
                                  "have computed a new one.")},
    {Caution::ResultMisfit, "result-misfit",
     QT_TRANSLATE_NOOP("Lackmus",
                       "The sensor's result does not fit the signals that Lackmus saw.")},
    {Caution::SignalMisfit, "signal-misfit",
     QT_TRANSLATE_NOOP("Lackmus", "A signal did not fit its reference.")},
    {Caution::Unstable, "unstable",
     QT_TRANSLATE_NOOP("Lackmus", "A point was captured before its signal was stable.")},
    {Caution::TemperatureGap, "temperature-gap",
     QT_TRANSLATE_NOOP("Lackmus", "The temperatures of the buffers differ by more than 5 °C.")},
    {Caution::SlowResponse, "slow-response",
     QT_TRANSLATE_NOOP("Lackmus", "The electrode responds slowly. Clean it.")},
    {Caution::SlopeFell, "slope-fell",
     QT_TRANSLATE_NOOP("Lackmus", "The slope has fallen sharply. Compare the recognised buffers "
                                  "with the bottles: pH 9.18 can pass for 10.01.")},
    {Caution::StateUnread, "state-unread",
     QT_TRANSLATE_NOOP("Lackmus",
                       "The sensor's alarms could not be read, so it may have a failure.")},
    {Caution::StillDrifting, "still-drifting",
     QT_TRANSLATE_NOOP("Lackmus", "A signal was still drifting when its point was captured.")},
    {Caution::ExpiredStandard, "expired-standard",
     QT_TRANSLATE_NOOP("Lackmus", "A standard was past its use-by date.")},
    {Caution::GrabMisfit, "grab-misfit",
     QT_TRANSLATE_NOOP("Lackmus", "The zero point does not move by the sample's difference. The "
                                  "process may have changed too quickly.")},
    {Caution::UnlistedStandard, "unlisted-standard",
     QT_TRANSLATE_NOOP(
         "Lackmus",
         "A buffer was none of the listed bottles. It may have been taken for another one.")},
    {Caution::MayForget, "may-forget",
     QT_TRANSLATE_NOOP("Lackmus", "As delivered, this device forgets the calibration at power-off. "
                                  "Whether it is set to keep it cannot be read.")},
    {Caution::OutputsMoved, "outputs-moved",
     QT_TRANSLATE_NOOP(
         "Lackmus",
         "A controller output or a relay moved during the work, so the device may have dosed.")},
    {Caution::NotOnHold, "not-on-hold",
     QT_TRANSLATE_NOOP("Lackmus", "The controller was not in hold or manual mode throughout.")},
    {Caution::NeverMoved, "never-moved",
     QT_TRANSLATE_NOOP("Lackmus",
                       "The reading did not change at all during the check, so it may be frozen. "
                       "Lift the sensor out for a moment during the next one.")},
    {Caution::Compensation, "compensation",
     QT_TRANSLATE_NOOP("Lackmus", "The result rests on the temperature compensation of the device, "
                                  "or on another correction that it makes.")},
    {Caution::CoefficientsUnchanged, "coefficients-unchanged",
     QT_TRANSLATE_NOOP(
         "Lackmus",
         "The device holds the same coefficients as before the adjustment at its keypad.")},
    {Caution::EarlierMiss, "earlier-miss",
     QT_TRANSLATE_NOOP("Lackmus",
                       "An earlier reading was outside the tolerance in a standard that this work "
                       "does not cover. The sensor stays due until it passes in that one.")},
    {Caution::SlopeUnproved, "slope-unproved",
     QT_TRANSLATE_NOOP("Lackmus", "The last buffer is close to the zero point, so its reading "
                                  "cannot prove the slope. Check as left in another one.")},
    {Caution::ZeroJumped, "zero-jumped",
     QT_TRANSLATE_NOOP("Lackmus", "The zero point moves far. Compare the recognised standard with "
                                  "the bottle: 220 mV can pass for 258 mV.")},
    {Caution::NoNewCalibration, "no-new-calibration",
     QT_TRANSLATE_NOOP("Lackmus", "The device has no new calibration of this sensor on record. The "
                                  "adjustment at its keypad may not have been accepted.")},
}};
// Each caution has its row, in the order of the enum.
static_assert(std::ranges::all_of(cautionWords, [](const CautionWords& row) {
    return &row == &cautionWords.at(static_cast<std::size_t>(row.caution));
}));

} // namespace

QString codeOf(Caution caution)
{
    return cautionWords.at(static_cast<std::size_t>(caution)).code;
}

QString describe(Caution caution, Language in)
{
    return Tr::tr(cautionWords.at(static_cast<std::size_t>(caution)).text, in);
}

QStringList describe(const QList<Caution>& cautions, Language in)
{
    QStringList texts;
    for (const Caution caution : cautions)
        texts << describe(caution, in);
    return texts;
}

} // namespace lackmus
