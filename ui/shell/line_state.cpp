#include "ui/shell/line_state.h"

#include "core/base/tr.h"
#include "core/profile/byte_order.h"

namespace lackmus::ui {

QString lineStateOf(const Selection& selection)
{
    if (selection.line == nullptr)
        return {};
    const Connection& connection = selection.line->connection;
    const LineCounters& counters = connection.counters();
    QStringList parts{connection.link().name()};
    if (connection.isReadOnly())
        parts << Tr::tr("read-only");
    if (const OpenDevice* open = selection.device) {
        parts << (connection.link().isSerial() ? open->device.place().settings.text() + u' '
                                               : QString())
                     + nameOf(open->framing()).toUpper();
        if (open->device.profile().orders.isDetected())
            parts << nameOf(open->device.byteOrder());
    }
    parts << Tr::tr("Requests: %1").arg(counters.requests)
          << Tr::tr("Unanswered: %1").arg(counters.timeouts)
          << Tr::tr("Damaged: %1").arg(counters.damaged);
    for (const auto& [text, count] :
         {std::pair(Tr::tr("Refused: %1"), counters.exceptions),
          std::pair(Tr::tr("Noise bytes: %1"), counters.noiseBytes),
          std::pair(Tr::tr("Late or repeated: %1"), counters.dropped),
          std::pair(Tr::tr("Foreign frames: %1"), counters.foreign),
          std::pair(Tr::tr("Answered twice: %1"), counters.conflicts)}) {
        if (count > 0)
            parts << text.arg(count);
    }
    return parts.join("  ·  ");
}

} // namespace lackmus::ui
