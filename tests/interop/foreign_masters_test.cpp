#include "core/simulator/tcp_listener.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QModbusRtuSerialClient>
#include <QSerialPort>

namespace lackmus::test {
namespace {

/// What mbpoll prints, with white space folded.
QString mbpoll(const QString& arguments)
{
    Program program(("-0 -1 -q -o 5 " + arguments).split(u' '), "mbpoll");
    program.status();
    return (program.out() + program.err()).simplified();
}

} // namespace

class ForeignMastersTest : public Suite
{
    Q_OBJECT

private slots:
    static void mbpollReadsWritesAndIsRefused()
    {
        const LiveBench rig;
        const QString line = "-m rtu -b 9600 -P none -a 1 " + rig.pty.path();
        VERIFY_CONTAINS(mbpoll("-r 8896 -t 4:float " + line), "[8896]: 70.25");
        VERIFY_CONTAINS(mbpoll("-r 8898 " + line + " 2700"), "Written 1");
        QCOMPARE(rig.sensor.number("cip_duration"), 2700);
        VERIFY_CONTAINS(mbpoll("-r 768 -c 4 " + line), "Illegal data address");
        VERIFY_CONTAINS(mbpoll("-r 8898 " + line + " -b 19200 -o 0.3"), "timed out");
    }

    static void mbpollReadsOverTcp()
    {
        LiveBench rig;
        sim::TcpListener listener(rig.clock, rig.bench.line());
        QVERIFY(listener.listen(0));
        VERIFY_CONTAINS(mbpoll(QString("-m tcp -p %1 -r 8898 127.0.0.1").arg(listener.port())),
                        "[8898]: 2400");
    }

    static void qtsClientReadsAndWrites()
    {
        const LiveBench rig;
        QModbusRtuSerialClient client;
        client.setConnectionParameter(QModbusDevice::SerialPortNameParameter, rig.pty.path());
        client.setConnectionParameter(QModbusDevice::SerialBaudRateParameter, 9600);
        client.setConnectionParameter(QModbusDevice::SerialParityParameter, QSerialPort::NoParity);
        client.setInterFrameDelay(10'000);
        client.setTimeout(5000);
        QVERIFY(client.connectDevice());

        const QModbusReply* name =
            client.sendReadRequest({QModbusDataUnit::InputRegisters, 0, 5}, 1);
        const QModbusReply* write = client.sendWriteRequest(
            {QModbusDataUnit::HoldingRegisters, 0x22C0, {0x0000, 0x42A1}}, 1);
        QTRY_VERIFY_WITH_TIMEOUT(name->isFinished() && write->isFinished(), 30'000);
        QCOMPARE(name->result().values(), (QList<quint16>{0x646C, 0x2070, 0x482F, 0x4F52, 0x5000}));
        QCOMPARE(write->error(), QModbusDevice::NoError);
        QCOMPARE(rig.sensor.number("cip_temperature"), 80.5);
    }
};

LACKMUS_TEST(ForeignMastersTest)

} // namespace lackmus::test

#include "foreign_masters_test.moc"
