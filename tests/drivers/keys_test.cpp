#include "core/diagnostics/status.h"
#include "core/profile/loader.h"
#include "tests/support/plant_rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

Profile freshProfile(const QString& file)
{
    return std::move(
        loadProfiles(":/devices/" + file, {}, Catalogue::builtIn().profiles()).value().front());
}

} // namespace

class KeysTest : public Suite
{
    Q_OBJECT

private slots:
    static void aRenamedKeyKeepsTheProfileFromLoading_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QStringList>("keys");
        QTest::newRow("digiLine") << "jumo-digiline.yaml"
                                  << QStringList{"calibration_step", "millivolts",
                                                 "orp_slope",        "reference_2",
                                                 "zero_rating",      "log10_unit_6",
                                                 "output_on_fault",  "output_orp_end"};
        QTest::newRow("Liquiline") << "eh-liquiline.yaml"
                                   << QStringList{"diagnosis",
                                                  "top_code",
                                                  "device_code",
                                                  "sensor8_last_status",
                                                  "analyzer_mode",
                                                  "fill_level",
                                                  "modbus_counters_command"};
        QTest::newRow("PROFIBUS") << "profibus/eh-liquiline.yaml"
                                  << QStringList{"diagnosis_telegram", "sensors_flagged",
                                                 "global_status",      "sensor3_code",
                                                 "abort_request",      "sampling_state"};
    }

    static void aRenamedKeyKeepsTheProfileFromLoading()
    {
        QFETCH(const QString, file);
        QFETCH(const QStringList, keys);
        Profile profile = freshProfile(file);
        for (const QString& key : keys) {
            const size_t index = profile.indexByKey.take(key);
            VERIFY_CONTAINS(errorOf(attachDriver(profile)), ": " + key + u'.');
            profile.indexByKey[key] = index;
            QVERIFY(attachDriver(profile));
        }
    }

    static void soDoesAKeyOfAnotherType()
    {
        Profile profile = freshProfile("eh-liquiline.yaml");
        profile.parameters.at(profile.indexByKey["diagnosis"]).type = Type::Float;
        VERIFY_CONTAINS(errorOf(attachDriver(profile)), "of another type: diagnosis.");
    }

    static void soDoesAnInputThatIsNotListed()
    {
        Profile profile = freshProfile("jumo-digiline.yaml");
        profile.parameters.at(profile.indexByKey["analog_output"]).inputs.removeAll("binary_input");
        VERIFY_CONTAINS(errorOf(attachDriver(profile)), "analog_output: binary_input");
    }

    static void soDoesAFamilyWithoutADriver()
    {
        Profile profile = freshProfile("kobold.yaml");
        profile.family = "unheard-of";
        VERIFY_CONTAINS(errorOf(attachDriver(profile)), "no driver for the family “unheard-of”");
    }

    static void aDriverThatCannotTellTheStateGivesNoAllClear()
    {
        struct Mute : Driver {
            [[nodiscard]] QString helpTopic() const override { return {}; }
        };
        Profile profile = freshProfile("kobold.yaml");
        profile.driver = std::make_unique<Mute>();
        PlantRig rig({profile.id + "@1"});
        const Place place{profile.line, 1};
        const DevicePointer device =
            rig.connection.visit(std::make_shared<const Profile>(std::move(profile)), {}, place);
        QVERIFY(!rig(device->read(device->readings().present().alarms())).error);
        QVERIFY(!healthOf(*device));
    }
};

LACKMUS_TEST(KeysTest)

} // namespace lackmus::test

#include "keys_test.moc"
