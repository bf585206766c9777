#include "core/profile/read_plan.h"

namespace lackmus {
namespace {

bool isReadable(const modbus::Block& gap, const Parameters& readable)
{
    // Flags share registers, so each register is looked for on its own.
    for (int address = gap.start; address < gap.end(); ++address) {
        const modbus::Block one{gap.table, address, 1};
        if (std::ranges::none_of(readable, [&one](const Parameter* parameter) {
                return !parameter->optional && parameter->block.overlaps(one);
            }))
            return false;
    }
    return true;
}

bool canJoin(const modbus::Block& read, const modbus::Block& next, const Parameters& readable,
             int limit)
{
    if (read.table != next.table || next.end() - read.start > limit)
        return false;
    const modbus::Block gap{read.table, read.end(), next.start - read.end()};
    return gap.count <= 0 || isReadable(gap, readable);
}

} // namespace

QList<PlannedRead> planReads(Parameters wanted, const Parameters& readable, int limit)
{
    wanted.removeIf([](const Parameter* parameter) { return !parameter->hasRegister(); });
    std::ranges::sort(wanted, {}, [](const Parameter* parameter) {
        return std::tuple(parameter->block.table, parameter->block.start, parameter);
    });
    wanted.erase(std::ranges::unique(wanted).begin(), wanted.end());

    QList<PlannedRead> reads;
    for (const Parameter* parameter : wanted) {
        if (reads.isEmpty() || !canJoin(reads.last().block, parameter->fetched(), readable, limit))
            reads.append({parameter->fetched(), {}});
        PlannedRead& read = reads.last();
        read.block.count = std::max(read.block.count, parameter->block.end() - read.block.start);
        read.parameters << parameter;
    }
    return reads;
}

QList<PlannedRead> alternateLengths(QList<PlannedRead> reads, int previousLength)
{
    QHash<int, int> remaining;
    for (const PlannedRead& read : reads)
        ++remaining[read.block.count];

    QList<PlannedRead> ordered;
    while (!reads.isEmpty()) {
        const auto next = std::ranges::max_element(reads, {}, [&](const PlannedRead& read) {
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
        if (parameter.hasRegister() && !parameter.when && !parameter.optional
            && parameter.access != Access::Secret && parameter.block.count <= profile.mostRead
            && !byLength.contains(parameter.block.count))
            byLength[parameter.block.count] = parameter.block;
    }
    return byLength.values().mid(0, 2);
}

} // namespace lackmus
