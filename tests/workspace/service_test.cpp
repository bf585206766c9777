#include "core/device/device_files.h"
#include "core/device/pages.h"
#include "core/device/setting.h"
#include "core/diagnostics/code_learning.h"
#include "core/history/ageing.h"
#include "tests/support/service_shop.h"

namespace lackmus::test {

class ServiceTest : public Suite
{
    Q_OBJECT

    static constexpr auto cm448 = "eh-liquiline@126";

    static QStringList rowsOfSensor(ServiceShop& shop, int channel)
    {
        QStringList rows;
        for (const Parameter* row : parametersOn(shop.open().device, Page::Sensors)) {
            if (row->key.startsWith(QString("sensor%1_").arg(channel)))
                rows << row->key.section(u'_', 1);
        }
        return rows;
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aValueComesInTheUnitOfTheDisplay()
    {
        ServiceShop shop(cm448);
        shop.server().setNumbers({{"ai5", 1413}, {"ai5_status", 0}, {"ai5_unit", 71}});
        const Reading reading = shop.outcomeOf(shop.open().device.read({shop.find("ai5")}))["ai5"];
        QCOMPARE(formatReading(reading), "1413 µS/cm");
        QCOMPARE(titleOfValue(reading, {}), "Conductivity (AI 5)");
        for (int code = 0; code <= 177; ++code)
            QVERIFY2(shop.find("ai5_unit")->texts.contains(code),
                     qPrintable(QString::number(code)));
    }

    static void oldFirmwareIsSoundAndHasNoRecentRows()
    {
        for (const bool isOld : {true, false}) {
            ServiceShop shop(cm448, {.liquiline = {.oldFirmware = isOld}});
            shop.pass(90s);
            QVERIFY(!shop.open().device.outage());
            QCOMPARE(mainReadingOf(shop.open().device).quality, Quality::Good);
            QCOMPARE(rowsOfSensor(shop, 1).contains("calibrated"), !isOld);
            QVERIFY(rowsOfSensor(shop, 1).contains("cip_cycles")
                    && !rowsOfSensor(shop, 1).contains("lamp_time"));
            QCOMPARE(shop.outcomeOf(shop.open().service.readCalibrations())->isEmpty(), isOld);
        }
    }

    static void theLastCalibrationFeedsTheDueList()
    {
        ServiceShop shop(cm448);
        QVERIFY(shop.waitFor([&shop] { return shop.open().device.has("sensor1_calibrated"); }));
        QVERIFY(shop.outcomeOf(shop.open().service.readCalibrations()));
        QCOMPARE(shop.due().last.date(), testEpoch().date().addDays(-45));
        QVERIFY(shop.due().now);
        shop.server().adjustAtKeypad();
        for (int look = 0; look < 2; ++look)
            QVERIFY(shop.outcomeOf(shop.open().service.readCalibrations()));
        QVERIFY(!shop.due().now);
        QCOMPARE(shop.history().events.size(), 2);
        QVERIFY(shop.writes.isEmpty());
    }

    static void typedValuesAndAWrongClockProveNothing()
    {
        for (const bool isTyped : {true, false}) {
            forgetRecords();
            ServiceShop shop(cm448);
            shop.liquiline().setDeviceTime(testEpoch().addDays(isTyped ? 0 : -3));
            shop.server().adjustAtKeypad();
            shop.server().set("sensor1_calibration_method", qint64{isTyped ? 1 : 3});
            QVERIFY(shop.outcomeOf(shop.open().service.readCalibrations()));
            QCOMPARE(shop.history().events.size(), 1);
            QVERIFY(shop.due().now);
        }
    }

    static void twoSensorsOfAKindNeedTheUsersWord()
    {
        ServiceShop shop(cm448);
        shop.liquiline().plug(4, 3, "Second pH");
        const auto sensorOfFirst = [&shop] {
            const auto found = shop.outcomeOf(shop.open().service.readCalibrations()).value();
            return !found.isEmpty() && found.first().first->key == u"ai1"
                       ? found.first().second.channel
                       : 0;
        };
        QCOMPARE(sensorOfFirst(), 0);
        shop.server().set("sensor1_type", qint64{0});
        QVERIFY(shop.outcomeOf(shop.open().device.survey()));
        QCOMPARE(sensorOfFirst(), 0);
        QVERIFY(
            changeLabels(shop.open().device, [](Labels& labels) { labels.sensors["ai1"] = 4; }));
        QCOMPARE(sensorOfFirst(), 4);
    }

    static void profibusGivesSlopeAndZeroPoint()
    {
        ServiceShop shop(cm448, ServiceShop::onProfibus());
        shop.server().adjustAtKeypad();
        QVERIFY(shop.outcomeOf(shop.open().service.readCalibrations()));
        const Coefficients kept =
            std::get<DeviceCalibration>(shop.history().events.value(0).what).coefficients;
        const PhLine line = shop.liquiline().lineFromKeypad().value_or(PhLine());
        VERIFY_NEAR(kept.slope.value, line.slope, 0.01);
        VERIFY_NEAR(kept.zero.value, line.zero, 0.001);
    }

    static void aKeypadAdjustmentThatDidNotHappenIsNoticed()
    {
        for (const bool happens : {true, false}) {
            forgetRecords();
            ServiceShop shop(cm448);
            QVERIFY(shop.outcomeOf(shop.open().service.readInputs()));
            Plan plan = shop.prepare(Method::Check);
            plan.temperature = 25;
            plan.isAtKeypad = true;
            QVERIFY(shop.checks(plan));
            QVERIFY(shop.waitFor([&shop] { return !shop.open().keeper.isWriting(); }));
            const Value count = shop.server().get("sensor1_calibrations");
            const Value time = shop.server().get("sensor1_calibrated");
            // This comes after the technician's hands, and takes their calibration back.
            const auto undoing = connect(&shop.open().verification, &Sequence::phaseChanged, [&] {
                if (!happens) {
                    shop.server().set("sensor1_calibrations", count);
                    shop.server().set("sensor1_calibrated", time);
                }
            });
            QVERIFY(shop.open().checkAfterKeypad());
            QVERIFY(shop.driveTo(shop.open().verification, Sequence::Phase::Done)
                    && disconnect(undoing));
            QCOMPARE(shop.open().verification.keypadNews().contains("new calibration"), happens);
            QVERIFY(shop.waitFor([&shop] { return !shop.open().keeper.isWriting(); }));
            QCOMPARE(shop.history().records.value(0).cautions().contains(Caution::NoNewCalibration),
                     !happens);
        }
    }

    static void labelsOfFormat1AreRead()
    {
        ServiceShop shop(cm448);
        const Device& device = shop.open().device;
        QVERIFY(shop.outcomeOf(shop.open().service.readInputs())
                && QDir().mkpath(folderFor(device, "labels")));
        QVERIFY(
            replaceFile(folderFor(device, "labels") + u'/' + filePrefixFor(device) + "labels.yaml",
                        contentOf(SOURCE_DIR "/tests/fixtures/labels/format-1.yaml")));
        QCOMPARE(titleOfValue(device.reading("ai1"), labelsOf(device).value()),
                 "Ablauf <Süd> (AI 1)");
        QCOMPARE(usualOutput(device, OutputRole::Hold), shop.find("do4"));
        VERIFY_CONTAINS(
            errorOf(changeLabels(device,
                                 [](Labels& labels) { labels.names["ai1"] = QString(61, u'x'); })),
            "60 characters");
    }

    static void aHistoryOfFormat3KeepsItsEvents()
    {
        QStringList texts;
        const history::Contents contents =
            history::read(SOURCE_DIR "/tests/fixtures/history/format-3.sqlite").value();
        for (const SensorHistory& sensor : contents.sensors) {
            for (const ServiceEvent& event : sensor.events)
                texts << describe(event);
        }
        QCOMPARE(texts.size(), 4);
        for (const char* part :
             {"Slope 98.7 %", "New electrode (change no. 1)", "Passed (4 mA → 4.02 mA; 12 mA"})
            VERIFY_CONTAINS(texts.join(u'\n'), part);
    }

    static void countersAreCommandedOnce()
    {
        ServiceShop shop(cm448);
        QVERIFY(shop.give("update-ethernet-counters") && shop.give("reset-counters"));
        QList<QByteArray> sent;
        for (const Frame& frame : std::as_const(shop.writes))
            sent << frame.pdu.mid(1, 2) + frame.pdu.right(2);
        QCOMPARE(sent, (QList{hex("0205 0001"), hex("01FC 0002"), hex("01FC 0001")}));
        shop.script = [](const Frame& frame) {
            return PlantShop::isWrite(frame) ? sim::Faults(sim::Fault::LostReply) : sim::Faults();
        };
        QCOMPARE(causeOf(shop.give("reset-ethernet-counters")), Cause::Unconfirmed);
        QCOMPARE(shop.writes.size(), 4);
    }

    static void profibusSetsTheClockClearsAndRestarts()
    {
        ServiceShop shop(cm448, ServiceShop::onProfibus());
        shop.liquiline().setDeviceTime(testEpoch().addDays(-400));
        QCOMPARE(errorOf(shop.give("set-clock")), "no error");
        QVERIFY(std::abs(shop.liquiline().deviceTime().secsTo(shop.clock.wallTime())) <= 2);
        shop.liquiline().raise(0, 978, Health::Maintenance);
        shop.liquiline().clear(0, 978);
        const auto lastCode = [&shop] {
            return shop
                .outcomeOf(
                    shop.open().device.read({shop.find("device_last_code")}))["device_last_code"]
                .number();
        };
        QCOMPARE(lastCode(), 978);
        QCOMPARE(errorOf(shop.give("clear-last-error")), "no error");
        QCOMPARE(lastCode(), 0);
        const Result<QString> restarted = shop.give("restart");
        VERIFY_CONTAINS(restarted.value_or(errorOf(restarted)), "answers again");
    }

    static void aDigiLineGetsTheTime()
    {
        ServiceShop shop("jumo-digiline@1");
        shop.server().set("clock", testEpoch().addYears(-20));
        QCOMPARE(errorOf(shop.give("set-clock")), "no error");
        QVERIFY(
            std::abs(std::get<QDateTime>(shop.server().get("clock")).secsTo(shop.clock.wallTime()))
            <= 2);
        QVERIFY(parseSetting(shop.open().device, "clock", "now")->isNow);
    }

    static void aNewElectrodeIsDueUntilItHasTwoPoints()
    {
        ServiceShop shop("jumo-digiline@1");
        const auto calibrates = [&shop](Method method) {
            return shop.adjusts(shop.prepare(method))
                   && shop.waitFor([&shop] { return !shop.open().keeper.isWriting(); });
        };
        QVERIFY(calibrates(Method::TwoPoint) && !shop.due().now);
        const double before = shop.server().number("sensor_changes");
        const Consent consent =
            shop.outcomeOf(shop.open().service.prepareElectrodeChange()).value();
        shop.writes.clear();
        QCOMPARE(errorOf(shop.outcomeOf(shop.open().service.changeElectrode(consent))), "no error");
        // As after a reply that was lost.
        QVERIFY(shop.outcomeOf(shop.open().service.changeElectrode(consent)));
        QCOMPARE(shop.writes.size(), 1);
        QCOMPARE(shop.writes.first().pdu.mid(1, 2), hex("0402"));
        QCOMPARE(shop.server().number("sensor_changes"), before + 1);
        VERIFY_CONTAINS(shop.due().text, "new electrode");
        QVERIFY(shop.history().presentRecords().isEmpty());
        QVERIFY(calibrates(Method::ZeroPoint) && shop.due().now);
        QVERIFY(calibrates(Method::TwoPoint) && !shop.due().now);
        QCOMPARE(forecastFor(shop.history(), 90).count, 1);
    }

    static void ownTextsAreSharedAndNeverOverwritten()
    {
        const ProfilePointer profile = Catalogue::builtIn().find("eh-liquiline").value();
        const QString path = QDir::tempPath() + "/lackmus-texts.yaml";
        QVERIFY(saveCode(*profile, 22, "Fühler: \"defekt\" # 1", "Tauschen")
                && saveCode(*profile, 23, "Theirs", {}) && exportCodes(*profile, path));
        forgetRecords();
        QVERIFY(saveCode(*profile, 23, "Mine", {}));
        const CodesAdded outcome = addCodes(*profile, loadCodeBook(path).value()).value();
        QVERIFY(QFile::remove(path));
        QCOMPARE(outcome.added, QList{22});
        QCOMPARE(outcome.differing, QList{23});
        QCOMPARE(explainCode(*profile, 22).text.get(), "Fühler: \"defekt\" # 1");
        QCOMPARE(explainCode(*profile, 23).text.get(), "Mine");
    }

    static void onlyClearPairsAreLearnt()
    {
        const ProfilePointer profile = Catalogue::builtIn().find("eh-liquiline").value();
        const auto learnt = [&profile](const char* text) {
            return describe(newCodesIn(*profile, readTable(text).value()));
        };
        QCOMPARE(learnt("Time;Code;Text\n09:00;F321;Made up\n09:01;M322;Once so\n09:02;M322;Once "
                        "not\n09:03;S969;Known\n"),
                 QStringList{"321  Made up"});
        QCOMPARE(learnt("Zeit;Ereignis;Kanal\n09:00;F321 Erfunden;1\n09:01;Neustart;2\n"),
                 QStringList{"321  Erfunden"});
        QCOMPARE(learnt("No.;Channel;Text\n321;1;Not a code\n322;2;Nor this\n"), QStringList());
    }
};

LACKMUS_TEST(ServiceTest)

} // namespace lackmus::test

#include "service_test.moc"
