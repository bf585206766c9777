#include "core/line/framing.h"

#include "core/base/format.h"

namespace lackmus {

QString nameOf(Framing framing)
{
    switch (framing) {
    case Framing::Rtu:
        return "rtu";
    case Framing::Ascii:
        return "ascii";
    case Framing::Tcp:
        return "tcp";
    case Framing::Profibus:
        return "profibus";
    }
    return {};
}

Result<Framing> parseFraming(const QString& name)
{
    for (const Framing framing : {Framing::Rtu, Framing::Ascii, Framing::Tcp, Framing::Profibus}) {
        if (nameOf(framing) == name.toLower())
            return framing;
    }
    return notOneOf(name, {"rtu", "ascii", "tcp", "profibus"});
}

} // namespace lackmus
