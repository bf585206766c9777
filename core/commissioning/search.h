#pragma once

#include "core/commissioning/hit.h"

namespace lackmus {

/// One run of a scan. Each protocol has its own way of asking who is there.
class Search : public QObject
{
    Q_OBJECT

public:
    Search(Connection& connection, ScanOptions options)
        : m_connection(connection)
        , m_options(std::move(options))
    {
    }

    virtual Task<Result<>> run() = 0;
    void cancel() { m_cancelled = true; }

    [[nodiscard]] const QList<Hit>& hits() const { return m_hits; }
    [[nodiscard]] const QString& doing() const { return m_doing; }
    [[nodiscard]] Duration timeLeft() const;
    [[nodiscard]] virtual bool leftSomeOut() const { return false; }
    [[nodiscard]] virtual QString remark() const { return {}; }

signals:
    void progressed();
    void hitChanged(int index);

protected:
    [[nodiscard]] virtual Duration timeFor(const ScanStage& stage) const = 0;
    /// Whether it has the one device that was asked for.
    [[nodiscard]] bool isSatisfied() const;

    Connection& m_connection;
    ScanOptions m_options;
    QList<ScanStage> m_stages; ///< Those that are not begun.
    Duration m_leftInStage{};
    QList<Hit> m_hits;
    QString m_doing;
    bool m_cancelled = false;
};

} // namespace lackmus
