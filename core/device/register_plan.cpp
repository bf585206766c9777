#include "core/device/register_plan.h"

namespace lackmus {
namespace {

bool isReadable(const modbus::Block& gap, const Parameters& readable)
{
    // Flags share registers, so each register is looked for on its own.
    for (int address = gap.start; address < gap.end(); ++address) {
        const modbus::Block one{gap.table, address, 1};
        if (std::ranges::none_of(readable, [&one](const Parameter* parameter) {
                return !parameter->optional && parameter->registers().overlaps(one);
            }))
            return false;
    }
    return true;
}

bool canJoin(const modbus::Block& read, const modbus::Block& next, const Parameters& readable,
             int limit)
{
    if (read.table != next.table
        || next.end() - read.start > (read.holdsBits() ? modbus::mostBits : limit))
        return false;
    const modbus::Block gap{read.table, read.end(), next.start - read.end()};
    return gap.count <= 0 || isReadable(gap, readable);
}

} // namespace

QList<RegisterRead> planReads(Parameters wanted, const Parameters& readable, int limit)
{
    wanted.removeIf([](const Parameter* parameter) { return !parameter->hasLocation(); });
    std::ranges::sort(wanted, {}, [](const Parameter* parameter) {
        return std::tuple(parameter->registers().table, parameter->registers().start, parameter);
    });
    wanted.erase(std::ranges::unique(wanted).begin(), wanted.end());

    QList<RegisterRead> reads;
    for (const Parameter* parameter : wanted) {
        if (reads.isEmpty()
            || !canJoin(reads.last().block, parameter->registers(), readable, limit))
            reads.append({parameter->registers(), {}});
        RegisterRead& read = reads.last();
        read.block.count =
            std::max(read.block.count, parameter->registers().end() - read.block.start);
        read.parameters << parameter;
    }
    return reads;
}

modbus::Block spanOf(const Parameters& sorted)
{
    if (sorted.first()->whole.count > 0)
        return sorted.first()->whole;
    modbus::Block span = sorted.first()->registers();
    for (const Parameter* parameter : sorted)
        span.count = std::max(span.count, parameter->registers().end() - span.start);
    return span;
}

QList<RegisterRead> alternateLengths(QList<RegisterRead> reads, int previousLength)
{
    QHash<int, int> remaining;
    for (const RegisterRead& read : reads)
        ++remaining[read.block.count];

    QList<RegisterRead> ordered;
    while (!reads.isEmpty()) {
        const auto next = std::ranges::max_element(reads, {}, [&](const RegisterRead& read) {
            return std::pair(read.block.count == previousLength ? 0 : remaining[read.block.count],
                             read.block.count);
        });
        previousLength = next->block.count;
        --remaining[previousLength];
        ordered << reads.takeAt(next - reads.begin());
    }
    return ordered;
}

QList<modbus::Block> probesOf(const Profile& profile)
{
    QMap<int, modbus::Block> byLength;
    for (const Parameter& parameter : profile.parameters) {
        const modbus::Block block = spanOf({&parameter});
        // Bits come last. Their replies differ by their function.
        const int length = block.count + (block.holdsBits() ? 1000 * block.table : 0);
        if (parameter.hasLocation() && !parameter.when && !parameter.optional
            && parameter.access != Access::Secret && block.count <= profile.mostRead
            && !byLength.contains(length))
            byLength[length] = block;
    }
    return byLength.values().mid(0, 2);
}

} // namespace lackmus
