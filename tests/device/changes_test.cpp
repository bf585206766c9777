#include "core/device/changes.h"
#include "core/device/parameter_model.h"
#include "tests/support/suite.h"
#include "tests/support/typed.h"

#include <QAbstractItemModelTester>

namespace lackmus::test {
class ChangesTest : public Suite
{
    Q_OBJECT

private slots:
    static void aWrongValueIsRefusedBeforeAnythingIsSent_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("why");
        const auto row = [](const char* id, const char* pairs, const char* why) {
            QTest::newRow(pairs) << id << why;
        };
        row("jumo-202530", "hys1=0,5 sp1=14,01", "between -1 and 14");
        row("jumo-202530", "sp1=nan", "not a number");
        row("jumo-202530", "sp1=1e999", "not a number");
        row("jumo-202530", "ph=7", "read-only");
        row("jumo-202530", "c113=0200", "how the device is reached");
        row("jumo-202530", "spl=-1 sph=8 sp1=9 sp2=8 sp4=8",
            "depends on: Lower set point limit SPL");
        row("jumo-202530", "sph=8", "leave “Operating level: Set point SP2” at pH 14");
        row("jumo-202530", "sil=5", "does not have");
        row("jumo-202540", "soh1=1001", "between 0 and 1000");
        row("jumo-202545", "range=11", "Choose from");
        row("kobold-acm1", "relay1_on_delay=2,5", "whole number");
        row("kobold-acm1", "relay1_on_delay=65536", "between 0 and 65535");
        row("kobold-acm1", "relay1_on_error=0", "1 (Inactive)");
        row("kobold-acm1", "nominal_cell_constant=1.0", "3 (K = 1)");
        row("kobold-acm1", "nominal_cell_constant=3",
            "may mean “K = 3”, or the choice with that code, “K = 1”");
        row("kobold-acm1", "controller2_set1_setpoint_1=2161", "between 0 and 2160");
        row("kobold-acm1", "analog_output1_substitute=4", "read-only");
        row("jumo-digiline", "calibration_step=1", "drives a sequence");
        row("jumo-digiline", "reference_1=7", "drives a sequence");
        row("jumo-digiline", "bus_address=9", "a step of its own");
    }

    static void aWrongValueIsRefusedBeforeAnythingIsSent()
    {
        QFETCH(const QString, id);
        QFETCH(const QString, why);
        PlantRig rig({id + "@1"});
        const Result<ChangeSet> set = planTyped(rig, rig.attach(1, id), QTest::currentDataTag());
        VERIFY_CONTAINS(errorOf(set), why);
        QCOMPARE(causeOf(set), Cause::BadInput);
        QVERIFY(rig.writes().isEmpty());
    }

    static void limitsGoFirstAndUnchangedValuesNotAtAll()
    {
        PlantRig rig({"jumo-202530@1"});
        rig.server().setNumbers({{"sph", 8}, {"sp2", 8}, {"sp4", 8}});
        Device& device = rig.attach(1);
        QCOMPARE(causeOf(rig(device.write(claimOn(device), "sp1", 9.0))), Cause::BadInput);
        const ChangeSet done = rig(applyChanges(
            device, claimOn(device), planTyped(rig, device, "sp1=9 hys1=0,3 sph=10").value()));
        QCOMPARE(fatesOf(done), "sph:written sp1:written");
        QCOMPARE(rig.server().storedWrites(), 2);
        QCOMPARE(rig.server().number("sp1"), 9.0);
    }

    static void aFailureHalfwayNamesEachFate()
    {
        PlantRig rig({"kobold-apm1@1"});
        Device& device = rig.attach(1);
        const ChangeSet set =
            planTyped(rig, device, "relay1_on_delay=1 relay2_on_delay=2 relay3_on_delay=3").value();
        rig.script = [&rig](const Frame&) {
            return rig.writes().size() < 2 ? sim::Faults() : sim::Fault::LostReply;
        };
        const ChangeSet done = rig(applyChanges(device, claimOn(device), set));
        QCOMPARE(fatesOf(done),
                 "relay1_on_delay:written relay2_on_delay:unknown relay3_on_delay:not-written");
        QCOMPARE(rig.writes().size(), 2);
        VERIFY_CONTAINS(noticeAfter(device.profile(), done), "EEPROM beschreiben");
    }

    static void aSensorThatWasSwappedAfterThePreviewIsNotWritten()
    {
        PlantRig rig({"jumo-digiline@1"});
        Device& device = rig.attach(1);
        const ChangeSet set = planTyped(rig, device, "filter_time=9").value();
        QVERIFY(rig.plant.control("swap"));
        QCOMPARE(rig(applyChanges(device, claimOn(device), set)).error.value_or(Error()).cause,
                 Cause::DeviceChanged);
        QVERIFY(rig.writes().isEmpty());
    }

    static void valuesStayRightAcrossANewFloatFormat()
    {
        PlantRig rig({"jumo-digiline@1"});
        Device& device = rig.attach(1);
        QCOMPARE(rig.read(device, {"cip_temperature"})["cip_temperature"].number(), 70.25);
        QCOMPARE(fatesOf(rig(
                     applyChanges(device, claimOn(device),
                                  planTyped(rig, device, "float_format=2 filter_time=3").value()))),
                 "float_format:written filter_time:written");
        QCOMPARE(device.reading("cip_temperature").number().value_or(70.25), 70.25);
        QCOMPARE(rig.server().number("filter_time"), 3.0);
    }

    static void nothingGetsPastTheReadOnlySwitch()
    {
        Wizard rig;
        auto waiting = rig.device().write(claimOn(rig.device()), "filter_time", 9.0);
        rig.connection.setReadOnly(true);
        QCOMPARE(causeOf(resultOf(rig.clock, std::move(waiting))), Cause::ReadOnly);
        QCOMPARE(causeOf(resultOf(rig.clock, rig.device().trigger(claimOn(rig.device()),
                                                                  "calibration_step", 1))),
                 Cause::ReadOnly);
        QCOMPARE(causeOf(resultOf(rig.clock,
                                  rig.device().sendPlace(claimOn(rig.device()), "bus_address", 2))),
                 Cause::ReadOnly);
        QVERIFY(rig.start(rig.plan(Method::TwoPoint)) && rig.driveTo(Wizard::Phase::Done));
        QCOMPARE(rig.calibration.outcome().state, Outcome::State::Unchanged);
        QVERIFY(rig.writes().isEmpty());
        QCOMPARE(rig.read({"ph"})["ph"].quality, Quality::Good);
        rig.connection.setReadOnly(false);
        QVERIFY(rig.write("filter_time", 9.0));
    }

    static void theModelKeepsAMistakeUntilItIsMended()
    {
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        Edits edits;
        ParameterModel model(device, edits);
        const QAbstractItemModelTester tester(&model);
        model.showMatches("0x2C");
        rig(device.read(model.shown()));
        const auto cell = [&model](int column) { return model.index(0, column); };
        QCOMPARE(cell(ParameterModel::Name).data(), "Parameter level: Hysteresis Hys1");
        QCOMPARE(cell(ParameterModel::Range).data(), "0 to 99.9");
        QCOMPARE(cell(ParameterModel::Factory).data(), "0.3");
        QVERIFY(model.setData(cell(ParameterModel::Wanted), "100", Qt::EditRole));
        VERIFY_CONTAINS(errorOf(model.settings()), "between 0 and 99.9");
        QVERIFY(model.setData(cell(ParameterModel::Wanted), " 0,25 ", Qt::EditRole));
        QCOMPARE(model.settings().value().first().value, Value(0.25));
        QVERIFY(model.setData(cell(ParameterModel::Wanted), "0.30", Qt::EditRole));
        QVERIFY(edits.isEmpty());
        model.showMatches("error code");
        QVERIFY(!model.setData(cell(ParameterModel::Wanted), "1", Qt::EditRole));
    }
};

LACKMUS_TEST(ChangesTest)

} // namespace lackmus::test

#include "changes_test.moc"
