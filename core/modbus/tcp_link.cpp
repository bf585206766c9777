#include "core/modbus/tcp_link.h"

#include "core/base/tr.h"
#include "core/modbus/reply_errors.h"
#include "core/modbus/rtu.h"

namespace lackmus::modbus {
namespace {

/// The transaction number, the protocol number and the length of what follows.
constexpr int tcpHeadSize = 6;
constexpr int longestTcpBody = 254;
constexpr qsizetype mostKeptBytes = 1024;

} // namespace

void TcpLink::restart()
{
    m_unanswered.clear();
    m_stream.clear();
    m_reply.reset();
}

void TcpLink::send(const QByteArray& bytes)
{
    constexpr qsizetype mostUnanswered = 256;
    const auto frame = rtu::decode(bytes);
    if (!frame)
        return;
    m_last = {quint16(m_last.transaction + 1), frame->unit};
    m_unanswered << m_last;
    if (m_unanswered.size() > mostUnanswered)
        m_unanswered.removeFirst();
    m_sinceRequest.clear();
    m_misfit.reset();
    const QByteArray body = char(frame->unit) + frame->pdu;
    SocketLink::send(toBytes({m_last.transaction, 0, quint16(body.size())}) + body);
}

void TcpLink::take(const QByteArray& bytes)
{
    m_stream += bytes;
    m_sinceRequest = (m_sinceRequest + bytes).left(mostKeptBytes);
    while (m_stream.size() > tcpHeadSize) {
        const Words head = toWords(m_stream.left(tcpHeadSize));
        if (head[1] != 0 || head[2] < 2 || head[2] > longestTcpBody
            || m_stream.size() < tcpHeadSize + head[2])
            break;
        const Frame frame{quint8(m_stream[tcpHeadSize]),
                          m_stream.mid(tcpHeadSize + 1, head[2] - 1)};
        m_stream.remove(0, tcpHeadSize + head[2]);
        sort({head[0], frame.unit}, frame);
    }
    m_stream.truncate(mostKeptBytes);
    // A reply that was cut short swallows the start of the next, and leaves a rest that is no
    // frame. So one counts only once the stream has ended on a whole frame.
    if (const auto frame = m_stream.isEmpty() ? std::exchange(m_reply, {}) : std::nullopt)
        emit received(rtu::encode(*frame));
}

void TcpLink::sort(const Request& answered, const Frame& frame)
{
    const bool awaited = m_unanswered.removeOne(answered);
    if (awaited && answered == m_last)
        m_reply = frame;
    else if (awaited)
        emit receivedLate(rtu::encode(frame));
    // What is late for another device says nothing about this one.
    if (answered == m_last
        || (awaited && (answered.unit != m_last.unit || isGatewayReport(frame.pdu))))
        return;
    if (answered.transaction == m_last.transaction) {
        m_misfit = otherAddressError(m_last.unit, frame.unit);
    } else {
        m_misfit = {
            Cause::WrongReply,
            Tr::tr("A reply from %1 has the transaction number %2, where the request had %3.")
                .arg(name(), QString::number(answered.transaction),
                     QString::number(m_last.transaction)),
            Tr::tr("It is meant for another request, and is not used. The device may need a longer "
                   "timeout, or the gateway mixes up its replies.")};
    }
}

std::optional<Link::Rejection> TcpLink::rejection() const
{
    if (!m_stream.isEmpty() && !m_sinceRequest.isEmpty())
        return Rejection{m_sinceRequest, streamError()};
    if (m_misfit)
        return Rejection{m_sinceRequest, *m_misfit};
    return std::nullopt;
}

Error TcpLink::streamError() const
{
    const Words head = toWords(m_sinceRequest.left(tcpHeadSize));
    if (head.size() < 3 || head[1] != 0) {
        return {Cause::DamagedReply,
                Tr::tr("A reply from %1 was cut short or is not Modbus TCP.").arg(name()),
                Tr::tr("If this is a serial device server, choose RTU through a gateway.")};
    }
    return {Cause::DamagedReply,
            Tr::tr("A reply from %1 was cut short or has a wrong length: it announces %2 bytes, "
                   "and %3 came.")
                .arg(name(), QString::number(head[2]),
                     QString::number(m_sinceRequest.size() - tcpHeadSize)),
            Tr::tr("The fault lies in the gateway or the device, not in the network.")};
}

} // namespace lackmus::modbus
