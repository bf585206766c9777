#pragma once

#include "core/base/clock.h"

#include <QByteArray>
#include <QList>

#include <optional>

/// The services of DP-V0, as a slave with the PA profile expects them.
namespace lackmus::profibus {

namespace sap {
constexpr int resourceManager = 49;
constexpr int class2Master = 50;
constexpr int class1Records = 51;
constexpr int setAddress = 55;
constexpr int readInputs = 56;
constexpr int readOutputs = 57;
constexpr int globalControl = 58;
constexpr int getConfiguration = 59;
constexpr int diagnosis = 60;
constexpr int setParameters = 61;
constexpr int checkConfiguration = 62;
constexpr int master = 62;
} // namespace sap

/// The ident number of any maker's device that is run with the PA profile's GSD file.
constexpr int paProfileIdent = 0x9760;

/// For a driver to name the stations that it deals with. All others are left alone.
void registerIdent(int identNumber, const QString& name);
/// Whether a driver has registered it, or it is the PA profile's, which any of them may carry.
bool isKnownIdent(int identNumber);
/// "0x155D (Liquiline CM44x)"
QString describeIdent(int identNumber);

/// A slave drops its master after this long without a request.
constexpr Duration watchdogTime = 10s;

/// `brief` leaves out the part that only the maker's GSD files have.
QByteArray parametersToLock(int identNumber, bool brief = false);
QByteArray parametersToRelease(int identNumber);

constexpr int analogInputs = 16;
constexpr int digitalInputs = 8;
constexpr int outputs = 12;
constexpr qsizetype inputsSize = analogInputs * 5 + digitalInputs * 2;

/// All inputs, and an empty module in place of each output.
QByteArray inputsOnlyConfiguration();

/// Which modules take part in the data exchange, each by its number from 1.
struct Modules {
    QList<int> analog;
    QList<int> digital;
    qsizetype outputBytes = 0;

    /// The first ones of each kind.
    static Modules first(int analog, int digital);
    [[nodiscard]] qsizetype inputBytes() const { return analog.size() * 5 + digital.size() * 2; }
};

/// Nothing for a configuration that no known station takes.
std::optional<Modules> modulesIn(QByteArrayView configuration);

/// What a slave answers at its diagnosis SAP.
struct Diagnosis {
    /// A bit's place: 8 × its octet, counted from 0, and its number in the octet.
    enum Bit {
        NonExistent = 0,
        NotReady = 1,
        ConfigurationFault = 2,
        Extended = 3,
        NotSupported = 4,
        InvalidResponse = 5,
        ParameterFault = 6,
        MasterLock = 7,
        ParametersNeeded = 8,
        Static = 9,
        AlwaysSet = 10,
        WatchdogOn = 11,
        Frozen = 12,
        Synchronised = 13,
        Deactivated = 15,
        Overflow = 23,
        WarmStart = 91,
        ColdStart = 92,
        Maintenance = 93,
        IdentViolation = 95,
        Failure = 96,
        MaintenanceDemanded = 97,
        FunctionCheck = 98,
        OutOfSpecification = 99,
        ExtensionAvailable = 111,
    };
    static constexpr int noMaster = 255;
    static constexpr qsizetype standardSize = 6;
    static constexpr qsizetype statusBlockSize = 8;

    /// The six standard octets and, wherever it stood, the status block of the PA profile.
    QByteArray octets;
    QByteArray others; ///< The blocks that are not understood.

    /// Nothing if it is too short.
    static std::optional<Diagnosis> from(QByteArrayView data);

    [[nodiscard]] bool hasStatusBlock() const { return octets.size() > standardSize; }
    [[nodiscard]] bool has(int bit) const
    {
        return bit / 8 < octets.size() && (quint8(octets[bit / 8]) >> bit % 8 & 1) != 0;
    }
    [[nodiscard]] int master() const { return quint8(octets[3]); }
    [[nodiscard]] int identNumber() const { return quint8(octets[4]) << 8 | quint8(octets[5]); }
    /// The specifier says that the latest change was the end of a state.
    [[nodiscard]] bool isGoing() const { return hasStatusBlock() && (octets[9] & 3) == 2; }
    [[nodiscard]] bool hasFault() const { return has(ParameterFault) || has(ConfigurationFault); }
    [[nodiscard]] bool isReady() const
    {
        return !hasFault() && !has(NotReady) && !has(ParametersNeeded) && !has(Static);
    }
    /// Whether a master has it, so that it takes no other's parameters.
    [[nodiscard]] bool isLocked() const
    {
        return has(MasterLock) || (master() != noMaster && !has(ParametersNeeded));
    }
};

} // namespace lackmus::profibus
