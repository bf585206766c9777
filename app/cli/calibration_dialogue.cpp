#include "app/cli/calibration_dialogue.h"

#include "app/cli/records.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"

#include <QJsonArray>

#include <cmath>

namespace lackmus::cli {
namespace {

using Phase = Calibration::Phase;

QJsonValue orNull(std::optional<double> value)
{
    return value ? QJsonValue(*value) : QJsonValue::Null;
}

QString ratingCode(Rating rating)
{
    if (!isAcceptable(rating))
        return "rejected";
    return rating == Rating::Ok ? "ok" : "warning";
}

} // namespace

CalibrationDialogue::CalibrationDialogue(Calibration& calibration, Plan plan, Options options)
    : m_calibration(calibration)
    , m_plan(std::move(plan))
    , m_options(options)
    , m_scope(calibration.device().clock())
    , m_finished(m_scope.promise<Ending>())
{
    connect(&calibration, &Calibration::phaseChanged, this, &CalibrationDialogue::showPhase);
    connect(&calibration, &Calibration::updated, this, &CalibrationDialogue::showSettling);
    connect(&m_input, &Input::changed, this, &CalibrationDialogue::takeInput);
    connect(&m_interrupts, &Interrupts::raised, this, [this] { giveUp(Tr::tr("Interrupted.")); });
}

Promise<CalibrationDialogue::Ending> CalibrationDialogue::run()
{
    m_calibration.prepare();
    return m_finished;
}

void CalibrationDialogue::showPhase()
{
    m_answer = nullptr;
    m_shownSlip.reset();
    switch (m_calibration.phase()) {
    case Phase::Unavailable:
        finishEarly(m_calibration.problem());
        break;
    case Phase::Occupied:
        showOccupied();
        break;
    case Phase::Ready:
        begin();
        break;
    case Phase::Immerse:
        showImmerse();
        break;
    case Phase::Settling:
        takeInput();
        break;
    case Phase::Captured:
        showCaptured();
        break;
    case Phase::Review:
        showResult();
        break;
    case Phase::Done:
        showOutcome();
        break;
    default:
        break;
    }
}

void CalibrationDialogue::showOccupied()
{
    const Error refusal{Cause::Calibration, Tr::tr("It was left alone."),
                        Tr::tr("To abort that calibration, give --abort-running.")};
    tell(advice::occupied(m_calibration.sensor()));
    if (const Result<> usable = checkPlan(m_plan, m_calibration.sensor()); !usable) {
        finishEarly(usable.error());
    } else if (std::exchange(m_options.abortRunning, false) && !m_failed) {
        m_calibration.takeOver();
    } else if (m_options.json) {
        finishEarly(refusal);
    } else {
        ask(Tr::tr("Abort that calibration? [y/N]"), [this, refusal](const QString& answer) {
            if (isYes(answer))
                m_calibration.takeOver();
            else
                finishEarly(refusal);
        });
    }
}

void CalibrationDialogue::begin()
{
    const SensorState& sensor = m_calibration.sensor();
    if (m_failed)
        return;
    const QString unit = sensor.referenceUnit(m_plan.method);
    if (unit != m_plan.buffers.unit() && m_plan.buffers.quantity == sensor.quantity
        && !m_plan.choices[0].typed) {
        finishEarly({Cause::BadInput, Tr::tr("A reference in %1 cannot be recognised.").arg(unit),
                     Tr::tr("Give --buffer once for each point.")});
        return;
    }
    if (const Result<> started = m_calibration.start(m_plan); !started) {
        finishEarly(started.error());
        return;
    }
    tell(m_calibration.device().title() + ": " + advice::coefficients(sensor.coefficients) + ". "
         + advice::age(sensor, m_calibration.device().clock().wallTime()));
    if (!sensor.failures.isEmpty())
        tell(advice::failureWarning(sensor));
    tell(advice::processWarning());
}

void CalibrationDialogue::showImmerse()
{
    if (const auto objection = m_calibration.objection()) {
        showObjection(*objection);
        if (m_options.json)
            return;
    }
    emitEvent("immerse", {{"point", m_calibration.pointIndex() + 1}});
    ask(advice::immerse(m_plan, m_calibration.pointIndex()) + u' ' + Tr::tr("Then press Enter."),
        [this](const QString&) { m_calibration.proceed(); });
}

void CalibrationDialogue::showSettling()
{
    const Instant now = m_calibration.device().clock().now();
    const auto objection = m_calibration.objection();
    if (m_calibration.phase() == Phase::Settling && objection
        && m_calibration.stability().isStable()) {
        showObjection(*objection);
        return;
    }
    if (m_lastProgress && now - *m_lastProgress < (m_options.json ? 500ms : 2s))
        return;
    if (const auto& silence = m_calibration.waitingFor()) {
        m_lastProgress = now;
        tell(silence->message + u' ' + Tr::tr("Waiting for the sensor…"));
        return;
    }
    if (m_calibration.phase() != Phase::Settling)
        return;
    m_lastProgress = now;
    const auto& signal = m_calibration.signal();
    const double progress = m_calibration.stability().progress();
    emitEvent("settling", {{"point", m_calibration.pointIndex() + 1},
                           {"mv", signal ? QJsonValue(signal->value) : QJsonValue::Null},
                           {"temperature", signal ? QJsonValue(signal->celsius) : QJsonValue::Null},
                           {"progress", std::round(progress * 100) / 100}});
    if (objection) {
        tell(objection->error.message);
    } else if (signal && !m_options.json) {
        tell("  "
             + Tr::tr("%1 at %2, steady: %3 %")
                   .arg(formatMeasure({signal->value, m_calibration.sensor().quantity->signalUnit}),
                        formatMeasure({signal->celsius, "°C"}), formatNumber(progress * 100, 0)));
    }
}

void CalibrationDialogue::showObjection(const Objection& objection)
{
    if (std::exchange(m_shownSlip, objection.slip) == objection.slip)
        return;
    // The script's protocol has no question for this.
    if (m_options.json) {
        giveUp(objection.error.text()
               + (objection.wantsChoice() ? u' ' + Tr::tr("Give --buffer once for each point.")
                                          : QString()));
        return;
    }
    tell(objection.error.text());
    if (m_calibration.phase() != Phase::Settling)
        return;
    if (!objection.wantsChoice()) {
        m_calibration.back();
        return;
    }
    ask(Tr::tr("Type the buffer's exact value, or press Enter to measure again:"),
        [this](const QString& answer) {
            const Result<double> value = parseNumber(answer);
            m_shownSlip.reset();
            if (answer.isEmpty())
                m_calibration.back();
            else if (value)
                m_calibration.choose({std::nullopt, *value});
            else
                tell(value.error().text());
        });
}

void CalibrationDialogue::showCaptured()
{
    const Point& point = m_calibration.points().last();
    emitEvent("captured",
              {{"point", m_calibration.pointIndex() + 1},
               {"reference", point.reference.value},
               {"unit", m_calibration.sensor().referenceUnit(m_plan.method)},
               {"mv", point.signal.value},
               {"temperature", point.signal.celsius},
               {"response_time", point.responseTime ? QJsonValue(toSeconds(*point.responseTime))
                                                    : QJsonValue::Null}});
    if (!m_options.json)
        tell(Tr::tr("Captured: %1")
                 .arg(advice::reference(m_calibration, point.reference, point.signal.celsius)));
    if (!point.reference.fitsSignal)
        tell(advice::misfit());
    m_calibration.proceed();
}

void CalibrationDialogue::showResult()
{
    const Proposal& proposal = m_calibration.proposal();
    const Coefficients& old = m_calibration.sensor().coefficients;
    const Coefficients& fresh = proposal.coefficients;
    emitEvent("result", {{"zero", orNull(fresh.zero.value)},
                         {"zero_unit", fresh.zero.unit},
                         {"slope", orNull(fresh.slope.value)},
                         {"slope_unit", fresh.slope.unit},
                         {"old_zero", orNull(old.zero.value)},
                         {"old_slope", orNull(old.slope.value)},
                         {"rating", ratingCode(proposal.rating())},
                         {"cautions", jsonOf(m_calibration.cautions())}});
    if (!m_options.json) {
        printTable(
            {{"", Tr::tr("Old"), Tr::tr("New"), Tr::tr("Rating")},
             {Tr::tr("Zero point"), formatMeasure(old.zero), formatMeasure(fresh.zero),
              advice::nameOf(proposal.zeroRating)},
             {Tr::tr("Slope"), formatMeasure(old.slope), formatMeasure(fresh.slope),
              proposal.slopeRating ? advice::nameOf(*proposal.slopeRating) : Tr::tr("kept")},
             {Tr::tr("Response time (t90)"), "", advice::responseTime(m_calibration.points())}});
    }
    for (const QString& caution : describe(m_calibration.cautions()))
        tell(caution);
    if (!isAcceptable(proposal.rating())) {
        giveUp(advice::onRating(m_calibration));
        return;
    }
    tell(advice::onRating(m_calibration));
    ask(Tr::tr("Store this calibration? [y/N]"), [this](const QString& answer) {
        if (m_options.json ? answer.trimmed() == u"y" : isYes(answer))
            m_calibration.store();
        else
            m_calibration.cancel();
    });
}

void CalibrationDialogue::showOutcome()
{
    const Outcome& outcome = m_calibration.outcome();
    QStringList parts{advice::headline(outcome.state), advice::explanation(m_calibration)};
    if (outcome.mayHaveChanged())
        parts << describe(m_calibration.cautions());
    const QString text = joinFilled(parts, " ");
    if (m_options.json)
        tell(text);
    else
        print(text);
    const bool discarded =
        outcome.state == Outcome::State::Unchanged && !outcome.reason && !m_failed;
    finish(outcome.state == Outcome::State::Stored || discarded ? Exit::Done : Exit::Failed,
           outcome.state);
}

void CalibrationDialogue::ask(const QString& question, std::function<void(const QString&)> answer)
{
    if (!m_options.json)
        tell(question);
    m_answer = std::move(answer);
    m_scope.defer(0us, [this] { takeInput(); });
}

void CalibrationDialogue::takeInput()
{
    if (m_answer) {
        if (const auto line = m_input.take()) {
            std::exchange(m_answer, nullptr)(*line);
            return;
        }
    }
    // While the signal settles, a question is certain to follow.
    if (m_input.isExhausted() && (m_answer || m_calibration.phase() == Phase::Settling))
        giveUp(Tr::tr("The input has ended."));
}

void CalibrationDialogue::giveUp(const QString& why)
{
    if (std::exchange(m_failed, true))
        return;
    m_answer = nullptr;
    tell(why);
    if (m_calibration.isRunning())
        m_calibration.cancel();
    else if (m_calibration.phase() != Phase::Done)
        finishEarly({Cause::Cancelled, advice::headline(Outcome::State::Unchanged)});
}

void CalibrationDialogue::finishEarly(const Error& error)
{
    const bool occupied = m_calibration.phase() == Phase::Occupied;
    finish(report(error), occupied ? Outcome::State::StillCalibrating : Outcome::State::Unchanged);
}

void CalibrationDialogue::finish(Exit status, Outcome::State state)
{
    m_failed = true;
    m_calibration.disconnect(this);

    // Whoever waits for this destroys the calibration, which may be calling us right now.
    m_scope.defer(0us,
                  [finished = m_finished, status, state] { finished.resolve({status, state}); });
}

void CalibrationDialogue::emitEvent(const QString& name, QJsonObject details) const
{
    if (!m_options.json)
        return;
    details["event"] = name;
    print(details);
}

} // namespace lackmus::cli
