#pragma once

#include "core/device/device.h"

#include <deque>

namespace lackmus {

/// Polls a device for as long as it lives, and keeps the last minutes of its process values.
class Monitor : public QObject
{
    Q_OBJECT

public:
    static constexpr Duration interval = 1s;
    static constexpr Duration slowInterval = 30s;
    static constexpr Duration trendLength = 10min;

    struct Sample {
        Instant time{};
        std::optional<double> value; ///< Nothing where the reading was not good.
    };
    using Trend = std::deque<Sample>;

    explicit Monitor(Device& device);

    [[nodiscard]] Trend trend(const QString& key) const { return m_trends.value(key); }
    /// Reads the slow values in the next cycle, because something has changed them.
    void refresh() { m_slowDue = {}; }

signals:
    void polled();

private:
    Task<> run();
    [[nodiscard]] Parameters polledAt(Poll rate) const;
    void record(const Snapshot& live);

    Device& m_device;
    QHash<QString, Trend> m_trends;
    Instant m_slowDue{};
    Scope m_scope;
};

} // namespace lackmus
