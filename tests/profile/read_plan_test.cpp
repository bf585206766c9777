#include "core/device/register_plan.h"
#include "tests/support/property.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

/// A random map with holes, and a random choice from it.
struct RandomMap {
    RandomMap()
    {
        int address = 0;
        for (Parameter& parameter : all) {
            address += anyInt(0, 4) == 0 ? anyInt(1, 3) : 0;
            parameter.location =
                modbus::Block{QModbusDataUnit::HoldingRegisters, address, anyInt(1, 4)};
            for (; address < parameter.registers().end(); ++address)
                mapped << address;
            readable << &parameter;
            if (anyInt(0, 1) == 1)
                wanted << &parameter;
        }
    }

    [[nodiscard]] bool allows(int start, int end) const
    {
        bool allowed = end - start <= limit;
        for (int address = start; address < end; ++address)
            allowed = allowed && mapped.contains(address);
        return allowed;
    }

    /// Tries every way of cutting the wanted parameters into reads.
    [[nodiscard]] qsizetype fewestReads() const
    {
        QList<qsizetype> fewest{0};
        for (qsizetype last = 0; last < wanted.size(); ++last) {
            qsizetype best = wanted.size();
            for (qsizetype first = 0; first <= last; ++first) {
                if (allows(wanted[first]->registers().start, wanted[last]->registers().end()))
                    best = std::min(best, fewest[first] + 1);
            }
            fewest << best;
        }
        return fewest.last();
    }

    std::array<Parameter, 20> all;
    QSet<int> mapped;
    Parameters readable;
    Parameters wanted;
    int limit = anyInt(4, 20);
};

} // namespace

class ReadPlanTest : public Suite
{
    Q_OBJECT

private slots:
    static void aPlanCoversAllAvoidsHolesAndIsTheShortest()
    {
        QVERIFY(holdsForAll([] {
            const RandomMap map;
            const QList<RegisterRead> reads =
                planReads(map.wanted + map.wanted, map.readable, map.limit);
            Parameters covered;
            for (const auto& [block, parameters] : reads) {
                RC_ASSERT(map.allows(block.start, block.end()));
                for (const Parameter* parameter : parameters)
                    RC_ASSERT(parameter->registers().start >= block.start
                              && parameter->registers().end() <= block.end());
                covered << parameters;
            }
            RC_ASSERT((covered == map.wanted));
            RC_ASSERT(reads.size() == map.fewestReads());
        }));
    }

    static void neighboursGetDifferentLengths()
    {
        QList<RegisterRead> reads;
        for (const int count : {7, 7, 1, 3, 1, 1})
            reads << RegisterRead{{QModbusDataUnit::HoldingRegisters, 0, count}};
        int previous = 1;
        reads = alternateLengths(reads, previous);
        QCOMPARE(reads.size(), 6);
        for (const RegisterRead& read : reads)
            QVERIFY(std::exchange(previous, read.block.count) != read.block.count);
    }
};

LACKMUS_TEST(ReadPlanTest)

} // namespace lackmus::test

#include "read_plan_test.moc"
