#include "core/calibration/settling.h"

namespace lackmus {
namespace {

constexpr Duration sampleInterval = 250ms;

/// An electrode in the air gives error markers. For longer than this, it is a fault.
constexpr Duration longestFault = 10s;

} // namespace

std::optional<Signal> Measurement::toSignal(std::optional<double> typed,
                                            bool needsTemperature) const
{
    const std::optional<double> value = signal.number();
    const std::optional<double> celsius = typed ? typed : temperature.number();
    if (!value || (!celsius && needsTemperature))
        return std::nullopt;
    return Signal{
        .value = *value,
        .celsius = celsius.value_or(qQNaN()),
        .compensation = celsius ? compensation : std::nullopt,
    };
}

Settling::Settling(Clock& clock, Source source)
    : m_clock(clock)
    , m_source(std::move(source))
    , m_scope(clock)
{
}

void Settling::restart(const Quantity& quantity, const Rules& rules)
{
    m_rules = rules;
    m_stability = {quantity, rules.stableFor, rules.readingBand, rules.leastBand};
    m_immersedAt = m_lastSound = m_lastQuestion = m_expectedEnd = m_clock.now();
    m_nextSample.reset();
}

void Settling::hurry()
{
    if (const auto sleeper = std::exchange(m_pause, std::nullopt))
        sleeper->resolve(false);
}

Settling::Verdict Settling::plainVerdict(bool hasSignal) const
{
    if (!hasSignal)
        return Verdict::Faulty;
    return m_stability.isStable() ? Verdict::Take : Verdict::Wait;
}

Duration Settling::timeOf(const Reading& signal) const
{
    // The rest of a sample may come much later on a busy line. The laptop's clock may jump.
    const Duration age = signal.time.msecsTo(m_clock.wallTime()) * 1ms;
    const Duration earliest =
        m_stability.samples().isEmpty() ? 0us : m_stability.samples().last().time;
    return age >= 0us && elapsed() - age > earliest ? elapsed() - age : elapsed();
}

bool Settling::isOutOfTime() const
{
    const Duration waited = m_clock.now() - m_lastQuestion;
    return waited > m_rules.stableFor + m_rules.limit && m_clock.now() > m_expectedEnd;
}

std::optional<Settling::Ending> Settling::endingAfter(Verdict verdict)
{
    const Instant now = m_clock.now();
    if (verdict == Verdict::Stop)
        return Ending::Stopped;
    if (verdict != Verdict::Faulty)
        m_lastSound = now;
    if (verdict == Verdict::Take)
        return Ending::Taken;
    if (verdict == Verdict::WaitForUser)
        m_lastQuestion = now;
    if (now - m_lastSound > longestFault)
        return Ending::Faulty;
    if (isOutOfTime() && m_stability.acceptsDrift())
        return Ending::NeverSettled;
    return std::nullopt;
}

Task<Result<Settling::Ending>> Settling::run(Judge judge)
{
    // The owner may have spent a long time on the last sample.
    m_lastSound = m_clock.now();
    if (const auto ending = m_nextSample ? endingAfter(Verdict::Wait) : std::nullopt)
        co_return *ending;
    for (;;) {
        if (m_nextSample) {
            auto waiting = m_pause.emplace(m_scope.sleep(*m_nextSample - m_clock.now()));
            co_await waiting;
        }
        m_nextSample = m_clock.now() + sampleInterval;
        auto pending = m_scope.guard(m_source());
        const Result<Measurement> measured = co_await pending;
        if (!measured)
            co_return fail(measured.error());
        const std::optional<Signal> signal =
            measured->toSignal(m_rules.temperature, m_rules.needsTemperature);
        // A signal that keeps within the band is taken in the end, with the drift that it has.
        if (isOutOfTime())
            m_stability.acceptDrift();
        if (signal)
            m_stability.add(timeOf(measured->signal), *signal, measured->value.number());
        else
            m_stability.interrupt();
        // An estimate reaches no further ahead than the signal has been watched.
        if (const auto left = m_stability.timeLeft();
            left && m_rules.allowsForDrift && m_stability.progress() < 1)
            m_expectedEnd =
                std::min(m_clock.now() + std::min(*left * 5 / 4 + m_rules.stableFor, elapsed()),
                         m_lastQuestion + longestWait);
        if (const auto ending =
                endingAfter(judge ? judge(*measured) : plainVerdict(signal.has_value())))
            co_return *ending;
    }
}

} // namespace lackmus
