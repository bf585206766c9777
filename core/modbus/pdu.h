#pragma once

#include "core/base/result.h"

#include <QModbusDataUnit>
#include <QModbusPdu>

namespace lackmus::modbus {

using Table = QModbusDataUnit::RegisterType;
using Words = QList<quint16>;

/// In one read. With more, a reply could have the length of a request.
constexpr int mostBits = 16;

/// Consecutive registers of one table. A coil or a discrete input counts as one that holds 0 or 1.
struct Block {
    Table table = QModbusDataUnit::HoldingRegisters;
    int start = 0;
    int count = 0;

    bool operator==(const Block&) const = default;

    [[nodiscard]] int end() const { return start + count; }
    [[nodiscard]] bool holdsBits() const
    {
        return table == QModbusDataUnit::Coils || table == QModbusDataUnit::DiscreteInputs;
    }
    [[nodiscard]] bool overlaps(const Block& other) const
    {
        return table == other.table && start < other.end() && other.start < end();
    }
};

QModbusRequest readRequest(const Block& block);
/// Function 06 for one word if `single` allows it, otherwise function 16.
QModbusRequest writeRequest(int start, const Words& words, bool single);
QModbusRequest coilRequest(int address, bool on);
bool isRead(const QModbusPdu& request);
/// The table that it reads or writes.
Table tableOf(const QModbusPdu& request);

/// The registers in the reply to a read.
Words wordsOf(const QModbusResponse& reply);
/// The same for the reply to a read of `block`, which may hold bits.
Words valuesIn(const QModbusResponse& reply, const Block& block);
Words toWords(QByteArrayView bytes);
QByteArray toBytes(const Words& words);

/// The function code and the data, as they travel.
QByteArray serialise(const QModbusPdu& pdu);
QModbusRequest toRequest(QByteArrayView pdu);
QModbusResponse toResponse(QByteArrayView pdu);

/// What a request tells about its reply. Replies of one shape cannot be told apart.
struct ReplyShape {
    QByteArray head;    ///< The function code and the bytes after it that are known beforehand.
    qsizetype size = 0; ///< Of the whole PDU.

    bool operator==(const ReplyShape&) const = default;

    [[nodiscard]] bool fits(QByteArrayView pdu) const
    {
        return pdu.size() == size && pdu.startsWith(head);
    }
    /// Whether `pdu` is an exception to a request with this function.
    [[nodiscard]] bool fitsException(QByteArrayView pdu) const;
};

/// For the functions that we send: 01 to 06, 08 and 16.
ReplyShape replyShape(const QModbusRequest& request);

/// Whether a frame that has the form of a request may be a malformed reply to ours.
bool mayBeMalformedReply(QByteArrayView pdu, const ReplyShape& expected);

/// Whether it is exception 0A or 0B, with which a gateway reports a missing device.
bool isGatewayReport(QByteArrayView pdu);
/// Whether it is exception 05 or 06, with which a device asks for time.
bool asksForTime(QByteArrayView pdu);
/// Whether it is exception 01, 02 or 03, with which a device refuses what it does not have.
bool tellsLack(QByteArrayView pdu);
/// 0 unless it is an exception.
int exceptionCodeOf(QByteArrayView pdu);

/// Explains an exception reply.
Error exceptionError(const QModbusResponse& reply);

} // namespace lackmus::modbus
