#include "core/commissioning/findings.h"
#include "core/device/endpoint.h"
#include "core/simulator/plant.h"
#include "core/simulator/tcp_listener.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

/// Simulated devices behind a gateway on the loopback interface, on a virtual clock.
struct GatewayRig {
    GatewayRig(const QStringList& devices, Framing framing, const QString& faults)
        : listener(clock, plant.line(), framing)
    {
        bool ready = listener.listen(0) && plant.control("fault " + faults);
        for (const QString& name : devices)
            ready = ready && plant.add(name, {9600, CharFormat::N1});
        if (!ready)
            qFatal("No gateway");
        plant.line().setScript([this](const Frame& request) {
            requests << request;
            return script ? script(request) : sim::Faults();
        });
        connection = std::make_unique<Connection>(
            clock,
            makeLink(clock, {true, QString("127.0.0.1:%1").arg(listener.port()), framing}).value(),
            framing);
    }

    /// The loopback interface delivers at once, but only the event loop fetches it.
    template <template <typename> typename Awaitable, typename T>
    T operator()(Awaitable<T> awaitable)
    {
        Scope scope(clock);
        Promise<T> result = scope.guard(std::move(awaitable));
        for (const Instant end = clock.now() + 1h; !result.isSettled();) {
            for (int hop = 0; hop < 2; ++hop)
                QCoreApplication::processEvents();
            clock.advanceUntil([&result] { return result.isSettled(); }, 4ms);
            if (clock.now() > end)
                qFatal("The task never ended");
        }
        return result.await_resume();
    }

    Result<Device*> attach(int address)
    {
        return (*this)(connection->attach({.address = address, .profileId = "jumo-digiline"}));
    }

    QString findings(std::optional<int> address)
    {
        QStringList codes;
        for (const LineFinding& finding :
             findingsOf((*this)(checkLine(*connection, {{.address = address}})).value()))
            codes << codeOf(finding.kind);
        return codes.join(u' ');
    }

    VirtualClock clock{testEpoch()};
    sim::Plant plant{clock};
    sim::TcpListener listener;
    std::unique_ptr<Connection> connection;
    QList<Frame> requests;
    sim::Line::Script script;
};

void addGatewayKinds()
{
    QTest::addColumn<Framing>("framing");
    QTest::addColumn<QString>("faults");
    for (const char* faults :
         {"", "silent-gateway", "slow-gateway", "silent-gateway idle-hang-up", "hang-up"})
        QTest::addRow("tcp %s", faults) << Framing::Tcp << faults;
    for (const char* faults : {"", "idle-hang-up", "hang-up"})
        QTest::addRow("rtu %s", faults) << Framing::Rtu << faults;
}

} // namespace

class GatewaysTest : public Suite
{
    Q_OBJECT

private slots:
    static void aScanSkipsNoAddress_data() { addGatewayKinds(); }

    static void aScanSkipsNoAddress()
    {
        QFETCH(const Framing, framing);
        QFETCH(const QString, faults);
        GatewayRig rig({"jumo-digiline@7", "kobold-apm1@14", "jumo-202530@15", "jumo-digiline@22"},
                       framing, faults);
        Scan scan(*rig.connection);
        QCOMPARE(errorOf(rig(scan.run({.addresses = parseAddresses("1-22").value()}))), "no error");
        QList<int> known;
        for (const Hit& hit : scan.hits())
            known << (hit.state == Hit::State::Known ? hit.address : -hit.address);
        std::ranges::sort(known);
        QCOMPARE(known, QList<int>({7, 14, 15, 22}));
        for (int address = 1; address <= 22; ++address)
            QVERIFY(std::ranges::count(rig.requests, address, &Frame::unit) > 0);
        if (!faults.contains("hang-up"))
            QCOMPARE(rig.listener.connections(), 1);
    }

    static void aGatewayThatIsSilentAndBusyHidesNoDevice()
    {
        GatewayRig rig({"jumo-digiline@1", "kobold-apm1@7", "jumo-202530@20"}, Framing::Tcp,
                       "silent-gateway slow-gateway");
        // It drops what comes while it is busy with a missing device.
        Instant busyUntil{};
        rig.script = [&](const Frame& request) {
            if (rig.clock.now() < busyUntil)
                return sim::Faults(sim::Fault::LostRequest);
            if (!QList{1, 7, 20}.contains(request.unit))
                busyUntil = rig.clock.now() + 2s;
            return sim::Faults();
        };
        Scan scan(*rig.connection);
        QVERIFY(rig(scan.run({.addresses = parseAddresses("1-21").value()})));
        QCOMPARE(std::ranges::count(scan.hits(), Hit::State::Known, &Hit::state), 3);

        rig.script = nullptr;
        QVERIFY(rig(scan.run({.addresses = parseAddresses("1-21").value()})));
        QCOMPARE(std::ranges::count(scan.hits(), Hit::State::Known, &Hit::state), 3);
    }

    static void aMissingDeviceIsNeverHealthy_data() { addGatewayKinds(); }

    static void aMissingDeviceIsNeverHealthy()
    {
        QFETCH(const Framing, framing);
        QFETCH(const QString, faults);
        GatewayRig rig({"jumo-digiline@2"}, framing, faults);
        QCOMPARE(rig.findings(9), "wrong-address");
        QCOMPARE(rig.findings(2), "");
        QCOMPARE(causeOf(rig.attach(9)), Cause::NoReply);
        rig.plant.line().devices().first()->setPowered(false);
        QCOMPARE(rig.findings(2), "silence");
    }

    static void aGatewaysReportIsCountedAsSilence()
    {
        GatewayRig rig({"jumo-digiline@2"}, Framing::Tcp, "");
        VERIFY_CONTAINS(errorOf(rig.attach(9)),
                        "The gateway answers, and reports that the device does not");
        QCOMPARE(rig.connection->counters().timeouts, modbus::RetryRules::readAttempts);
        QCOMPARE(rig.connection->counters().exceptions, 0);
        rig.script = [&rig](const Frame&) {
            return rig.requests.size() % 5 == 0 ? sim::Fault::GatewayTimeout : sim::Faults();
        };
        QCOMPARE(rig.findings(2), "random-errors");
        rig.script = [](const Frame&) { return sim::Fault::Busy; };
        QCOMPARE(rig.findings(2), "busy");
    }

    static void aDeadDeviceBehindASlowGatewayCostsTheOthersNoValue()
    {
        GatewayRig rig({"jumo-digiline@1", "jumo-digiline@2"}, Framing::Tcp, "slow-gateway");
        Device& live = *rig.attach(1).value();
        Device& dead = *rig.attach(2).value();
        rig.plant.line().devices().last()->setPowered(false);
        for (int round = 0; round < 4; ++round) {
            QCOMPARE(rig(dead.read(dead.parameters({"ph"}))).error.value_or(Error()).cause,
                     Cause::NoReply);
            const Instant asked = rig.clock.now();
            QVERIFY(!rig(live.read(live.parameters({"ph"}))).error);
            QVERIFY(rig.clock.now() - asked < 1s);
        }
    }

    static void aServerThatHangsUpCostsNoSample_data() { addGatewayKinds(); }

    static void aServerThatHangsUpCostsNoSample()
    {
        QFETCH(const Framing, framing);
        QFETCH(const QString, faults);
        GatewayRig rig({"jumo-digiline@1"}, framing, faults);
        Device& device = *rig.attach(1).value();
        for (const Duration pause : {0ms, 0ms, 990ms, 1000ms, 1010ms, 2500ms, 0ms}) {
            rig(rig.connection->pause(pause));
            QCOMPARE(rig(device.read(device.parameters({"ph"})))["ph"].quality, Quality::Good);
        }
        QCOMPARE(errorOf(rig(device.write(claimOn(device), "filter_time", 7.0))), "no error");
        QCOMPARE(rig.plant.line().devices().first()->storedWrites(), 1);
        QCOMPARE(rig.connection->counters().timeouts, 0);
        QCOMPARE(rig.listener.connections() > 1, faults.contains("hang-up"));
    }

    static void aWriteThatIsCutOffIsNotSentAgain()
    {
        GatewayRig rig({"jumo-digiline@1"}, Framing::Tcp, "");
        Device& device = *rig.attach(1).value();
        int writes = 0;
        rig.script = [&writes](const Frame& request) {
            const bool isWrite = !modbus::isRead(modbus::toRequest(request.pdu));
            writes += int(isWrite);
            return isWrite ? sim::Fault::CutReply | sim::Fault::HangUp : sim::Faults();
        };
        QVERIFY(rig(device.write(claimOn(device), "filter_time", 7.0)));
        QCOMPARE(writes, 1);
    }

    static void whatCameIsNamed_data()
    {
        QTest::addColumn<Framing>("framing");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("text");
        for (const Framing framing : {Framing::Tcp, Framing::Rtu}) {
            const QByteArray name = nameOf(framing).toLatin1();
            QTest::newRow(name + " address")
                << framing << "wrong-address" << "the reply came from address 2";
            QTest::newRow(name + " malformed")
                << framing << "malformed" << "It has 5 bytes after the address";
        }
        QTest::newRow("transaction")
            << Framing::Tcp << "wrong-transaction" << "has the transaction number";
        QTest::newRow("length") << Framing::Tcp << "cut" << "it announces";
    }

    static void whatCameIsNamed()
    {
        QFETCH(const Framing, framing);
        QFETCH(const QString, fault);
        QFETCH(const QString, text);
        GatewayRig rig({"jumo-digiline@1"}, framing, fault);
        VERIFY_CONTAINS(errorOf(rig.attach(1)), text);
        rig(rig.connection->pause(11s));
        const QList<LineFinding> findings =
            findingsOf(rig(checkLine(*rig.connection, {{.address = 1}})).value());
        QCOMPARE(findings.size(), 1);
        VERIFY_CONTAINS(findings[0].evidence + findings[0].remedy, text);
        Scan scan(*rig.connection);
        QVERIFY(rig(scan.run({.addresses = {1, 2}})));
        QVERIFY(!scan.hits().isEmpty() && scan.hits().first().state == Hit::State::Unknown);
    }

    static void anIpv6AddressWorks()
    {
        SystemClock clock;
        sim::Bench bench(clock);
        sim::TcpListener listener(clock, bench.line());
        if (!listener.listen(0, QHostAddress::LocalHostIPv6))
            QSKIP("This computer has no IPv6.");
        const Endpoint endpoint{true, QString("[::1]:%1").arg(listener.port()), Framing::Tcp};
        Connection connection(clock, makeLink(clock, endpoint).value(), endpoint.framing);
        QCOMPARE(errorOf(resultOf(clock, connection.attach({.address = 1}))), "no error");
    }
};

LACKMUS_TEST(GatewaysTest)

} // namespace lackmus::test

#include "gateways_test.moc"
