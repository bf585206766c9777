#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/trends/trend_file.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"
#include "ui/model/preferences.h"
#include "ui/trends/trend_chart.h"
#include "ui/trends/trends_page.h"

#include "ui/history/point_dialog.h"
#include "ui/history/rules_dialog.h"
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QPrinterInfo>
#include <QRadioButton>
#include <QTableWidget>

namespace lackmus::test {

class RecordsPagesTest : public Suite
{
    Q_OBJECT

    static void triesToPrint(Technician& user)
    {
        // Nothing may go to a real printer.
        if (!QPrinterInfo::availablePrinterNames().isEmpty())
            return;
#ifdef Q_OS_WIN
        QVERIFY(user.clicks("Print") && user.sees("No printer is set up"));
#else
        const auto printsTo = [&user](const QString& file) {
            if (!user.clicks("Print")
                || !user.waitsFor([&] { return user.find<QPrintDialog>() != nullptr; }))
                return false;
            auto* dialog = user.find<QPrintDialog>();
            dialog->printer()->setOutputFileName(file);
            dialog->printer()->setOutputFormat(QPrinter::PdfFormat);
            dialog->done(QDialog::Accepted);
            return true;
        };
        const QString copy = dataFolder() + "/of a colleague.sqlite";
        QVERIFY(QFile::copy(history::path(true), copy));
        QVERIFY(printsTo(copy) && user.sees("That file is a history"));
        QVERIFY(readFile(copy, 1 << 24).value().startsWith("SQLite"));
        const QString path = dataFolder() + "/printed.pdf";
        QVERIFY(printsTo(path) && user.sees("It is being printed."));
        Program images({"-list", path}, "pdfimages");
        QCOMPARE(images.status(), 0);
        VERIFY_CONTAINS(images.out().simplified(), " 1 0 image 24");
#endif
    }

    /// The newest of the sensor on the demo's bench.
    static Record lastRecord()
    {
        const history::Contents all =
            history::read(history::path(true)).value_or(history::Contents());
        const auto own = std::ranges::find(all.sensors, "Demo pH 1",
                                           [](const SensorHistory& one) { return one.device.tag; });
        return own == all.sensors.end() ? Record() : own->records.value(0);
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void fromTheWizardToTheCertificateAndTheHistory()
    {
        VirtualClock clock(testEpoch());
        const QTemporaryDir folder;
        ui::preferences::setText(ui::preferences::Key::ExportFolder, folder.path());
        Technician user(clock);
        QVERIFY(user.reachesFirstCapture());
        for (const char* button : {"Next", "It is in the buffer", "Next", "Store in the sensor"})
            QVERIFY2(user.clicks(button), button);
        QVERIFY(user.sees("It is kept in the history"));
        QVERIFY(lastRecord().attempt);
        QVERIFY(user.clicks("Details"));
        user.named<QLineEdit>("technician")->setText("Müßig");
        user.named<QLineEdit>("expiry")->setText("soon");
        QVERIFY(user.clicks("Save") && user.sees("“soon”"));
        user.named<QLineEdit>("expiry")->setText("03/2027");
        QVERIFY(user.clicks("Save") && user.sees("kept in the history.  Müßig"));
        QVERIFY(user.clicks("Certificate") && user.sees("Who issues your certificates?"));
        user.named<QPlainTextEdit>("company")->setPlainText("Service GmbH");
        QVERIFY(user.clicks("Save") && user.sees("It gets its number when"));
        QVERIFY(user.waitsFor([&] { return user.named<QLabel>("page") != nullptr; }));
        QVERIFY(!user.named<QLabel>("page")->pixmap().isNull());
        QVERIFY(user.clicks("Save as PDF")
                && user.waitsFor([&] { return user.find<QFileDialog>() != nullptr; }));
        QMetaObject::invokeMethod(user.find<QFileDialog>(), "accept");
        QVERIFY(user.sees("Saved as"));
        triesToPrint(user);
        QVERIFY(user.clicks("Close"));
        VERIFY_CONTAINS(textOfPdf(QDir(folder.path()).entryInfoList({"*.pdf"}).value(0).filePath()),
                        "Service GmbH");
        VERIFY_CONTAINS(textOfPdf(QDir(folder.path()).entryInfoList({"*.pdf"}).value(0).filePath()),
                        "Müßig");

        QVERIFY(user.goesTo("History") && user.sees("The slope falls by"));
        QCOMPARE(user.named<QTableWidget>("records")->item(0, 6)->text(), "Müßig");
        user.named<QLineEdit>("search")->setText("nobody");
        QVERIFY(user.sees("No sensor fits"));
    }

    static void aFailedCheckIsOneClickFromAdjustingAndEndsWithACheckAsLeft()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.opensPage(1) && user.clicks("Bottles"));
        user.named<QTableWidget>("bottles")->item(0, 0)->setText("7,00");
        user.named<QTableWidget>("bottles")->item(0, 3)->setText("L-42");
        QVERIFY(user.clicks("Save") && user.clicks("Check only")
                && user.clicks("It is in the buffer") && user.sees("pH 7.00, lot L-42"));
        for (const char* button : {"Another buffer", "It is in the buffer", "Finish the check"})
            QVERIFY2(user.clicks(button), button);
        QVERIFY(user.sees("Verdict: Not passed") && user.sees("It is kept in the history")
                && user.sensor().step() == 0);
        for (const char* button :
             {"Adjust now", "It is in the buffer", "Next", "It is in the buffer", "Next",
              "Store in the sensor", "Check as left", "It is in the buffer", "Finish the check"})
            QVERIFY2(user.clicks(button), button);
        QVERIFY(user.sees("As left") && user.sees("Verdict: Passed") && user.sees("pH 10.010"));
        for (const char* button : {"Calibrate again", "Start calibration", "It is in the buffer",
                                   "Next", "It is in the buffer", "Next", "Leave it as it is"})
            QVERIFY2(user.clicks(button), button);
        QVERIFY(user.sees("was left as it is") && user.sensor().calibrationsStored() == 1);
    }

    static void disconnectingKeepsAFailedReading()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.opensPage(1) && user.clicks("Check only")
                && user.clicks("It is in the buffer") && user.sees("So far"));
        QVERIFY(user.clicks("Disconnect") && user.sees("is being checked"));
        user.pressIn<QMessageBox>("Disconnect");
        QVERIFY(user.waitsFor([] { return lastRecord().conformity({}) == Conformity::Failed; }));
    }

    static void aPointGetsAnOwnRuleSetAndAGrabSampleIsNotRemembered()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.opensPage(1) && user.sees("General: tolerance")
                && user.clicks("Measuring point"));
        user.pressIn<ui::PointDialog>("Own set…");
        user.named<QLineEdit>("setName")->setText("Strict");
        user.pressIn<ui::RulesDialog>("Save");
        QVERIFY(user.clicks("Save") && user.sees("Strict: tolerance"));

        QVERIFY(user.clicks("Grab sample") && user.clicks("Take it now")
                && user.sees("Enter its laboratory value") && user.clicks("Grab sample"));
        user.named<QLineEdit>("laboratoryValue")->setText("8,5");
        QVERIFY(user.clicks("Continue") && user.clicks("Store in the sensor")
                && user.sees("The calibration is stored."));
        QVERIFY(user.sensor().number("ph_zero") > 7.2);
        QVERIFY(user.clicks("Calibrate again") && user.sees("Prepare the calibration")
                && !user.named<QRadioButton>("zeroPoint")->isChecked());
    }

    static void aRecordingIsSavedAndShownAgain()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        QVERIFY(user.triesDemo() && user.selects("Demo pH 1") && user.goesTo("Trends"));
        clock.advance(5s);
        QVERIFY(user.clicks("Record") && user.clicks("Start recording") && user.sees("Values at"));
        QVERIFY(!user.desktop.window().close() && user.clicks("No"));
        QVERIFY(user.clicks("Stop recording"));
        QVERIFY(user.waitsFor([&] {
            return user.named<QComboBox>("recordings")->currentText().startsWith("2026-03-14");
        }));
        QVERIFY(user.sees("Values at") && user.named<QTableWidget>("legend")->rowCount() > 3);
        QCOMPARE(trend_file::saved().size(), 1);
    }

    static void aFileIsZoomedPannedAndReadOut()
    {
        VirtualClock clock(testEpoch());
        Technician user(clock);
        const QString path = dataFolder() + "/logger.txt";
        QVERIFY(
            QDir().mkpath(dataFolder())
            && replaceFile(
                path,
                loggerText(1001).replace("28.11.", "02/01/").replace("27.11.", "01/01/").toUtf8()));
        QVERIFY(user.goesTo("Trends"));
        user.find<ui::TrendsPage>()->open(path);
        QVERIFY(user.sees("Line 3"));
        user.named<QComboBox>("dateOrder")->setCurrentText("The day comes first");
        QVERIFY(user.clicks("Show the trend") && user.sees("Becken 3"));
        auto* chart = user.find<ui::TrendChart>();
        const Span whole = chart->span();
        QCOMPARE(chart->chart()->axes().size(), 3);
        QVERIFY(user.clicks("Zoom in"));
        QCOMPARE(chart->span(), (Span{whole.from + 250'000, whole.to - 250'000}));
        QTest::keyClick(chart, Qt::Key_PageDown);
        QCOMPARE(chart->span().to, whole.to);
        QTest::keyClick(chart, Qt::Key_Right);
        QCOMPARE(user.named<QTableWidget>("legend")->item(0, 1)->text(), "pH 7.20");
    }
};

LACKMUS_TEST(RecordsPagesTest)

} // namespace lackmus::test

#include "records_pages_test.moc"
