#pragma once

#include "core/modbus/framer.h"

#include <optional>

namespace lackmus::modbus {

namespace ascii {

constexpr qsizetype longestFrame = 513;

QByteArray encode(const Frame& frame);
/// The frame that `text` is, from its colon to its line end, if its checksum is right.
std::optional<Frame> decode(const QByteArray& text);

} // namespace ascii

/// Modbus ASCII: a frame runs from a colon to the end of the line.
class AsciiScanner : public Framer
{
public:
    [[nodiscard]] QByteArray encode(const Frame& frame) const override
    {
        return ascii::encode(frame);
    }
    void expect(const Frame& request, const ReplyShape& reply) override;
    QList<Finding> feed(QByteArrayView bytes) override;
    QList<Finding> flush() override;

private:
    [[nodiscard]] Finding classify(const QByteArray& text) const;

    QByteArray m_buffer;
    std::optional<Frame> m_request;
};

} // namespace lackmus::modbus
