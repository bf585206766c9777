#include "tests/campaign/campaign.h"
#include "tests/fuzz/targets.h"
#include "tests/support/suite.h"

#include <QDir>

namespace lackmus::test {

/// The short form of "./dev fuzz". A target ends the program where one of its rules is broken.
class SeedsTest : public Suite
{
    Q_OBJECT

private slots:
    static void seedsAndTheirMutationsKeepTheRules()
    {
        Dice dice(0);
        QCOMPARE(fuzzTargets().size(), 7);
        for (const FuzzTarget& target : fuzzTargets()) {
            for (const QByteArray& seed : target.seeds) {
                QVERIFY(!seed.isEmpty());
                target.run(seed);
                for (int round = 0; round < 25; ++round)
                    target.run(
                        QByteArray(seed).replace(dice.below(seed.size()), dice.below(3),
                                                 QByteArray(dice.below(3), char(dice.below(256)))));
            }
        }
    }
};

LACKMUS_TEST(SeedsTest)

} // namespace lackmus::test

#include "seeds_test.moc"
