#include "core/traffic/station_list.h"

#include "core/base/tr.h"
#include "core/diagnostics/telegram.h"

namespace lackmus {

using profibus::Telegram;

QString StationList::Station::describeInputs(const QByteArray& inputs) const
{
    const QList<profibus::Modules> layouts =
        modules && modules->inputBytes() == inputs.size() ? QList{*modules} : layoutsOf(inputs);
    const bool known = diagnosis && profibus::isKnownIdent(diagnosis->identNumber());
    if ((diagnosis && !known) || layouts.size() != 1
        || (!known && !hasListedStatuses(inputs, layouts.first())))
        return Tr::tr("%1 bytes").arg(inputs.size());
    const QString values = summaryOf(inputsIn(inputs, layouts.first()));
    // Without its configuration, only the full image tells each value's number.
    return known && (modules || inputs.size() == profibus::inputsSize)
               ? values
               : Tr::tr("Probably: %1").arg(values);
}

void StationList::hear(const Telegram& telegram, int station, const QDateTime& time)
{
    const bool fromMaster = telegram.isRequest() || telegram.kind == Telegram::Kind::Token;
    Station& sender =
        m_stations[telegram.kind == Telegram::Kind::Acknowledge ? station : telegram.from];
    sender.heard = time;
    sender.unanswered = 0;
    sender.isMaster = sender.isMaster || fromMaster;
    if (!fromMaster && telegram.fromSap == profibus::sap::diagnosis)
        sender.diagnosis = profibus::Diagnosis::from(telegram.data);
    if (!fromMaster && !telegram.fromSap && (!telegram.data.isEmpty() || telegram.isRefusal()))
        sender.image = telegram.data;
    // A master asks every free address for its status, which tells of no station.
    if (!telegram.isRequest() || telegram.isStatusRequest()
        || telegram.to > profibus::highestAddress)
        return;
    Station& asked = m_stations[telegram.to];
    asked.unanswered = std::min(asked.unanswered + 1, 100);
    if (asked.isSilent() || telegram.toSap == profibus::sap::setParameters)
        asked.image.clear();
    if (telegram.toSap == profibus::sap::checkConfiguration)
        asked.modules = profibus::modulesIn(telegram.data);
}

QList<QStringList> StationList::table() const
{
    QList<QStringList> rows{
        {Tr::tr("Address"), Tr::tr("Last heard"), Tr::tr("Station"), Tr::tr("Inputs")}};
    for (const auto& [address, station] : m_stations.asKeyValueRange()) {
        QStringList state = station.diagnosis ? summaryOf(*station.diagnosis)
                                              : QStringList{station.isMaster ? "Master" : "Slave"};
        // Its last diagnosis may be from before the start-up.
        if (!station.image.isEmpty() && station.diagnosis && !station.diagnosis->isReady())
            state.resize(1);
        if (station.isSilent())
            state = state.mid(0, 1) << Tr::tr("No reply");
        rows.append({QString::number(address), station.heard.toString(u"HH:mm:ss"),
                     state.join(", "),
                     station.image.isEmpty() ? QString() : station.describeInputs(station.image)});
    }
    return rows;
}

} // namespace lackmus
