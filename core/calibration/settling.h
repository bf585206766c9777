#pragma once

#include "core/base/async.h"
#include "core/calibration/stability.h"
#include "core/device/reading.h"

namespace lackmus {

/// What a device shows at one moment.
struct Measurement {
    Reading signal;
    Reading temperature; ///< Bad where it was not read.
    Reading value;       ///< The device's own, by the calibration that it holds.

    std::optional<double> compensation; ///< `Signal` describes these two.
    std::optional<Error> fault;         ///< Why no adjustment may rest on it.

    /// Nothing without the signal, or without a temperature that is needed. `typed` counts in place
    /// of the device's.
    [[nodiscard]] std::optional<Signal> toSignal(std::optional<double> typed,
                                                 bool needsTemperature = true) const;
};

/// Samples a signal until it is steady. It only reads, and needs no calibration around it.
class Settling
{
public:
    struct Rules {
        Duration stableFor = 10s;
        Duration limit = 180s;             ///< How much longer than `stableFor` a signal gets.
        std::optional<double> temperature; ///< Typed, in °C.
        /// Past the limit, a signal that clearly comes to rest is waited for, up to `longestWait`.
        bool allowsForDrift = true;
        double readingBand = qInf();
        double leastBand = 0;
        bool needsTemperature = true;
    };

    static constexpr Duration longestWait = 20min;

    /// What its owner makes of a sample.
    enum class Verdict {
        Wait,
        WaitForUser, ///< It is steady, and a question is open. That time does not count.
        Faulty,
        Take,
        Stop,
    };

    enum class Ending { Taken, Stopped, Faulty, NeverSettled };

    using Source = std::function<Task<Result<Measurement>>()>;
    using Judge = std::function<Verdict(const Measurement&)>;

    Settling(Clock& clock, Source source);

    /// The sensor has just been immersed.
    void restart(const Quantity& quantity, const Rules& rules);
    /// Without a judge it takes the first steady signal. Run again, it goes on where it was.
    Task<Result<Ending>> run(Judge judge = {});
    /// Takes the next sample at once.
    void hurry();

    [[nodiscard]] const Stability& stability() const { return m_stability; }
    [[nodiscard]] Duration elapsed() const { return m_clock.now() - m_immersedAt; }

private:
    [[nodiscard]] Verdict plainVerdict(bool hasSignal) const;
    /// When it was read, since immersion.
    [[nodiscard]] Duration timeOf(const Reading& signal) const;
    [[nodiscard]] bool isOutOfTime() const;
    /// Nothing while it goes on.
    std::optional<Ending> endingAfter(Verdict verdict);

    Clock& m_clock;
    Source m_source;
    Rules m_rules;
    Stability m_stability;
    Instant m_immersedAt{};
    Instant m_lastSound{};
    Instant m_lastQuestion{};
    Instant m_expectedEnd{};             ///< By the latest estimate that there was.
    std::optional<Instant> m_nextSample; ///< Nothing before the first.
    std::optional<Promise<bool>> m_pause;
    Scope m_scope;
};

} // namespace lackmus
