#include "app/desktop/demo_plant.h"

#include "app/desktop/bench_panel.h"
#include "app/desktop/cabinet_panel.h"
#include "app/desktop/works_panel.h"
#include "core/simulator/hands.h"

namespace lackmus::desktop {
namespace {

constexpr QStringView benchLine = u"Demo";
constexpr QStringView basinLine = u"Demo digiLine";
constexpr QStringView jumoLine = u"Demo JUMO";
constexpr QStringView koboldLine = u"Demo Kobold";
constexpr QStringView worksLine = u"Demo Liquiline";
constexpr QStringView profibusLine = u"Demo PROFIBUS";

int firstAddressOn(QStringView line)
{
    return sim::Cabinet::addressOf(line == jumoLine ? "jumo-202530" : "kobold-apm1").value_or(0);
}

} // namespace

DemoPlant::DemoPlant(Clock& clock, QDate firstDay)
    : bench(clock)
    , basins(clock)
    , works(clock)
    , cabinet(clock)
    , profibus(clock)
{
    profibus.addDemo();
    struct Life {
        int address;
        int daysAgo;
        double slopeLost;
        double ph;
        bool isBroken;
    };
    for (const Life& life :
         {Life{31, 34, 3.4, 6.9, false}, {32, 19, 15.8, 5.2, false}, {33, 9, 1.6, 7.4, true}}) {
        sim::DigiLine& sensor = basins.add(std::make_unique<sim::DigiLine>(
            clock, sim::DigiLine::Options{.address = life.address,
                                          .pastCalibrations = 6,
                                          .seed = unsigned(life.address),
                                          .lastCalibration = firstDay.addDays(-life.daysAgo),
                                          .slopeLost = life.slopeLost}));
        // Each still is as it was last calibrated.
        sensor.electrode().setTraits({.line = {sensor.number("ph_zero"), sensor.number("ph_slope")},
                                      .broken = life.isBroken});
        sensor.electrode().install(life.ph, 0.05, 16);
    }
}

QList<sim::Server*> DemoPlant::devicesOn(const QString& line)
{
    if (line == benchLine)
        return {&bench.sensor()};
    if (line == basinLine)
        return basins.devices();
    if (line == jumoLine || line == koboldLine)
        return cabinet.lineOf(firstAddressOn(line)).devices();
    if (line == profibusLine)
        return {&profibus.stations().front().records()->model()};
    return line == worksLine ? works.line.devices() : QList<sim::Server*>();
}

QList<DemoPlant::Seat> DemoPlant::seats()
{
    QList<Seat> all;
    for (const QStringView line : {benchLine, basinLine, jumoLine, koboldLine, worksLine}) {
        for (const sim::Server* device : devicesOn(line.toString()))
            all.append({line.toString(),
                        {.baud = device->lineSettings().baud,
                         .format = device->lineSettings().format,
                         .address = device->serverAddress(),
                         .profileId = device->profile().id}});
    }
    all.append({profibusLine.toString(),
                {.address = profibus.stations().front().address(), .framing = Framing::Profibus}});
    return all;
}

std::unique_ptr<Link> DemoPlant::makeLink(const QString& line)
{
    if (line == benchLine)
        return bench.makeLink();
    if (line == basinLine)
        return std::make_unique<sim::Adapter>(basins, line);
    if (line == jumoLine || line == koboldLine)
        return cabinet.makeLink(firstAddressOn(line));
    if (line == profibusLine)
        return std::make_unique<sim::Adapter>(profibus, line);
    return line == worksLine ? works.makeLink() : nullptr;
}

void DemoPlant::mendLines()
{
    bench.setPlugged(true);
    bench.line().setFaults({});
    profibus.setFaults({});
    profibus.stations().front().setPowered(true);
    for (sim::Server* device : bench.line().devices() + works.line.devices())
        device->setPowered(true);
    for (sim::Server* device : cabinet.devices())
        device->setPowered(true);
}

void DemoPlant::attendTo(OpenDevice& open)
{
    const QString line = open.connection.link().name();
    if (line == worksLine || line == profibusLine)
        open.webServer = works.webPlace();
    for (Sequence* sequence :
         std::initializer_list<Sequence*>{&open.calibration, &open.verification}) {
        if (line == benchLine) {
            bench.assist(*sequence);
            continue;
        }
        for (sim::Server* device : devicesOn(line)) {
            if (device->serverAddress() == open.device.address())
                sim::assist(*device, *sequence);
        }
    }
}

QWidget* DemoPlant::makePanel(const OpenDevice& open)
{
    const QString line = open.connection.link().name();
    const int address = open.device.address();
    if (line == benchLine)
        return new BenchPanel(bench);
    if (sim::Controller* controller =
            line == jumoLine || line == koboldLine ? cabinet.at(address) : nullptr)
        return makeCabinetPanel(*controller);
    if (line == profibusLine)
        return makeStationPanel(profibus, address);
    return line == worksLine ? makeWorksPanel(works, address) : nullptr;
}

} // namespace lackmus::desktop
