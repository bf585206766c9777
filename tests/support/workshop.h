#pragma once

#include "core/calibration/buffer_store.h"
#include "core/reports/certificate.h"
#include "core/workspace/workspace.h"
#include "tests/support/records.h"

namespace lackmus::test {

/// A simulated digiLine in a workspace, on a virtual clock, with a technician who moves its
/// electrode.
struct Workshop {
    using Phase = Sequence::Phase;

    explicit Workshop(const sim::DigiLine::Options& options = {})
        : bench(clock, options)
    {
        bench.line().setScript([this](const Frame& request) {
            writes += int(!modbus::isRead(modbus::toRequest(request.pdu)));
            return sim::Faults();
        });
        bench.assist(open.calibration);
        bench.assist(open.verification);
    }

    /// For work of the history, which takes real time.
    template <typename T>
    T outcomeOf(Task<T> task)
    {
        std::optional<T> result;
        whenDone(&workspace, std::move(task), [&result](const T& value) { result = value; });
        if (!QTest::qWaitFor([&result] { return result.has_value(); }, 60'000) || !result)
            qFatal("The task never ended");
        return *result;
    }

    /// Reads the sensor, and gives the plan that the wizard would.
    Plan prepare(Method method = Method::TwoPoint)
    {
        open.verification.dismiss();
        open.calibration.prepare();
        clock.advanceUntil([this] { return open.calibration.phase() != Phase::Inspecting; }, 5min);
        static_cast<void>(
            QTest::qWaitFor([this] { return open.keeper.point().has_value(); }, 60'000));
        Plan plan{
            .method = method,
            .buffers =
                BufferStore().find(open.calibration.sensor().quantity->usualStandards).value(),
            .stableFor = 3s};
        open.equipment().addTo(plan);
        return plan;
    }

    /// Goes on whenever asked to.
    bool driveTo(Sequence& sequence, Phase goal)
    {
        clock.advanceUntil(
            [&] {
                if (sequence.phase() == goal || sequence.phase() == Phase::Done)
                    return true;
                sequence.proceed();
                open.calibration.store();
                return false;
            },
            60min);
        return sequence.phase() == goal;
    }

    bool adjusts(const Plan& plan)
    {
        return open.calibration.start(plan) && driveTo(open.calibration, Phase::Done);
    }

    bool checks(Plan plan, int points = 1)
    {
        plan.checkPoints = points;
        return open.verification.start(plan) && driveTo(open.verification, Phase::Done);
    }

    bool checksAsLeft() { return open.checkAsLeft() && driveTo(open.verification, Phase::Done); }

    /// Once all is written.
    QList<SensorHistory> sensors()
    {
        static_cast<void>(QTest::qWaitFor(
            [this] { return !open.keeper.isWriting() && !workspace.writes().isWriting(); },
            60'000));
        return outcomeOf(workspace.archive().load(true)).value_or(history::Contents()).sensors;
    }

    Record lastRecord() { return sensors().value(0).records.value(0); }

    Due due()
    {
        const SensorHistory sensor = sensors().value(0);
        return dueFor(sensor, workspace.details().rulesOf()(sensor.point()),
                      clock.wallTime().date());
    }

    /// Of the last record, as the window would make it.
    reports::Certificate certificate()
    {
        const SensorHistory sensor = sensors().value(0);
        return {.sensor = sensor,
                .record = sensor.records.value(0),
                .settings = workspace.details().settings()};
    }

    void setElectrode(PhLine line) { bench.sensor().electrode().setTraits({.line = line}); }

    VirtualClock clock{testEpoch()};
    sim::Bench bench;
    Workspace workspace{clock, Monitor::Polling::Off};
    OpenLine& line = *workspace.addLine(bench.makeLink(), Framing::Rtu).value();
    OpenDevice& open = *resultOf(clock, workspace.attach(line, {.address = 1})).value();
    int writes = 0;
};

inline QString wordsOn(const reports::Certificate& certificate, Language in = Language::English)
{
    const QString path = dataFolder() + "/certificate.pdf";
    return replaceFile(path, certificate.pdf(in)) ? textOfPdf(path) : QString();
}

} // namespace lackmus::test
