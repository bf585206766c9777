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
        curve.prepend({toSeconds(samples[index].time), samples[index].signal.value});
    return curve;
}

Measure readingOf(const Signal& signal, const Coefficients& coefficients, const Quantity& quantity)
{
    const auto value =
        coefficients.slope.value >= 1 ? quantity.valueOf(signal, coefficients) : std::nullopt;
    return value ? Measure{value, quantity.scale.unit} : Measure();
}

} // namespace

RecordKeeper::RecordKeeper(Archive& archive, const Calibration& calibration)
    : m_archive(archive)
    , m_calibration(calibration)
{
    connect(&calibration, &Calibration::phaseChanged, this, &RecordKeeper::follow);
}

void RecordKeeper::takeUsualNotes(const Notes& usual)
{
    if (m_last)
        m_nextNotes = usual;
    else
        setNotes({.technician = usual.technician,
                  .lot = usual.lot,
                  .expiry = usual.expiry,
                  .note = m_notes.note});
}

void RecordKeeper::follow()
{
    const Phase phase = m_calibration.phase();
    if (std::exchange(m_running, m_calibration.isRunning()) && !m_running)
        conclude();
    if (phase == Phase::Idle || phase == Phase::Ready || phase == Phase::Occupied) {
        if (m_last && m_problem)
            m_unsaved << *m_last;
        // A note belongs to one attempt, and to one sensor.
        if (std::exchange(m_last, std::nullopt) || phase == Phase::Idle)
            m_notes.note.clear();
        if (const std::optional<Notes> usual = std::exchange(m_nextNotes, std::nullopt))
            takeUsualNotes(*usual);
        if (phase != Phase::Idle)
            keep(historyOf(m_calibration.device(), m_calibration.sensor()));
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
    if (outcome.mayHaveChanged())
        return Verdict::Unconfirmed;
    if (m_reviewed && !isAcceptable(m_calibration.proposal().rating()))
        return Verdict::Rejected;
    return m_reviewed && !outcome.reason ? Verdict::Discarded : Verdict::Aborted;
}

CalibrationRun RecordKeeper::attempt() const
{
    const SensorState& sensor = m_calibration.sensor();
    const Plan& plan = m_calibration.plan();
    const auto& reason = m_calibration.outcome().reason;
    CalibrationRun made{.id = m_id,
                        .time = m_time,
                        .verdict = verdict(),
                        .reason = reason ? reasonFor(*reason) : Reason(),
                        .layout = sensor.quantity->layoutFor(plan.method),
                        .rating = m_reviewed ? m_calibration.proposal().rating() : Rating::None,
                        .before = sensor.coefficients,
                        .after = m_calibration.proposal().coefficients,
                        .bufferSet = {},
                        .points = {},
                        .notes = m_notes,
                        .cautions = m_calibration.cautions(),
                        .utc = m_time.toUTC(),
                        .follows = historyOf(m_calibration.device(), sensor).records.value(0).id};
    for (const Point& point : m_calibration.points()) {
        Measure buffer;
        if (const auto index = point.reference.buffer) {
            buffer = {plan.buffers.buffers.at(*index).nominal, plan.buffers.unit()};
            made.bufferSet = plan.buffers.name;
        }
        made.points.append({.buffer = buffer,
                            .reference = {point.reference.value, sensor.referenceUnit(plan.method)},
                            .signal = point.signal,
                            .before = readingOf(point.signal, made.before, *sensor.quantity),
                            .after = readingOf(point.signal, made.after, *sensor.quantity),
                            .wasStable = point.wasStable,
                            .responseTime = point.responseTime,
                            .curve = m_curves.at(made.points.size())});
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
    // The identity is that of the logbook, since another sensor may be answering by now. One that
    // may still be storing may show half an entry.
    const Outcome& outcome = m_calibration.outcome();
    const SensorState state =
        outcome.isOpen() ? m_calibration.sensor() : outcome.sensor.value_or(m_calibration.sensor());
    SensorHistory sensor = historyOf(device, state);
    sensor.held.reset();
    const QList<LogEntry> before = m_calibration.sensor().entries();
    const auto fresh = std::ranges::find_if(sensor.records, [&](const Record& record) {
        const LogEntry entry = record.entry.value_or(LogEntry());
        return !before.contains(entry)
               && isStoredAs(m_calibration.proposal().coefficients.zero, entry.values[0]);
    });
    if (fresh != sensor.records.end())
        sensor.records.move(fresh - sensor.records.begin(), 0);
    else
        sensor.records.prepend(
            {.id = m_id, .tag = sensor.device.tag, .measuringPoint = sensor.measuringPoint});
    sensor.records.first().attempt = attempt();
    m_last = sensor;
    keep(sensor);
}

void RecordKeeper::setNotes(const Notes& notes)
{
    m_notes = notes;
    if (!m_last) {
        emit changed();
        return;
    }
    if (std::optional<CalibrationRun>& last = m_last->records.first().attempt)
        last->notes = notes;
    retry();
}

void RecordKeeper::retry()
{
    if (!m_last) {
        SensorHistory sensor = historyOf(m_calibration.device(), m_calibration.sensor());
        sensor.held.reset(); // That was some time ago.
        keep(sensor);
        return;
    }
    // Adding never overwrites notes, so they are set afterwards.
    ++m_writes;
    whenDone(this, m_archive.keep(*m_last),
             [this, id = m_id, notes = m_notes](const Result<SensorHistory>& kept) {
                 if (!kept) {
                     noteWritten(fail(kept.error()));
                     return;
                 }
                 whenDone(this, m_archive.setNotes(kept->device.simulated, id, notes),
                          [this](const Result<>& written) { noteWritten(written); });
             });
    emit changed();
}

void RecordKeeper::keep(const SensorHistory& sensor)
{
    ++m_writes;
    whenDone(this, m_archive.keep(sensor),
             [this, id = sensor.records.value(0).id,
              isAttempt = m_last.has_value()](const Result<SensorHistory>& kept) {
                 // A sensor without a serial number may be filed under other ids.
                 if (kept && isAttempt && m_last && m_last->records.first().id == id) {
                     const std::optional<CalibrationRun> latest = m_last->records.first().attempt;
                     m_last = *kept;
                     if (std::optional<CalibrationRun>& own = m_last->records.first().attempt;
                         own && latest)
                         own->notes = latest->notes;
                 }
                 noteWritten(kept.map([](const SensorHistory&) {}));
             });
    emit changed();
}

void RecordKeeper::noteWritten(const Result<>& written)
{
    --m_writes;
    m_problem = written ? std::nullopt : std::optional(written.error());
    if (written)
        catchUp();
    emit changed();
}

void RecordKeeper::catchUp()
{
    for (const SensorHistory& sensor : std::exchange(m_unsaved, {})) {
        whenDone(this, m_archive.keep(sensor), [this, sensor](const Result<SensorHistory>& kept) {
            if (!kept)
                m_unsaved << sensor;
        });
    }
}

} // namespace lackmus
