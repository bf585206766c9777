#include "core/simulator/pty.h"
#include "core/sites/ports.h"
#include "tests/support/site_shop.h"
#include "tests/support/suite.h"

namespace lackmus::test {

class SiteOpeningTest : public Suite
{
    Q_OBJECT

    /// A line at the far end of a pseudo-terminal.
    struct Cable {
        explicit Cable(Clock& clock)
            : line(clock)
            , pty(clock, line)
        {
            if (!pty.open({}, {}))
                qFatal("No pseudo-terminal");
        }

        [[nodiscard]] Port adapter() const
        {
            return {.path = pty.path(), .vendorId = 0x1A86, .productId = 0x7523};
        }
        [[nodiscard]] std::unique_ptr<Link> link() const
        {
            return makeLink(line.clock, {false, pty.path()}).value();
        }

        PlantLine line;
        sim::Pty pty;
    };

private slots:
    static void cleanup() { forgetRecords(); }

    static void aSiteOpensWithItsValuesAndWritesNothing()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        line.addSensor(1);
        line.addSensor(2, {.pastCalibrations = 0});
        line.addSensor(3, {.slopeLost = 16});
        line.addSensor(4, {.subtype = 2});
        line.addController("kobold-apm1", 21);
        line.addController("kobold-apm1", 22);
        {
            LaptopAt first(line);
            QCOMPARE(first.saves("Klärwerk", first.link(), {22, 21, 4, 3, 2, 1}).value().added, 6);
            QCOMPARE(first.presences(), "present present present present present present");
        }
        LaptopAt laptop(line);
        QVERIFY(laptop.opens("klärwerk"));
        QSet<QString> names;
        for (const PointState& point : laptop.site.state().points) {
            QVERIFY(laptop.site.liveStateOf(point).reading.number());
            names << point.name();
        }
        QCOMPARE(names.size(), 6);
        QCOMPARE(laptop.at(1).details.site, "Klärwerk, Am Wehr 1");

        const QDate today = testEpoch().date();
        QVERIFY(!laptop.at(1).due(today).now && !laptop.at(1).due(today, 1).now
                && laptop.at(1).due(today, 2).now);
        QCOMPARE(laptop.at(2).due(today).text, "Due: no calibration on record");
        QCOMPARE(laptop.at(3).due(today).text, "Replace the electrode");
        QVERIFY(laptop.at(4).due(today).now
                && laptop.outcomeOf(
                    laptop.site.changePoint(laptop.at(4).point.id, {.needsChecks = false}))
                && !laptop.at(4).due(today, 100).now);
        QCOMPARE(describeDue(laptop.site.state(), today, 0), "4 of 6 due");
        clock.advance(1min);
        QCOMPARE(line.writes, 0);
    }

    static void aFailureMakesItDueUntilItIsGone()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        sim::DigiLine& sensor = line.addSensor(1);
        LaptopAt laptop(line);
        QVERIFY(laptop.saves("A", laptop.link(), {1}));
        const auto isDue = [&laptop] { return laptop.at(1).due(testEpoch().date()).now; };
        sensor.electrode().setTraits({.broken = true});
        QVERIFY(laptop.waitsFor(isDue));
        QCOMPARE(laptop.liveAt(1).valueText(), "–");
        sensor.electrode().setTraits({});
        QVERIFY(laptop.waitsFor([&] { return !isDue(); }));
    }

    static void aDeviceThatIsMissingNewOrAnotherOneSaysSo()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        for (const int address : {1, 2, 3, 4, 5})
            line.addSensor(address);
        {
            LaptopAt first(line);
            QVERIFY(first.saves("A", first.link(), {1, 2, 3, 4, 5}));
        }
        const QList<sim::Server*> sensors = line.devices();
        sensors[1]->setPowered(false);
        sensors[2]->becomeAnother();
        sensors[3]->configure(5, {});
        sensors[4]->configure(4, {});
        LaptopAt laptop(line);
        QVERIFY(laptop.opens("A"));
        QCOMPARE(laptop.presences(), "present missing new other other");
        for (const int address : {2, 3, 4, 5})
            QVERIFY(!laptop.liveAt(address).reading.number()
                    && laptop.site.deviceOf(laptop.at(address)) == nullptr);
        VERIFY_CONTAINS(laptop.liveAt(4).remark, "It belongs to “Demo pH 5”.");

        // Consent is for the device that the user saw.
        const QString third = laptop.at(3).point.id;
        QCOMPARE(causeOf(laptop.outcomeOf(laptop.site.acceptDevice(third, "SIM-202705003"))),
                 Cause::DeviceChanged);
        QVERIFY(laptop.outcomeOf(
            laptop.site.acceptDevice(third, std::get<QString>(sensors[2]->get("serial_number")))));
        QCOMPARE(laptop.at(3).name(), "Demo pH 3");
        QCOMPARE(laptop.at(3).sensors.size(), 2);

        const QString fourth = laptop.at(4).point.id;
        const QString fifth = laptop.at(5).point.id;
        QVERIFY(laptop.outcomeOf(laptop.site.acceptDevice(fourth, "SIM-202705005")));
        QVERIFY(laptop.at(5).isVacant && laptop.at(5).due(testEpoch().date()).now);
        QVERIFY(laptop.outcomeOf(laptop.site.acceptDevice(fifth, "SIM-202705004")));
        sensors[1]->setPowered(true);
        QVERIFY(laptop.connects());
        QCOMPARE(laptop.presences(), "present present present present present");
        QCOMPARE(line.writes, 0);
    }

    static void aSwapWhileItIsOpenTakesTheValueAway()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        sim::DigiLine& sensor = line.addSensor(1);
        LaptopAt laptop(line);
        QVERIFY(laptop.saves("A", laptop.link(), {1}));
        QVERIFY(
            laptop.outcomeOf(laptop.site.changePoint(laptop.at(1).point.id, {.name = "Zulauf"})));
        const OpenDevice& open = *laptop.workspace.devices().first();
        QCOMPARE(open.title(), "Zulauf");
        sensor.becomeAnother();
        QVERIFY(laptop.waitsFor(
            [&] { return laptop.presences() == u"new" && open.title() != u"Zulauf"; }));
        QCOMPARE(laptop.liveAt(1).valueText(), "–");
    }

    static void anotherTypeAtTheAddressIsANewDevice()
    {
        VirtualClock clock(testEpoch());
        PlantLine before(clock);
        before.addSensor(1);
        {
            LaptopAt first(before);
            QVERIFY(first.saves("A", first.link(), {1}));
        }
        PlantLine line(clock);
        line.addController("kobold-apm1", 1);
        LaptopAt laptop(line);
        QVERIFY(laptop.opens("A"));
        QCOMPARE(laptop.presences(), "new");
        VERIFY_CONTAINS(laptop.liveAt(1).remark, "Kobold APM-1");
        QVERIFY(laptop.outcomeOf(laptop.site.acceptDevice(laptop.at(1).point.id, {})));
        QCOMPARE(laptop.presences(), "present");
        QCOMPARE(laptop.at(1).due(testEpoch().date()).text, "Due: no calibration on record");
    }

    static void controllersOfTwoCustomersAtOneAddressShareNoRecord()
    {
        VirtualClock clock(testEpoch());
        PlantLine north(clock);
        PlantLine south(clock);
        north.addController("kobold-apm1", 1);
        sim::Controller& stranger = south.addController("kobold-apm1", 1);
        const QDate today = testEpoch().date();
        {
            LaptopAt laptop(north);
            QVERIFY(laptop.saves("North", laptop.link(), {1})
                    && laptop.worksAt(1, Method::TwoPoint));
            QVERIFY(!laptop.at(1).due(today).now);
        }
        {
            // Without a site, its check goes to neither.
            LaptopAt laptop(south);
            QVERIFY(laptop.outcomeOf(laptop.workspace.sites().load()));
            OpenLine& line = *laptop.workspace.addLine(laptop.link(), Framing::Rtu).value();
            QVERIFY(laptop.worksOn(
                *laptop.outcomeOf(laptop.workspace.attach(line, {.address = 1})).value(),
                stranger));
            QCOMPARE(laptop.workspace.sites().all().first().points.first().standing.trouble,
                     Standing::Trouble::None);
        }
        LaptopAt laptop(south);
        QVERIFY(laptop.saves("South", laptop.link(), {1}));
        QVERIFY(laptop.at(1).due(today).now);
        QCOMPARE(laptop.at(1).sensor.value_or(SensorHistory()).records.size(), 1);
        QVERIFY(!laptop.workspace.sites().all().first().points.first().due(today).now);
    }

    static void aSensorThatGoesToAnotherCustomerLeavesItsPointBehind()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        line.addSensor(1);
        LaptopAt laptop(line);
        QVERIFY(laptop.saves("A", laptop.link(), {1}) && laptop.worksAt(1));
        clock.advance(1min);
        VERIFY_CONTAINS(laptop.saves("B", laptop.link(), {1}).value().notices.value(0),
                        "That point has no sensor now.");
        QVERIFY(laptop.at(1).workSince(testEpoch()).first().records.isEmpty());
        QVERIFY(laptop.opens("A") && laptop.at(1).isVacant);
        QCOMPARE(laptop.at(1).workSince(testEpoch()).first().records.size(), 1);
        VERIFY_CONTAINS(laptop.liveAt(1).remark, "of the site “B”");
    }

    static void aMovedDeviceKeepsItsPointAndItsRecords()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        sim::Controller& controller = line.addController("kobold-apm1", 21);
        LaptopAt laptop(line);
        QVERIFY(laptop.saves("A", laptop.link(), {21}) && laptop.worksAt(21));
        controller.configure(30, {});
        DeviceRequest request = laptop.at(21).point.request;
        request.address = 30;
        QVERIFY(laptop.outcomeOf(
            laptop.site.changePoint(laptop.at(21).point.id, {.request = request})));
        QVERIFY(laptop.connects() && laptop.worksAt(30));
        QCOMPARE(laptop.at(30).sensor.value_or(SensorHistory()).records.size(), 2);
    }

    static void closingALineWhileItConnectsEndsTheWork()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        line.addSensor(1);
        line.addSensor(2);
        LaptopAt laptop(line);
        QVERIFY(laptop.saves("A", laptop.link(), {1, 2}));
        for (Duration wait = 0ms; wait < 600ms; wait += 20ms) {
            laptop.workspace.closeAll();
            laptop.site.connectAll();
            clock.advance(wait);
            laptop.workspace.closeAll();
            QVERIFY(laptop.waitsFor([&] { return !laptop.site.connector().isConnecting(); }));
            QVERIFY(laptop.workspace.lines().isEmpty() && laptop.workspace.devices().isEmpty());
            QCOMPARE(laptop.presences(), "not-connected not-connected");
        }
    }

    static void theLikeliestPortsComeFirst()
    {
        const Port own{
            .path = "/dev/usb0", .serialNumber = "A1", .vendorId = 0x0403, .productId = 0x6001};
        const SiteLine line{.id = "1", .endpoint = {.place = own.path}, .adapter = own};
        const auto at = [](Port port, const char* path) {
            port.path = path;
            return port;
        };
        Port twin = own;
        twin.serialNumber = "B2";
        const Port modem{.vendorId = 0x1199, .productId = 1};
        const auto found = [&line](const QList<Port>& ports) {
            return portsFor({.lines = {line}}, line, ports).join(u' ');
        };
        QCOMPARE(found({at(twin, "/dev/usb0"), at(own, "/dev/usb1")}), "/dev/usb1 /dev/usb0");
        QCOMPARE(found({at(modem, "/dev/usb0"), at(twin, "/dev/usb1")}), "/dev/usb1");
        QCOMPARE(found({at(modem, "/dev/usb3"), {"/dev/builtIn"}}), "/dev/usb3");
        QCOMPARE(found({at(modem, "/dev/usb3"), at(modem, "/dev/usb4")}), "");
    }

    static void adaptersThatHaveSwappedTheirNamesAreToldApart()
    {
        SystemClock clock;
        Cable one(clock);
        Cable other(clock);
        sim::DigiLine& first = one.line.addSensor(1);
        sim::DigiLine& second = other.line.addSensor(1);
        second.set("serial_number", QString("SIM-2"));
        const PortSource ports = [&] { return QList{one.adapter(), other.adapter()}; };
        {
            Laptop laptop(clock);
            laptop.site.connector().setPorts(ports);
            QVERIFY(laptop.saves("A", one.link(), {1}) && laptop.saves({}, other.link(), {1}));
            QCOMPARE(laptop.site.state().site.lines.size(), 2);
        }
        second.set("serial_number", first.get("serial_number"));
        first.set("serial_number", QString("SIM-2"));
        Laptop laptop(clock);
        laptop.site.connector().setPorts(ports);
        QVERIFY(laptop.opens("A"));
        QCOMPARE(laptop.presences(), "present present");
        QCOMPARE(laptop.site.deviceOf(laptop.site.state().points.first())->connection.link().name(),
                 other.pty.path());
        QCOMPARE(one.line.writes + other.line.writes, 0);
    }

    static void aControllerCountsOnlyOnALineThatIsKnownToBeItsOwn()
    {
        SystemClock clock;
        Cable cable(clock);
        sim::DigiLine& sensor = cable.line.addSensor(1);
        cable.line.addController("kobold-apm1", 2);
        {
            Laptop laptop(clock);
            QVERIFY(laptop.saves("A", cable.link(), {1, 2}));
        }
        // It may be another customer's plant.
        sensor.becomeAnother();
        Laptop laptop(clock);
        QVERIFY(laptop.opens("A"));
        QCOMPARE(laptop.presences(), "new unsure");
        QCOMPARE(laptop.liveAt(2).valueText(), "–");
        laptop.site.confirmLine(laptop.at(2).point.line);
        QCOMPARE(laptop.presences(), "new present");
    }

    static void aControllerThatMayBeAnotherCustomersIsLeftToTheUser()
    {
        SystemClock clock;
        Cable cable(clock);
        cable.line.addController("kobold-apm1", 5);
        for (const char* name : {"One", "Two"}) {
            Laptop laptop(clock);
            QVERIFY(laptop.saves(name, cable.link(), {5}));
        }
        Laptop laptop(clock);
        QVERIFY(laptop.opens("One"));
        QCOMPARE(laptop.presences(), "unsure");
        QTRY_VERIFY(laptop.workspace.devices().first()->isDoubted);
    }

    static void linesThatLookAlikeAreLeftToTheUser()
    {
        SystemClock clock;
        Cable one(clock);
        Cable other(clock);
        one.line.addController("kobold-apm1", 1);
        other.line.addController("kobold-apm1", 1);
        const PortSource ports = [&] { return QList{one.adapter(), other.adapter()}; };
        {
            Laptop laptop(clock);
            laptop.site.connector().setPorts(ports);
            QVERIFY(laptop.saves("A", one.link(), {1}) && laptop.saves({}, other.link(), {1}));
        }
        Laptop laptop(clock);
        laptop.site.connector().setPorts(ports);
        QVERIFY(laptop.opens("A"));
        QCOMPARE(laptop.presences(), "not-connected not-connected");
        VERIFY_CONTAINS(laptop.liveAt(1).remark, "choose its port");
        QVERIFY(laptop.outcomeOf(
            laptop.site.moveLine(laptop.site.state().site.lines.last().id, one.pty.path())));
        QVERIFY(laptop.waitsFor([&] { return laptop.presences() == u"not-connected present"; }));
    }
};

LACKMUS_TEST(SiteOpeningTest)

} // namespace lackmus::test

#include "opening_test.moc"
