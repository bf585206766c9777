#pragma once

#include "core/simulator/liquiline.h"

namespace lackmus::sim {

/// A CA80 with its modes and actions. Those take seconds, not minutes.
class LiquilineAnalyzer : public Liquiline
{
    Q_OBJECT

public:
    static constexpr Duration actionTime = 8s;

    LiquilineAnalyzer(Clock& clock, const Options& options);

    /// The MODE key on the device.
    void setManual(bool manual);
    void setFailing(bool failing) { m_failing = failing; }
    [[nodiscard]] bool isFailing() const { return m_failing; }

protected:
    [[nodiscard]] Refusal veto(const Parameter& parameter) const override;
    void refresh() override;
    void command(const QString& key, int value) override;

private:
    void enterMode(int mode);
    void endAction();
    void report(const char* key, int firstEdition, int laterEdition);

    bool m_laterEdition;
    bool m_failing = false;
    Instant m_actionEnd{};
    Timer m_modeTimer;
    Timer m_actionTimer;
};

} // namespace lackmus::sim
