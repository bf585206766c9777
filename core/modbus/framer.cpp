#include "core/modbus/framer.h"

#include "core/base/tr.h"
#include "core/modbus/ascii.h"
#include "core/modbus/rtu.h"

namespace lackmus::modbus {

std::unique_ptr<Framer> makeFramer(Framing framing)
{
    if (framing == Framing::Ascii)
        return std::make_unique<AsciiScanner>();
    return std::make_unique<RtuScanner>();
}

} // namespace lackmus::modbus
