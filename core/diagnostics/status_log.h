#pragma once

#include "core/device/monitor.h"
#include "core/diagnostics/status.h"

#include <QAbstractTableModel>

namespace lackmus {

/// The messages that came and went while a device was watched, newest first.
class StatusLog : public QAbstractTableModel
{
    Q_OBJECT

public:
    static constexpr int mostEvents = 2000;

    enum class Change {
        Came,
        Went,
        Covered, ///< A worse message took its place, and the device shows one at a time.
    };
    struct Event {
        QDateTime time;
        Change change = Change::Came;
        Message message;
    };

    /// Has `monitor` fetch a sensor's message as soon as the overall state points to it.
    StatusLog(Device& device, Monitor& monitor);

    [[nodiscard]] const QList<Event>& events() const { return m_events; }
    static QString describe(Change change, Language in = language());

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    void update();
    void restart();
    /// Whether the state is of one piece, where its parts take a request each.
    [[nodiscard]] bool hasSettled(const Parameters& parts) const;
    void compare(const ChannelStatus& now);
    void add(Change change, const Message& message);

    Device& m_device;
    Monitor& m_monitor;
    QByteArray m_overall;
    QDateTime m_changedAt; ///< When `m_overall` did.
    QMap<int, QList<Message>> m_active;
    QList<Event> m_events;
};

} // namespace lackmus
