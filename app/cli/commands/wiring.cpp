#include "core/commissioning/wiring.h"
#include "app/cli/command.h"
#include "core/base/tr.h"
#include "core/profile/catalogue.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

QString signalCode(Wiring::Signal signal)
{
    switch (signal) {
    case Wiring::Signal::Plus:
        return "plus";
    case Wiring::Signal::Minus:
        return "minus";
    case Wiring::Signal::Ground:
        return "ground";
    case Wiring::Signal::Supply:
        return "supply";
    case Wiring::Signal::None:
        return "none";
    }
    return {};
}

QJsonObject jsonOfWiring(const Wiring& wiring, std::optional<AddressSwitches> switches)
{
    QJsonArray pins;
    for (const Wiring::Pin& pin : wiring.pins) {
        if (!pin.number.isEmpty())
            pins << QJsonObject{
                {"pin", pin.number}, {"signal", signalCode(pin.signal)}, {"name", pin.name.get()}};
    }
    QJsonObject object{
        {"pins", pins}, {"note", wiring.pinNote.get()}, {"termination", wiring.termination.get()}};
    QJsonArray files;
    for (const Wiring::GsdFile& file : wiring.gsdFiles)
        files << QJsonObject{{"file", file.name},
                             {"ident_number", file.identNumber},
                             {"devices", file.devices.get()}};
    if (!files.isEmpty())
        object["gsd"] = files;
    if (switches && wiring.addressSwitches) {
        QJsonArray on;
        for (size_t bit = 0; bit < switches->size(); ++bit) {
            if (switches->test(bit))
                on << (1 << bit);
        }
        const auto address = addressOn(*switches, *wiring.addressSwitches);
        object["switches_on"] = on;
        object["address"] = address ? QJsonValue(*address) : QJsonValue();
    }
    return object;
}

void printSwitches(AddressSwitches switches, Wiring::Addressing addressing)
{
    QList<QStringList> rows{{Tr::tr("Weight")}, {Tr::tr("Switch")}};
    for (size_t bit = 0; bit < switches.size(); ++bit) {
        rows[0] << QString::number(1 << bit);
        rows[1] << (switches.test(bit) ? "ON" : "off");
    }
    print(u'\n' + Tr::tr("Address switches"));
    printTable(rows);
    print(explainSwitches(switches, addressing) + u' ' + explainWriteProtection(false));
    print(explainSwitchPosition());
}

void printWiring(const Wiring& wiring, std::optional<AddressSwitches> switches)
{
    QList<QStringList> rows{{Tr::tr("Pin"), wiring.name.get(), Tr::tr("Adapter")}};
    for (const Wiring::Pin& pin : wiring.pins)
        rows.append(
            {pin.number.isEmpty() ? "?" : pin.number, pin.name.get(), adapterTerminal(pin.signal)});
    printTable(rows);
    print(wiring.pinNote.get() + u'\n' + adapterAdvice() + "\n\n" + Tr::tr("Termination") + u'\n'
          + wiring.termination.get() + "\n\n" + Tr::tr("From the manual"));
    for (const Text& limit : wiring.limits)
        print("- " + limit.get());
    print(Tr::tr("Usual RS-485 practice") + "\n- " + generalLimits(wiring).join("\n- "));
    if (switches && wiring.addressSwitches)
        printSwitches(*switches, *wiring.addressSwitches);
    if (!wiring.gsdFiles.isEmpty()) {
        print(u'\n' + wiring.gsdNote.get());
        printTable(gsdTable(wiring));
    }
    rows.clear();
    for (const Wiring::Led& led : wiring.leds) {
        for (const auto& [seen, meaning, remedy] : led.states)
            rows.append({led.name, seen.get(), meaning.get() + u' ' + remedy.get()});
    }
    print(u'\n' + (rows.isEmpty() ? Tr::tr("The manual describes no LEDs.") : Tr::tr("LEDs")));
    printTable(rows);
}

Task<Exit> showWiring(Invocation call)
{
    const QString id = call.options.value("device");
    const Result<ProfilePointer> profile = Catalogue::current().find(id);
    const Result<Wiring> wiring =
        profile.and_then([&id](const ProfilePointer&) { return wiringFor(id); });
    if (!wiring)
        co_return report(wiring.error());
    Mistakes mistakes;
    const std::optional<int> address =
        mistakes(call.integer("address", 1, (*profile)->highestAddress));
    std::optional<AddressSwitches> switches = mistakes(call.read("switches", parseSwitches));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    if (!wiring->addressSwitches && (address || switches))
        tell(Tr::tr("This device has no address switches."));
    switches = wiring->addressSwitches ? std::optional(switches.value_or(address.value_or(255)))
                                       : std::nullopt;
    if (call.json())
        print(jsonOfWiring(*wiring, switches));
    else
        printWiring(*wiring, switches);
    co_return Exit::Done;
}

} // namespace

Command wiringCommand()
{
    return {
        .name = "wiring",
        .summary = Tr::tr("Show a device's pins, termination, switches and LEDs."),
        .options = {{"device", Tr::tr("The device type."), "ID"},
                    {"address", Tr::tr("Show the switches for this address."), "N"},
                    {"switches", Tr::tr("Show the address for the switches with these weights."),
                     "1,2,64"}},
        .example = "wiring --device eh-liquiline --address 12",
        .run = showWiring};
}

} // namespace lackmus::cli
