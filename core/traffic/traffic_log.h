#pragma once

#include "core/device/connection.h"
#include "core/traffic/decoder.h"

#include <QAbstractTableModel>

#include <deque>

namespace lackmus {

/// The latest traffic of a connection, the oldest first. Access codes leave it as zeros.
class TrafficLog : public QAbstractTableModel
{
    Q_OBJECT

public:
    static constexpr int mostRows = 10'000;
    enum Column { Time, Direction, Address, Meaning, Bytes, ColumnCount };

    explicit TrafficLog(Connection& connection);

    /// For the addresses at which no device is connected. Null for none.
    void assume(const ProfilePointer& profile, bool jBus = false);
    [[nodiscard]] ProfilePointer assumed() const { return m_assumed.profile; }
    /// While paused it holds new traffic back, as much as it has room for.
    void setPaused(bool paused);
    [[nodiscard]] bool isPaused() const { return m_paused; }
    void clear();

    [[nodiscard]] const Connection& connection() const { return m_connection; }
    /// Empty unless the protocol lists its stations.
    [[nodiscard]] const StationList& stations() const { return m_stations; }
    [[nodiscard]] Exchange at(int row) const;
    [[nodiscard]] bool isError(int row) const { return m_rows.at(row).traffic.isError(); }
    [[nodiscard]] QString cell(int row, int column) const;
    /// The cells with tabs between them, the time with its date.
    [[nodiscard]] QString line(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

signals:
    /// The list of stations may have changed, even during a pause.
    void heard();

private:
    void hearFrame(Traffic traffic);
    void hearTelegram(Traffic traffic);
    void take(const Exchange& exchange);
    void append(const Exchange& exchange);
    [[nodiscard]] Speaker speakerOf(const Exchange& exchange) const;

    Connection& m_connection;
    std::deque<Exchange> m_rows;
    std::deque<Exchange> m_held;
    QHash<int, QByteArray> m_open;  ///< The last unanswered request to each address.
    QHash<int, Speaker> m_speakers; ///< They stay known after they are disconnected.
    int m_lastAsked = 0;
    Speaker m_assumed;
    StationList m_stations;
    QSet<QByteArray> m_routine;
    bool m_paused = false;
};

} // namespace lackmus
