#include "core/calibration/caution.h"

#include "core/base/tr.h"

#include <array>

namespace lackmus {

QString codeOf(Caution caution)
{
    switch (caution) {
    case Caution::SensorFailure:
        return "sensor-failure";
    case Caution::ResultMayBeOld:
        return "result-may-be-old";
    case Caution::ResultMisfit:
        return "result-misfit";
    case Caution::SignalMisfit:
        return "signal-misfit";
    case Caution::Unstable:
        return "unstable";
    case Caution::TemperatureGap:
        return "temperature-gap";
    case Caution::SlowResponse:
        return "slow-response";
    case Caution::SlopeFell:
        return "slope-fell";
    case Caution::StateUnread:
        return "state-unread";
    case Caution::StillDrifting:
        return "still-drifting";
    case Caution::ExpiredStandard:
        return "expired-standard";
    case Caution::GrabMisfit:
        return "grab-misfit";
    case Caution::UnlistedStandard:
        return "unlisted-standard";
    case Caution::MayForget:
        return "may-forget";
    case Caution::OutputsMoved:
        return "outputs-moved";
    case Caution::NotOnHold:
        return "not-on-hold";
    case Caution::NeverMoved:
        return "never-moved";
    case Caution::Compensation:
        return "compensation";
    case Caution::CoefficientsUnchanged:
        return "coefficients-unchanged";
    case Caution::EarlierMiss:
        return "earlier-miss";
    case Caution::SlopeUnproved:
        return "slope-unproved";
    case Caution::ZeroJumped:
        return "zero-jumped";
    }
    return {};
}

QString describe(Caution caution, Language in)
{
    switch (caution) {
    case Caution::SensorFailure:
        return Tr::tr("The sensor reported a failure (NE 107 F) during the work. Do "
                      "not rely on it until that is mended.",
                      in);
    case Caution::ResultMayBeOld:
        return Tr::tr("The sensor's result is the same as its previous one. It may not "
                      "have computed a new one.",
                      in);
    case Caution::ResultMisfit:
        return Tr::tr("The sensor's result does not fit the signals that Lackmus saw.", in);
    case Caution::SignalMisfit:
        return Tr::tr("A signal did not fit its reference.", in);
    case Caution::Unstable:
        return Tr::tr("A point was captured before its signal was stable.", in);
    case Caution::TemperatureGap:
        return Tr::tr("The temperatures of the buffers differ by more than 5 °C.", in);
    case Caution::SlowResponse:
        return Tr::tr("The electrode responds slowly. Clean it.", in);
    case Caution::SlopeFell:
        return Tr::tr("The slope has fallen sharply. Compare the recognised buffers with "
                      "the bottles: pH 9.18 can pass for 10.01.",
                      in);
    case Caution::ZeroJumped:
        return Tr::tr("The zero point moves far. Compare the recognised standard with the bottle: "
                      "220 mV can pass for 258 mV.",
                      in);
    case Caution::StateUnread:
        return Tr::tr("The sensor's alarms could not be read, so it may have a failure.", in);
    case Caution::StillDrifting:
        return Tr::tr("A signal was still drifting when its point was captured.", in);
    case Caution::ExpiredStandard:
        return Tr::tr("A standard was past its use-by date.", in);
    case Caution::GrabMisfit:
        return Tr::tr("The zero point does not move by the sample's difference. The process may "
                      "have changed too quickly.",
                      in);
    case Caution::UnlistedStandard:
        return Tr::tr(
            "A buffer was none of the listed bottles. It may have been taken for another one.", in);
    case Caution::MayForget:
        return Tr::tr("As delivered, this device forgets the calibration at power-off. Whether it "
                      "is set to keep it cannot be read.",
                      in);
    case Caution::OutputsMoved:
        return Tr::tr(
            "A controller output or a relay moved during the work, so the device may have dosed.",
            in);
    case Caution::NotOnHold:
        return Tr::tr("The controller was not in hold or manual mode throughout.", in);
    case Caution::NeverMoved:
        return Tr::tr("The reading did not change at all during the check, so it may be frozen. "
                      "Lift the sensor out for a moment during the next one.",
                      in);
    case Caution::Compensation:
        return Tr::tr("The result rests on the temperature compensation of the device, or on "
                      "another correction that it makes.",
                      in);
    case Caution::CoefficientsUnchanged:
        return Tr::tr(
            "The device holds the same coefficients as before the adjustment at its keypad.", in);
    case Caution::SlopeUnproved:
        return Tr::tr("The last buffer is close to the zero point, so its reading cannot prove the "
                      "slope. Check as left in another one.",
                      in);
    case Caution::EarlierMiss:
        return Tr::tr(
            "An earlier reading was outside the tolerance in a standard that this work does "
            "not cover. The sensor stays due until it passes in that one.",
            in);
    }
    return {};
}

QStringList describe(const QList<Caution>& cautions, Language in)
{
    QStringList texts;
    for (const Caution caution : cautions)
        texts << describe(caution, in);
    return texts;
}

} // namespace lackmus
