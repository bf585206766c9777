#include "core/simulator/liquiline_analyzer.h"

namespace lackmus::sim {
namespace {

enum AnalyzerMode { byHand, automatic, onFieldbus };

} // namespace

LiquilineAnalyzer::LiquilineAnalyzer(Clock& clock, const Options& options)
    : Liquiline(clock, options)
    , m_laterEdition(options.laterEdition)
    , m_modeTimer(clock)
    , m_actionTimer(clock)
{
    assignInput(1, 47);
    set("measurand_1", QString("NH4-N"));
    set("preparation1_type", QString("Outlet"));
    set("photometer_software_version", QString("simulated"));
    setNumbers({{"ai1", 1.84},
                {"measurand_count", 1},
                {"calibration_factor", 1.02},
                {"calibration_concentration", 10},
                {"dilution_factor", 1},
                {"measurement_interval", 15},
                {"calibration_interval", 48},
                {"cleaning_trigger", 2},
                {"cleaning_interval", 48},
                {"photometer_temperature", 25},
                {"photometer_raw_value", 0.412},
                {"photometer_operating_time", 3100},
                {"filter_mat_time", 820},
                {"peltier_time", 2400},
                {"sample_collector", 1},
                {"preparation1_control", 1},
                {"preparation1_state", 1},
                {"preparation1_ambient_temperature", 12.5},
                {"preparation1_housing_temperature", 17}});
    enterMode(automatic);
}

void LiquilineAnalyzer::report(const char* key, int firstEdition, int laterEdition)
{
    set(key, qint64{m_laterEdition ? laterEdition : firstEdition});
}

void LiquilineAnalyzer::setManual(bool manual)
{
    m_modeTimer.stop();
    enterMode(manual ? byHand : automatic);
}

void LiquilineAnalyzer::enterMode(int mode)
{
    set("analyzer_mode", qint64{mode});
    report("mode_change_state", mode == byHand ? 2 : 0, mode == byHand ? 3 : 1);
    report("action_state", 0, mode == onFieldbus ? 0 : 2);
}

Server::Refusal LiquilineAnalyzer::veto(const Parameter& parameter) const
{
    const bool cannotAct =
        number("analyzer_mode") != int(onFieldbus) || number("analyzer_activity") != 0;
    if ((parameter.key == u"action_request" && cannotAct)
        || (parameter.key == u"mode_request" && number("analyzer_mode") == int(byHand)))
        return QModbusPdu::IllegalDataValue;
    return Liquiline::veto(parameter);
}

void LiquilineAnalyzer::refresh()
{
    set("analyzer_time_left",
        qint64{std::chrono::ceil<std::chrono::seconds>(std::max(m_actionEnd - clock().now(), 0us))
                   .count()});
}

void LiquilineAnalyzer::command(const QString& key, int value)
{
    if (value == 0)
        return;
    if (key == u"mode_request") {
        report("mode_change_state", 1, 2);
        m_modeTimer.start(1s, [this, value] { enterMode(value == 1 ? onFieldbus : automatic); });
    } else if (key == u"action_request") {
        // The reference sample is measured like any other.
        const int action = value == 4 ? 1 : value;
        set("analyzer_activity", qint64{action});
        report("action_state", 1, 32 + action);
        m_actionEnd = clock().now() + actionTime;
        m_actionTimer.start(actionTime, [this] { endAction(); });
    } else if (key == u"abort_request" && number("analyzer_activity") != 0) {
        report("action_state", 1, 32);
        m_actionEnd = {};
        m_actionTimer.start(1s, [this] {
            set("analyzer_activity", qint64{0});
            report("action_state", 2, 64);
        });
    }
    Liquiline::command(key, value);
}

void LiquilineAnalyzer::endAction()
{
    const int action = int(number("analyzer_activity"));
    set("analyzer_activity", qint64{0});
    if (number("analyzer_mode") == int(onFieldbus))
        report("action_state", m_failing ? 4 : 3, (m_failing ? 96 : 64) + action);
    if (action == 1 && !m_failing)
        set("ai1", number("ai1") + 0.07);
}

} // namespace lackmus::sim
