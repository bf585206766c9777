#pragma once

#include "core/base/result.h"
#include <QByteArray>

namespace lackmus {

/// A frame without its checksum.
struct Frame {
    int unit = 0;
    QByteArray pdu;

    bool operator==(const Frame&) const = default;
};

enum class Framing { Rtu, Ascii, Tcp, Profibus };

/// "rtu"
QString nameOf(Framing framing);

Result<Framing> parseFraming(const QString& name);

} // namespace lackmus
