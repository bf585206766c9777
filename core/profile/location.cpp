#include "core/profile/location.h"

namespace lackmus {
namespace {

/// A run of bytes in one register table, or in one record.
struct Extent {
    std::pair<int, int> space;
    int start = 0;
    int end = 0;
};

struct ExtentOf {
    Extent operator()(std::monostate /*nowhere*/) const { return {}; }
    Extent operator()(const modbus::Block& block) const
    {
        return {.space = {block.table, 0}, .start = 2 * block.start, .end = 2 * block.end()};
    }
    Extent operator()(const RecordField& field) const
    {
        return {
            .space = field.record.place(), .start = field.offset, .end = field.offset + field.size};
    }
};

} // namespace

int sizeOf(const Location& location)
{
    const Extent extent = std::visit(ExtentOf(), location);
    return extent.end - extent.start;
}

bool overlap(const Location& one, const Location& other)
{
    const Extent first = std::visit(ExtentOf(), one);
    const Extent second = std::visit(ExtentOf(), other);
    return one.index() == other.index() && first.space == second.space && first.start < second.end
           && second.start < first.end;
}

std::optional<int> offsetIn(const Location& whole, const Location& part)
{
    const Extent outer = std::visit(ExtentOf(), whole);
    const Extent inner = std::visit(ExtentOf(), part);
    if (whole.index() != part.index() || outer.space != inner.space || inner.start < outer.start
        || inner.end > outer.end || inner.start == inner.end)
        return std::nullopt;
    return inner.start - outer.start;
}

} // namespace lackmus
