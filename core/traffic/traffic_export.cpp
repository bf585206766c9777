#include "core/traffic/traffic_export.h"

#include <QDataStream>

namespace lackmus {
namespace {

/// From the range that is reserved for documentation.
constexpr quint32 masterHost = 0xC0000201;
constexpr quint32 lineHost = 0xC0000202;
constexpr quint16 masterPort = 50'000;
constexpr quint16 modbusPort = 502;
constexpr quint16 discardPort = 9;
constexpr quint8 tcp = 6;
constexpr quint8 udp = 17;

template <typename... Fields>
QByteArray bigEndian(Fields... fields)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    (stream << ... << fields);
    return bytes;
}

/// Puts the Internet checksum of `covered` and the packet into the packet.
QByteArray withChecksum(QByteArray packet, qsizetype at, const QByteArray& covered = {})
{
    quint32 sum = 0;
    for (const quint16 word : modbus::toWords(covered + packet + '\0'))
        sum += word;
    while (sum > 0xFFFF)
        sum = (sum & 0xFFFFU) + (sum >> 16U);
    return packet.replace(at, 2, bigEndian(quint16(~sum)));
}

QByteArray ipPacket(bool toLine, quint8 protocol, const QByteArray& segment)
{
    const QByteArray hosts =
        toLine ? bigEndian(masterHost, lineHost) : bigEndian(lineHost, masterHost);
    const QByteArray header = bigEndian(quint16(0x4500), quint16(20 + segment.size()),
                                        quint32(0x4000), quint8(64), protocol, quint16(0))
                              + hosts;
    return withChecksum(header, 10)
           + (protocol == tcp
                  ? withChecksum(segment, 16,
                                 hosts + bigEndian(quint16(tcp), quint16(segment.size())))
                  : segment);
}

class PcapConversation
{
public:
    QByteArray packetOf(const Traffic& traffic)
    {
        const bool toLine = traffic.isRequest();
        if (traffic.frame.pdu.isEmpty() || (!toLine && traffic.kind != Traffic::Kind::Reply))
            return ipPacket(
                toLine, udp,
                bigEndian(discardPort, discardPort, quint16(8 + traffic.bytes.size()), quint16(0))
                    + traffic.bytes);
        const Frame& frame = traffic.frame;
        if (toLine)
            m_transactions[frame.unit] = ++m_lastTransaction;
        const QByteArray payload = bigEndian(m_transactions.value(frame.unit), quint16(0),
                                             quint16(frame.pdu.size() + 1), quint8(frame.unit))
                                   + frame.pdu;
        quint32& own = toLine ? m_sentBytes : m_receivedBytes;
        constexpr quint16 pushAndAcknowledge = 0x5018;
        const QByteArray header =
            (toLine ? bigEndian(masterPort, modbusPort) : bigEndian(modbusPort, masterPort))
            + bigEndian(own, toLine ? m_receivedBytes : m_sentBytes, pushAndAcknowledge,
                        quint16(0xFFFF), quint32(0));
        own += quint32(payload.size());
        return ipPacket(toLine, tcp, header + payload);
    }

private:
    QHash<int, quint16> m_transactions;
    quint16 m_lastTransaction = 0;
    quint32 m_sentBytes = 1;
    quint32 m_receivedBytes = 1;
};

} // namespace

QByteArray trafficText(const TrafficLog& log)
{
    QByteArray text;
    for (int row = 0; row < log.rowCount(); ++row)
        text += log.line(row).toUtf8() + '\n';
    return text;
}

QByteArray trafficPcap(const TrafficLog& log)
{
    constexpr quint32 rawIp = 101;
    QByteArray file =
        bigEndian(quint32(0xA1B2C3D4), quint16(2), quint16(4), quint64(0), quint32(0xFFFF), rawIp);
    PcapConversation conversation;
    for (int row = 0; row < log.rowCount(); ++row) {
        const Traffic traffic = log.at(row).traffic;
        if (traffic.bytes.isEmpty())
            continue;
        const QByteArray packet = conversation.packetOf(traffic);
        const qint64 milliseconds = traffic.time.toMSecsSinceEpoch();
        file += bigEndian(quint32(milliseconds / 1000), quint32(milliseconds % 1000 * 1000),
                          quint32(packet.size()), quint32(packet.size()))
                + packet;
    }
    return file;
}

} // namespace lackmus
