#pragma once

#include "core/device/device.h"

#include <deque>

namespace lackmus {

/// Polls a device for as long as it lives, and keeps the last minutes of its process values.
/// Slow values fill the time that the live ones leave, so they never hold those up.
class Monitor : public QObject
{
    Q_OBJECT

public:
    static constexpr Duration interval = 1s;
    static constexpr Duration slowInterval = 30s;
    static constexpr Duration surveyInterval = 5min;
    static constexpr Duration trendLength = 10min;
    /// A live value that could not be read again within this turns stale.
    static constexpr Duration freshFor = 30s;

    struct Sample {
        Instant time{};
        std::optional<double> value; ///< Nothing where the reading was not good.
    };
    using Trend = std::deque<Sample>;

    enum class Polling {
        On,
        Sparing, ///< At first.
        Off,
    };

    /// One that is off sends nothing, and shows only what others read.
    explicit Monitor(Device& device, Polling polling = Polling::On);

    [[nodiscard]] Trend trend(const QString& key) const { return m_trends.value(key); }
    /// Reads the slow values in the next cycle, because something has changed them.
    void refresh() { m_slowDue = {}; }
    /// A device that nobody looks at is polled a quarter as often.
    void setUnattended(bool unattended);
    /// While other work needs all of the line, it only keeps the live values from turning stale.
    void setSparing(bool sparing);
    [[nodiscard]] bool isSparing() const { return m_sparing; }

    /// Reads these ahead of the other slow values.
    void request(const Parameters& parameters);
    /// Adds these to the slow values, in place of those added before.
    void include(const Parameters& parameters, bool urgently);

signals:
    void polled();

private:
    Task<> run();
    Task<> catchUp(Instant until);
    void refill();
    [[nodiscard]] int slowness() const { return m_unattended ? 4 : 1; }
    void pollSoon();
    void expireAt(Instant time);
    /// Whether the device's status waits for something in the backlog.
    [[nodiscard]] bool owesStatus() const;
    [[nodiscard]] bool isOwedForStatus(const Parameters& read) const;
    [[nodiscard]] Parameters polledAt(Poll rate) const;
    [[nodiscard]] Parameters dueLive() const;
    /// Without `live`, it takes what others have read.
    void record(const std::optional<Snapshot>& live);

    Device& m_device;
    QHash<QString, Trend> m_trends;
    QList<Parameters> m_backlog;
    Parameters m_included;
    Instant m_slowDue{};
    Instant m_surveyDue{};
    bool m_unattended = false;
    bool m_sparing = false;
    std::optional<Promise<bool>> m_pause;
    Timer m_expiry;
    Scope m_scope;
};

} // namespace lackmus
