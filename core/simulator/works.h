#pragma once

#include "core/simulator/adapter.h"
#include "core/simulator/line.h"
#include "core/simulator/liquiline_analyzer.h"
#include "core/simulator/liquiline_sampler.h"
#include "core/simulator/web_server.h"

namespace lackmus::sim {

/// The demo's second line: a Liquiline transmitter, an analyzer and a sampler, and a web server.
class Works
{
public:
    static constexpr int transmitterAddress = 247;
    static constexpr int analyzerAddress = 246;
    static constexpr int samplerAddress = 245;

    explicit Works(Clock& clock, ByteOrder order = ByteOrder::CDAB, bool laterEdition = false);

    /// A new adapter on this line. The works must outlive it.
    std::unique_ptr<Link> makeLink() { return std::make_unique<Adapter>(line, "Demo Liquiline"); }
    /// Where the web server listens. It starts on first use.
    QString webPlace();

    Line line;
    Liquiline& transmitter;
    LiquilineAnalyzer& analyzer;
    LiquilineSampler& sampler;

private:
    std::optional<WebServer> m_web;
};

} // namespace lackmus::sim
