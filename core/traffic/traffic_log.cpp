#include "core/traffic/traffic_log.h"

#include "core/base/tr.h"

namespace lackmus {

TrafficLog::TrafficLog(Connection& connection)
    : m_connection(connection)
{
    connect(&connection.line(), &LineOwner::traffic, this,
            connection.protocol().listsStations ? &TrafficLog::hearTelegram
                                                : &TrafficLog::hearFrame);
}

void TrafficLog::hearFrame(Traffic traffic)
{
    const bool broken =
        traffic.kind == Traffic::Kind::Damaged || traffic.kind == Traffic::Kind::Cut;
    const int unit = broken ? m_lastAsked : traffic.frame.unit;
    const QByteArray& pdu = traffic.frame.pdu;
    // These requests look just like their replies, so the first of a pair is the request.
    const bool twoFaced = !pdu.isEmpty()
                          && (pdu.front() == QModbusPdu::WriteSingleRegister
                              || pdu.front() == QModbusPdu::WriteSingleCoil
                              || pdu.front() == QModbusPdu::Diagnostics);
    if (traffic.kind == Traffic::Kind::Reply && twoFaced && m_open.value(unit) != pdu
        && m_connection.line().isListenOnly())
        traffic.kind = Traffic::Kind::ForeignRequest;
    // Only the bus can tell the reply to such a request of ours from its echo, and only later.
    if (traffic.kind == Traffic::Kind::Echo && twoFaced && !m_connection.bus()->mayEcho())
        traffic.kind = Traffic::Kind::Reply;

    Exchange exchange{traffic};
    exchange.traffic.frame.unit = unit;
    if (traffic.isRequest()) {
        m_open[m_lastAsked = unit] = pdu;
    } else if (broken) {
        exchange.request = m_open.value(unit);
    } else if (const QByteArray asked = m_open.value(unit);
               traffic.kind == Traffic::Kind::Reply && !asked.isEmpty()) {
        const modbus::ReplyShape shape = modbus::replyShape(modbus::toRequest(asked));
        const bool known = modbus::isRead(modbus::toRequest(asked))
                           || asked.front() == QModbusPdu::WriteMultipleRegisters;
        if (shape.fits(pdu) || shape.fitsException(pdu) || (!known && asked.front() == pdu.front()))
            exchange.request = m_open.take(unit);
    }
    if (const Device* device = m_connection.deviceAt({traffic.settings, unit});
        device != nullptr && m_speakers.value(unit).parameters != device->parameters())
        m_speakers[unit] = Speaker::of(*device);
    take(exchange);
}

void TrafficLog::hearTelegram(Traffic traffic)
{
    const int address = traffic.frame.unit;
    const auto telegram =
        traffic.kind == Traffic::Kind::Echo ? std::nullopt : profibus::decode(traffic.bytes);
    if (telegram && (traffic.isRequest() || traffic.kind == Traffic::Kind::Reply)) {
        m_stations.hear(*telegram, address, traffic.time);
        emit heard();
        // A master passes the token and asks the free addresses without a pause.
        if (traffic.kind == Traffic::Kind::ForeignRequest
            && (telegram->kind == profibus::Telegram::Kind::Token || telegram->isStatusRequest())) {
            if (m_routine.contains(traffic.bytes))
                return;
            m_routine << traffic.bytes;
        }
    }
    take({.traffic = std::move(traffic),
          .request = {},
          .station = std::make_shared<StationList::Station>(m_stations.all().value(address))});
}

void TrafficLog::take(const Exchange& exchange)
{
    if (!m_paused) {
        append(exchange);
        return;
    }
    m_held.push_back(exchange);
    if (std::ssize(m_held) > mostRows)
        m_held.pop_front();
}

void TrafficLog::append(const Exchange& exchange)
{
    if (std::ssize(m_rows) >= mostRows) {
        constexpr int dropped = mostRows / 20;
        beginRemoveRows({}, 0, dropped - 1);
        m_rows.erase(m_rows.begin(), m_rows.begin() + dropped);
        endRemoveRows();
    }
    beginInsertRows({}, rowCount(), rowCount());
    m_rows.push_back(exchange);
    endInsertRows();
}

void TrafficLog::setPaused(bool paused)
{
    m_paused = paused;
    for (; !paused && !m_held.empty(); m_held.pop_front())
        append(m_held.front());
}

void TrafficLog::clear()
{
    beginResetModel();
    m_rows.clear();
    m_held.clear();
    m_routine.clear();
    endResetModel();
}

void TrafficLog::assume(const ProfilePointer& profile, bool jBus)
{
    beginResetModel();
    m_assumed = profile ? Speaker::of(profile, jBus) : Speaker();
    endResetModel();
}

Speaker TrafficLog::speakerOf(const Exchange& exchange) const
{
    const int unit = exchange.traffic.frame.unit;
    const Device* device = m_connection.deviceAt({exchange.traffic.settings, unit});
    return device != nullptr ? Speaker::of(*device) : m_speakers.value(unit, m_assumed);
}

Exchange TrafficLog::at(int row) const
{
    return withoutSecrets(m_rows.at(row), speakerOf(m_rows.at(row)));
}

QString TrafficLog::cell(int row, int column) const
{
    const Exchange& exchange = m_rows.at(row);
    switch (column) {
    case Time:
        return exchange.traffic.time.toString(u"HH:mm:ss.zzz");
    case Direction:
        return directionOf(exchange.traffic.kind);
    case Address:
        return exchange.traffic.kind == Traffic::Kind::Noise
                   ? QString()
                   : QString::number(exchange.traffic.frame.unit);
    case Meaning:
        return meaningOf(at(row), speakerOf(exchange));
    default:
        return bytesOf(at(row).traffic);
    }
}

QString TrafficLog::line(int row) const
{
    return QStringList{m_rows.at(row).traffic.time.toString(Qt::ISODateWithMs),
                       cell(row, Direction), cell(row, Address), cell(row, Bytes),
                       (isError(row) ? "! " : "") + cell(row, Meaning)}
        .join(u'\t');
}

int TrafficLog::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int TrafficLog::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant TrafficLog::data(const QModelIndex& index, int role) const
{
    return index.isValid() && role == Qt::DisplayRole ? cell(index.row(), index.column())
                                                      : QVariant();
}

QVariant TrafficLog::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{Tr::tr("Time"), Tr::tr("Direction"), Tr::tr("Address"), Tr::tr("Meaning"),
                       Tr::tr("Bytes")}
        .value(section);
}

} // namespace lackmus
