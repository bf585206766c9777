#pragma once

#include "core/commissioning/search.h"

namespace lackmus {

/// Finds the devices on a line, by reading only. Connected devices go on being polled in between.
class Scan : public QObject
{
    Q_OBJECT

public:
    explicit Scan(Connection& connection);

    /// Ends with the hits, or with what stopped it. A cancelled scan keeps its hits.
    Task<Result<>> run(ScanOptions options);
    void cancel();

    [[nodiscard]] bool isRunning() const { return m_running; }
    [[nodiscard]] const ScanOptions& options() const { return m_options; }
    [[nodiscard]] const QList<Hit>& hits() const;
    /// How the last run ended. Nothing before the first has.
    [[nodiscard]] const std::optional<Result<>>& outcome() const { return m_outcome; }
    /// Whether it left out the unlikely settings' other addresses.
    [[nodiscard]] bool leftSomeOut() const { return m_search && m_search->leftSomeOut(); }
    /// Settings that the adapter does not take, or a gateway with no device. Mostly empty.
    [[nodiscard]] QString remark() const { return m_search ? m_search->remark() : QString(); }
    [[nodiscard]] QString doing() const { return m_search ? m_search->doing() : QString(); }
    [[nodiscard]] double progress() const;
    [[nodiscard]] Duration timeLeft() const { return m_search ? m_search->timeLeft() : 0us; }

signals:
    void progressed();
    /// A hit was added or identified.
    void hitChanged(int index);

private:
    Connection& m_connection;
    ScanOptions m_options;
    std::optional<Result<>> m_outcome;
    Instant m_started{};
    bool m_running = false;
    std::unique_ptr<Search> m_search; ///< The latest.
};

} // namespace lackmus
