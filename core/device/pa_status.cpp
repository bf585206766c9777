#include "core/device/pa_status.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

struct Substatus {
    quint8 code = 0;
    bool hasLimits = false;
    std::optional<Health> health;
    const char* name = nullptr;
    const char* explanation = nullptr;
};

const Substatus* substatusOf(quint8 byte)
{
    using enum Health;
    static constexpr std::array<Substatus, 19> listed{{
        {0x00, false, Failure, QT_TRANSLATE_NOOP("Lackmus", "no communication"),
         QT_TRANSLATE_NOOP("Lackmus",
                           "A gateway or PLC sets this when the device does not answer.")},
        {0x23, false, std::nullopt, QT_TRANSLATE_NOOP("Lackmus", "passivated"),
         QT_TRANSLATE_NOOP("Lackmus",
                           "Nothing is assigned to this input, or its source is not available.")},
        {0x24, true, Failure, QT_TRANSLATE_NOOP("Lackmus", "maintenance alarm"),
         QT_TRANSLATE_NOOP("Lackmus", "A fault makes the value unusable.")},
        {0x28, true, Failure, QT_TRANSLATE_NOOP("Lackmus", "process related"),
         QT_TRANSLATE_NOOP("Lackmus", "Something in the process makes the value unusable.")},
        {0x3C, true, FunctionCheck, QT_TRANSLATE_NOOP("Lackmus", "function check"),
         QT_TRANSLATE_NOOP(
             "Lackmus",
             "Somebody is working on the device, calibrating perhaps. Do not use the value.")},
        {0x4B, false, Failure, QT_TRANSLATE_NOOP("Lackmus", "substitute value"),
         QT_TRANSLATE_NOOP("Lackmus", "This is the fail-safe value, not a measurement.")},
        {0x4F, false, std::nullopt, QT_TRANSLATE_NOOP("Lackmus", "initial value"),
         QT_TRANSLATE_NOOP("Lackmus", "There is no measurement yet.")},
        {0x68, true, Maintenance, QT_TRANSLATE_NOOP("Lackmus", "maintenance demanded"),
         QT_TRANSLATE_NOOP("Lackmus", "Judge for yourself whether the value is good enough.")},
        {0x73, false, FunctionCheck, QT_TRANSLATE_NOOP("Lackmus", "simulation starts"),
         QT_TRANSLATE_NOOP("Lackmus", "From now on the value is simulated.")},
        {0x74, true, FunctionCheck, QT_TRANSLATE_NOOP("Lackmus", "simulation ends"),
         QT_TRANSLATE_NOOP("Lackmus", "For up to 10 s after a simulation, do not use the value.")},
        {0x78, true, OutOfSpecification, QT_TRANSLATE_NOOP("Lackmus", "process related"),
         QT_TRANSLATE_NOOP(
             "Lackmus",
             "The process is outside the device's range, so the value may be inaccurate.")},
        {0x80, true, Ok, "", QT_TRANSLATE_NOOP("Lackmus", "The value can be used.")},
        {0x84, true, Ok, QT_TRANSLATE_NOOP("Lackmus", "update event"),
         QT_TRANSLATE_NOOP("Lackmus",
                           "The value can be used. A setting of its block has just changed.")},
        {0x88, true, Ok, QT_TRANSLATE_NOOP("Lackmus", "advisory alarm"),
         QT_TRANSLATE_NOOP("Lackmus",
                           "The value can be used. It is past a warning limit of its block.")},
        {0x8C, true, Ok, QT_TRANSLATE_NOOP("Lackmus", "critical alarm"),
         QT_TRANSLATE_NOOP("Lackmus",
                           "The value can be used. It is past an alarm limit of its block.")},
        {0xA0, true, Ok, QT_TRANSLATE_NOOP("Lackmus", "initiate fail-safe"),
         QT_TRANSLATE_NOOP("Lackmus", "Whoever receives the value is to go to its safe state.")},
        {0xA4, true, Maintenance, QT_TRANSLATE_NOOP("Lackmus", "maintenance required"),
         QT_TRANSLATE_NOOP("Lackmus", "The value can be used. Plan maintenance.")},
        {0xA8, true, Maintenance, QT_TRANSLATE_NOOP("Lackmus", "maintenance demanded"),
         QT_TRANSLATE_NOOP("Lackmus", "The value can be used. Maintenance is due soon.")},
        {0xBC, true, FunctionCheck, QT_TRANSLATE_NOOP("Lackmus", "function check"),
         QT_TRANSLATE_NOOP(
             "Lackmus", "The device is simulating the measurement, and calls the value usable.")},
    }};
    for (const Substatus& entry : listed) {
        if (entry.code == (entry.hasLimits ? byte & 0xFC : byte))
            return &entry;
    }
    return nullptr;
}

} // namespace

bool PaStatus::isListed() const
{
    return substatusOf(m_byte) != nullptr;
}

Quality PaStatus::quality() const
{
    if (m_byte == 0x23)
        return Quality::Unassigned;
    if (m_byte < 0x40)
        return Quality::Bad;
    // A simulated value is no measurement, whatever the device calls it.
    return m_byte < 0x80 || !isListed() || health() == Health::FunctionCheck ? Quality::Uncertain
                                                                             : Quality::Good;
}

PaStatus::Limit PaStatus::limit() const
{
    const Substatus* entry = substatusOf(m_byte);
    return entry != nullptr && !entry->hasLimits ? Limit::None : Limit(m_byte & 3);
}

std::optional<Health> PaStatus::health() const
{
    const Substatus* entry = substatusOf(m_byte);
    return entry != nullptr ? entry->health : std::nullopt;
}

QString PaStatus::qualityName() const
{
    return QStringList{Tr::tr("Bad"), Tr::tr("Uncertain")}.value(m_byte >> 6, Tr::tr("Good"));
}

QString PaStatus::substatus() const
{
    const Substatus* entry = substatusOf(m_byte);
    return entry != nullptr ? Tr::tr(entry->name) : Tr::tr("not in the manual");
}

QString PaStatus::limitName() const
{
    switch (limit()) {
    case Limit::None:
        break;
    case Limit::Low:
        return Tr::tr("at the low limit");
    case Limit::High:
        return Tr::tr("at the high limit");
    case Limit::Constant:
        return Tr::tr("constant");
    }
    return {};
}

QString PaStatus::explanation() const
{
    const Substatus* entry = substatusOf(m_byte);
    return entry != nullptr
               ? Tr::tr(entry->explanation)
               : Tr::tr("A Liquiline does not send this status. Check that it is the right byte.");
}

QString PaStatus::text() const
{
    const Health category = health().value_or(Health::Ok);
    QStringList parts{substatus(), limitName(),
                      category == Health::Ok ? QString() : "NE\u00A0107\u00A0" + codeOf(category)};
    parts.removeAll(QString());
    return qualityName() + (parts.isEmpty() ? QString() : ": " + parts.join(", ")) + " ("
           + formatHex(m_byte, 2) + u')';
}

QString codeOf(Health health)
{
    switch (health) {
    case Health::Ok:
        return "ok";
    case Health::Maintenance:
        return "M";
    case Health::OutOfSpecification:
        return "S";
    case Health::FunctionCheck:
        return "C";
    case Health::Failure:
        return "F";
    }
    return {};
}

QString codeOf(PaStatus::Limit limit)
{
    switch (limit) {
    case PaStatus::Limit::None:
        return "none";
    case PaStatus::Limit::Low:
        return "low";
    case PaStatus::Limit::High:
        return "high";
    case PaStatus::Limit::Constant:
        return "constant";
    }
    return {};
}

} // namespace lackmus
