#include "core/profile/byte_order.h"

#include "core/base/format.h"

#include <QtEndian>

#include <array>
#include <bit>

namespace lackmus {
namespace {

using modbus::Words;

/// Each order is its own inverse.
quint32 reorder(quint32 value, ByteOrder order)
{
    if (order == ByteOrder::DCBA || order == ByteOrder::BADC)
        value = qbswap(value);
    return order == ByteOrder::CDAB || order == ByteOrder::BADC ? std::rotl(value, 16) : value;
}

} // namespace

QString nameOf(ByteOrder order)
{
    switch (order) {
    case ByteOrder::ABCD:
        return "ABCD";
    case ByteOrder::CDAB:
        return "CDAB";
    case ByteOrder::DCBA:
        return "DCBA";
    case ByteOrder::BADC:
        return "BADC";
    }
    return {};
}

Result<ByteOrder> parseByteOrder(const QString& name)
{
    const QStringList names{"ABCD",    "CDAB",    "DCBA",    "BADC",
                            "3-2-1-0", "1-0-3-2", "0-1-2-3", "2-3-0-1"};
    if (const qsizetype index = names.indexOf(name.toUpper()); index >= 0)
        return ByteOrder(index % 4);
    return notOneOf(name, names);
}

bool swapsBytes(ByteOrder order)
{
    return order == ByteOrder::DCBA || order == ByteOrder::BADC;
}

Words straighten(Words words, ByteOrder order)
{
    if (order == ByteOrder::CDAB || order == ByteOrder::DCBA)
        std::ranges::reverse(words);
    if (swapsBytes(order))
        std::ranges::transform(words, words.begin(), [](quint16 word) { return qbswap(word); });
    return words;
}

quint32 joinWords(const Words& words, ByteOrder order)
{
    return reorder(quint32(words[0]) << 16U | words[1], order);
}

Words splitWords(quint32 value, ByteOrder order)
{
    const quint32 wire = reorder(value, order);
    return {quint16(wire >> 16U), quint16(wire)};
}

} // namespace lackmus
