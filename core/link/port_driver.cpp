#include "core/link/port_driver.h"

namespace lackmus {

PortDriver::~PortDriver()
{
    release();
}

void PortDriver::setControlLines(QSerialPort& port, bool rts, bool dtr)
{
    // A port without these lines refuses, and works all the same.
    port.setRequestToSend(rts);
    port.setDataTerminalReady(dtr);
    port.clearError();
}

} // namespace lackmus
