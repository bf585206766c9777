#include "core/modbus/framer.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/modbus/ascii.h"
#include "core/modbus/rtu.h"

namespace lackmus::modbus {

QString nameOf(Framing framing)
{
    constexpr std::array names{"rtu", "ascii", "tcp", "profibus"};
    return names.at(static_cast<size_t>(framing));
}

Result<Framing> parseFraming(const QString& name)
{
    for (const Framing framing : {Framing::Rtu, Framing::Ascii, Framing::Tcp, Framing::Profibus}) {
        if (nameOf(framing) == name.toLower())
            return framing;
    }
    return notOneOf(name, {"rtu", "ascii", "tcp", "profibus"});
}

std::unique_ptr<Framer> makeFramer(Framing framing)
{
    if (framing == Framing::Ascii)
        return std::make_unique<AsciiScanner>();
    return std::make_unique<RtuScanner>();
}

} // namespace lackmus::modbus
