#include "core/history/record_keeper.h"

#include <QUuid>

namespace lackmus {
namespace {

using Phase = Calibration::Phase;

void numberChecksAsLeft(CalibrationRun& run)
{
    int number = 0;
    for (CheckAsLeft& check : run.asLeft)
        check.id = QString("%1-%2").arg(run.id).arg(++number, 4, 10, QChar(u'0'));
}

} // namespace

RecordKeeper::RecordKeeper(Archive& archive, const Calibration& calibration)
    : m_archive(archive)
    , m_calibration(calibration)
{
    connect(&calibration, &Calibration::phaseChanged, this, &RecordKeeper::follow);
    connect(&archive, &Archive::pointChanged, this, &RecordKeeper::lookUpPoint);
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

void RecordKeeper::watch(const Verification& check)
{
    connect(&check, &Sequence::phaseChanged, this, [this, &check] { followCheck(check); });
}

std::optional<Evidence> RecordKeeper::evidence() const
{
    return m_last ? m_last->records.first().evidence({}) : std::nullopt;
}

void RecordKeeper::forgetLast()
{
    if (m_last && m_problem)
        m_unsaved << *m_last;
    // A note belongs to one attempt.
    if (std::exchange(m_last, std::nullopt))
        m_notes.note.clear();
    if (const std::optional<Notes> usual = std::exchange(m_nextNotes, std::nullopt))
        takeUsualNotes(*usual);
}

void RecordKeeper::lookUpPoint()
{
    if (m_calibration.phase() < Phase::Occupied)
        return;
    whenDone(this,
             m_archive.backgroundOf(historyOf(m_calibration.device(), m_calibration.sensor())),
             [this, lookup = ++m_lookups](const Result<history::Background>& found) {
                 if (lookup != m_lookups)
                     return;
                 // What is wrong with the history shows when the logbook is kept.
                 const history::Background background = found.value_or(history::Background());
                 m_point = background.point;
                 m_measuredSlope = background.measuredSlope;
                 m_misses = background.misses;
                 emit changed();
             });
}

void RecordKeeper::begin()
{
    forgetLast();
    m_id = QUuid::createUuid().toString(QUuid::Id128);
    m_time = {};
    m_curves = {};
    m_reviewed = false;
}

void RecordKeeper::follow()
{
    const Phase phase = m_calibration.phase();
    if (std::exchange(m_running, m_calibration.isRunning()) && !m_running)
        conclude();
    if (phase == Phase::Idle || phase == Phase::Inspecting) {
        m_point.reset();
        ++m_lookups;
    }
    if (phase == Phase::Idle) {
        forgetLast();
        // Nor does it belong to another sensor.
        m_notes.note.clear();
    } else if (phase == Phase::Ready || phase == Phase::Occupied) {
        forgetLast();
        lookUpPoint();
        keep(historyOf(m_calibration.device(), m_calibration.sensor()));
    } else if (phase == Phase::Starting) {
        begin();
    } else if (phase == Phase::Captured) {
        m_curves.at(m_calibration.pointIndex()) = curveOf(m_calibration.stability());
    } else if (phase == Phase::Review) {
        m_reviewed = true;
    }
}

void RecordKeeper::followCheck(const Verification& check)
{
    const Phase phase = check.phase();
    if (check.isAsLeft()) {
        if (phase == Phase::Done)
            addCheckAsLeft(check);
    } else if (phase == Phase::Idle) {
        forgetLast();
        emit changed();
    } else if (phase == Phase::Starting) {
        begin();
    } else if (phase == Phase::Captured) {
        m_curves.at(check.pointIndex()) = curveOf(check.stability());
    } else if (phase == Phase::Done && !check.points().isEmpty()) {
        SensorHistory sensor = historyOf(check.device(), check.sensor());
        sensor.records.prepend(
            {.id = m_id, .tag = sensor.device.tag, .measuringPoint = sensor.measuringPoint});
        file(sensor, runOf(check, m_curves));
    }
}

void RecordKeeper::addCheckAsLeft(const Verification& check)
{
    // What was found before the work at the keypad must not pass for how it was left.
    const bool isAtKeypad = check.plan().isAtKeypad;
    if (!m_last || (check.points().isEmpty() && !isAtKeypad))
        return;
    if (std::optional<CalibrationRun>& attempt = m_last->records.first().attempt) {
        const Coefficients held = check.hasBegun() ? check.sensor().coefficients : Coefficients();
        attempt->asLeft.append({.time = now(),
                                .tolerance = check.tolerance(),
                                .points = check.points(),
                                .cautions = check.cautions(),
                                .isComplete = check.isComplete(),
                                .afterKeypad = isAtKeypad ? std::optional(held) : std::nullopt});
        numberChecksAsLeft(*attempt);
    }
    if (check.hasBegun())
        m_last->events = historyOf(check.device(), check.sensor()).events + m_last->events;
    retry();
}

void RecordKeeper::file(SensorHistory sensor, CalibrationRun run)
{
    if (!m_time.isValid())
        m_time = now();
    run.id = m_id;
    run.time = m_time;
    run.utc = m_time.toUTC();
    run.notes = run.fitting(m_notes);
    numberChecksAsLeft(run);
    // An open outcome is filed again once it is known.
    if (const auto& earlier =
            m_last ? m_last->records.first().attempt : std::optional<CalibrationRun>())
        run.revisions = earlier->revisions;
    sensor.held.reset();
    sensor.records.first().attempt = std::move(run);
    m_last = sensor;
    keep(sensor);
}

void RecordKeeper::conclude()
{
    if (m_calibration.points().isEmpty())
        return;
    const Device& device = m_calibration.device();

    // The identity is that of the logbook, since another sensor may be answering by now. One that
    // may still be storing may show half an entry.
    const Outcome& outcome = m_calibration.outcome();
    const SensorState state =
        outcome.isOpen() ? m_calibration.sensor() : outcome.sensor.value_or(m_calibration.sensor());
    SensorHistory sensor = historyOf(device, state);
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
    file(sensor, runOf(m_calibration, m_curves, m_reviewed));
}

void RecordKeeper::setNotes(const Notes& notes)
{
    m_notes = notes;
    if (!m_last) {
        emit changed();
        return;
    }
    if (std::optional<CalibrationRun>& last = m_last->records.first().attempt)
        last->revise(last->fitting(notes), {authorName(notes.technician), now()});
    retry();
}

void RecordKeeper::retry()
{
    SensorHistory sensor =
        m_last.value_or(historyOf(m_calibration.device(), m_calibration.sensor()));
    sensor.held.reset(); // That was some time ago.
    keep(sensor);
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
                         own && latest) {
                         const std::optional<QString> follows = own->follows;
                         own = latest;
                         own->follows = follows;
                     }
                 }
                 if (isAttempt)
                     lookUpPoint();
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
