#include "core/drivers/digiline/step_control.h"
#include "core/history/history_export.h"
#include "core/history/history_rows.h"
#include "core/reports/certificate.h"
#include "core/trends/mark.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

struct LanguageChanges : QObject {
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        count += int(event->type() == QEvent::LanguageChange);
        return false;
    }

    int count = 0;
};

/// A calibration that the sensor leaves after its first point, made while the program speaks
/// German.
SensorHistory interruptedInGerman()
{
    setLanguage(Language::German);
    KeptWizard rig;
    if (rig.start(rig.plan(Method::TwoPoint)) && rig.driveTo(Calibration::Phase::Captured)) {
        rig.sensor.setPowered(false);
        rig.sensor.setPowered(true);
        rig.reaches(Calibration::Phase::Done);
    }
    return rig.sensors().value(0);
}

QString certificateText(const SensorHistory& sensor, Language in)
{
    const QString path = dataFolder() + "/certificate.pdf";
    const Result<> saved =
        replaceFile(path, reports::Certificate{sensor, sensor.records.value(0)}.pdf(in));
    return saved ? textOfPdf(path).simplified() : saved.error().text();
}

} // namespace

class LanguageTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void aCertificateIsTheSameWhateverTheProgramSpeaks()
    {
        const SensorHistory sensor = interruptedInGerman();
        LanguageChanges changes;
        QCoreApplication::instance()->installEventFilter(&changes);
        const QString german = certificateText(sensor, Language::German);
        const QString english = certificateText(sensor, Language::English);
        QCOMPARE(changes.count, 0);

        setLanguage(Language::English);
        QVERIFY(changes.count > 0);
        QCOMPARE(certificateText(sensor, Language::German), german);
        QCOMPARE(certificateText(sensor, Language::English), english);
        VERIFY_CONTAINS(english, "The sensor has left the calibration.");
        VERIFY_CONTAINS(english, "pH 7.00");
        VERIFY_CONTAINS(german, "Der Sensor hat die Kalibrierung verlassen.");
        VERIFY_CONTAINS(german, "pH 7,00");
    }

    static void aReasonIsStoredAsACodeAndAnOldSentenceStays()
    {
        interruptedInGerman();
        setLanguage(Language::English);
        const auto exported = [] {
            return historyCsv(history::read(history::path(true)).value().sensors,
                              csv::Dialect::Rfc4180);
        };
        VERIFY_CONTAINS(exported(), "The sensor has left the calibration.");
        QString stored;
        QVERIFY(Database::transact(
            history::path(true), history::schema(), Database::Mode::Write,
            [&stored](Database& database) {
                stored = database.rows("SELECT reason FROM attempts").value(0).value(0).toString();
                database.run("UPDATE attempts SET reason = 'Keine Antwort von Adresse 1.'");
            }));
        QCOMPARE(stored, "left-by-sensor");
        VERIFY_CONTAINS(exported(), "Keine Antwort von Adresse 1.");
    }

    static void itKeepsTheStepOrTheParameter()
    {
        const Reason step = reasonFor(digiline::stepIgnored(3).value());
        QCOMPARE(storedText(step), "not-applied: 3");
        QCOMPARE(describe(reasonFromStored(storedText(step))),
                 "The sensor did not carry out step 3.");
        const Reason value = reasonFor(notKept(*digiLineProfile()->find("reference_1")).value());
        VERIFY_CONTAINS(describe(reasonFromStored(storedText(value)), Language::German),
                        "„reference_1“");
    }

    static void soIsTheMarkOfARecording()
    {
        setLanguage(Language::German);
        const QString stored =
            Mark{.event = Mark::Event::MessageWent, .detail = {"F100 a: b", "F100 a: b"}}
                .storedText();
        QCOMPARE(stored, "went: F100 a: b");
        Mark mark;
        mark.setStoredText(
            Mark{.event = Mark::Event::MessageCame, .detail = {"F Broken", "F Kaputt"}}
                .storedText());
        QCOMPARE(mark.text(), "gekommen: F Kaputt");
        QCOMPARE(mark.text(Language::English), "came: F Broken");
        mark.setStoredText("began");
        QCOMPARE(mark.text(), "Eine Kalibrierung beginnt.");
        setLanguage(Language::English);
        QCOMPARE(mark.text(), "A calibration begins.");
        for (const QString& text : {stored, QString("gekommen: F100"), QString("Getrennt")}) {
            mark.setStoredText(text);
            QCOMPARE(mark.text(), text);
        }
    }
};

LACKMUS_TEST(LanguageTest)

} // namespace lackmus::test

#include "language_test.moc"
