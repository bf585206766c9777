#include "core/history/record_keeper.h"

#include <QUuid>

namespace lackmus {
namespace {

using Phase = Calibration::Phase;

/// Evenly thinned, with its last sample.
QList<QPointF> curveOf(const QList<Stability::Sample>& samples)
{
    constexpr qsizetype mostSamples = 400;
    const qsizetype step = samples.size() / mostSamples + 1;
    QList<QPointF> curve;
    for (qsizetype index = samples.size() - 1; index >= 0; index -= step)
        curve.prepend({toSeconds(samples[index].time), samples[index].signal.millivolts});
    return curve;
}

/// The manual gives no formula for an ORP sensor, so only pH is worked out.
Measure readingOf(const Signal& signal, const Coefficients& coefficients, Electrode electrode)
{
    const auto& [zero, slope] = coefficients;
    if (electrode != Electrode::Ph || !zero.value || !slope.value || *slope.value < 1)
        return {};
    return {PhLine{*zero.value, *slope.value}.ph(signal.millivolts, signal.celsius), "pH"};
}

Layout layoutFor(Electrode electrode, Method method)
{
    if (electrode == Electrode::Ph)
        return method == Method::TwoPoint ? Layout::PhTwoPoint : Layout::PhZero;
    return method == Method::TwoPoint ? Layout::OrpTwoPoint : Layout::OrpZero;
}

} // namespace

RecordKeeper::RecordKeeper(Archive& archive, const Calibration& calibration)
    : m_archive(archive)
    , m_calibration(calibration)
{
    connect(&calibration, &Calibration::phaseChanged, this, &RecordKeeper::follow);
}

void RecordKeeper::follow()
{
    const Phase phase = m_calibration.phase();
    if (std::exchange(m_running, m_calibration.isRunning()) && !m_running)
        conclude();
    if (phase == Phase::Ready || phase == Phase::Occupied) {
        if (m_last && m_problem)
            m_unsaved << *m_last;
        // A note belongs to one attempt.
        if (std::exchange(m_last, std::nullopt))
            m_notes.note.clear();
        write(m_archive.keep(historyOf(m_calibration.device(), m_calibration.sensor().logbook)));
    } else if (phase == Phase::Starting) {
        m_id = QUuid::createUuid().toString(QUuid::Id128);
        m_time = {};
        m_reviewed = false;
    } else if (phase == Phase::Captured) {
        m_curves.at(m_calibration.pointIndex()) = curveOf(m_calibration.stability().samples());
    } else if (phase == Phase::Review) {
        m_reviewed = true;
    }
}

Verdict RecordKeeper::verdict() const
{
    const Outcome& outcome = m_calibration.outcome();
    if (outcome.state == Outcome::State::Stored)
        return Verdict::Stored;
    if (outcome.state == Outcome::State::Unknown || outcome.state == Outcome::State::Unexpected)
        return Verdict::Unconfirmed;
    if (m_reviewed && !isAcceptable(m_calibration.proposal().rating()))
        return Verdict::Rejected;
    return m_reviewed && !outcome.reason ? Verdict::Discarded : Verdict::Aborted;
}

Attempt RecordKeeper::attempt() const
{
    const SensorState& sensor = m_calibration.sensor();
    const Plan& plan = m_calibration.plan();
    const auto& reason = m_calibration.outcome().reason;
    Attempt made{m_id,
                 m_time,
                 verdict(),
                 reason ? reason->message : QString(),
                 layoutFor(sensor.electrode, plan.method),
                 m_reviewed ? m_calibration.proposal().rating() : Rating::None,
                 sensor.coefficients,
                 m_calibration.proposal().coefficients,
                 {},
                 {},
                 m_notes};
    for (const Point& point : m_calibration.points()) {
        Measure buffer;
        if (const auto index = point.reference.buffer) {
            buffer = {plan.buffers.buffers.at(*index).nominal, plan.buffers.unit()};
            made.bufferSet = plan.buffers.name;
        }
        made.points.append({buffer,
                            {point.reference.value, sensor.referenceUnit(plan.method)},
                            point.signal,
                            readingOf(point.signal, made.before, sensor.electrode),
                            readingOf(point.signal, made.after, sensor.electrode),
                            point.wasStable,
                            point.responseTime,
                            m_curves.at(made.points.size())});
    }
    return made;
}

void RecordKeeper::conclude()
{
    if (m_calibration.points().isEmpty())
        return;
    const Device& device = m_calibration.device();
    if (!m_time.isValid())
        m_time = device.clock().wallTime();
    // The identity is that of the logbook, since another sensor may be answering by now.
    const SensorState state = m_calibration.outcome().sensor.value_or(m_calibration.sensor());
    SensorHistory sensor = historyOf(device, state.logbook);
    if (sensor.device.serialNumber != device.identity().serialNumber)
        sensor.measuringPoint.clear();

    const QList<LogEntry>& before = m_calibration.sensor().logbook.entries;
    const auto fresh = std::ranges::find_if(sensor.records, [&before](const Record& record) {
        return !before.contains(record.entry.value_or(LogEntry()));
    });
    if (verdict() == Verdict::Stored && fresh != sensor.records.end())
        sensor.records.move(fresh - sensor.records.begin(), 0);
    else
        sensor.records.prepend({m_id, sensor.device.tag, sensor.measuringPoint});
    sensor.records.first().attempt = attempt();
    m_last = sensor;
    write(m_archive.keep(sensor));
}

void RecordKeeper::setNotes(const Notes& notes)
{
    m_notes = notes;
    if (!m_last) {
        emit changed();
        return;
    }
    m_last->records.first().attempt = attempt();
    retry();
}

void RecordKeeper::retry()
{
    if (!m_last) {
        write(m_archive.keep(historyOf(m_calibration.device(), m_calibration.sensor().logbook)));
        return;
    }
    // Adding never overwrites notes, so they are set afterwards.
    ++m_writes;
    whenDone(this, m_archive.keep(*m_last),
             [this, simulated = m_last->device.simulated, id = m_id,
              notes = m_notes](const Result<>& kept) {
                 --m_writes;
                 if (kept) {
                     write(m_archive.setNotes(simulated, id, notes));
                 } else {
                     m_problem = kept.error();
                     emit changed();
                 }
             });
    emit changed();
}

void RecordKeeper::write(Task<Result<>> task)
{
    ++m_writes;
    whenDone(this, std::move(task), [this](const Result<>& written) {
        --m_writes;
        m_problem = written ? std::nullopt : std::optional(written.error());
        if (written)
            catchUp();
        emit changed();
    });
    emit changed();
}

void RecordKeeper::catchUp()
{
    for (const SensorHistory& sensor : std::exchange(m_unsaved, {})) {
        whenDone(this, m_archive.keep(sensor), [this, sensor](const Result<>& kept) {
            if (!kept)
                m_unsaved << sensor;
        });
    }
}

} // namespace lackmus
