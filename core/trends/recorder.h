#pragma once

#include "core/base/worker.h"
#include "core/calibration/calibration.h"
#include "core/diagnostics/status_log.h"
#include "core/trends/trend.h"

namespace lackmus {

/// The numbers of a device that are polled anyway. Recording them adds no traffic.
Parameters recordable(const Device& device);

/// Writes chosen values of watched devices to a file. In memory it holds only their latest samples.
class Recorder : public QObject
{
    Q_OBJECT

public:
    static constexpr size_t tailLength = 3600;
    static constexpr Duration writeInterval = 2s;
    /// What waits for a disk that refuses it. Past this the recording stops.
    static constexpr qsizetype mostWaiting = 200'000;
    /// Then a new file begins, so that each can be opened again.
    static constexpr qint64 samplesPerFile = 5'000'000;

    /// It ends with its monitor, which must not outlive the others.
    struct Source {
        const Device* device = nullptr;
        const Monitor* monitor = nullptr;
        const StatusLog* statusLog = nullptr;
        const Calibration* calibration = nullptr;
        Parameters parameters;
    };

    explicit Recorder(Clock& clock);
    ~Recorder() override;
    Q_DISABLE_COPY_MOVE(Recorder)

    /// Takes a sample each `interval` at most, and at once where a gap begins or ends.
    void start(const QList<Source>& sources, Duration interval);
    void stop();

    [[nodiscard]] bool isRunning() const { return m_sources > 0; }
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] const Trend& tail() const { return m_tail; }
    /// How many samples are on the disk.
    [[nodiscard]] qint64 saved() const { return m_saved; }
    /// Whether all that was taken is.
    [[nodiscard]] bool isSaved() const { return !m_writing && m_waitingCount == 0; }
    /// Why the last write failed. It is tried again.
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }

signals:
    void changed();

private:
    struct Track {
        const Parameter* parameter = nullptr;
        std::optional<TrendChannel> channel;
        QDateTime readAt;
        Sample last;
    };

    void watch(const Source& source);
    void take(const Device& device, Track& track);
    void add(const TrendChannel& channel, Sample sample);
    void mark(const TrendChannel& device, Mark::Kind kind, Mark::Event event,
              const Text& detail = {});
    void beginFile();
    void write();
    void written(const Trend& batch, qsizetype count, const Result<>& result);
    [[nodiscard]] Stamp now() const;

    Clock& m_clock;
    std::unique_ptr<QObject> m_watching;
    int m_sources = 0;
    Stamp m_interval = 0;
    QString m_name;
    bool m_simulated = false;
    QString m_path;
    Trend m_tail;
    Trend m_waiting;
    qsizetype m_waitingCount = 0;
    qint64 m_saved = 0;
    qint64 m_inFile = 0;
    bool m_writing = false;
    std::optional<Error> m_problem;
    WakeLock m_wakeLock;
    Timer m_timer;
    Worker m_worker;
};

} // namespace lackmus
