#include "core/commissioning/termination.h"

#include "core/base/tr.h"

namespace lackmus {

QList<TerminationAdvice> adviseTermination(const QList<CableNode>& stations, bool orderConfirmed)
{
    QList<TerminationAdvice> all;
    for (qsizetype index = 0; index < stations.size(); ++index) {
        const bool atEnd = index == 0 || index == stations.size() - 1;
        const std::optional<bool> on = stations[index].terminated;
        if (!orderConfirmed) {
            const QString reported = on == true ? Tr::tr("It reports termination.")
                                                : Tr::tr("It reports no termination.");
            all.append({.text = on ? reported : Tr::tr("It cannot be read.")});
            continue;
        }
        TerminationAdvice& advice = all.emplace_back(
            TerminationAdvice{atEnd, on ? std::optional(*on == atEnd) : std::nullopt});
        if (!on)
            advice.text =
                atEnd
                    ? Tr::tr(
                          "Termination belongs here. It cannot be read, so check it on the device.")
                    : Tr::tr("No termination belongs here. It cannot be read, so check it on the "
                             "device.");
        else if (atEnd)
            advice.text = *on ? Tr::tr("It reports termination, as it should.")
                              : Tr::tr("It reports no termination. Switch it on.");
        else
            advice.text = *on ? Tr::tr("It reports termination. Switch it off.")
                              : Tr::tr("It reports no termination, as it should.");
    }
    return all;
}

Task<std::optional<bool>> readTermination(Connection& connection, Hit device)
{
    if (!device.profile || device.profile->terminationKey.isEmpty())
        co_return std::nullopt;
    const DevicePointer visitor =
        connection.visit(device.profile, {.framing = device.dialect.framing}, device.place());
    const Parameters wanted = device.profile->findAll({device.profile->terminationKey});
    const Snapshot read = co_await visitor->read(wanted);
    const auto state = read.readings.value(0).number();
    co_return state ? std::optional(*state != 0) : std::nullopt;
}

} // namespace lackmus
