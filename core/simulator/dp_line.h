#pragma once

#include "core/simulator/dp_station.h"
#include "core/simulator/wire.h"

#include <list>

namespace lackmus::sim {

/// A PROFIBUS line with simulated stations, which adapt to the master's baud rate. Telegrams take
/// their wire time, and one that follows another within 33 bit times is not heard.
class DpLine : public Wire
{
    Q_OBJECT

public:
    /// Chooses the faults for one request, before the station sees it.
    using Script = std::function<Faults(const profibus::Telegram& request)>;

    /// The master of Fault::Polling and Fault::OtherMaster.
    static constexpr int plcAddress = 2;
    static constexpr int demoAnalyzer = 5;
    static constexpr int demoSampler = 6;

    explicit DpLine(Clock& clock);

    DpStation& add(const Liquiline::Options& options);
    DpStation& addOtherMakers(int address);
    /// A transmitter as delivered, an analyzer, a sampler and another maker's station.
    void addDemo();
    [[nodiscard]] std::list<DpStation>& stations() { return m_stations; }
    [[nodiscard]] const std::list<DpStation>& stations() const { return m_stations; }

    void transmit(const QByteArray& bytes, LineSettings settings, bool parityKnown) override;
    void setScript(Script script) { m_script = std::move(script); }
    void setPlcBaud(int baud) { m_plcSettings.baud = baud; }
    /// All that the adapter has sent.
    [[nodiscard]] qint64 bytesSent() const { return m_bytesSent; }
    [[nodiscard]] int ignoredRequests() const { return m_ignored; }

private:
    void pollAsOtherMaster(int turn) override;
    void carry(const profibus::Telegram& request, Instant started, LineSettings settings);
    /// Puts a telegram of the PLC's on the line, and its reply.
    std::optional<profibus::Telegram> converse(DpStation& station, std::optional<int> toSap,
                                               const QByteArray& data = {});
    void overhear(const profibus::Telegram& telegram);

    std::list<DpStation> m_stations;
    profibus::Scanner m_scanner;
    Instant m_heardFrom{};
    Instant m_heardUntil{};
    Instant m_takenUntil{};
    Script m_script;
    LineSettings m_plcSettings = profibus::usualSettings;
    QHash<int, bool> m_plcCounts;
    qint64 m_bytesSent = 0;
    int m_ignored = 0;
};

} // namespace lackmus::sim
