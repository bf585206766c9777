#pragma once

#include "core/simulator/liquiline.h"

namespace lackmus::sim {

/// A CSF48 with twelve bottles and a peristaltic pump.
class LiquilineSampler : public Liquiline
{
    Q_OBJECT

public:
    LiquilineSampler(Clock& clock, const Options& options);

    /// With nothing to draw in, sampling fails.
    void setDry(bool dry) { m_dry = dry; }
    [[nodiscard]] bool isDry() const { return m_dry; }

protected:
    void command(const QString& key, int value) override;

private:
    void advance(int state);

    bool m_dry = false;
    QMap<int, double> m_levels;
    Timer m_timer;
};

} // namespace lackmus::sim
