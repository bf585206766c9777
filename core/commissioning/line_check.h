#pragma once

#include "core/commissioning/scan.h"

namespace lackmus {

/// What a line check measured. `findingsOf` draws the conclusions.
struct LineEvidence {
    struct Sample {
        enum class Outcome { Good, Silent, Damaged, Doubled, Busy, Misfit };

        bool isLong = false;
        Outcome outcome = Outcome::Silent;
        Duration responseTime{}; ///< From the end of the request to the start of a good reply.
        Duration longestPause{}; ///< Between two pieces of the reply.
        qsizetype noiseBytes = 0;
        bool echoed = false;
        /// What is wrong with a misfit, or what a gateway said of a silence.
        std::optional<Error> remark;
    };

    static constexpr int mostSamples = 32;

    Dialect asked;
    std::optional<int> askedAddress;
    bool settingsGiven = false;

    bool network = false;
    QString doing; ///< While the check runs.

    bool listened = false;
    bool traffic = false; ///< Somebody else was talking.
    int foreignRequests = 0;
    qsizetype idleBytes = 0;
    bool echo = false;
    bool sent = false;
    std::optional<Sample> first; ///< Where the device was expected.
    QString suspicion;           ///< The link's.

    std::optional<Hit> tested;
    int longRegisters = 0; ///< 0 where no long read is known to be safe.
    QList<Sample> samples;
    QList<Reading> deviceCounters; ///< Its own view of the line.
    std::optional<bool> terminated;

    [[nodiscard]] qsizetype count(Sample::Outcome outcome, std::optional<bool> isLong = {}) const;
    /// The share of samples that were not good.
    [[nodiscard]] double errorRate() const;
    [[nodiscard]] std::optional<Duration> medianResponse() const;
};

struct CheckOptions {
    DeviceRequest request; ///< Where the user expects the device.
    bool insist = false;
    /// Is given what is known so far, whenever that grows.
    std::function<void(const LineEvidence&)> watch;
};

/// Listens, finds a device, and tries short and long reads on it. Nothing is written.
Task<Result<LineEvidence>> checkLine(Connection& connection, CheckOptions options,
                                     Progress progress = {});

} // namespace lackmus
