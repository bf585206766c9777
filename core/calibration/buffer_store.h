#pragma once

#include "core/base/result.h"
#include "core/calibration/bottles.h"
#include "core/calibration/buffers.h"
#include "core/calibration/set_store.h"

namespace lackmus {

constexpr int bufferSetFormat = 1;

class BufferStore : public SetStore<BufferSet>
{
public:
    explicit BufferStore(const QString& folder = defaultFolder());

    static QString defaultFolder();

    /// The quantity's usual set, unless another one has more of the technician's bottles.
    [[nodiscard]] BufferSet likeliest(const Quantity& quantity, const Bottles& bottles) const;
};

Result<BufferSet> loadBufferSet(const QString& path);
/// Refuses a table that is too short, out of range, or far from its nominal value.
Result<> checkBuffer(const Buffer& buffer, const Quantity& quantity);

} // namespace lackmus
