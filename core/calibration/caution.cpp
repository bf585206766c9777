#include "core/calibration/caution.h"

#include "core/base/tr.h"

#include <array>

namespace lackmus {

QString codeOf(Caution caution)
{
    constexpr std::array codes{"sensor-failure", "result-may-be-old", "result-misfit",
                               "signal-misfit",  "unstable",          "temperature-gap",
                               "slow-response",  "slope-fell"};
    return codes.at(static_cast<size_t>(caution));
}

QString describe(Caution caution, Language in)
{
    return QStringList{Tr::tr("The sensor reported a failure (NE 107 F) during the calibration. Do "
                              "not rely on it until that is mended.",
                              in),
                       Tr::tr("The sensor's result is the same as its previous one. It may not "
                              "have computed a new one.",
                              in),
                       Tr::tr("The sensor's result does not fit the signals that Lackmus saw.", in),
                       Tr::tr("A signal did not fit its reference.", in),
                       Tr::tr("A point was captured before its signal was stable.", in),
                       Tr::tr("The temperatures of the buffers differ by more than 5 °C.", in),
                       Tr::tr("The electrode responds slowly. Clean it.", in),
                       Tr::tr("The slope has fallen sharply. Compare the recognised buffers with "
                              "the bottles: pH 9.18 can pass for 10.01.",
                              in)}
        .at(static_cast<int>(caution));
}

QStringList describe(const QList<Caution>& cautions, Language in)
{
    QStringList texts;
    for (const Caution caution : cautions)
        texts << describe(caution, in);
    return texts;
}

} // namespace lackmus
