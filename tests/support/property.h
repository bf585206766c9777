#pragma once

#include <QByteArray>

#include <rapidcheck.h>

namespace lackmus::test {

/// Checks a property on 300 cases from a fixed seed. RapidCheck prints a counterexample.
template <typename Property>
bool holdsForAll(Property&& property)
{
    qputenv("RC_PARAMS", "seed=202705 max_success=300");
    return rc::check(std::forward<Property>(property));
}

/// From `lowest` to `highest`, both included.
inline int anyInt(int lowest, int highest)
{
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(lowest, highest + 1));
}

inline QByteArray anyBytes(int size)
{
    QByteArray bytes;
    while (bytes.size() < size)
        bytes += char(anyInt(0, 255));
    return bytes;
}

} // namespace lackmus::test
