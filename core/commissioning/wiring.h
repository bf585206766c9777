#pragma once

#include "core/base/language.h"
#include "core/base/result.h"

#include <QList>

#include <bitset>

namespace lackmus {

/// How a family is connected, from its manual. The files are in resources/wiring.
struct Wiring {
    enum class Signal { Plus, Minus, Ground, Supply, None };
    struct Pin {
        QString number; ///< Empty where the manual gives none.
        Signal signal = Signal::None;
        Text name;
    };
    struct LedState {
        Text seen;
        Text meaning;
        Text remedy;
    };
    struct Led {
        QString name;
        QList<LedState> states;
    };

    struct Addressing {
        int highest = 0;      ///< Also the one in the menu as delivered.
        int afterSeconds = 0; ///< When a change takes effect, where the manual says.
    };
    struct GsdFile {
        QString name;
        int identNumber = 0;
        Text devices;
    };

    QString prefix; ///< Of the ids of its profiles.
    Text name;
    bool isM12 = false;
    QList<Pin> pins;
    Text pinNote;
    int terminationSwitches = 0;
    bool hasTerminationPlug = false;
    bool onIsDown = false; ///< Otherwise the manual does not say which way is on.
    Text termination;
    QList<Text> limits;
    QList<Text> practice; ///< In place of that of plain RS-485.
    std::optional<Addressing> addressSwitches;
    QList<GsdFile> gsdFiles;
    Text gsdNote;
    QList<Led> leds;
};

const QList<Wiring>& allWirings();
Result<Wiring> wiringFor(const QString& profileId);
/// What the adapter's terminal for this signal may be called. Empty where none belongs.
QString adapterTerminal(Wiring::Signal signal);
QString adapterAdvice();
/// Usual practice, for where a manual is silent.
QStringList generalLimits(const Wiring& wiring);
/// The headings, and a row for each file.
QList<QStringList> gsdTable(const Wiring& wiring);

/// The Liquiline's address switches. Bit n has the weight 2^n.
using AddressSwitches = std::bitset<8>;

/// Nothing where the switches leave the address to the menu.
std::optional<int> addressOn(AddressSwitches switches, Wiring::Addressing addressing);
QString explainSwitches(AddressSwitches switches, Wiring::Addressing addressing);
QString explainWriteProtection(bool on);
QString explainSwitchPosition();
/// The weights of those that are on: "1,2,64,128".
Result<AddressSwitches> parseSwitches(const QString& weights);

} // namespace lackmus
