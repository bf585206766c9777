#pragma once

#include "core/calibration/buffer_store.h"
#include "core/reports/certificate.h"
#include "core/simulator/hands.h"
#include "core/simulator/plant.h"
#include "core/workspace/workspace.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {

/// A made-up pH controller whose zero point and slope cannot be written in one request.
inline void installScatteredProfile()
{
    QDir().mkpath(Catalogue::userFolder());
    if (!replaceFile(Catalogue::userFolder() + "/scattered.yaml",
                     contentOf(SOURCE_DIR "/tests/fixtures/devices/scattered.yaml")))
        qFatal("The profile cannot be saved");
}

/// Any simulated devices in a workspace, on a virtual clock, with a technician who secures them and
/// moves their sensors.
class PlantShop
{
public:
    using Phase = Sequence::Phase;

    /// Each is "ID@ADDRESS".
    explicit PlantShop(QStringList devices, const sim::Plant::Setup& setup = {},
                       Monitor::Polling polling = Monitor::Polling::Off)
        : names(std::move(devices))
        , m_polling(polling)
    {
        for (const QString& name : std::as_const(names)) {
            if (!plant.add(name, setup))
                qFatal("No such device");
        }
        static_cast<void>(plant.control("process"));
        plant.line().setScript([this](const Frame& request) {
            ++requests;
            if (isWrite(request))
                writes << request;
            return script ? script(request) : sim::Faults();
        });
        connectAnew();
    }

    static bool isWrite(const Frame& frame)
    {
        return !modbus::isRead(modbus::toRequest(frame.pdu));
    }

    /// As after a kill: all that was in memory is gone.
    void connectAnew()
    {
        workspace.reset();
        workspace = std::make_unique<Workspace>(clock, m_polling);
        auto link = std::make_unique<sim::Adapter>(plant.wire(), portName);
        adapter = link.get();
        OpenLine& line =
            *workspace
                 ->addLine(std::move(link),
                           plant.line().devices().isEmpty() ? Framing::Profibus : Framing::Rtu)
                 .value();
        for (const QString& name : std::as_const(names)) {
            const DeviceRequest request{.address = name.section(u'@', 1).toInt(),
                                        .profileId = name.section(u'@', 0, 0)};
            OpenDevice& opened = *resultOf(clock, workspace->attach(line, request)).value();
            const int index = int(workspace->devices().size()) - 1;
            for (Sequence* work :
                 std::initializer_list<Sequence*>{&opened.calibration, &opened.verification})
                QObject::connect(work, &Sequence::phaseChanged, [this, index, work] {
                    if (!leftAlone.contains(index))
                        sim::attend(server(index), *work, celsius);
                });
        }
    }

    [[nodiscard]] OpenDevice& open(int index = 0) const { return *workspace->devices().at(index); }
    sim::Server& server(int index = 0)
    {
        return plant.line().devices().isEmpty()
                   ? plant.profibus().stations().front().records()->model()
                   : *plant.line().devices().at(index);
    }

    /// The history takes real time, and the devices virtual time.
    bool waitFor(const std::function<bool()>& condition)
    {
        return QTest::qWaitFor([&] { return condition() || clock.advanceUntil(condition, 1s); },
                               60'000);
    }

    template <typename T>
    T outcomeOf(Task<T> task)
    {
        std::optional<T> result;
        whenDone(workspace.get(), std::move(task), [&result](const T& value) { result = value; });
        if (!waitFor([&result] { return result.has_value(); }) || !result)
            qFatal("The task never ended");
        return *result;
    }

    /// Reads the first device, and gives the plan that the wizard would.
    Plan prepare(Method method, const Channel& channel = {})
    {
        OpenDevice& first = open();
        first.verification.dismiss();
        first.choose(channel);
        clock.advanceUntil([&] { return first.calibration.phase() != Phase::Inspecting; }, 5min);
        static_cast<void>(QTest::qWaitFor(
            [&] { return first.calibration.phase() != Phase::Ready || first.keeper.point(); },
            60'000));
        Plan plan{.method = method,
                  .buffers = BufferStore().likeliest(*first.calibration.sensor().quantity, {}),
                  .stableFor = 3s,
                  .isSecured = true};
        first.equipment().addTo(plan);
        return plan;
    }

    /// Goes on whenever asked to, and stores what it is offered on the way.
    bool driveTo(Sequence& sequence, Phase goal)
    {
        clock.advanceUntil(
            [&] {
                if (sequence.phase() == goal || sequence.phase() == Phase::Done)
                    return true;
                sequence.proceed();
                if (!open().calibration.obstacleToStoring())
                    open().calibration.store();
                return false;
            },
            20min);
        return sequence.phase() == goal;
    }

    bool adjusts(const Plan& plan, Phase goal = Phase::Done)
    {
        return open().calibration.start(plan) && driveTo(open().calibration, goal);
    }

    bool checks(const Plan& plan)
    {
        return open().verification.start(plan) && driveTo(open().verification, Phase::Done);
    }

    [[nodiscard]] Outcome::State outcome(int index = 0) const
    {
        return open(index).calibration.outcome().state;
    }

    /// What a look at the first device's coefficients finds.
    std::optional<CoefficientWatch::Finding> finding()
    {
        static_cast<void>(outcomeOf(open().coefficients.look()));
        return open().coefficients.finding();
    }

    /// Of the device's last record, from the disk.
    reports::Certificate certificate(int index = 0)
    {
        QList<SensorHistory> sensors =
            outcomeOf(open(index).ownRecords()).value_or(history::Contents()).sensors;
        sensors.removeIf([](const SensorHistory& one) { return one.records.isEmpty(); });
        const SensorHistory sensor = sensors.value(0);
        return {.sensor = sensor,
                .record = sensor.records.value(0),
                .settings = workspace->details().settings()};
    }

    QStringList names;
    QString portName = "test";
    VirtualClock clock{testEpoch()};
    sim::Plant plant{clock};
    sim::Line::Script script;
    QList<Frame> writes;
    int requests = 0;
    double celsius = 25;
    QList<int> leftAlone; ///< Nobody moves the sensors of these devices.
    sim::Adapter* adapter = nullptr;
    std::unique_ptr<Workspace> workspace;

private:
    Monitor::Polling m_polling;
};

} // namespace lackmus::test
