#include "core/simulator/liquiline_sampler.h"

namespace lackmus::sim {

LiquilineSampler::LiquilineSampler(Clock& clock, const Options& options)
    : Liquiline(clock, options)
    , m_levels{{3, 1200}}
    , m_timer(clock)
{
    assignInput(1, 89);
    set("program_name", QString("Daily"));
    set("running_program", QString("Daily"));
    set("next_sample", clock.wallTime().addSecs(5400));
    setNumbers({{"ai1", 4.1},
                {"program_state", 2},
                {"bottle", 3},
                {"fill_level", m_levels[3]},
                {"bottle_configuration", 4},
                {"bottle_volume", 3000},
                {"dosing_volume", 200},
                {"sample_volume", 100},
                {"park_position", 1}});
}

void LiquilineSampler::command(const QString& key, int value)
{
    if (key == u"sampling_command" && value == 1) {
        advance(1);
    } else if (key == u"sampling_command" && value == 2) {
        m_timer.stop();
        set("sampling_state", qint64{0});
    }
    Liquiline::command(key, value);
}

void LiquilineSampler::advance(int state)
{
    constexpr int mediumDetected = 5;
    constexpr int taken = 7;
    constexpr int failed = 8;
    state = state == mediumDetected && m_dry ? failed : state;
    set("sampling_state", qint64{state});
    if (state < taken)
        m_timer.start(1s, [this, state] { advance(state + 1); });
    if (state != taken)
        return;
    const int bottle = int(number("sample_bottle"));
    m_levels[bottle] +=
        number(number("sampling_technique") == 0 ? "sample_volume" : "dosing_volume");
    setNumbers({{"bottle", bottle}, {"fill_level", m_levels[bottle]}});
}

} // namespace lackmus::sim
