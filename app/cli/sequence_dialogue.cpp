#include "app/cli/sequence_dialogue.h"

#include "app/cli/records.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/grab.h"

namespace lackmus::cli {
namespace {

std::optional<double> known(double value)
{
    return std::isnan(value) ? std::nullopt : std::optional(value);
}

/// A device that only has its reading has no signal in mV to tell.
QJsonValue millivoltsOf(const Sequence& sequence, const std::optional<Signal>& signal)
{
    return signal && !sequence.sensor().goesByReadings ? QJsonValue(signal->value) : QJsonValue();
}

} // namespace

SequenceDialogue::SequenceDialogue(Sequence& sequence, Input& input, bool json, int pointsBefore)
    : m_sequence(sequence)
    , m_input(input)
    , m_json(json)
    , m_pointsBefore(pointsBefore)
    , m_scope(sequence.device().clock())
    , m_finished(m_scope.promise<Exit>())
{
    connect(&sequence, &Sequence::phaseChanged, this, &SequenceDialogue::showPhase);
    connect(&sequence, &Sequence::updated, this, &SequenceDialogue::showSettling);
    connect(&sequence, &Sequence::updated, this, &SequenceDialogue::showOutputs);
    connect(&input, &Input::changed, this, &SequenceDialogue::takeInput);
    connect(&m_interrupts, &Interrupts::raised, this, [this] { giveUp(Tr::tr("Interrupted.")); });
}

Promise<Exit> SequenceDialogue::run()
{
    begin();
    return m_finished;
}

void SequenceDialogue::showPhase()
{
    m_answer = nullptr;
    m_shownSlip.reset();
    if (m_sequence.phase() == Phase::Immerse)
        showImmerse();
    else if (m_sequence.phase() == Phase::Settling)
        takeInput();
    else if (m_sequence.phase() == Phase::Captured)
        showCaptured();
    else
        showOtherPhase();
}

void SequenceDialogue::showOutputs()
{
    const Device& device = m_sequence.device();
    if (!m_sequence.sensor().doses || !m_sequence.isGoingOn()
        || m_sequence.phase() == Phase::Starting)
        return;
    const QString warning = m_sequence.outputs().warning(device);
    const bool warns = std::exchange(m_shownWarning, warning) != warning;
    const QString outputs = describeProcess(device, processOf(device));
    const Instant now = device.clock().now();
    // An output that ramps would otherwise fill the screen.
    if (!warns && (outputs == m_shownOutputs || now - m_outputsShownAt < 2s))
        return;
    m_shownOutputs = outputs;
    m_outputsShownAt = now;
    emitEvent("outputs", jsonOfOutputs(m_sequence));
    if (!m_json && !outputs.isEmpty())
        tell(outputs);
    if (warns && !warning.isEmpty())
        tell(warning);
}

void SequenceDialogue::showImmerse()
{
    if (const auto objection = m_sequence.objection()) {
        showObjection(*objection);
        if (m_json)
            return;
    }
    emitEvent("immerse", {{"point", pointNumber()}});
    ask(advice::immerse(m_sequence.plan(), m_sequence.pointIndex()) + u' '
            + Tr::tr("Then press Enter."),
        [this](const QString&) { m_sequence.proceed(); });
}

void SequenceDialogue::showSettling()
{
    const Instant now = m_sequence.device().clock().now();
    const auto objection = m_sequence.objection();
    if (m_sequence.phase() == Phase::Settling && objection && m_sequence.stability().isStable()) {
        showObjection(*objection);
        return;
    }
    if (m_lastProgress && now - *m_lastProgress < (m_json ? 500ms : 2s))
        return;
    if (const auto& silence = m_sequence.waitingFor()) {
        m_lastProgress = now;
        tell(silence->message + u' ' + Tr::tr("Waiting for the sensor…"));
        return;
    }
    if (m_sequence.phase() != Phase::Settling)
        return;
    m_lastProgress = now;
    const auto& signal = m_sequence.signal();
    const double progress = m_sequence.stability().progress();
    emitEvent("settling", merged(jsonOfSettling(m_sequence), {{"point", pointNumber()}}));
    if (objection) {
        tell(objection->error.message);
    } else if (signal && !m_json) {
        const QString hint = advice::timeLeft(m_sequence.stability());
        tell("  "
             + Tr::tr("%1 at %2, steady: %3 %")
                   .arg(formatMeasure(advice::liveValue(m_sequence)),
                        formatMeasure({known(signal->celsius), "°C"}),
                        formatNumber(progress * 100, 0))
             + (hint.isEmpty() ? hint : ". " + hint));
    }
}

void SequenceDialogue::showObjection(const Objection& objection)
{
    if (std::exchange(m_shownSlip, objection.slip) == objection.slip)
        return;
    // The script's protocol has no question for this.
    if (m_json) {
        giveUp(objection.error.text()
               + (objection.wantsChoice() ? u' ' + Tr::tr("Give --buffer once for each point.")
                                          : QString()));
        return;
    }
    tell(objection.error.text());
    if (m_sequence.phase() != Phase::Settling)
        return;
    if (!objection.wantsChoice()) {
        m_sequence.back();
        return;
    }
    ask(Tr::tr("Type the buffer's exact value, or press Enter to measure again:"),
        [this](const QString& answer) {
            const Result<double> value = parseNumber(answer);
            m_shownSlip.reset();
            if (answer.isEmpty())
                m_sequence.back();
            else if (value)
                m_sequence.choose({std::nullopt, *value});
            else
                tell(value.error().text());
        });
}

void SequenceDialogue::showCaptured()
{
    const Point& point = m_sequence.points().last();
    emitEvent("captured", merged(jsonOfCapture(m_sequence), {{"point", pointNumber()}}));
    if (!m_json)
        tell(Tr::tr("Captured: %1")
                 .arg(advice::reference(m_sequence, point.reference, point.signal.celsius)));
    if (!point.reference.fitsSignal)
        tell(advice::misfit());
    if (const QString warning = advice::bottleWarning(point.reference); !warning.isEmpty())
        tell(warning);
    captured(point);
    m_sequence.proceed();
}

void SequenceDialogue::ask(const QString& question, std::function<void(const QString&)> answer)
{
    if (!m_json)
        tell(question);
    m_answer = std::move(answer);
    m_scope.defer(0us, [this] { takeInput(); });
}

void SequenceDialogue::takeInput()
{
    if (m_answer) {
        if (const auto line = m_input.take()) {
            std::exchange(m_answer, nullptr)(*line);
            return;
        }
    }

    if (m_input.isExhausted()
        && (m_answer || (m_sequence.phase() == Phase::Settling && willAskAgain())))
        giveUp(Tr::tr("The input has ended."));
}

void SequenceDialogue::finish(Exit status)
{
    m_failed = true;
    m_sequence.disconnect(this);

    // Whoever waits for this destroys the sequence, which may be calling us right now.
    m_scope.defer(0us, [finished = m_finished, status] { finished.resolve(status); });
}

void SequenceDialogue::emitEvent(const QString& name, QJsonObject details) const
{
    if (!m_json)
        return;
    details["event"] = name;
    print(details);
}

void SequenceDialogue::giveUp(const QString& why)
{
    if (std::exchange(m_failed, true))
        return;
    m_answer = nullptr;
    tell(why);
    if (m_sequence.isRunning())
        m_sequence.cancel();
    else if (m_sequence.phase() != Phase::Done)
        stopEarly();
}

QString introductionOf(const Calibration& calibration, const Plan& plan)
{
    const SensorState& sensor = calibration.sensor();
    const Device& device = calibration.device();
    const QString held = advice::coefficients(sensor.coefficients);
    QStringList lines{joinFilled({device.title() + u':', held.isEmpty() ? held : held + u'.',
                                  sensor.logbook && plan.method != Method::Check
                                      ? advice::age(sensor, device.clock().wallTime())
                                      : QString()},
                                 " ")};
    lines << advice::failureWarning(sensor);
    if (sensor.goesByReadings)
        lines << calibration.noticeOn(plan.method);
    if (plan.grab)
        lines << describe(plan.grab->sample);
    else if (!sensor.doses && !plan.instrument)
        lines << advice::processWarning();
    return joinFilled(lines, "\n");
}

QJsonObject jsonOfOutputs(const Sequence& sequence)
{
    const Device& device = sequence.device();
    const ProcessKeys keys = processOf(device);
    QJsonObject values;
    for (const Parameter* output : keys.outputs)
        values[output->key] = orNull(device.reading(*output).number());
    QJsonArray moved;
    for (const Parameter* output : sequence.outputs().moved())
        moved << output->key;
    const std::optional<bool> hold = isOnHold(device, keys);
    return {
        {"hold", hold ? QJsonValue(*hold) : QJsonValue()}, {"values", values}, {"moved", moved}};
}

QJsonObject jsonOfSettling(const Sequence& sequence)
{
    const auto& signal = sequence.signal();
    const std::optional<Duration> left = sequence.stability().timeLeft();
    return {{"mv", millivoltsOf(sequence, signal)},
            {"reading", orNull(sequence.reading())},
            {"temperature", orNull(signal ? known(signal->celsius) : std::nullopt)},
            {"progress", std::round(sequence.stability().progress() * 100) / 100},
            {"time_left", left ? QJsonValue(std::round(toSeconds(*left))) : QJsonValue()}};
}

QJsonObject jsonOfCapture(const Sequence& sequence)
{
    const Point& point = sequence.points().last();
    return {{"reference", point.reference.value},
            {"unit", sequence.tolerance().unit},
            {"mv", millivoltsOf(sequence, point.signal)},
            {"reading", orNull(point.reading)},
            {"temperature", orNull(known(point.signal.celsius))},
            {"response_time",
             point.responseTime ? QJsonValue(toSeconds(*point.responseTime)) : QJsonValue()}};
}

void printReadings(const QList<Point>& points, const Tolerance& tolerance)
{
    QList<QStringList> rows{readingTitles()};
    for (const Point& point : points)
        rows << readingCells(point, tolerance);
    printTable(rows);
}

} // namespace lackmus::cli
