#include "core/base/files.h"
#include "core/calibration/buffer_store.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include "core/calibration/ph.h"
#include <QTemporaryDir>

namespace lackmus::test {

class BuffersTest : public Suite
{
    Q_OBJECT

private slots:
    static void aTableIsInterpolatedAndNeverExtrapolated()
    {
        const Buffer ten = BufferStore().find("technical-4-7-10").value().buffers.last();
        QCOMPARE(ten.valueAt(0), 10.32);
        QCOMPARE(ten.valueAt(50), 9.83);
        VERIFY_NEAR(ten.valueAt(12.5), 10.15, 1e-9);
        QCOMPARE(ten.valueAt(-0.1), std::nullopt);
        QCOMPARE(ten.valueAt(50.1), std::nullopt);
    }

    static void everyBuiltInSetNamesItsSource()
    {
        const BufferStore store;
        QCOMPARE(store.sets().size(), 8);
        QVERIFY(store.problems().isEmpty());
        for (const BufferSet& set : store.sets())
            QVERIFY(!set.source.isEmpty());
    }

    static void theStandardSetOfThreeTellsItsBuffersApart()
    {
        const BufferSet set = BufferStore().find("standard-4-7-9").value();
        QCOMPARE(set.nameOf(set.buffers.at(1)), "pH 6.86");
        QCOMPARE(set.buffers.at(1).valueAt(25), 6.865);
        for (int index = 0; index < 3; ++index)
            QCOMPARE(plausibleBuffers(set,
                                      {PhLine{7.1, 96}.millivolts(set.buffers[index].nominal, 25)},
                                      std::nullopt),
                     QList{index});
    }

    static void closeBuffersAreBothCandidates()
    {
        const BufferSet hanna = BufferStore().find("hanna").value();
        QCOMPARE(plausibleBuffers(hanna, {0, 25}, std::nullopt), (QList<int>{2, 3}));
        QCOMPARE(plausibleBuffers(hanna, {172, 25}, std::nullopt), QList<int>{1});
        // Alone, this signal could be pH 9.18 or 10.01. The first point settles it.
        QCOMPARE(plausibleBuffers(hanna, {-170, 25}, std::nullopt), (QList<int>{4, 5}));
        QCOMPARE(plausibleBuffers(hanna, {-170, 25}, Anchor{{0, 25}, 7.01}), QList<int>{5});
    }

    static void theTrueBufferIsAlwaysACandidate()
    {
        const QList<BufferSet> sets = BufferStore().sets();
        QVERIFY(holdsForAll([&sets] {
            const BufferSet& set = sets[anyInt(0, int(sets.size()) - 1)];
            RC_PRE(set.quantity == &phQuantity());
            const PhLine line{anyInt(605, 795) / 100.0, double(anyInt(76, 105))};
            const double celsius = anyInt(0, 50);
            const auto anchorIn = [&](int index) {
                const double value = set.buffers[index].roughValueAt(celsius);
                return Anchor{{line.millivolts(value, celsius), celsius}, value};
            };
            const int first = anyInt(0, int(set.buffers.size()) - 1);
            const int second = anyInt(0, int(set.buffers.size()) - 1);
            RC_ASSERT(plausibleBuffers(set, anchorIn(first).signal, std::nullopt).contains(first));
            RC_ASSERT(
                plausibleBuffers(set, anchorIn(second).signal, anchorIn(first)).contains(second));
        }));
    }

    static void anOwnSetIsKeptAndCanBeRemoved()
    {
        const QTemporaryDir folder;
        BufferStore store(folder.filePath("buffers"));
        BufferSet set = store.find("hanna").value();
        set.name = {"../Labor: \"Süd\" #1", "../Labor: \"Süd\" #1"};
        QCOMPARE(store.save(set), "own-labor-süd-1");
        QCOMPARE(store.save(set), "own-labor-süd-1-2");

        const BufferSet kept =
            BufferStore(folder.filePath("buffers")).find("own-labor-süd-1").value();
        QCOMPARE(kept.name.german, set.name.german);
        QCOMPARE(kept.buffers, set.buffers);
        QVERIFY(store.remove(kept.id));
        QVERIFY(!store.find(kept.id) && !store.remove("hanna"));
    }

    static void aFileOfFormat1Opens()
    {
        const BufferSet set =
            BufferStore(SOURCE_DIR "/tests/fixtures/buffers").find("format-1").value();
        QCOMPARE(set.name.get(), "Labor Süd");
        QCOMPARE(set.buffers.last().valueAt(20), 9.22);
    }

    static void aDamagedSetIsReportedAndTheOthersWork()
    {
        const QTemporaryDir folder;
        QVERIFY(replaceFile(folder.filePath("slip.yaml"),
                            "format: 1\nname: x\nunit: pH\nbuffers:\n  7: {20: 7.02, 25: 70}\n"));
        const BufferStore store(folder.path());
        VERIFY_CONTAINS(errorOf(store.find("slip")),
                        "line 5: The buffer 7 has the value 70 at 25 °C");
        QVERIFY(store.find("hanna"));
    }
};

LACKMUS_TEST(BuffersTest)

} // namespace lackmus::test

#include "buffers_test.moc"
