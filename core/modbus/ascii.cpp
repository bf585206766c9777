#include "core/modbus/ascii.h"

#include <numeric>

namespace lackmus::modbus {
namespace {

quint8 lrc(const QByteArray& bytes)
{
    return quint8(-std::accumulate(bytes.begin(), bytes.end(), 0));
}

/// A request to read has four bytes of data, which no reply with whole registers has.
bool looksLikeRequest(const QByteArray& pdu)
{
    const QModbusRequest request = toRequest(pdu);
    if (request.isException())
        return false;
    return isRead(request)
               ? pdu.size() == 5
               : request.functionCode() == QModbusPdu::WriteMultipleRegisters && pdu.size() > 5;
}

} // namespace

QByteArray ascii::encode(const Frame& frame)
{
    const QByteArray body = char(frame.unit) + frame.pdu;
    return ':' + (body + char(lrc(body))).toHex().toUpper() + "\r\n";
}

std::optional<Frame> ascii::decode(const QByteArray& text)
{
    // fromHex skips what it does not know, so the frame must also spell the text again.
    const QByteArray bytes = QByteArray::fromHex(text);
    if (bytes.size() < 3)
        return std::nullopt;
    const Frame frame{quint8(bytes.front()), bytes.mid(1, bytes.size() - 2)};
    return encode(frame) == text.toUpper() ? std::optional(frame) : std::nullopt;
}

void AsciiScanner::expect(const Frame& request, const ReplyShape& /*reply*/)
{
    m_request = request;
}

QList<Framer::Finding> AsciiScanner::feed(QByteArrayView bytes)
{
    QList<Finding> findings;
    for (const char byte : bytes) {
        if (!m_buffer.isEmpty() && (byte == ':' || m_buffer.size() >= ascii::longestFrame))
            findings << classify(std::exchange(m_buffer, {}));
        m_buffer += byte;
        if (byte == '\n')
            findings << classify(std::exchange(m_buffer, {}));
    }
    return findings;
}

QList<Framer::Finding> AsciiScanner::flush()
{
    QList<Finding> findings;
    if (!m_buffer.isEmpty())
        findings << classify(std::exchange(m_buffer, {}));
    m_request.reset();
    return findings;
}

Framer::Finding AsciiScanner::classify(const QByteArray& text) const
{
    if (const auto frame = ascii::decode(text)) {
        if (frame == m_request)
            return {.kind = Kind::Echo, .frame = *frame, .bytes = text};
        return {.kind = looksLikeRequest(frame->pdu) ? Kind::Request : Kind::Reply,
                .frame = *frame,
                .bytes = text};
    }
    if (!m_request || !text.startsWith(ascii::encode(*m_request).left(5)))
        return {.kind = Kind::Noise, .frame = {}, .bytes = text};
    return {.kind = text.endsWith('\n') ? Kind::Damaged : Kind::Cut, .frame = {}, .bytes = text};
}

} // namespace lackmus::modbus
