#include "core/commissioning/scan_plan.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/commissioning/sweep.h"
#include "core/device/endpoint.h"
#include "core/profibus/fdl.h"

namespace lackmus {
namespace {

bool supports(const Profile& profile, LineSettings settings)
{
    return profile.bauds.contains(settings.baud) && profile.formats.contains(settings.format);
}

bool hasRegistersIn(const Profile& profile, const modbus::Block& block)
{
    return std::ranges::any_of(profile.parameters, [&block](const Parameter& parameter) {
        return parameter.registers().overlaps(block);
    });
}

/// Sets how long and how often the stage asks, by the families that can speak its dialect.
void fitToFamilies(ScanStage& stage, const QList<ProfilePointer>& profiles)
{
    // The manuals allow a digiLine 525 ms, and a Liquiline 300. The rest is for the adapter.
    constexpr Duration slowestReply = 570ms;
    constexpr Duration slowestPaced = 345ms;
    stage.patience = stage.kind == ScanStage::Kind::Glance ? slowestPaced : slowestReply;
    for (const ProfilePointer& profile : profiles) {
        if (stage.dialect.framing == Framing::Ascii || !supports(*profile, stage.dialect.settings))
            continue;
        if (profile->timing.pace == 0us)
            stage.patience = std::clamp(profile->timing.timeout, stage.patience, slowestReply);
        // The places of a hint come up again later.
        if (stage.kind != ScanStage::Kind::Hint && !hasRegistersIn(*profile, scanBlocks.front()))
            stage.passes = int(scanBlocks.size());
    }
}

bool isWanted(const ScanOptions& options, const Dialect& dialect)
{
    return options.baud.value_or(dialect.settings.baud) == dialect.settings.baud
           && options.format.value_or(dialect.settings.format) == dialect.settings.format
           && options.framing.value_or(dialect.framing) == dialect.framing;
}

bool isSupported(LineSettings settings, const QList<ProfilePointer>& profiles)
{
    return std::ranges::any_of(profiles, [settings](const ProfilePointer& profile) {
        return supports(*profile, settings);
    });
}

/// The rare formats would double the time of a search.
bool isWorthTrying(const Dialect& dialect, const QList<ProfilePointer>& profiles)
{
    const LineSettings& settings = dialect.settings;
    if (settings.hasTwelveBits())
        return dialect.framing != Framing::Ascii && isSupported(settings, profiles);
    return !settings.hasSevenBits() || settings.format == CharFormat::SevenE1;
}

QList<Dialect> allDialects(const ScanOptions& options, const QList<ProfilePointer>& profiles)
{
    QList<Dialect> all;
    for (const Framing framing :
         {options.framing == Framing::Tcp ? Framing::Tcp : Framing::Rtu, Framing::Ascii}) {
        for (const int baud : {9600, 19200, 38400, 4800, 57600, 115200, 2400, 1200}) {
            for (const CharFormat format : charFormats) {
                const Dialect dialect{{baud, format}, framing};
                if (isWanted(options, dialect)
                    && (options.format || isWorthTrying(dialect, profiles))
                    && (framing == Framing::Ascii || !dialect.settings.hasSevenBits()))
                    all << dialect;
            }
        }
    }
    std::ranges::stable_sort(all, {}, [&profiles](const Dialect& dialect) {
        return std::pair(dialect.framing == Framing::Ascii,
                         !isSupported(dialect.settings, profiles));
    });
    return all;
}

/// Those of `wanted` that are in `likely` come first. With `only`, the others are left out.
QList<int> ordered(const QList<int>& wanted, const QList<int>& likely, bool only)
{
    QList<int> addresses;
    for (const int address : only ? likely : likely + wanted) {
        if (wanted.contains(address) && !addresses.contains(address))
            addresses << address;
    }
    return addresses;
}

} // namespace

QString Dialect::text() const
{
    if (const Protocol& protocol = protocolOf(framing); !protocol.mixesSettings)
        return QString::number(settings.baud) + u' ' + protocol.name;
    return settings.text() + (framing == Framing::Ascii ? " ASCII" : "");
}

QList<ScanStage> planScan(const ScanOptions& options, const QList<ProfilePointer>& profiles)
{
    using Kind = ScanStage::Kind;
    QList<int> wanted = options.addresses;
    for (int address = 1;
         options.addresses.isEmpty() && address <= modbus::protocol().highestAddress; ++address)
        wanted << address;
    QList<std::pair<Dialect, int>> hints = options.recent;
    for (const ProfilePointer& profile : profiles)
        hints.append({{profile->line}, profile->address});
    QList<int> usual;
    for (const auto& hint : hints)
        usual << hint.second;
    usual += wanted.size() <= 4 ? wanted : QList{2, 3};

    const QList<Dialect> all = allDialects(options, profiles);
    QList<Dialect> likely;
    for (const auto& hint : hints) {
        if (all.contains(hint.first) && !likely.contains(hint.first))
            likely << hint.first;
    }
    if (likely.isEmpty())
        likely = all.mid(0, 1);
    QList<ScanStage> stages;
    for (const Dialect& dialect :
         likely.size() > 1 && wanted.size() > 4 ? likely : QList<Dialect>())
        stages.append(
            {.kind = Kind::Hint, .dialect = dialect, .addresses = ordered(wanted, usual, true)});
    for (const Dialect& dialect : likely)
        stages.append(
            {.kind = Kind::Likely, .dialect = dialect, .addresses = ordered(wanted, usual, false)});
    for (const Kind kind : {Kind::Glance, Kind::Rest}) {
        for (const Dialect& dialect : all) {
            if (!likely.contains(dialect) && (kind == Kind::Glance || wanted.size() > 4))
                stages.append({.kind = kind,
                               .dialect = dialect,
                               .addresses = ordered(wanted, usual, kind == Kind::Glance)});
        }
    }
    stages.removeIf([](const ScanStage& stage) { return stage.addresses.isEmpty(); });
    for (ScanStage& stage : stages)
        fitToFamilies(stage, profiles);
    return stages;
}

Result<QList<int>> parseAddresses(const QString& text, Framing framing)
{
    const int lowest = protocolOf(framing).lowestAddress;
    const int highest = protocolOf(framing).highestAddress;
    QList<int> addresses;
    for (const QString& part : QString(text).replace(u'–', u'-').replace(u';', u',').split(u',')) {
        const Result<int> from = parseInteger(part.section(u'-', 0, 0), lowest, highest);
        const Result<int> to = from && part.contains(u'-')
                                   ? parseInteger(part.section(u'-', 1), *from, highest)
                                   : from;
        if (!to)
            return fail(Cause::BadInput, to.error().message, Tr::tr("Write it like 1-10,247."));
        for (int address = *from; address <= *to; ++address) {
            if (!addresses.contains(address))
                addresses << address;
        }
    }
    return addresses;
}

QList<ProfilePointer> rankForReply(QList<ProfilePointer> profiles, const Place& place,
                                   const modbus::Block& block, bool refused)
{
    const auto misfit = [&](const ProfilePointer& profile) {
        const int score = 2 * int(hasRegistersIn(*profile, block) == refused)
                          + 2 * int(place.address > profile->highestAddress)
                          + int(!supports(*profile, place.settings));
        // A wrong guess costs most with a device that takes one request at a time.
        return std::pair(score - int(place.address == profile->address),
                         profile->timing.pace + profile->timing.silence);
    };
    std::ranges::stable_sort(profiles, {}, misfit);
    return profiles;
}

} // namespace lackmus
