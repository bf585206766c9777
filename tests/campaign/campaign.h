#pragma once

#include "core/simulator/wire.h"
#include "core/traffic/traffic_log.h"
#include "tests/bench/figures.h"

#include <QRandomGenerator>

namespace lackmus::test {

/// "./dev campaign" asks for the full one.
inline int campaignSize(int brief, int full)
{
    return qEnvironmentVariable("LACKMUS_CAMPAIGN") == u"full" ? full : brief;
}

inline void printLastFrames(const TrafficLog& log)
{
    for (int row = std::max(log.rowCount() - 40, 0); row < log.rowCount(); ++row)
        printFigure(log.line(row));
}

/// Seeded chance. LACKMUS_SEED picks another run.
class Dice
{
public:
    explicit Dice(int run)
        : m_random(quint32(qEnvironmentVariableIntValue("LACKMUS_SEED") * 100'003 + run))
    {
    }

    int below(qsizetype count) { return m_random.bounded(int(count)); }
    bool percent(int share) { return below(100) < share; }
    /// -1 in the other cases.
    int perhapsBelow(int share, int count) { return percent(share) ? below(count) : -1; }
    Duration upTo(Duration longest) { return 1ms * below(longest / 1ms); }

    /// What may befall one request.
    sim::Faults mishap()
    {
        // The flags from Echo to Slow follow each other.
        constexpr int kinds = 16;
        // So do those from Busy to WrongTransaction.
        constexpr int gatewayKinds = 6;
        const sim::Faults first = percent(20)
                                      ? sim::Fault(int(sim::Fault::Busy) << below(gatewayKinds))
                                      : sim::Fault(1 << below(kinds));
        return percent(30) ? first | sim::Fault(1 << below(kinds)) : first;
    }

    /// What may ail a line for a while.
    sim::Faults ailments()
    {
        using enum sim::Fault;
        sim::Faults faults;
        for (const sim::Fault fault : {Echo, Noise, Pieces, ForeignFrame, DoubleReply, Reflections,
                                       Floating, Polling, HangUp, IdleHangUp})
            faults.setFlag(fault, percent(fault == Polling || fault == Floating ? 4 : 15));
        return faults;
    }

private:
    QRandomGenerator m_random;
};

} // namespace lackmus::test
