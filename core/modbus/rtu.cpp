#include "core/modbus/rtu.h"

namespace lackmus::modbus {
namespace {

/// The length of the reply that begins `bytes`, or 0 if none can, or too little has arrived.
qsizetype replyLength(QByteArrayView bytes)
{
    if (bytes.size() < 3)
        return 0;
    const auto function = quint8(bytes[1]);
    if (function > QModbusPdu::ExceptionByte)
        return 5;
    if (function >= QModbusPdu::ReadCoils && function <= QModbusPdu::ReadInputRegisters)
        return 5 + quint8(bytes[2]);
    const bool fixed =
        function == QModbusPdu::WriteSingleCoil || function == QModbusPdu::WriteSingleRegister
        || function == QModbusPdu::Diagnostics || function == QModbusPdu::WriteMultipleCoils
        || function == QModbusPdu::WriteMultipleRegisters;
    return fixed ? 8 : 0;
}

/// The same for requests that do not look like their reply.
qsizetype requestLength(QByteArrayView bytes)
{
    if (bytes.size() < 7)
        return 0;
    const int function = quint8(bytes[1]);
    if (function >= QModbusPdu::ReadCoils && function <= QModbusPdu::ReadInputRegisters)
        return 8;
    const bool counted = function == QModbusPdu::WriteMultipleCoils
                         || function == QModbusPdu::WriteMultipleRegisters;
    return counted ? 9 + quint8(bytes[6]) : 0;
}

bool isFrame(QByteArrayView bytes, qsizetype length)
{
    return length > 0 && length <= bytes.size() && rtu::crc(bytes.first(length)) == 0;
}

/// Registers are two bytes each, so a read reply with an odd byte count is really a request.
bool hasOddRegisters(QByteArrayView bytes)
{
    const int function = quint8(bytes[1]);
    return (function == QModbusPdu::ReadHoldingRegisters
            || function == QModbusPdu::ReadInputRegisters)
           && quint8(bytes[2]) % 2 == 1;
}

} // namespace

quint16 rtu::crc(QByteArrayView bytes)
{
    unsigned sum = 0xFFFF;
    for (const char byte : bytes) {
        sum ^= quint8(byte);
        for (int bit = 0; bit < 8; ++bit)
            sum = (sum & 1U) != 0 ? (sum >> 1U) ^ 0xA001U : sum >> 1U;
    }
    return quint16(sum);
}

QByteArray rtu::encode(const Frame& frame)
{
    const QByteArray body = char(frame.unit) + frame.pdu;
    const quint16 sum = crc(body);
    return body + char(sum & 0xFF) + char(sum >> 8);
}

std::optional<Frame> rtu::decode(QByteArrayView bytes)
{
    if (bytes.size() <= overhead || bytes.size() > longestFrame || crc(bytes) != 0)
        return std::nullopt;
    return Frame{quint8(bytes.front()), bytes.sliced(1, bytes.size() - overhead).toByteArray()};
}

void RtuScanner::expect(const Frame& request, const ReplyShape& reply)
{
    m_request = rtu::encode(request);
    m_replyHead = char(request.unit) + reply.head;
    m_replySize = reply.size + rtu::overhead;
}

QList<RtuScanner::Finding> RtuScanner::feed(QByteArrayView bytes)
{
    m_buffer.append(bytes);
    return scan(false);
}

QList<RtuScanner::Finding> RtuScanner::flush()
{
    QList<Finding> findings = scan(true);
    m_request.clear();
    m_replyHead.clear();
    return findings;
}

RtuScanner::Candidate RtuScanner::awaitedAt(QByteArrayView bytes, bool final) const
{
    if (m_request.isEmpty())
        return {};
    if (bytes.startsWith(m_request))
        return {.match = Match::Whole, .kind = Kind::Echo, .size = m_request.size()};
    // The first bytes of an echo can happen to be a sound reply.
    if (!final && m_request.startsWith(bytes))
        return {Match::Partly};
    if (!bytes.startsWith(m_replyHead))
        return {};
    if (isFrame(bytes, m_replySize))
        return {.match = Match::Whole, .kind = Kind::Reply, .size = m_replySize};
    return {!final && bytes.size() < m_replySize ? Match::Partly : Match::No};
}

QList<RtuScanner::Finding> RtuScanner::scan(bool final)
{
    QList<Finding> findings;
    qsizetype offset = 0;
    while (offset < m_buffer.size()) {
        const QByteArrayView rest = QByteArrayView(m_buffer).sliced(offset);
        Candidate found = awaitedAt(rest, final);
        if (found.match == Match::Partly)
            break;
        if (found.match == Match::No && isFrame(rest, replyLength(rest)) && !hasOddRegisters(rest))
            found = {.match = Match::Whole, .kind = Kind::Reply, .size = replyLength(rest)};
        if (found.match == Match::No && isFrame(rest, requestLength(rest)))
            found = {.match = Match::Whole, .kind = Kind::Request, .size = requestLength(rest)};
        if (found.match == Match::No) {
            ++offset;
            continue;
        }
        takeRubbish(std::exchange(offset, 0), findings);
        const QByteArray bytes = m_buffer.first(found.size);
        m_buffer.remove(0, found.size);
        findings.append({.kind = found.kind,
                         .frame = {quint8(bytes.front()), bytes.mid(1, found.size - rtu::overhead)},
                         .bytes = bytes});
    }
    // Unexplained bytes may still become a frame, unless they lie further back than any is long.
    takeRubbish(final ? m_buffer.size() : m_buffer.size() - 2 * rtu::longestFrame, findings);
    return findings;
}

void RtuScanner::takeRubbish(qsizetype size, QList<Finding>& findings)
{
    if (size <= 0)
        return;
    const QByteArray bytes = m_buffer.first(size);
    m_buffer.remove(0, size);
    // With a good checksum it is neither damaged nor cut, however odd its length or function.
    if (const auto frame = rtu::decode(bytes); frame && m_replyHead.startsWith(bytes.front())) {
        findings.append({.kind = Kind::Reply, .frame = *frame, .bytes = bytes});
        return;
    }
    const qsizetype start = m_replyHead.isEmpty() ? -1 : bytes.indexOf(m_replyHead.left(2));
    Kind kind = Kind::Noise;
    if (start >= 0)
        kind = size - start < m_replySize ? Kind::Cut : Kind::Damaged;
    findings.append({.kind = kind, .frame = {}, .bytes = bytes});
}

} // namespace lackmus::modbus
