#include "core/history/run_record.h"

#include "core/history/sensor_history.h"

namespace lackmus {
namespace {

Measure readingOf(const Signal& signal, const Coefficients& coefficients, const Quantity& quantity)
{
    const auto value =
        coefficients.slope.value >= 1 ? quantity.valueOf(signal, coefficients) : std::nullopt;
    return value ? Measure{value, quantity.scale.unit} : Measure();
}

Verdict verdictOn(const Calibration& calibration, bool reviewed)
{
    const Outcome& outcome = calibration.outcome();
    if (outcome.state == Outcome::State::Stored)
        return Verdict::Stored;
    if (outcome.state == Outcome::State::Unproved)
        return Verdict::Unproved;
    if (outcome.state == Outcome::State::Mixed)
        return Verdict::Mixed;
    if (outcome.mayHaveChanged())
        return Verdict::Unconfirmed;
    if (calibration.isLeftAsFound())
        return Verdict::LeftAsFound;
    if (reviewed && !isAcceptable(calibration.proposal().rating()))
        return Verdict::Rejected;
    return reviewed && !outcome.reason ? Verdict::Discarded : Verdict::Aborted;
}

CalibrationRun sharedPartOf(const Sequence& sequence, const Curves& curves,
                            const std::optional<Error>& reason)
{
    const SensorState& sensor = sequence.sensor();
    const Plan& plan = sequence.plan();
    const Quantity& quantity = *sensor.quantity;
    CalibrationRun made{.reason = reason ? reasonFor(*reason) : Reason(),
                        .layout = quantity.layoutFor(plan.method),
                        .before = sensor.coefficients,
                        .cautions = sequence.cautions(),
                        .follows = historyOf(sequence.device(), sensor).records.value(0).id,
                        .proof =
                            Proof{.rules = plan.rules,
                                  .tolerance = sequence.tolerance(),
                                  .stableFor = plan.stableFor,
                                  .band = {quantity.steadyBand * (quantity.isRelative ? 100 : 1),
                                           quantity.signalUnit},
                                  .asFound = sequence.points(),
                                  .measuredSlope = plan.measuredSlope,
                                  .goesByReadings = sensor.goesByReadings,
                                  .isBandInPercent = quantity.isRelative,
                                  .instrument = plan.instrument}};
    for (const Point& point : sequence.points()) {
        if (point.reference.nominal)
            made.bufferSet = plan.buffers.name;
        made.points.append({.buffer = point.reference.nominal
                                          ? Measure{point.reference.nominal, plan.buffers.unit()}
                                          : Measure(),
                            .reference = {point.reference.value, sequence.tolerance().unit},
                            .signal = point.signal,
                            .before = {},
                            .after = {},
                            .wasStable = point.wasStable,
                            .responseTime = point.responseTime,
                            .curve = curves.at(made.points.size())});
    }
    return made;
}

} // namespace

QList<QPointF> curveOf(const Stability& stability)
{
    constexpr qsizetype mostSamples = 400;
    const QList<Stability::Sample>& samples = stability.samples();
    const qsizetype step = samples.size() / mostSamples + 1;
    QList<QPointF> curve;
    for (qsizetype index = samples.size() - 1; index >= 0; index -= step)
        curve.prepend({toSeconds(samples[index].time), samples[index].signal.value});
    return curve;
}

CalibrationRun runOf(const Calibration& calibration, const Curves& curves, bool reviewed)
{
    CalibrationRun made = sharedPartOf(calibration, curves, calibration.outcome().reason);
    made.verdict = verdictOn(calibration, reviewed);
    made.rating = reviewed ? calibration.proposal().rating() : Rating::None;
    made.after = calibration.proposal().coefficients;
    // It may keep fewer digits.
    if (const auto& held = calibration.outcome().sensor;
        held && held->goesByReadings
        && (made.verdict == Verdict::Stored || made.verdict == Verdict::Unproved))
        made.after = held->coefficients;
    for (CalibrationRun::Point& point : made.points) {
        point.before = readingOf(point.signal, made.before, *calibration.sensor().quantity);
        point.after = readingOf(point.signal, made.after, *calibration.sensor().quantity);
    }
    if (calibration.sensor().goesByReadings && !made.points.isEmpty()) {
        const QString unit = calibration.tolerance().unit;
        for (qsizetype index = 0; index < made.points.size(); ++index) {
            made.points[index].before = {calibration.points()[index].reading, unit};
            made.points[index].after = {};
        }
    }
    if (const std::optional<Point>& proof = calibration.outcome().proof)
        made.asLeft.append({.time = calibration.device().clock().wallTime(),
                            .tolerance = calibration.tolerance(),
                            .points = {*proof}});
    if (const auto& grab = calibration.plan().grab; grab && made.proof) {
        made.proof->asFound = calibration.asFound();
        made.proof->grab = {grab->sample.time, grab->instrument};
    }
    return made;
}

CalibrationRun runOf(const Verification& check, const Curves& curves)
{
    CalibrationRun made = sharedPartOf(check, curves, check.problem());
    made.verdict = Verdict::Checked;
    made.after = made.before;
    for (qsizetype index = 0; index < made.points.size(); ++index)
        made.points[index].before = {check.points()[index].reading, check.tolerance().unit};
    if (made.proof)
        made.proof->isComplete = check.isComplete();
    return made;
}

} // namespace lackmus
