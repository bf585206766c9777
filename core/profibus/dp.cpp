#include "core/profibus/dp.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::profibus {
namespace {

constexpr quint8 lockWithWatchdog = 0x88;
constexpr quint8 unlock = 0x40;

QByteArray parametersWith(quint8 request, int identNumber, qsizetype size)
{
    // The watchdog counts 10 ms times its two factors. An adapter needs a few bit times to turn
    // round.
    constexpr int firstFactor = 100;
    constexpr int replyDelay = 50;
    QByteArray data;
    for (const int octet : {int(request), firstFactor, int(watchdogTime / 10ms / firstFactor),
                            replyDelay, identNumber >> 8, identNumber, 0})
        data += char(octet);
    return (data + QByteArray::fromHex("000000 0541000001 E1")).leftJustified(size, '\0', true);
}

/// The module that belongs in a slot, counted from 0.
QByteArray moduleFor(int slot)
{
    if (slot < analogInputs + digitalInputs)
        return QByteArray::fromHex(slot < analogInputs ? "42848181" : "42818381");
    return QByteArray::fromHex(slot < analogInputs + digitalInputs + 4 ? "82848282" : "82818482");
}

QHash<int, QString>& identNames()
{
    static QHash<int, QString> names;
    return names;
}

} // namespace

void registerIdent(int identNumber, const QString& name)
{
    identNames().insert(identNumber, name);
}

bool isKnownIdent(int identNumber)
{
    return identNumber == paProfileIdent || identNames().contains(identNumber);
}

QString describeIdent(int identNumber)
{
    const QString name =
        identNumber == paProfileIdent ? Tr::tr("PA profile") : identNames().value(identNumber);
    return formatHex(quint32(identNumber)) + (name.isEmpty() ? name : " (" + name + u')');
}

QByteArray parametersToLock(int identNumber, bool brief)
{
    return parametersWith(lockWithWatchdog, identNumber, brief ? 15 : 240);
}

QByteArray parametersToRelease(int identNumber)
{
    return parametersWith(unlock, identNumber, 7);
}

QByteArray inputsOnlyConfiguration()
{
    QByteArray data;
    for (int slot = 0; slot < analogInputs + digitalInputs; ++slot)
        data += moduleFor(slot);
    return data + QByteArray(outputs, '\0');
}

Modules Modules::first(int analog, int digital)
{
    Modules modules;
    for (int number = 1; number <= analog; ++number)
        modules.analog << number;
    for (int number = 1; number <= digital; ++number)
        modules.digital << number;
    return modules;
}

std::optional<Modules> modulesIn(QByteArrayView configuration)
{
    Modules modules;
    for (int slot = 0; !configuration.isEmpty(); ++slot) {
        const QByteArray expected = moduleFor(slot);
        const bool empty = configuration.front() == '\0';
        if (slot >= analogInputs + digitalInputs + outputs
            || (!empty && !configuration.startsWith(expected)))
            return std::nullopt;
        configuration = configuration.sliced(empty ? 1 : expected.size());
        if (empty)
            continue;
        if (slot < analogInputs)
            modules.analog << slot + 1;
        else if (slot < analogInputs + digitalInputs)
            modules.digital << slot - analogInputs + 1;
        else
            modules.outputBytes += (expected[1] & 0x3F) + 1;
    }
    return modules;
}

std::optional<Diagnosis> Diagnosis::from(QByteArrayView data)
{
    if (data.size() < standardSize)
        return std::nullopt;
    Diagnosis diagnosis{data.first(standardSize).toByteArray()};
    for (QByteArrayView rest = data.sliced(standardSize); !rest.isEmpty();) {
        const auto header = quint8(rest.front());
        // The manual prints 80 80 where the PA profile has a length and FE.
        const bool asPrinted = rest.size() == statusBlockSize && rest.startsWith("\x80\x80");
        qsizetype size = header >> 6 == 2 ? 3 : header & 0x3F;
        if (asPrinted || size == 0 || size > rest.size())
            size = rest.size();
        const bool status = header < 0x40 && size >= statusBlockSize && quint8(rest[1]) == 0xFE;
        if ((asPrinted || status) && !diagnosis.hasStatusBlock())
            diagnosis.octets += rest.first(statusBlockSize).toByteArray();
        else
            diagnosis.others += rest.first(size).toByteArray();
        rest = rest.sliced(size);
    }
    return diagnosis;
}

} // namespace lackmus::profibus
