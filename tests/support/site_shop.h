#pragma once

#include "core/calibration/buffer_store.h"
#include "core/simulator/adapter.h"
#include "core/simulator/controller.h"
#include "core/simulator/hands.h"
#include "core/workspace/new_points.h"
#include "core/workspace/open_site.h"
#include "core/workspace/round_guide.h"
#include "core/workspace/site_book.h"
#include "tests/support/records.h"

#include <QElapsedTimer>
#include <QEventLoop>

namespace lackmus::test {

/// A line of simulated devices at 9600 baud, which counts the writes to them.
struct PlantLine : sim::Line {
    explicit PlantLine(Clock& time)
        : Line(time)
        , clock(time)
    {
        setScript([this](const Frame& request) {
            writes += int(!modbus::isRead(modbus::toRequest(request.pdu)));
            return sim::Faults();
        });
    }

    /// It is as its last calibration found it, so it passes a check.
    sim::DigiLine& addSensor(int address, sim::DigiLine::Options options = {})
    {
        options.address = address;
        sim::DigiLine& sensor = add(std::make_unique<sim::DigiLine>(clock, options));
        sensor.electrode().setTraits(
            {.line = {sensor.number("ph_zero"), sensor.number("ph_slope")}});
        return sensor;
    }

    sim::Controller& addController(const QString& type, int address)
    {
        sim::Controller& controller = add(sim::Controller::make(clock, type).value());
        controller.configure(address, {});
        return controller;
    }

    Clock& clock;
    int writes = 0;
};

/// The program on a technician's laptop, from its start to its end.
struct Laptop {
    explicit Laptop(Clock& time)
        : clock(time)
    {
    }

    bool waitsFor(const std::function<bool()>& condition)
    {
        auto* simulated = dynamic_cast<VirtualClock*>(&clock);
        QElapsedTimer timer;
        for (timer.start(); !condition() && !timer.hasExpired(60'000);) {
            // Simulated time stands still while the files are worked on.
            QEventLoop loop;
            whenDone(&loop, workspace.archive().run([] { return true; }),
                     [&loop](bool) { loop.quit(); });
            loop.exec();
            if (simulated != nullptr)
                simulated->advanceUntil(condition, 500ms);
        }
        return condition();
    }

    template <typename T>
    T outcomeOf(Task<T> task)
    {
        std::optional<T> result;
        whenDone(&workspace, std::move(task), [&result](const T& value) { result = value; });
        if (!waitsFor([&result] { return result.has_value(); }) || !result)
            qFatal("The task never ended");
        return *result;
    }

    /// Of the devices at these addresses. Without a name they go to the open site.
    Result<sites::Additions> saves(const QString& name, std::unique_ptr<Link> link,
                                   const QList<int>& addresses)
    {
        OpenLine& line = *workspace.addLine(std::move(link), Framing::Rtu).value();
        QList<Hit> hits;
        for (const int address : addresses)
            hits.append({.address = address, .state = Hit::State::Known});
        const auto details = name.isEmpty()
                                 ? std::nullopt
                                 : std::optional(SiteDetails{name, "Stadtwerke", "Am Wehr 1"});
        return outcomeOf(saveHits(workspace, line, hits, details, {}, {}));
    }

    bool opens(const QString& name)
    {
        const bool opened = outcomeOf(workspace.sites().load()) && workspace.sites().idOf(name)
                            && outcomeOf(site.open(*workspace.sites().idOf(name)));
        return opened && connects();
    }

    bool connects()
    {
        site.connectAll();
        return waitsFor([this] { return !site.connector().isConnecting(); });
    }

    /// The first that is at this address.
    [[nodiscard]] PointState at(int address) const
    {
        for (const PointState& point : site.state().points) {
            if (point.point.address() == address)
                return point;
        }
        return {};
    }

    [[nodiscard]] LiveState liveAt(int address) const { return site.liveStateOf(at(address)); }

    [[nodiscard]] QString presences() const
    {
        QStringList codes;
        for (const LiveState& live : site.liveStates())
            codes << codeOf(live.presence);
        return codes.join(u' ');
    }

    /// Checks it in two buffers, or adjusts it, and waits for the site to know of that.
    bool worksOn(OpenDevice& open, sim::Server& device, Method method = Method::Check)
    {
        Sequence& sequence =
            method == Method::Check ? static_cast<Sequence&>(open.verification) : open.calibration;
        const QObject hands;
        QObject::connect(&sequence, &Sequence::phaseChanged, &hands,
                         [&] { sim::attend(device, sequence); });
        open.verification.dismiss();
        open.calibration.prepare();
        if (!waitsFor([&open] { return open.keeper.point().has_value(); }))
            return false;
        Plan plan{.method = method,
                  .buffers = BufferStore().likeliest(phQuantity(), {}),
                  .stableFor = 3s,
                  .checkPoints = 2};
        plan.isSecured = true;
        open.equipment().addTo(plan);
        const Result<> started =
            method == Method::Check ? open.verification.start(plan) : open.calibration.start(plan);
        return started && waitsFor([&] {
                   sequence.proceed();
                   open.calibration.store();
                   return sequence.phase() == Sequence::Phase::Done && !open.keeper.isWriting();
               })
               && outcomeOf(workspace.sites().load());
    }

    Clock& clock;
    Workspace workspace{clock};
    OpenSite& site = workspace.site();
};

/// The same, where every line of a site leads to one simulated line.
struct LaptopAt : Laptop {
    explicit LaptopAt(PlantLine& plant)
        : Laptop(plant.clock)
        , line(plant)
    {
        site.connector().setDemoLinks([this](const SiteLine&) { return link(); });
    }

    [[nodiscard]] std::unique_ptr<Link> link() const
    {
        return std::make_unique<sim::Adapter>(line, "Plant");
    }

    bool worksAt(int address, Method method = Method::Check)
    {
        OpenDevice* open = site.deviceOf(at(address));
        const QList<sim::Server*> devices = line.devices();
        return open != nullptr
               && worksOn(*open, **std::ranges::find(devices, address, &sim::Server::serverAddress),
                          method);
    }

    PlantLine& line;
};

} // namespace lackmus::test
