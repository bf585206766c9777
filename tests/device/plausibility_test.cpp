#include "core/base/time_zones.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/typed.h"

namespace lackmus::test {

/// What is written makes sense, and is what was previewed.
class PlausibilityTest : public Suite
{
    Q_OBJECT

    static Result<Value> storedAs(Type type, int registers, const QString& typed)
    {
        const Parameter parameter{
            .location = modbus::Block{QModbusDataUnit::HoldingRegisters, 0, registers},
            .type = type};
        return parseValue(parameter, typed).and_then([&](const Value& value) {
            return Codec(*digiLineProfile(), ByteOrder::ABCD).asStored(parameter, value);
        });
    }

    static Value anyValueFor(const Parameter& parameter)
    {
        if (parameter.type == Type::Text)
            return QString::fromLatin1(anyBytes(anyInt(0, 3)));
        if (parameter.type >= Type::Time && parameter.type <= Type::BinaryDate)
            return QDateTime(QDate(anyInt(1850, 2250), 3, 1).addDays(anyInt(0, 365)),
                             QTime(0, 0).addSecs(anyInt(0, 86'399)), zone::utc);
        return anyInt(-999, 9999) * std::pow(10.0, anyInt(-3, 2));
    }

private slots:
    static void eachValueIsJudged_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("verdict");
        const auto rows = [](const char* id, const char* verdict, const QStringList& all) {
            for (const QString& pairs : all)
                QTest::newRow(qPrintable(pairs)) << id << verdict;
        };
        rows("kobold-apm1", "impossible",
             {"slope_acid=985", "zero=70.4", "manual_temperature=400"});
        rows("kobold-apm1", "plain", {"electrode_type=2 zero=70.4", "slope_acid=97"});
        rows("jumo-digiline", "impossible", {"ph_slope=0", "fixed_temperature=400"});
        rows("jumo-digiline", "unusual", {"ph_slope=60"});
        rows("jumo-202530", "impossible",
             {"temperature=400", "slope=9", "zero=16.1", "tr1=21", "tr2=5 cy2=4", "sol1=8 soh1=7"});
        rows("jumo-202530", "unusual", {"slope=10", "zero=-2", "zero=16"});
        rows("jumo-202530", "plain", {"tr1=21 cy1=30", "slope=75"});
        rows("eh-liquiline", "impossible", {"dilution_factor=0", "calibration_retries=4"});
    }

    static void eachValueIsJudged()
    {
        QFETCH(const QString, id);
        QFETCH(const QString, verdict);
        PlantRig rig({id + "@1"}, {.liquiline = {.variant = sim::Liquiline::Variant::Analyzer}});
        Device& device = rig.attach(1, id);
        Result<ChangeSet> set = planTyped(rig, device, QTest::currentDataTag());

        QCOMPARE(errorOf(set), "no error");
        QCOMPARE(!set->remarks.impossible.isEmpty(), verdict == u"impossible");
        QCOMPARE(!set->remarks.unusual.isEmpty(), verdict == u"unusual");
        if (verdict == u"impossible") {
            QCOMPARE(rig(applyChanges(device, claimOn(device), *set))
                         .error.value_or(Error{Cause::File})
                         .cause,
                     Cause::BadInput);
            QVERIFY(rig.writes().isEmpty());
            set->forced = true;
        }
        QCOMPARE(rig(applyChanges(device, claimOn(device), *set)).count(Change::State::Written),
                 set->changes.size());
    }

    static void everyCalibrationValueHasARange()
    {
        for (const ProfilePointer& profile : Catalogue::builtIn().profiles()) {
            for (const Parameter& parameter : profile->parameters) {
                const bool ranged =
                    !parameter.expectations.isEmpty() && parameter.expectations.last().possible;
                QVERIFY2(ranged || parameter.access != Access::Calibration,
                         qPrintable(profile->id + u' ' + parameter.key));
            }
        }
    }

    static void aPairIsInOrderBetweenItsWritesToo()
    {
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        QCOMPARE(fatesOf(rig(applyChanges(device, claimOn(device),
                                          planTyped(rig, device, "tr1=25 cy1=30").value()))),
                 "cy1:written tr1:written");
        QCOMPARE(fatesOf(rig(applyChanges(device, claimOn(device),
                                          planTyped(rig, device, "cy1=10 tr1=5").value()))),
                 "tr1:written cy1:written");
    }

    static void addressesAndDatesAreStoredAsTypedOrRefused()
    {
        QCOMPARE(storedAs(Type::Ipv4, 2, "192.168.001.010"), Value(QString("192.168.1.10")));
        for (const char* wrong : {"192.168.1", "3232235786", "0x7F.0.0.1", "1.2.3.256", "1..2.3"})
            QCOMPARE(causeOf(storedAs(Type::Ipv4, 2, wrong)), Cause::BadInput);
        for (const char* wrong :
             {"1960-01-01T00:00:00", "1970-01-01", "2107-01-01", "2026-02-30", "soon"})
            QCOMPARE(causeOf(storedAs(Type::Epoch, 2, wrong)), Cause::BadInput);
        QCOMPARE(causeOf(storedAs(Type::Time, 6, "1926-05-01 10:00")), Cause::BadInput);
        for (const char* right :
             {"2026-03-29T02:30:00", "29.03.2026 02:30", "2026-03-29 02:30:00.4+05:00"}) {
            QCOMPARE(toJson(storedAs(Type::Epoch, 2, right).value()), "2026-03-29T02:30:00");
            QCOMPARE(toJson(storedAs(Type::Time, 6, right).value()), "2026-03-29T02:30:00");
        }
    }

    static void thePreviewShowsWhatAFloatCanHold()
    {
        PlantRig rig({"eh-liquiline@1"});
        QCOMPARE(planTyped(rig, rig.attach(1), "controller1_setpoint=16777217")
                     .value()
                     .changes.first()
                     .afterText(),
                 "16777216");
    }

    static void encodingRoundTripsOrRefuses()
    {
        QList<std::pair<ProfilePointer, Parameter>> all;
        for (const ProfilePointer& profile : Catalogue::builtIn().profiles()) {
            QSet<std::pair<int, double>> kinds;
            for (Parameter parameter : profile->parameters) {
                if (parameter.mask != 0 || parameter.type > Type::BinaryDate
                    || kinds.contains({int(parameter.type), parameter.scale}))
                    continue;
                kinds << std::pair(int(parameter.type), parameter.scale);
                parameter.minimum = parameter.maximum = std::nullopt;
                all.emplace_back(profile, parameter);
            }
        }
        int accepted = 0;
        QVERIFY(holdsForAll([&] {
            for (const auto& [profile, parameter] : all) {
                const Codec codec(*profile, ByteOrder(anyInt(0, 3)));
                const Value value = anyValueFor(parameter);
                const Result<QByteArray> bytes = codec.encode(parameter, value);
                if (!bytes)
                    continue;
                ++accepted;
                Value back = codec.decode(parameter, *bytes).value();
                if (const auto* text = std::get_if<QString>(&value);
                    text != nullptr && parameter.isPadded)
                    back = std::get<QString>(back).leftJustified(text->size());
                RC_ASSERT(isSameValue(parameter, value, back));
            }
        }));
        QVERIFY(accepted > 1000);
    }

    static void aChoiceGoesByItsLabelOrItsMarkedCode()
    {
        const ProfilePointer profile = Catalogue::builtIn().find("kobold-acm1").value();
        const Parameter& constant = *profile->find("nominal_cell_constant");
        for (const char* typed : {"K = 3", "k=3", "#4", "4"})
            QCOMPARE(parseValue(constant, typed), Value(qint64{4}));
        QCOMPARE(parseValue(*profile->find("relay1_signal"), "2"), Value(qint64{2}));
    }

    static void aPointOrCommaThatMayGroupThousandsIsDoubted()
    {
        PlantRig rig({"jumo-202530@1"});
        Device& device = rig.attach(1);
        const auto doubts = [&](const char* pairs) {
            return planTyped(rig, device, pairs).value().ambiguities.size();
        };
        QCOMPARE(doubts("al2=1,000"), 1);
        QCOMPARE(doubts("al2=1.000"), 0);
        setLanguage(Language::German);
        QCOMPARE(doubts("al2=1.000"), 1);
        for (const char* plain :
             {"al2=1,000", "al2=0.500", "al2=10.000", "sp1=6.865", "zero=6.865"})
            QCOMPARE(doubts(plain), 0);
    }
};

LACKMUS_TEST(PlausibilityTest)

} // namespace lackmus::test

#include "plausibility_test.moc"
