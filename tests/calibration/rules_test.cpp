#include "core/calibration/buffer_store.h"
#include "core/calibration/grab.h"
#include "core/calibration/judgement.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {

class RulesTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void theQuotedSetsHaveTheirLimits()
    {
        const RuleStore store({.lowestSlope = 88, .intervalDays = 14});
        QVERIFY(store.problems().isEmpty());
        const auto limits = [&store](const char* id) {
            return describeRules(store.find(id).value());
        };
        QCOMPARE(limits("usp-791"),
                 "tolerance ±0.05 pH; slope above 90 % up to 105 %; zero point "
                 "within ±30 mV; tolerance ±10 mV; conductivity: tolerance ±2 %; every 14 days");
        VERIFY_CONTAINS(limits("usgs"), "±0.05 pH; slope above 95 % up to 101 %");
        VERIFY_CONTAINS(limits("epa-field"), "±0.3 pH; slope above 88 %");
        for (const RuleSet& rules : store.sets().mid(1))
            QVERIFY(rules.name.english.startsWith("As commonly quoted") && !rules.remark.isEmpty());
    }

    static void aValueCountsAsItIsShown()
    {
        const Tolerance tolerance{"pH", {.amount = 0.05}};
        const auto judged = [&tolerance](double reading) {
            return tolerance.judge(Point{.reference = {4.01}, .reading = reading});
        };
        QCOMPARE(judged(4.06), Conformity::Passed);
        QCOMPARE(judged(3.96), Conformity::Passed);
        QCOMPARE(judged(4.061), Conformity::Failed);
        QCOMPARE(tolerance.judge(Point()), Conformity::NotJudged);

        const RuleSet usp = RuleStore().find("usp-791").value();
        const auto breaches = [&usp](double zero, double slope) {
            return judge({.rules = usp, .coefficients = {{zero, "pH"}, {slope, "%"}}}).breaches;
        };
        QVERIFY(breaches(7.5, 100).isEmpty() && breaches(7, 90.06).isEmpty()
                && breaches(7, 105.04).isEmpty());
        QCOMPARE(breaches(7, 90.04), QList{Breach::SlopeTooLow});
        QCOMPARE(breaches(6.48, 105.06), (QList{Breach::SlopeTooHigh, Breach::Offset}));
        QCOMPARE(judge({.coefficients = {{5.0, "mV"}, {100.0, "%"}}}).conformity,
                 Conformity::NotJudged);
    }

    static void anOwnSetIsSavedAndAMistakeIsNamed()
    {
        RuleStore store;
        const QString id = store
                               .save({.name = {"Becken: 3", "Becken: 3"},
                                      .tolerances = {{"pH", 0.2}, {"%", 1}},
                                      .highestSlope = 103.5})
                               .value();
        const RuleSet own = RuleStore().find(id).value();
        QVERIFY(own.toleranceFor("pH").amount == 0.2 && own.toleranceFor("%").amount == 1
                && own.highestSlope == 103.5 && !own.builtIn);
        VERIFY_CONTAINS(errorOf(store.save({.lowestSlope = 99, .highestSlope = 98})),
                        "maximum slope");

        QVERIFY(
            replaceFile(dataFolder() + "/rules/bad.yaml", "format: 1\nname: Bad\nslope: [90]\n"));
        VERIFY_CONTAINS(errorOf(RuleStore().find("bad")), "line 3");
        QVERIFY(RuleStore().find(id));
    }

    static void thereIsOneBottleForEachValue()
    {
        const Bottles bottles{
            parseBottle({"4,01", "ph", "Maker", "=L: 1", "03/2027", "C-1", "±0,02"}).value(),
            {.value = 6.86, .unit = "pH"},
            {.value = 7, .unit = "pH"}};
        QVERIFY(saveBottles(bottles));
        QCOMPARE(loadBottles().value(), bottles);
        QCOMPARE(bottleFor(bottles, {4.005, "pH"}, false), bottles[0]);
        QCOMPARE(bottleFor(bottles, {6.881, "pH"}, true), bottles[1]);
        QVERIFY(!bottleFor(bottles, {7.05, "pH"}, false) && !bottleFor(bottles, {7.0, "mV"}, true));
        VERIFY_CONTAINS(errorOf(saveBottles(bottles + Bottles{{.value = 4, .unit = "pH"}})),
                        "listed twice");
        VERIFY_CONTAINS(errorOf(parseBottle({"7", "pH", {}, {}, {}, {}, "2"})), "uncertainty");

        QCOMPARE(BufferStore().likeliest(phQuantity(), bottles.first(2)).id, "standard-4-7-9");
        QCOMPARE(BufferStore().likeliest(phQuantity(), bottles.last(1)).id, "technical-4-7-10");

        const QString path = dataFolder() + "/bottles.yaml";
        QVERIFY(replaceFile(path, "format: 2\n") && !saveBottles({}));
        QCOMPARE(contentOf(path), "format: 2\n");
    }

    static void filesOfFormat1OpenWhole()
    {
        const Identity device{.serialNumber = "0815"};
        QVERIFY(saveGrabSample({.time = testEpoch(), .device = device})
                && QDir().mkpath(dataFolder() + "/rules"));
        const QString grab =
            QDir(dataFolder() + "/grabs").entryInfoList(QDir::Files).value(0).filePath();
        for (const auto& [kind, path] : {std::pair("rules", dataFolder() + "/rules/own.yaml"),
                                         {"bottles", dataFolder() + "/bottles.yaml"},
                                         {"grabs", grab}})
            QVERIFY(replaceFile(
                path, contentOf(SOURCE_DIR "/tests/fixtures/" + QString(kind) + "/format-1.yaml")));
        QCOMPARE(describeRules(RuleStore().find("own").value()),
                 "tolerance ±0.1 pH; slope above 92 % up to 104 %; zero point within ±25 mV; "
                 "tolerance ±20 mV; conductivity: tolerance ±2 %; every 90 days");
        QCOMPARE(loadBottles().value(), (Bottles{{.value = 7,
                                                  .unit = "pH",
                                                  .maker = "Labor Süd",
                                                  .lot = "L-42",
                                                  .useBy = {2099, 3, 31},
                                                  .certificate = "Z 17",
                                                  .uncertainty = 0.02}}));
        const GrabSample sample = loadGrabSample(device).value().value_or(GrabSample());
        QCOMPARE(describe(sample), "Sample of 2026-03-14 09:30:00: the sensor read pH 8.22.");
        QCOMPARE(sample.coefficients, (Coefficients{{7.06, "pH"}, {97.9, "%"}}));
    }
};

LACKMUS_TEST(RulesTest)

} // namespace lackmus::test

#include "rules_test.moc"
