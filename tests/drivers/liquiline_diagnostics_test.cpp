#include "core/base/files.h"
#include "core/device/command.h"
#include "core/diagnostics/code_book.h"
#include "core/diagnostics/status_export.h"
#include "core/history/sensor_history.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include "core/device/leaving.h"
#include <QAbstractItemModelTester>
#include <QDir>

namespace lackmus::test {
namespace {

QString historyOf(const StatusLog& log)
{
    QStringList events;
    for (const StatusLog::Event& event : log.events())
        events.prepend(event.message.shortName() + u' ' + StatusLog::describe(event.change));
    return events.join(", ");
}

} // namespace

class DiagnosticsTest : public Suite
{
    Q_OBJECT

private slots:
    static void priorityIsNotTheOrderOfTheBits()
    {
        WorksRig rig;
        for (const auto& [word, health] : {std::pair(0xC000, Health::OutOfSpecification),
                                           {0xE000, Health::FunctionCheck},
                                           {0xF000, Health::Failure},
                                           {0x4000, Health::Maintenance},
                                           {0, Health::Ok}}) {
            rig.works.transmitter.set("diagnosis", qint64{word});
            QCOMPARE(resultOf(rig.clock, readStatus(rig.device())).value().health, health);
        }
    }

    static void aCodeOrACategoryThatWasNotReadIsNoGoodNews()
    {
        for (const bool raised : {false, true}) {
            WorksRig rig;
            if (raised)
                rig.works.transmitter.raise(0, 978, Health::Failure);
            QVERIFY(resultOf(rig.clock, readStatus(rig.device())).value().channels.first().known);
            rig.clock.advance(1s);
            rig.device().expire(rig.device().parameters({raised ? "device_status" : "device_code"}),
                                0s);
            QCOMPARE(statusOf(rig.device()).channels.first().health(), std::nullopt);
        }
    }

    static void theCategoryComesFromTheDeviceAndTextsFromTheProfileOrTheUser()
    {
        WorksRig rig;
        rig.works.transmitter.raise(0, 978, Health::Failure);
        rig.works.transmitter.raise(0, 990, Health::Maintenance);
        rig.works.transmitter.raise(5, 22, Health::Maintenance);
        const Status status = resultOf(rig.clock, readStatus(rig.device())).value();
        QCOMPARE(status.channels.first().others, 1);
        QCOMPARE(status.messages().first().shortName() + status.messages().first().text,
                 "F978No feedback from the cleaning");
        QCOMPARE(status.messages().last().text, "Diagnostic code 22");
        QCOMPARE(status.messages().last().time.toString(Qt::ISODate), "2026-03-14T09:30:00Z");
        VERIFY_CONTAINS(status.messages().last().remedy, "operating manual");

        const QString path = codeBookPath(rig.device().profile());
        QVERIFY(QDir().mkpath(QFileInfo(path).path()));
        QVERIFY(replaceFile(path, contentOf(SOURCE_DIR "/tests/fixtures/codes/format-1.yaml")));
        QCOMPARE(statusOf(rig.device()).messages().last().text, "Kabel prüfen");
        QVERIFY(replaceFile(path, "format: 1\ncodes:\n  22: {txet: a}\n"));
        VERIFY_CONTAINS(codeBookProblem(rig.device().profile()).value_or(Error()).text(), "line 3");
        QVERIFY(QFile::remove(path));
    }

    static void theLogTellsWhatCameWentAndWasDisplaced()
    {
        WorksRig rig;
        Monitor monitor(rig.device());
        StatusLog log(rig.device(), monitor);
        const QAbstractItemModelTester tester(&log);
        sim::Liquiline& device = rig.works.transmitter;
        const QList<std::function<void()>> steps{[&] { device.raise(2, 101, Health::Maintenance); },
                                                 [&] { device.raise(2, 100, Health::Failure); },
                                                 [&] { device.setPowered(false); },
                                                 [&] { device.setPowered(true); },
                                                 [&] { device.clear(2, 100); },
                                                 [&] { device.clear(2, 101); }};
        for (const auto& step : steps) {
            step();
            rig.clock.advance(6s);
        }
        QCOMPARE(historyOf(log),
                 "M101 came, M101 displaced, F100 came, F100 went, M101 came, M101 went");
        VERIFY_CONTAINS(statusLogCsv(rig.device().identity(), log.events(), csv::Dialect::Rfc4180),
                        ",went,2,F,100,No communication with the sensor\r\n");
    }

    static void aDigiLineHasTheSameStatus()
    {
        Rig rig;
        rig.sensor.set("calibration_alarm", qint64{1});
        rig.sensor.set("error_status", qint64{4});
        const Status status = resultOf(rig.clock, readStatus(rig.device())).value();
        QCOMPARE(status.health, Health::Failure);
        QCOMPARE(status.messages().first().text, "Error status 0x0004");
        QCOMPARE(status.messages().last().remedy, "Calibrate the sensor.");
    }

    static void theWatchdogBarksWhenPollingStops()
    {
        WorksRig rig;
        VERIFY_CONTAINS(watchdogNotice(rig.device()), "S969 (Modbus watchdog) after 5 s");
        rig.connection.remove(&rig.device());
        rig.clock.advance(6s);
        QVERIFY(rig.works.transmitter.isRaised(0, 969));
        Device& device = *resultOf(rig.clock, rig.connection.attach(rig.request)).value();
        QCOMPARE(resultOf(rig.clock, readStatus(device))
                     .value()
                     .channels.first()
                     .last.value_or(Message())
                     .shortName(),
                 "S969");
    }

    static void theAdaptersEchoDoesNotPassTheLoopTest()
    {
        WorksRig rig;
        rig.works.line.setFaults(sim::Fault::Echo);
        QVERIFY(resultOf(rig.clock, rig.device().loopTest()));
        rig.works.transmitter.setPowered(false);
        QCOMPARE(causeOf(resultOf(rig.clock, rig.device().loopTest())), Cause::NoReply);
    }
};

LACKMUS_TEST(DiagnosticsTest)

} // namespace lackmus::test

#include "liquiline_diagnostics_test.moc"
