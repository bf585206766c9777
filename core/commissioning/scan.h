#pragma once

#include "core/commissioning/line_loan.h"
#include "core/commissioning/scan_plan.h"
#include "core/commissioning/sweep.h"
#include "core/device/connection.h"

namespace lackmus {

/// Something that answers on the line.
struct Hit {
    enum class State {
        Pending, ///< Not identified yet.
        Known,
        Unknown,   ///< It speaks Modbus, and no profile fits.
        Garbled,   ///< Bytes come from there, but never a sound reply.
        LeftAlone, ///< A PROFIBUS station that is another maker's, or another master's.
    };

    Dialect dialect;
    int address = 0;
    State state = State::Pending;
    Sweep::Answer answer;
    ProfilePointer profile;
    QString typeName;
    Identity identity;
    std::optional<int> identNumber;
    Duration watchdog{};
    QString problem; ///< What kept it from being identified, if not its type.

    /// `framing` is the line's, for a device that has none of its own.
    static Hit of(const Device& device, modbus::Framing framing);
    void adopt(const Device& device);

    [[nodiscard]] Place place() const { return {dialect.settings, address}; }
    /// Its type, or what is known in place of that.
    [[nodiscard]] QString describe() const;
    [[nodiscard]] DeviceRequest request() const;
};

/// Finds the devices on a line, by reading only. Connected devices go on being polled in between.
class Scan : public QObject
{
    Q_OBJECT

public:
    /// A master that polls once a second is heard within this.
    static constexpr Duration listening = 1100ms;

    explicit Scan(Connection& connection);

    /// Ends with the hits, or with what stopped it. A cancelled scan keeps its hits.
    Task<Result<>> run(ScanOptions options);
    void cancel() { m_cancelled = true; }

    [[nodiscard]] bool isRunning() const { return m_running; }
    [[nodiscard]] const ScanOptions& options() const { return m_options; }
    [[nodiscard]] const QList<Hit>& hits() const { return m_hits; }
    /// How the last run ended. Nothing before the first has.
    [[nodiscard]] const std::optional<Result<>>& outcome() const { return m_outcome; }
    /// Whether it left out the unlikely settings' other addresses.
    [[nodiscard]] bool leftSomeOut() const { return m_leftSomeOut; }
    /// Settings that the adapter does not take, or a gateway with no device. Mostly empty.
    [[nodiscard]] QString remark() const;
    [[nodiscard]] const QString& doing() const { return m_doing; }
    [[nodiscard]] double progress() const;
    [[nodiscard]] Duration timeLeft() const;

signals:
    void progressed();
    /// A hit was added or identified.
    void hitChanged(int index);

private:
    Task<Result<>> search();
    Task<Result<>> listenFirst(Dialect dialect);
    Task<Result<>> sweep(ScanStage stage);
    /// Whether to give the line up before a probe that needs this long.
    [[nodiscard]] bool isTurnOver(bool hitWaits, Duration needed) const;
    Task<Result<>> endTurn(Sweep& sweep, ScanStage stage, bool drain);
    /// Whether something has answered behind a gateway whose pace is still to be found out.
    [[nodiscard]] bool canMeasureGateway() const;
    Task<Result<>> probeNext(Sweep& sweep, Dialect dialect);
    Task<Result<>> listenUntil(Sweep& sweep, Dialect dialect, bool drain);
    Task<Result<>> identifyPending();

    void addHit(const Dialect& dialect, const Sweep::Answer& answer);
    void adaptPlan(const ScanStage& done);
    [[nodiscard]] bool isSatisfied() const;
    [[nodiscard]] Sweep::Timing timingOf(const ScanStage& stage) const;
    [[nodiscard]] Duration estimate(const ScanStage& stage, qsizetype probes) const;

    [[nodiscard]] QList<ScanStage> planStations() const;
    [[nodiscard]] Duration stationPatience(const ScanStage& stage) const;
    Task<Result<>> listStations();
    Task<Result<>> askStation(Dialect dialect, int address, Duration patience);

    Connection& m_connection;
    ScanOptions m_options;
    QList<ScanStage> m_stages;
    QList<Hit> m_hits;
    std::optional<Result<>> m_outcome;
    std::unique_ptr<LineLoan> m_loan;
    std::optional<Error> m_refusedSettings;
    std::optional<Duration> m_gatewayBusyTime;
    bool m_gatewayReports = false;
    QString m_doing;
    Instant m_started{};

    Duration m_leftInStage{};
    bool m_running = false;
    bool m_cancelled = false;
    bool m_leftSomeOut = false;
    bool m_hasSent = false;
    Scope m_scope;
};

} // namespace lackmus
