#include "core/traffic/profibus_decoder.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/diagnostics/telegram.h"
#include "core/profibus/dpv1.h"
#include "core/profile/catalogue.h"

namespace lackmus {

using profibus::Telegram;

namespace {

QString fieldsOf(const profibus::Record& record, const QByteArray& data)
{
    const ProfilePointer profile = Catalogue::profibus().first();
    const Codec codec(*profile, ByteOrder::ABCD);
    QStringList fields;
    for (const Parameter& field : profile->parameters) {
        const auto& where = std::get<RecordField>(field.location);
        if (where.record.place() != record.place())
            continue;
        QString& text = fields.emplace_back(field.label.get());
        if (data.size() != where.record.size)
            continue;
        const QByteArray bytes = data.mid(where.offset, where.size);
        const Result<Value> value = codec.decode(field, bytes);
        text += " = "
                + (value ? formatExactly(field, *value,
                                         field.unitFrom.isEmpty() ? field.unit : QString())
                         : value.error().message);
        if (field.hasStatus)
            text += " [" + PaStatus(quint8(bytes.back())).text() + u']';
    }
    return fields.isEmpty() ? QString() : ": " + printable(fields.join("; "));
}

QString meaningOfAcyclic(const Telegram& telegram, bool isKnown)
{
    namespace service = profibus::service;
    const QByteArray& pdu = telegram.data;
    if (pdu.isEmpty())
        return "DP-V1: " + Tr::tr("Is the answer ready?");
    if (!telegram.isRequest() && profibus::isErrorResponse(pdu))
        return profibus::errorIn(pdu).message;
    if (pdu.size() < 4 || (pdu.front() != service::read && pdu.front() != service::write)) {
        return "DP-V1: "
               + QHash<char, QString>{{service::initiate, Tr::tr("Open a connection")},
                                      {service::redirect, Tr::tr("Open a connection")},
                                      {service::idle, Tr::tr("Keep the connection")},
                                      {service::abort, Tr::tr("Close the connection")}}
                     .value(pdu.front(),
                            Tr::tr("Function %1").arg(formatHex(quint8(pdu.front()), 2)));
    }
    const profibus::Record record{quint8(pdu[1]), quint8(pdu[2])};
    QString head = telegram.isRequest() ? Tr::tr("Read %1") : QString("%1");
    if (pdu.front() == service::write)
        head = telegram.isRequest() ? Tr::tr("Write %1") : Tr::tr("Wrote %1");
    const bool named = isKnown && record.slot != profibus::Record::cyclicSlot;
    return "DP-V1: " + head.arg(record.text())
           + (named ? fieldsOf(record, pdu.sliced(4)) : QString());
}

QString meaningOfRefusal(profibus::Answer answer)
{
    switch (answer) {
    case profibus::Answer::UserError:
        return Tr::tr("Refused: a fault in the request");
    case profibus::Answer::NoResource:
        return Tr::tr("Refused: no resources");
    default:
        return Tr::tr("Refused: this service is not enabled");
    }
}

QString meaningOfRequest(const Telegram& telegram)
{
    namespace sap = profibus::sap;
    const QByteArray& data = telegram.data;
    if (telegram.isStatusRequest())
        return Tr::tr("Is anybody there?");
    if (!telegram.toSap)
        return data.isEmpty() ? Tr::tr("Data exchange, no outputs")
                              : Tr::tr("Data exchange, %1 bytes of outputs").arg(data.size());
    if (telegram.toSap == sap::setParameters && data.size() >= 7) {
        const QString ident = profibus::describeIdent(quint8(data[4]) << 8 | quint8(data[5]));
        return (data[0] & 0x40) != 0 ? Tr::tr("Release the station")
                                     : Tr::tr("Parameters for ident number %1").arg(ident);
    }
    if (const auto modules = profibus::modulesIn(data);
        modules && telegram.toSap == sap::checkConfiguration)
        return Tr::tr("Configuration: %1 AI, %2 DI, %3 bytes of outputs")
            .arg(modules->analog.size())
            .arg(modules->digital.size())
            .arg(modules->outputBytes);
    if (telegram.toSap == sap::setAddress && !data.isEmpty())
        return Tr::tr("Take address %1").arg(quint8(data.front()));
    return QHash<int, QString>{{sap::diagnosis, Tr::tr("Ask for the diagnosis")},
                               {sap::checkConfiguration, "Chk_Cfg"},
                               {sap::getConfiguration, "Get_Cfg"},
                               {sap::globalControl, "Global_Control"},
                               {sap::readInputs, "RD_Inp"},
                               {sap::readOutputs, "RD_Outp"}}
        .value(*telegram.toSap, QString("SAP %1").arg(*telegram.toSap));
}

} // namespace

QString meaningOf(const Telegram& telegram, const StationList::Station& station)
{
    if (telegram.kind == Telegram::Kind::Token)
        return Tr::tr("Token from %1 to %2. Its repeats are not listed.")
            .arg(telegram.from)
            .arg(telegram.to);
    const auto slaveSap = telegram.isRequest() ? telegram.toSap : telegram.fromSap;
    if (slaveSap && *slaveSap <= profibus::sap::class1Records && !telegram.isRefusal())
        return meaningOfAcyclic(telegram,
                                station.diagnosis
                                    && profibus::isKnownIdent(station.diagnosis->identNumber()));
    if (telegram.isRequest())
        return meaningOfRequest(telegram);
    if (telegram.isRefusal())
        return meaningOfRefusal(telegram.answer());
    if (const auto diagnosis = profibus::Diagnosis::from(telegram.data);
        diagnosis && slaveSap == profibus::sap::diagnosis)
        return summaryOf(*diagnosis).join(", ");
    if (telegram.data.isEmpty())
        return Tr::tr("Acknowledged");
    if (slaveSap && slaveSap != profibus::sap::readInputs)
        return Tr::tr("%1 bytes").arg(telegram.data.size());
    const bool news = telegram.answer() == profibus::Answer::DataAndDiagnosis;
    return (news ? Tr::tr("A new diagnosis waits.") + u' ' : QString())
           + station.describeInputs(telegram.data);
}

} // namespace lackmus
