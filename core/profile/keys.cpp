#include "core/profile/keys.h"

namespace lackmus {

const Parameter* KeyBinder::find(const QString& key, bool (*fits)(const Parameter&))
{
    const Parameter* found = m_profile.find(key);
    if ((found == nullptr || !fits(*found)) && !m_missing.contains(key))
        m_missing << key;
    return found;
}

WholeKey KeyBinder::whole(const QString& key)
{
    return WholeKey(find(key, [](const Parameter& found) {
        return found.type <= Type::Bits && !found.isConverted();
    }));
}

NumberKey KeyBinder::number(const QString& key)
{
    return NumberKey(find(key, [](const Parameter& found) {
        return found.type <= Type::Float || found.type == Type::Calculated;
    }));
}

TextKey KeyBinder::text(const QString& key)
{
    return TextKey(find(key, [](const Parameter& found) {
        return found.type == Type::Text || found.type == Type::Octets;
    }));
}

TextKey KeyBinder::code(const QString& key)
{
    return TextKey(find(key, [](const Parameter& found) { return found.type == Type::Code; }));
}

TimeKey KeyBinder::time(const QString& key)
{
    return TimeKey(find(key, [](const Parameter& found) {
        return found.type >= Type::Time && found.type <= Type::BinaryDate;
    }));
}

Parameters KeyBinder::group(const QString& key)
{
    Parameters members;
    for (const Parameter& parameter : m_profile.parameters) {
        if (parameter.group == key)
            members << &parameter;
    }
    if (members.isEmpty())
        m_missing << key;
    return members;
}

void KeyBinder::expectInputs(const Parameter* calculated, const Parameters& inputs)
{
    for (const Parameter* input : inputs) {
        if (calculated != nullptr && input != nullptr && !calculated->inputs.contains(input->key))
            m_missing << calculated->key + ": " + input->key;
    }
}

} // namespace lackmus
