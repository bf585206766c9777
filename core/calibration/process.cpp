#include "core/calibration/process.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {

std::optional<bool> isOnHold(const Device& device, const ProcessKeys& keys)
{
    bool isKnown = !keys.holds.isEmpty();
    for (const Parameter* flag : keys.holds) {
        const std::optional<double> set = device.reading(*flag).number();
        if (set && *set != 0)
            return true;
        isKnown = isKnown && set;
    }
    return isKnown ? std::optional(false) : std::nullopt;
}

QString describeProcess(const Device& device, const ProcessKeys& keys)
{
    QStringList parts;
    for (const Parameter* flag : keys.holds) {
        if (device.reading(*flag).number().value_or(0) != 0)
            parts << flag->label.get() + ": " + formatReading(device.reading(*flag));
    }
    // Neighbours that differ only in their number, and show the same, share an entry.
    const auto stemOf = [](const Parameter* output) {
        return output->label.get().section(u' ', 0, -2);
    };
    const Parameter* last = nullptr;
    for (const Parameter* output : keys.outputs) {
        const QString shown = formatReading(device.reading(*output));
        const QString number = output->label.get().section(u' ', -1);
        if (last != nullptr && stemOf(last) == stemOf(output) && number.toInt() > 0
            && formatReading(device.reading(*last)) == shown)
            parts.last().insert(parts.last().size() - shown.size() - 2, ", " + number);
        else
            parts << output->label.get() + ": " + shown;
        last = output;
    }
    return parts.join(" · ");
}

OutputWatch::OutputWatch(const Device& device, ProcessKeys keys)
    : m_keys(std::move(keys))
{
    look(device);
}

bool OutputWatch::look(const Device& device)
{
    // Less than a relay's step, and more than the jitter of an output in percent.
    constexpr double least = 0.5;
    const qsizetype before = m_moved.size();
    for (const Parameter* output : std::as_const(m_keys.outputs)) {
        const std::optional<double> now = device.reading(*output).number();
        if (!now || m_moved.contains(output))
            continue;
        if (!m_resting.contains(output))
            m_resting[output] = *now;
        if (std::abs(*now - m_resting[output]) > least)
            m_moved << output;
    }
    const bool isNewlyUnheld =
        isOnHold(device, m_keys) == false && !std::exchange(m_wasUnheld, true);
    return isNewlyUnheld || m_moved.size() > before;
}

QString OutputWatch::warning(const Device& device) const
{
    QStringList parts;
    if (isOnHold(device, m_keys) == false)
        parts << Tr::tr("The device is neither on hold nor in manual mode.");
    QStringList names;
    for (const Parameter* output : m_moved)
        names << output->label.get();
    if (!names.isEmpty())
        parts << Tr::tr("These outputs have moved since the start: %1. The device may be dosing "
                        "against the standard.")
                     .arg(names.join(", "));
    return parts.join(u' ');
}

} // namespace lackmus
