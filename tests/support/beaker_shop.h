#pragma once

#include "tests/support/plant_shop.h"

namespace lackmus::test {

/// All devices of the shop in one beaker.
class BeakerShop : public PlantShop
{
public:
    using PlantShop::PlantShop;

    static QStringList digiLines(int count)
    {
        QStringList names;
        for (int address = 1; address <= count; ++address)
            names << QString("jumo-digiline@%1").arg(address);
        return names;
    }

    [[nodiscard]] Beaker& beaker() const { return workspace->beaker(); }

    Result<> start(const Plan& plan)
    {
        QList<Pick> picks;
        for (OpenDevice* one : workspace->devices())
            picks.append({one});
        return outcomeOf(beaker().start(picks, plan));
    }

    /// Goes on whenever asked to, and stores all on the way.
    bool reaches(Beaker::Phase goal)
    {
        clock.advanceUntil(
            [&] {
                const Beaker::Phase phase = beaker().phase();
                if (phase == goal || phase == Beaker::Phase::Done)
                    return true;
                beaker().proceed();
                beaker().store();
                return false;
            },
            30min);
        return beaker().phase() == goal;
    }
};

} // namespace lackmus::test
