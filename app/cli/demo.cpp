#include "app/cli/demo.h"

#include "core/profile/comparison.h"
#include "core/simulator/adapter.h"

namespace lackmus::cli {

namespace {

int usualAddress(const QString& profileId, Demo::Scene scene)
{
    if (const auto seat = sim::Cabinet::addressOf(profileId))
        return *seat;
    if (scene == Demo::Scene::Analyzer)
        return sim::Works::analyzerAddress;
    if (scene == Demo::Scene::Sampler)
        return sim::Works::samplerAddress;
    return profileId == u"eh-liquiline" || scene == Demo::Scene::Transmitter
               ? sim::Works::transmitterAddress
               : 1;
}

} // namespace

std::unique_ptr<Link> Demo::open(Clock& clock, DeviceRequest& request, Scene scene)
{
    if (request.framing == Framing::Profibus || scene >= Scene::MixedLine)
        return openPlant(clock, request, scene);
    const int address = request.address.value_or(usualAddress(request.profileId, scene));
    request.address = address;
    if (sim::Cabinet::holds(address)) {
        if (!m_cabinet)
            m_cabinet = std::make_unique<sim::Cabinet>(clock);
        return m_cabinet->makeLink(address);
    }
    if (address < sim::Works::samplerAddress) {
        if (!m_bench)
            m_bench = std::make_unique<sim::Bench>(clock);
        return m_bench->makeLink();
    }
    if (!m_works)
        m_works = std::make_unique<sim::Works>(clock);
    request.baud = request.baud.value_or(m_works->transmitter.lineSettings().baud);
    request.format = request.format.value_or(m_works->transmitter.lineSettings().format);
    return m_works->makeLink();
}

std::unique_ptr<Link> Demo::reopen(Clock& clock, const Endpoint& line, int address)
{
    DeviceRequest request{.address = address};
    request.framing = line.framing;
    // The single sensor and the line that is searched go by the same name.
    const bool isMixed = line.place == u"Demo" && address != usualAddress({}, Scene::Sensor);
    return open(clock, request, isMixed ? Scene::MixedLine : Scene::Sensor);
}

void Demo::addSensor(Clock& clock, int address)
{
    if (m_bench && deviceAt(address) == nullptr)
        m_bench->line().add(std::make_unique<sim::DigiLine>(
            clock, sim::DigiLine::Options{.address = address, .seed = unsigned(address)}));
}

sim::Server* Demo::deviceAt(int address) const
{
    if (m_cabinet)
        return m_cabinet->at(address);
    if (m_plant) {
        for (const sim::DpStation& station : m_plant->profibus().stations()) {
            if (station.address() == address && station.records() != nullptr)
                return &station.records()->model();
        }
    }
    QList<sim::Server*> devices = m_plant ? m_plant->line().devices() : QList<sim::Server*>();
    if (m_bench || m_works)
        devices = m_bench ? m_bench->line().devices() : m_works->line.devices();
    const auto found = std::ranges::find(devices, address, &sim::Server::serverAddress);
    return found == devices.end() ? nullptr : *found;
}

std::unique_ptr<Link> Demo::openPlant(Clock& clock, DeviceRequest& request, Scene scene)
{
    if (m_plant)
        return std::make_unique<sim::Adapter>(m_plant->wire(), "Demo");
    m_plant = std::make_unique<sim::Plant>(clock);
    if (request.framing == Framing::Profibus)
        m_plant->profibus().addDemo();
    else
        m_plant->addMixedDemo();
    m_plant->wire().setFaults(scene == Scene::BusyLine ? sim::Fault::Polling : sim::Faults());
    if (scene == Scene::Analyzer)
        request.address = request.address.value_or(sim::DpLine::demoAnalyzer);
    if (scene == Scene::Sampler)
        request.address = request.address.value_or(sim::DpLine::demoSampler);
    return std::make_unique<sim::Adapter>(m_plant->wire(), "Demo");
}

} // namespace lackmus::cli
