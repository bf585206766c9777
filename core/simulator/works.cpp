#include "core/simulator/works.h"

namespace lackmus::sim {

Works::Works(Clock& clock, ByteOrder order, bool laterEdition)
    : line(clock)
    , transmitter(line.add(Liquiline::make(clock, {.variant = Liquiline::Variant::Transmitter,
                                                   .address = transmitterAddress,
                                                   .order = order})))
    , analyzer(line.add(std::make_unique<LiquilineAnalyzer>(
          clock, Liquiline::Options{.variant = Liquiline::Variant::Analyzer,
                                    .address = analyzerAddress,
                                    .order = order,
                                    .laterEdition = laterEdition})))
    , sampler(line.add(std::make_unique<LiquilineSampler>(
          clock, Liquiline::Options{.variant = Liquiline::Variant::Sampler,
                                    .address = samplerAddress,
                                    .order = order})))
{
}

QString Works::webPlace()
{
    if (!m_web && !m_web.emplace().listen(0))
        m_web.reset();
    return m_web ? m_web->place() : QString();
}

} // namespace lackmus::sim
