#pragma once

#include "core/traffic/traffic_log.h"

namespace lackmus {

/// One line for each row, in UTF-8.
QByteArray trafficText(const TrafficLog& log);

/// A pcap in which each sound frame travels as Modbus TCP, which Wireshark decodes with no setting.
/// Echoes, damaged bytes and PROFIBUS telegrams go along as UDP to the discard port.
QByteArray trafficPcap(const TrafficLog& log);

} // namespace lackmus
