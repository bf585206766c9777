#include "core/calibration/grab.h"

#include "core/base/file_rules.h"
#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/base/yaml.h"
#include <QCryptographicHash>
#include <QDir>

namespace lackmus {
namespace {

QString grabPath(const Identity& device)
{
    const QString name = device.serialNumber.isEmpty() ? "tag " + device.tag : device.serialNumber;
    // Two names may be the same once they are fit for a file.
    const QString mark =
        QCryptographicHash::hash(name.toUtf8(), QCryptographicHash::Sha256).left(4).toHex();
    return dataFolder() + (device.simulated ? "/grabs/simulated/" : "/grabs/") + fileNamePart(name)
           + u'-' + mark + ".yaml";
}

Measure measureAt(const yaml::Node& root, const char* key)
{
    const yaml::Node node = yaml::required(root, key);
    return {node["value"] ? std::optional(yaml::number(node["value"])) : std::nullopt,
            yaml::string(yaml::required(node, "unit"))};
}

Failure cannotCorrect(const QString& why, const QString& advice)
{
    return fail(Cause::BadInput, why, advice);
}

/// A reading that does not fit its signal may lag behind it, or be frozen.
Task<Result<>> expectMovement(Clock& clock, Procedure* procedure, double reading)
{
    Scope scope(clock);
    for (const Instant end = clock.now() + 2s; clock.now() < end;) {
        auto pause = scope.sleep(200ms);
        co_await pause;
        const Result<Measurement> measured = co_await procedure->watch();
        if (!measured || measured->value.number() != reading)
            co_return measured.map([](const Measurement&) {});
    }
    co_return fail(frozenReading().error);
}

} // namespace

bool takesGrabSample(const Device& device)
{
    return hasLogbook(device);
}

Error noGrabSample()
{
    return {Cause::BadInput,
            Tr::tr("Only a sensor that calibrates itself is corrected by a grab sample."),
            Tr::tr("Check this one against a reference instrument.")};
}

Task<Result<GrabSample>> takeGrabSample(Device& device)
{
    const auto* adjustable = abilityOf<Adjustable>(device);
    if (adjustable == nullptr || !takesGrabSample(device))
        co_return fail(noGrabSample());
    ReadOnlyProcedure looking(device, *adjustable);
    Procedure* procedure = looking.procedure.get();

    // The moment of the sample counts, so it comes before all that takes long.
    const Result<bool> bound = co_await looking.reader.bind();
    if (!bound)
        co_return fail(bound.error());
    const QDateTime time = device.clock().wallTime();
    const Result<Measurement> measured = co_await procedure->watch();
    if (!measured)
        co_return fail(measured.error());
    const Result<SensorState> state = co_await procedure->reinspect();
    if (!state)
        co_return fail(state.error());
    if (state->runningStep)
        co_return fail(Cause::CalibrationTaken, Tr::tr("A calibration is running already."));
    const std::optional<QStringList> failures = co_await procedure->failures();
    if (failures != QStringList())
        co_return fail(Cause::Calibration,
                       failures ? Tr::tr("The sensor reported a failure.") + u' '
                                      + failures->join(", ") + u'.'
                                : describe(Caution::StateUnread),
                       Tr::tr("A sample needs a reading that can be trusted."));
    if (measured->value.unit != state->quantity->scale.unit)
        co_return fail(Cause::BadInput, Tr::tr("A reading in %1 cannot be corrected by a sample.")
                                            .arg(printable(measured->value.unit)));
    const std::optional<double> reading = measured->value.number();
    const std::optional<double> signal = measured->signal.number();
    if (!reading || !signal)
        co_return fail(missingSignal(signal ? measured->value : measured->signal).error);
    GrabSample sample{
        .time = time,
        .device = state->identity,
        .reading = {roundedAs(measured->value.unit, *reading, *reading), measured->value.unit},
        .signal = {*signal, measured->temperature.number().value_or(qQNaN())},
        .coefficients = state->coefficients};
    if (!state->quantity->contradicts(*reading, sample.signal, sample.coefficients))
        co_return sample;
    const Result<> isAlive = co_await expectMovement(device.clock(), procedure, *reading);
    co_return isAlive.map([&sample] { return sample; });
}

Result<> saveGrabSample(const GrabSample& sample)
{
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << grabFormat;
    out << "time" << YAML::DoubleQuoted
        << withOffset(sample.time).toString(Qt::ISODate).toStdString();
    out << "signal" << yaml::spelled(sample.signal.value);
    if (!std::isnan(sample.signal.celsius))
        out << "celsius" << yaml::spelled(sample.signal.celsius);
    for (const auto& [key, measure] : {std::pair("reading", sample.reading),
                                       {"zero", sample.coefficients.zero},
                                       {"slope", sample.coefficients.slope}}) {
        out << key << YAML::Flow << YAML::BeginMap << "unit" << YAML::DoubleQuoted
            << measure.unit.toStdString();
        if (measure.value)
            out << "value" << yaml::spelled(*measure.value);
        out << YAML::EndMap;
    }
    out << YAML::EndMap;
    const QString path = grabPath(sample.device);
    QDir().mkpath(QFileInfo(path).path());
    return replaceFile(path, QByteArray(out.c_str()) + '\n');
}

Result<std::optional<GrabSample>> loadGrabSample(const Identity& device)
{
    std::optional<GrabSample> sample;
    const auto read = [&](const yaml::Node& root) {
        yaml::expectFormat(root, grabFormat);
        yaml::expectKeys(root, {"format", "time", "signal", "celsius", "reading", "zero", "slope"});
        const QDateTime time =
            QDateTime::fromString(yaml::string(yaml::required(root, "time")), Qt::ISODate);
        if (!time.isValid())
            yaml::refuse(root["time"],
                         Tr::tr("“%1” is not a date.").arg(printable(yaml::string(root["time"]))));
        yaml::required(yaml::required(root, "reading"), "value");
        sample = GrabSample{.time = time,
                            .device = device,
                            .reading = measureAt(root, "reading"),
                            .signal = {yaml::number(yaml::required(root, "signal")),
                                       root["celsius"] ? yaml::number(root["celsius"]) : qQNaN()},
                            .coefficients = {measureAt(root, "zero"), measureAt(root, "slope")}};
    };
    if (!QFileInfo::exists(grabPath(device)))
        return sample;
    return yaml::read(grabPath(device), read).map([&sample] { return sample; });
}

Result<> dropGrabSample(const Identity& device)
{
    QFile file(grabPath(device));
    if (!file.exists() || file.remove())
        return {};
    return fail(Cause::File, Tr::tr("Cannot delete %1.").arg(file.fileName()),
                asSentence(file.errorString()));
}

bool isOutdated(const GrabSample& sample, const SensorState& sensor)
{
    return !nearlyEqual(sample.coefficients.zero.value, sensor.coefficients.zero.value)
           || !nearlyEqual(sample.coefficients.slope.value, sensor.coefficients.slope.value);
}

Result<> checkGrab(const Plan& plan, const SensorState& sensor)
{
    if (!plan.grab)
        return {};
    if (sensor.goesByReadings)
        return fail(noGrabSample());
    const GrabSample& sample = plan.grab->sample;
    const Quantity& quantity = *sensor.quantity;
    const QString again = Tr::tr("Discard it, and take a new one.");
    if (plan.method != Method::ZeroPoint
        || sample.device.serialNumber != sensor.identity.serialNumber)
        return cannotCorrect(Tr::tr("The sample was not taken with this sensor."), again);
    if (const QString unit = sensor.referenceUnit(Method::Check); sample.reading.unit != unit)
        return cannotCorrect(
            Tr::tr("A reading in %1 cannot be corrected by a sample.").arg(printable(unit)), {});
    if (isOutdated(sample, sensor))
        return cannotCorrect(Tr::tr("The sensor was calibrated after the sample was taken."),
                             again);
    if (const double largest = 100 * quantity.resolution;
        !(std::abs(plan.grab->difference()) <= largest))
        return cannotCorrect(Tr::tr("%1 is more than %2 %3 from the sensor's %4.")
                                 .arg(formatMeasure({plan.grab->value, sample.reading.unit}),
                                      formatNumber(largest), sample.reading.unit,
                                      formatMeasure(sample.reading)),
                             Tr::tr("Check the value. If it is right, calibrate in buffers."));
    if (plan.grab->instrument.size() > Bottle::longestText)
        return cannotCorrect(
            Tr::tr("The instrument's name may have %1 characters.").arg(Bottle::longestText), {});
    return {};
}

Point comparisonOf(const GrabCorrection& grab)
{
    return {.signal = grab.sample.signal,
            .reference = {grab.value},
            .reading = grab.sample.reading.value};
}

Result<Point> processPoint(const Plan& plan, const SensorState& sensor, const Measurement& measured,
                           std::optional<double> reading)
{
    const std::optional<Signal> signal = measured.toSignal(plan.temperature);
    if (!signal)
        return fail(
            missingSignal(measured.signal.number() ? measured.temperature : measured.signal).error);
    // The sensor computes with the temperature of this step, which its own reading may not use.
    std::optional<double> value = sensor.quantity->valueOf(*signal, sensor.coefficients);
    value = value ? value : reading;
    if (!value)
        return fail(measured.value.number() ? frozenReading().error
                                            : missingSignal(measured.value).error);
    const Choice corrected{.typed = *value + plan.grab.value_or(GrabCorrection()).difference()};
    const Assessment reference = assess(plan, sensor, corrected, *signal, std::nullopt);
    if (!reference)
        return fail(reference.error().error);
    return Point{.signal = *signal,
                 .reference = {.value = reference->value, .fitsSignal = reference->fitsSignal}};
}

QString describe(const GrabSample& sample)
{
    return Tr::tr("Sample of %1: the sensor read %2.")
        .arg(formatTime(sample.time), formatMeasure(sample.reading));
}

} // namespace lackmus
