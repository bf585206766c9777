#include "core/diagnostics/telegram.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profibus/slave.h"

#include <QJsonArray>
#include <QJsonObject>

namespace lackmus {

using profibus::Diagnosis;

namespace {

QList<TelegramBit> namedBits()
{
    using enum Diagnosis::Bit;
    const auto category = [](int place, const char* name, Health health) {
        return TelegramBit{place, name, nameOf(health) + ". " + meaningOf(health), false, health};
    };
    return {
        {NonExistent, "Station_Non_Existent",
         Tr::tr("The master gets no answer from the station.")},
        {NotReady, "Station_Not_Ready", Tr::tr("The device is not ready to exchange data.")},
        {ConfigurationFault, "Cfg_Fault",
         Tr::tr("The modules in the master do not fit the device.")},
        {Extended, "Ext_Diag", Tr::tr("At least one message of the category Failure is active.")},
        {NotSupported, "Not_Supported",
         Tr::tr("The master asked for a function that the device lacks.")},
        {InvalidResponse, "Invalid_Slave_Response", Tr::tr("The master could not use an answer.")},
        {ParameterFault, "Prm_Fault",
         Tr::tr("The master's parameters do not fit, mostly the ident number.")},
        {MasterLock, "Master_Lock", Tr::tr("The device belongs to another master.")},
        {ParametersNeeded, "Prm_Req", Tr::tr("The device waits for parameters.")},
        {Static, "Stat_Diag", Tr::tr("The device has no valid data, and wants to be asked again.")},
        {AlwaysSet, "–", Tr::tr("A slave always sets this bit.")},
        {WatchdogOn, "WD_On", Tr::tr("The device notices when its master falls silent.")},
        {Frozen, "Freeze_Mode", Tr::tr("A master has frozen the inputs.")},
        {Synchronised, "Sync_Mode", Tr::tr("A master holds the outputs back.")},
        {Deactivated, "Deactivated", Tr::tr("The master has taken the station out of its cycle.")},
        {Overflow, "Ext_Diag_Overflow", Tr::tr("There is more to tell than fits the telegram.")},
        {WarmStart, "DIA_WARMSTART", Tr::tr("The device has restarted.")},
        {ColdStart, "DIA_COLDSTART", Tr::tr("The device is back at its factory settings.")},
        category(Maintenance, "DIA_MAINTENANCE", Health::Maintenance),
        {IdentViolation, "IDENT_NUMBER_VIOLATION",
         Tr::tr("The ident number in use is not the one chosen on the device.")},
        category(Failure, "DIA_MAINTENANCE_ALARM", Health::Failure),
        category(MaintenanceDemanded, "DIA_MAINTENANCE_DEMANDED", Health::Maintenance),
        category(FunctionCheck, "DIA_FUNCTION_CHECK", Health::FunctionCheck),
        category(OutOfSpecification, "DIA_INV_PRO_COND", Health::OutOfSpecification),
        {ExtensionAvailable, "EXTENSION_AVAILABLE",
         Tr::tr("There is more diagnosis to read over DP-V1.")}};
}

} // namespace

QString TelegramBit::position() const
{
    return QString("%1.%2").arg(place / 8 + 1).arg(place % 8);
}

std::optional<Diagnosis> telegramOf(const Device& device)
{
    const auto* source = abilityOf<TelegramSource>(device);
    const Reading reading = source != nullptr ? source->latestTelegram(device) : Reading();
    return reading.quality == Quality::Good ? Diagnosis::from(reading.raw) : std::nullopt;
}

QList<TelegramBit> bitsOf(const Diagnosis& diagnosis)
{
    const QList<TelegramBit> named = namedBits();
    QList<TelegramBit> bits;
    for (int place = 0; place < 8 * diagnosis.octets.size(); ++place) {
        const auto known = std::ranges::find(named, place, &TelegramBit::place);
        // The octets in between hold numbers.
        const bool isFlag = place < 24 || place >= 80;
        if (known == named.end() && (!isFlag || !diagnosis.has(place)))
            continue;
        TelegramBit& bit = bits.emplace_back(
            known != named.end()
                ? *known
                : TelegramBit{place, "?", Tr::tr("The manual says that this bit is never set.")});
        bit.isSet = diagnosis.has(place);
        bit.isNotable =
            place != Diagnosis::WatchdogOn && bit.isSet != (place == Diagnosis::AlwaysSet);
    }
    return bits;
}

QList<Message> messagesIn(const Diagnosis& diagnosis)
{
    QList<Message> messages;
    for (const TelegramBit& bit : bitsOf(diagnosis)) {
        const bool stands = bit.place == Diagnosis::Extended && !diagnosis.has(Diagnosis::Failure);
        const Health health = bit.health.value_or(stands ? Health::Failure : Health::Ok);
        if (bit.isSet && health != Health::Ok)
            messages.append({.channel = 0,
                             .health = health,
                             .code = {},
                             .key = bit.name.toLower(),
                             .text = nameOf(health) + " (" + bit.name + u')',
                             .remedy = meaningOf(health)});
    }
    if (diagnosis.hasFault()) {
        const Error fault = profibus::startUpError(diagnosis);
        messages.append(
            {.channel = 0,
             .health = Health::Failure,
             .code = {},
             .key = diagnosis.has(Diagnosis::ParameterFault) ? "prm_fault" : "cfg_fault",
             .text = fault.message,
             .remedy = fault.advice});
    }
    std::ranges::stable_sort(messages, std::greater(), &Message::health);
    return messages;
}

QStringList summaryOf(const Diagnosis& diagnosis)
{
    QStringList phrases{
        Tr::tr("Ident number %1").arg(profibus::describeIdent(diagnosis.identNumber())),
        diagnosis.master() == Diagnosis::noMaster ? Tr::tr("no master")
                                                  : Tr::tr("master %1").arg(diagnosis.master())};
    if (diagnosis.isReady())
        phrases << Tr::tr("ready");
    for (const TelegramBit& bit : bitsOf(diagnosis)) {
        // Another maker's bits beyond the standard ones may mean anything.
        if (bit.isNotable && bit.isSet
            && (bit.place < 24 || profibus::isKnownIdent(diagnosis.identNumber())))
            phrases << (bit.health ? nameOf(*bit.health) : bit.name);
    }
    if (diagnosis.isGoing())
        phrases << Tr::tr("a message has gone");
    if (!diagnosis.others.isEmpty())
        phrases << Tr::tr("not decoded: %1").arg(formatBytes(diagnosis.others));
    return phrases;
}

QList<QStringList> tableOf(const Diagnosis& diagnosis)
{
    QList<TelegramBit> bits = bitsOf(diagnosis);
    std::ranges::stable_partition(bits, &TelegramBit::isNotable);
    QList<QStringList> rows{
        {Tr::tr("Octet.bit"), Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Meaning, if set")}};
    for (const TelegramBit& bit : bits)
        rows.append({bit.position(), bit.name, bit.isSet ? "1" : "0", bit.meaning});
    return rows;
}

QJsonObject jsonOf(const Diagnosis& diagnosis)
{
    QJsonArray bits;
    for (const TelegramBit& bit : bitsOf(diagnosis)) {
        bits << QJsonObject{{"octet", bit.place / 8 + 1},
                            {"bit", bit.place % 8},
                            {"name", bit.name},
                            {"set", bit.isSet},
                            {"meaning", bit.meaning}};
    }
    return {
        {"ident_number", diagnosis.identNumber()},
        {"master", diagnosis.master() == Diagnosis::noMaster ? QJsonValue() : diagnosis.master()},
        {"ready", diagnosis.isReady()},
        {"bits", bits},
        {"undecoded", formatBytes(diagnosis.others)}};
}

} // namespace lackmus
