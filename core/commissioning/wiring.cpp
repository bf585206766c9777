#include "core/commissioning/wiring.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/base/yaml.h"

#include <QDir>

#include <bit>

namespace lackmus {
namespace {

void readLeds(const yaml::Node& leds, Wiring& wiring)
{
    for (const auto& [name, states] : yaml::entries(leds)) {
        Wiring::Led& led = wiring.leds.emplace_back(Wiring::Led{yaml::string(name)});
        for (const yaml::Node& state : yaml::items(states)) {
            yaml::expectKeys(state, {"seen", "means", "remedy"});
            led.states.append({.seen = yaml::text(yaml::required(state, "seen")),
                               .meaning = yaml::text(yaml::required(state, "means")),
                               .remedy = state["remedy"] ? yaml::text(state["remedy"]) : Text()});
        }
    }
}

void readWiring(const yaml::Node& root, Wiring& wiring)
{
    using enum Wiring::Signal;
    yaml::expectKeys(root, {"for", "name", "m12", "pins", "pin_note", "termination", "limits",
                            "address_switches", "leds", "practice", "gsd"});
    const auto flag = [](const yaml::Node& node) { return node && yaml::boolean(node); };
    wiring.prefix = yaml::string(yaml::required(root, "for"));
    wiring.name = yaml::text(yaml::required(root, "name"));
    wiring.isM12 = flag(root["m12"]);
    if (const yaml::Node switches = root["address_switches"]) {
        wiring.addressSwitches = {yaml::integer(yaml::required(switches, "highest"), 1, 254),
                                  switches["after_s"] ? yaml::integer(switches["after_s"], 1, 60)
                                                      : 0};
    }
    for (const yaml::Node& pin : yaml::items(root["pins"])) {
        yaml::expectKeys(pin, {"number", "signal", "name"});
        wiring.pins.append(
            {yaml::string(yaml::required(pin, "number")),
             yaml::choice<Wiring::Signal>(yaml::required(pin, "signal"), {{"plus", Plus},
                                                                          {"minus", Minus},
                                                                          {"ground", Ground},
                                                                          {"supply", Supply},
                                                                          {"none", None}}),
             yaml::text(yaml::required(pin, "name"))});
    }
    if (wiring.pins.isEmpty())
        wiring.pins = {{{}, Plus, {"RxD/TxD+", "RxD/TxD+"}},
                       {{}, Minus, {"RxD/TxD−", "RxD/TxD−"}},
                       {{}, Ground, {"GND", "GND"}}};
    wiring.pinNote = yaml::text(yaml::required(root, "pin_note"));
    const yaml::Node termination = yaml::required(root, "termination");
    yaml::expectKeys(termination, {"switches", "plug", "on_is_down", "text"});
    wiring.terminationSwitches =
        termination["switches"] ? yaml::integer(termination["switches"], 1, 8) : 0;
    wiring.hasTerminationPlug = flag(termination["plug"]);
    wiring.onIsDown = flag(termination["on_is_down"]);
    wiring.termination = yaml::text(yaml::required(termination, "text"));
    for (const yaml::Node& limit : yaml::items(root["limits"]))
        wiring.limits << yaml::text(limit);
    for (const yaml::Node& rule : yaml::items(root["practice"]))
        wiring.practice << yaml::text(rule);
    if (const yaml::Node gsd = root["gsd"]) {
        wiring.gsdNote = yaml::text(yaml::required(gsd, "note"));
        for (const yaml::Node& file : yaml::items(gsd["files"]))
            wiring.gsdFiles.append({.name = yaml::string(file["name"]),
                                    .identNumber = yaml::integer(file["ident"], 0, 0xFFFF),
                                    .devices = yaml::text(file["for"])});
    }
    readLeds(root["leds"], wiring);
}

} // namespace

const QList<Wiring>& allWirings()
{
    static const QList<Wiring> all = [] {
        QList<Wiring> loaded;
        for (const QFileInfo& file : QDir(":/wiring").entryInfoList({"*.yaml"})) {
            Wiring& wiring = loaded.emplace_back();
            if (const Result<> read =
                    yaml::read(file.filePath(),
                               [&wiring](const yaml::Node& root) { readWiring(root, wiring); });
                !read)
                qFatal("%s", qUtf8Printable(read.error().text()));
        }
        return loaded;
    }();
    return all;
}

Result<Wiring> wiringFor(const QString& profileId)
{
    // The more special one comes later.
    const auto found =
        std::find_if(allWirings().rbegin(), allWirings().rend(),
                     [&](const Wiring& wiring) { return profileId.startsWith(wiring.prefix); });
    if (found != allWirings().rend())
        return *found;
    return fail(Cause::BadInput,
                Tr::tr("Lackmus knows no wiring for “%1”.").arg(printable(profileId)));
}

QString adapterTerminal(Wiring::Signal signal)
{
    switch (signal) {
    case Wiring::Signal::Plus:
        return "D+  (T/R+)";
    case Wiring::Signal::Minus:
        return "D−  (T/R−)";
    case Wiring::Signal::Ground:
        return "GND";
    case Wiring::Signal::Supply:
    case Wiring::Signal::None:
        break;
    }
    return {};
}

QString adapterAdvice()
{
    return Tr::tr("Go by plus and minus: some makers call the plus wire A, and others call it B. "
                  "If nothing answers, swap the two. That does no harm.");
}

QList<QStringList> gsdTable(const Wiring& wiring)
{
    QList<QStringList> rows{{Tr::tr("GSD file"), Tr::tr("Ident number"), Tr::tr("Device")}};
    for (const Wiring::GsdFile& file : wiring.gsdFiles)
        rows.append({file.name, formatHex(quint32(file.identNumber)), file.devices.get()});
    return rows;
}

QStringList generalLimits(const Wiring& wiring)
{
    QStringList own;
    for (const Text& rule : wiring.practice)
        own << rule.get();
    if (!own.isEmpty())
        return own;
    return {
        Tr::tr("One line from end to end, with no star, terminated at its two ends only."),
        Tr::tr("A shielded twisted pair, and a third wire for the signal ground."),
        Tr::tr("Earth the shield at one point."),
        Tr::tr("Up to about 1000 m at 9600 baud, with stubs as short as possible and under 20 m."),
        Tr::tr("Up to 31 devices besides the master.")};
}

std::optional<int> addressOn(AddressSwitches switches, Wiring::Addressing addressing)
{
    const auto sum = int(switches.to_ulong());
    return sum >= 1 && sum <= addressing.highest ? std::optional(sum) : std::nullopt;
}

QString explainSwitches(AddressSwitches switches, Wiring::Addressing addressing)
{
    if (const auto address = addressOn(switches, addressing))
        return Tr::tr("Set like this, they give address %1, which the menu cannot change.")
                   .arg(*address)
               + (addressing.afterSeconds > 0 ? u' '
                                                    + Tr::tr("A change takes effect after %1 s.")
                                                          .arg(addressing.afterSeconds)
                                              : QString());
    return Tr::tr("%1 is not a valid address, so the one in the menu counts (%2 from the factory). "
                  "It is delivered with all eight on.")
        .arg(switches.to_ulong())
        .arg(addressing.highest);
}

QString explainSwitchPosition()
{
    return Tr::tr("As the Modbus manual of 2020 draws module 485, weight 1 is the top slider, and "
                  "ON is to the left.");
}

QString explainWriteProtection(bool on)
{
    return on ? Tr::tr("With switch 9 on, the device refuses every write over the bus.")
              : Tr::tr("Switch 9 is write protection. To allow writes, it must be off.");
}

Result<AddressSwitches> parseSwitches(const QString& weights)
{
    AddressSwitches switches;
    for (const QString& part :
         QString(weights).replace(u'+', u',').split(u',', Qt::SkipEmptyParts)) {
        const unsigned weight = part.trimmed().toUInt();
        if (!std::has_single_bit(weight) || weight > 128)
            return notOneOf(part, {"1", "2", "4", "8", "16", "32", "64", "128"});
        switches |= weight;
    }
    return switches;
}

} // namespace lackmus
