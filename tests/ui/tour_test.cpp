#include "core/base/tr.h"

#include "tests/support/records.h"
#include "tests/support/suite.h"
#include "tests/support/technician.h"
#include "ui/help/help_window.h"
#include "ui/line/registers_page.h"
#include "ui/line/value_dialog.h"
#include "ui/model/preferences.h"
#include "ui/site/round_dialogs.h"
#include "ui/site/site_dialogs.h"
#include "ui/site/site_point_dialog.h"
#include "ui/theme/appearance.h"
#include "ui/trends/trends_page.h"

#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QSpinBox>
#include <QTableWidget>

namespace lackmus::test {

/// Walks through every page on a laptop's screen. With LACKMUS_PICTURES it saves each into that
/// folder, in the colours of LACKMUS_DARK. "./dev screenshots" takes the manual's from there.
class TourTest : public Suite
{
    Q_OBJECT

    struct Tourist : Technician {
        explicit Tourist(VirtualClock& time)
            : Technician(time)
            , clock(time)
        {
            // 1366 × 768, less a title bar and a task bar.
            desktop.window().resize(1366, 700);
        }

        bool press(const char* english) { return clicks(Tr::tr(english)); }

        void look(const QString& name)
        {
            clock.advance(3s);
            for (int round = 0; round < 3; ++round) {
                QCoreApplication::processEvents();
                QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            }
            QWidget& window = desktop.window();
            QWidget* dialog = QApplication::activeModalWidget();
            if (const QString folder = qEnvironmentVariable("LACKMUS_PICTURES"); !folder.isEmpty())
                (dialog != nullptr ? dialog : &window)
                    ->grab()
                    .save(QString("%1/%2-%3.png").arg(folder, languageCode(language()), name));
            if (window.width() > 1366 || window.height() > 700)
                flaws << name + ": the window has grown";
            for (QWidget* widget : window.findChildren<QWidget*>()) {
                if (const QString flaw = widget->isVisible() ? flawOf(*widget) : QString();
                    !flaw.isEmpty() && flaws.filter(flaw).isEmpty())
                    flaws << name + ": " + flaw;
            }
            topics << ui::topicOf(&window);
        }

        void lookAtTabs(const QString& prefix)
        {
            for (int index = 0; index < find<QTabBar>()->count(); ++index) {
                opensPage(index);
                look(prefix + u'-' + QString::number(index));
            }
        }

        VirtualClock& clock;
        QStringList flaws;
        QSet<QString> topics;
    };

    static QString flawOf(QWidget& widget)
    {
        const auto* button = qobject_cast<QAbstractButton*>(&widget);
        const auto* area = qobject_cast<QScrollArea*>(&widget);
        const bool isField =
            qobject_cast<QComboBox*>(&widget) != nullptr
            || qobject_cast<QAbstractSpinBox*>(&widget) != nullptr
            || (qobject_cast<QLineEdit*>(&widget) != nullptr && widget.focusProxy() == nullptr);
        const bool labelled = button != nullptr && !button->text().isEmpty();
        const QString name = widget.metaObject()->className()
                             + (u' ' + (labelled ? button->text() : widget.objectName()));
        if (labelled
            && widget.width()
                   < widget.fontMetrics().size(Qt::TextShowMnemonic, button->text()).width() + 8)
            return name + " is cut off";
        if (area != nullptr && area->widget()->width() > area->viewport()->width())
            return name + " is wider than its room";
        // Of a group of choices one takes the tab key, and the arrows lead on.
        if ((isField || (labelled && !button->isCheckable()))
            && (widget.focusPolicy() & Qt::TabFocus) == 0)
            return name + " cannot be reached by keyboard";
        return isField
                       && QAccessible::queryAccessibleInterface(&widget)
                              ->text(QAccessible::Name)
                              .isEmpty()
                   ? name + " has no name"
                   : QString();
    }

    static void calibrate(Tourist& user)
    {
        user.opensPage(1);
        QVERIFY(user.sees(Tr::tr("tolerance %1").arg("±")));
        user.look("prepare");
        QVERIFY(user.press("Check only") && user.press("It is in the buffer")
                && user.sees(Tr::tr("So far")));
        user.look("checking");
        QVERIFY(user.press("Finish the check") && user.sees(Tr::tr("It is kept in the history.")));
        user.look("checked");
        QVERIFY(user.press("Close"));
        QVERIFY(user.press("Start calibration"));
        user.look("immerse");
        QVERIFY(user.press("It is in the buffer"));
        user.look("settling");
        QVERIFY(user.press("Next") && user.press("It is in the buffer") && user.press("Next"));
        user.look("result");
        QVERIFY(user.press("Store in the sensor")
                && user.sees(Tr::tr("The calibration is stored.")));
        user.look("done");
        QVERIFY(user.press("Check as left") && user.press("It is in the buffer")
                && user.press("Finish the check") && user.sees(Tr::tr("As left")));
        user.look("as-left");
    }

    static void adjustController(Tourist& user)
    {
        QVERIFY(user.goesTo("Kobold APM-1") && user.opensPage(1)
                && user.press("The process is secured"));
        QVERIFY(user.sees(Tr::tr("tolerance %1").arg("±")));
        user.look("controller-prepare");
        QVERIFY(user.press("Start calibration") && user.press("It is in the buffer"));
        user.look("controller-settling");
        QVERIFY(user.press("Next") && user.press("It is in the buffer") && user.press("Next"));
        user.look("controller-result");
        QVERIFY(user.press("Write to the device")
                && user.sees(Tr::tr("It is kept in the history.")));
        user.look("controller-done");
        QVERIFY(user.opensPage(2)
                && user.waitsFor([&] { return user.named<QTableWidget>("records") != nullptr; }));
        user.look("controller-records");

        QVERIFY(user.goesTo("Demo DP CM448") && user.opensPage(1)
                && user.press("The process is secured"));
        QVERIFY(user.sees(Tr::tr("tolerance %1").arg("±")));
        user.look("keypad-prepare");
        user.named<QLineEdit>("temperature")->setText("25");
        QVERIFY(user.press("Start with the check") && user.press("It is in the buffer")
                && user.press("Finish the check")
                && user.sees(Tr::tr("It is kept in the history.")));
        user.look("keypad");
        QVERIFY(user.press("I have not adjusted it") && user.press("Close"));
    }

    static void nameRegister(Tourist& user)
    {
        QVERIFY(user.opensPage(Tr::tr("Registers")));
        user.pressIn<ui::RegistersPage>(Tr::tr("Read"));
        QVERIFY(
            user.waitsFor([&] { return user.named<QTableWidget>("registers")->rowCount() == 4; }));
        user.named<QTableWidget>("registers")->setCurrentCell(0, 6);
        user.look("registers");
        QVERIFY(user.press("Add this as a value…"));
        user.look("new-value");
        user.pressIn<ui::ValueDialog>(Tr::tr("Cancel"));
    }

    static void importFile(Tourist& user)
    {
        const QString path = dataFolder() + "/sonde.csv";
        QVERIFY(replaceFile(path, "Sonde 7\nBasin "
                                  "3\nDate,Time,Temp,SpCond,pH\nMMDDYY,HHMMSS,°C,mS/cm,\n03/04/"
                                  "26,07:00:00,11.5,.812,7.21\n"
                                  "Power loss\n03/04/26,08:00:00,11.7,.815,7203\n"));
        user.find<ui::TrendsPage>()->open(path);
        QVERIFY(user.sees(Tr::tr("This is how the file is understood")));
        user.look("import");
        QVERIFY(user.press("Show the trend"));
    }

    static void doService(Tourist& user)
    {
        QVERIFY(user.goesTo("Demo CM448") && user.opensPage(0) && user.press("Name the inputs"));
        user.look("inputs");
        QVERIFY(user.press("Cancel") && user.opensPage(Tr::tr("Diagnostics"))
                && user.press("Enter the display's text…"));
        user.look("code");
        QVERIFY(user.press("Cancel") && user.opensPage(Tr::tr("Service"))
                && user.press("Put on hold"));
        user.named<QComboBox>("output")->setCurrentIndex(0);
        user.look("hold-choice");
        QVERIFY(user.press("Continue")
                && user.waitsFor([&] { return user.named<QAbstractButton>("yes") != nullptr; }));
        user.look("hold-question");
        user.named<QAbstractButton>("yes")->click();
        QVERIFY(user.sees(Tr::tr("%1, until %2.").arg("DO 1", "").chopped(1)));
        user.look("hold");
        QVERIFY(user.opensPage(1));
        user.look("hold-wizard");
        QVERIFY(user.press("Release now") && user.goesTo("Kobold APM-1")
                && user.opensPage(Tr::tr("Service")) && user.press("Test this output")
                && user.sees(Tr::tr("Tolerance in %1").arg("mA")));
        user.look("loop-question");
        QVERIFY(user.press("Start the test")
                && user.waitsFor([&] { return user.named<QLineEdit>("number")->isEnabled(); }));
        user.named<QLineEdit>("number")->setText("4");
        QVERIFY(user.press("Next")
                && user.waitsFor([&] { return user.named<QLineEdit>("number")->isEnabled(); }));
        user.look("loop");
        QVERIFY(user.press("Cancel") && user.sees(Tr::tr("Unfinished")));
        user.look("loop-done");
        QVERIFY(user.press("Close") && user.goesTo("Demo pH 1") && user.opensPage(Tr::tr("Service"))
                && user.press("Change the electrode")
                && user.waitsFor([&] { return user.named<QAbstractButton>("accept") != nullptr; }));
        user.look("electrode");
        QVERIFY(user.press("Cancel"));
    }

    static void makeRound(Tourist& user)
    {
        QVERIFY(user.goesTo(Tr::tr("Demo treatment plant")) && user.press("Edit…"));
        user.look("site-point");
        user.pressIn<ui::SitePointDialog>(Tr::tr("Cancel"));
        QVERIFY(user.press("Start a round…"));
        user.look("round-start");
        user.pressIn<ui::RoundDialog>(Tr::tr("Start"));
        QVERIFY(user.sees(Tr::tr("tolerance %1").arg("±")));
        user.look("round-prepare");
        for (const char* button : {"Start the check", "It is in the buffer", "Next",
                                   "It is in the buffer", "Finish the check"})
            QVERIFY2(user.press(button), button);
        QVERIFY(user.sees(Tr::tr("It is kept in the history.")));
        user.look("round-checked");
        user.plant().basins.devices().last()->becomeAnother();
        QVERIFY(user.goesTo("Demo pH 33") && user.press("Clear it up"));
        user.look("site-stranger");
        QVERIFY(user.press("It replaces the old device") && user.press("End the round"));
    }

    static void calibrateGroup(Tourist& user)
    {
        QVERIFY(user.goesTo("Demo pH 1") && user.opensPage(1) && user.press("Calibrate again"));
        QVERIFY(user.press("More sensors…") && user.press("All of them"));
        user.look("group-prepare");
        QVERIFY(user.press("Start calibration") && user.press("The process is secured")
                && user.press("They are in the buffer"));
        user.look("group-settling");
        QVERIFY(user.press("Next") && user.press("They are in the buffer") && user.press("Next"));
        user.look("group-result");
        QVERIFY(user.clicks(Tr::tr("Store all (%1)").arg(6))
                && user.sees(
                    Tr::tr("Rinse the sensors and put them back into the process. Wait until "
                           "they show the process's value, and only then release the dosing.")));
        user.look("group-done");
        QVERIFY(user.press("Close"));
    }

private slots:
    static void cleanup()
    {
        forgetRecords();
        ui::applyAppearance(ui::Appearance::System);
    }

    static void everyPageFitsAndHasHelp_data()
    {
        QTest::addColumn<bool>("german");
#ifndef __SANITIZE_ADDRESS__
        QTest::newRow("English") << false;
#endif
        QTest::newRow("German") << true;
    }

    static void everyPageFitsAndHasHelp()
    {
        QFETCH(const bool, german);
        setLanguage(german ? Language::German : Language::English);
        ui::applyAppearance(qEnvironmentVariableIsEmpty("LACKMUS_DARK") ? ui::Appearance::System
                                                                        : ui::Appearance::Dark);
        VirtualClock clock(testEpoch());
        Tourist user(clock);
        user.look("start");
        QVERIFY(user.press("Search a demo line") && user.sees(Tr::tr("Devices found: %1").arg(4)));
        user.lookAtTabs("line");
        nameRegister(user);
        QVERIFY(user.opensPage(0) && user.press("Save as a site…"));
        user.named<QLineEdit>("siteName")->setText(Tr::tr("Example Works"));
        user.look("site-new");
        user.pressIn<ui::SiteDialog>(Tr::tr("Save"));
        QVERIFY(user.seesSite() && user.goesTo(Tr::tr("Start page")));
        user.look("start-sites");
        QVERIFY(user.press("Try the demo") && user.sees(Tr::tr("Demo treatment plant"))
                && user.seesSite());
        clock.advance(70s);
        QVERIFY(user.sees(Tr::tr("%1 of %2 due").arg(6).arg(17)));
        user.look("site");
        QVERIFY(user.goesTo("Demo pH 1"));
        user.plant().works.transmitter.raise(1, 101, Health::OutOfSpecification);
        user.plant().works.transmitter.raise(0, 978, Health::Maintenance);
        user.plant().profibus.stations().front().records()->model().raise(0, 978,
                                                                          Health::Maintenance);
        user.look("overview");
        calibrate(user);
        for (const auto& [title, name] : {std::pair("Demo pH 1", "digiline"),
                                          {"JUMO 202540", "jumo"},
                                          {"Kobold APM-1", "kobold"},
                                          {"Demo CM448", "cm448"},
                                          {"Demo CA80", "ca80"},
                                          {"Demo CSF48", "csf48"},
                                          {"Demo DP CM448", "profibus"}}) {
            QVERIFY(user.goesTo(title));
            user.lookAtTabs(name);
        }
        doService(user);
        adjustController(user);
        makeRound(user);
        user.plant().works.transmitter.clear(1, 101);
        calibrateGroup(user);
        QVERIFY(user.goesTo("Demo DP CM448") && user.opensPage(0) && user.press("Traffic"));
        user.look("traffic");
        QVERIFY(user.press("Traffic") && user.goesTo(Tr::tr("Wiring and switches")));
        user.lookAtTabs("wiring");
        QVERIFY(user.goesTo(Tr::tr("PROFIBUS decoder")));
        user.named<QPlainTextEdit>("pasted")->setPlainText(
            "40 E6 66 66 A4 41 93 33 33 80 00 00 00 00 26 01 80");
        user.look("decoder");
        QVERIFY(user.goesTo(Tr::tr("History"))
                && user.waitsFor([&] { return user.named<QTableWidget>("records") != nullptr; }));
        user.look("history");
        QVERIFY(user.goesTo(Tr::tr("Trends")) && user.press("Record…")
                && user.press("Start recording"));
        clock.advance(60s);
        user.look("trends");
        importFile(user);
        QVERIFY2(user.flaws.isEmpty(), qPrintable(user.flaws.join(u'\n')));

        QVERIFY(user.topics.size() > 12);
        ui::HelpWindow help(nullptr);
        for (const QString& topic : std::as_const(user.topics))
            QVERIFY2(help.showTopic(topic), qPrintable(topic));
    }
};

LACKMUS_TEST(TourTest)

} // namespace lackmus::test

#include "tour_test.moc"
