#include "core/diagnostics/status_log.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

QStringList eventTitles()
{
    return {Tr::tr("Time"), Tr::tr("Change"), Tr::tr("Channel"), "NE 107", Tr::tr("Message")};
}

bool hasMessage(const QList<Message>& messages, const Message& wanted)
{
    return std::ranges::any_of(
        messages, [&wanted](const Message& message) { return message.isSameAs(wanted); });
}

} // namespace

StatusLog::StatusLog(Device& device, Monitor& monitor)
    : m_device(device)
    , m_monitor(monitor)
{
    connect(&device, &Device::readingsChanged, this, &StatusLog::update);
    connect(&device, &Device::replaced, this, &StatusLog::restart);
    m_monitor.request(forcingSwitches(device));
}

void StatusLog::restart()
{
    beginResetModel();
    m_events.clear();
    endResetModel();
    m_active.clear();
    m_overall.clear();
    m_monitor.request(forcingSwitches(m_device));
}

bool StatusLog::hasSettled(const Parameters& parts) const
{
    return !statusSourceOf(m_device).comesInParts()
           || std::ranges::all_of(parts, [this](const Parameter* part) {
                  const Reading reading = m_device.reading(*part);
                  return reading.quality == Quality::Unassigned || reading.time > m_changedAt;
              });
}

void StatusLog::update()
{
    const StatusSource& source = statusSourceOf(m_device);
    const Parameters parts = source.overallParameters(m_device);
    QByteArray overall;
    for (const Parameter* parameter : parts)
        overall += m_device.reading(*parameter).raw;
    const Parameters flagged = source.flaggedParameters(m_device);
    const bool changed = std::exchange(m_overall, overall) != overall;
    m_monitor.include(flagged, changed);
    // The laptop's clock may have been set back, too.
    if (const QDateTime now = m_device.clock().wallTime(); changed || now < m_changedAt)
        m_changedAt = now;
    if (!hasSettled(parts + flagged))
        return;

    const Status status = statusOf(m_device);
    if (!status.health)
        return;
    QList<int> vanished = m_active.keys();
    for (const ChannelStatus& channel : status.channels) {
        vanished.removeAll(channel.channel);
        if (channel.known)
            compare(channel);
    }
    for (const int channel : vanished)
        compare({channel, true});
}

void StatusLog::compare(const ChannelStatus& now)
{
    const QList<Message> before = std::exchange(m_active[now.channel], now.active);
    for (const Message& message : before) {
        const bool reportedGone = now.last && now.last->isSameAs(message);
        const bool covered = !reportedGone && message.key.isEmpty()
                             && std::ranges::any_of(now.active, [&message](const Message& other) {
                                    return other.key.isEmpty() && other.health >= message.health;
                                });
        if (!hasMessage(now.active, message))
            add(covered ? Change::Covered : Change::Went, message);
    }
    for (const Message& message : now.active) {
        if (!hasMessage(before, message))
            add(Change::Came, message);
    }
}

void StatusLog::add(Change change, const Message& message)
{
    if (m_events.size() == mostEvents) {
        beginRemoveRows({}, mostEvents - 1, mostEvents - 1);
        m_events.removeLast();
        endRemoveRows();
    }
    beginInsertRows({}, 0, 0);
    m_events.prepend({.time = m_device.clock().wallTime(), .change = change, .message = message});
    endInsertRows();
}

QString StatusLog::describe(Change change, Language in)
{
    switch (change) {
    case Change::Came:
        return Tr::tr("came", in);
    case Change::Went:
        return Tr::tr("went", in);
    case Change::Covered:
        return Tr::tr("displaced", in);
    }
    return {};
}

int StatusLog::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_events.size());
}

int StatusLog::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(eventTitles().size());
}

QVariant StatusLog::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || role != Qt::DisplayRole)
        return {};
    const auto& [time, change, message] = m_events.at(index.row());
    return QStringList{formatTime(time), describe(change), channelName(message.channel),
                       message.shortName(), printable(message.text)}
        .at(index.column());
}

QVariant StatusLog::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? QVariant(eventTitles().value(section))
               : QVariant();
}

} // namespace lackmus
