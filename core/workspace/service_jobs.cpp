#include "core/workspace/service_jobs.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/service.h"
#include "core/workspace/claimed_work.h"
#include "core/workspace/open_device.h"

namespace lackmus {

ServiceJobs::ServiceJobs(OpenDevice& open)
    : m_open(open)
    , m_scope(open.device.clock())
{
    if (abilityOf<InputSensors>(open.device) != nullptr)
        connect(&open.monitor, &Monitor::polled, this, &ServiceJobs::lookAtCalibrations);
    connect(&open.device, &Device::replaced, this, [this] { m_seen.clear(); });
}

Task<Result<Consent>> ServiceJobs::prepare(OutputOrder order)
{
    if (m_open.connection.isReadOnly())
        co_return fail(readOnlyError());
    if (const Forcings::Entry* other = m_open.forcings.entryFor(order.output))
        co_return fail(Cause::Claimed, other->text(), Tr::tr("Release that first."));
    const Parameters shown{order.output};
    auto reading = m_scope.guard(m_open.device.prepareConsent(shown));
    const Result<Consent> consent = co_await reading;
    co_return consent.and_then([&](const Consent&) { return planOutput(m_open.device, order); })
        .map([&consent](const Forcing&) { return *consent; });
}

Task<Result<QString>> ServiceJobs::force(OutputOrder order, Consent consent)
{
    const bool isCleaning = order.role == OutputRole::Cleaning;
    QList<bool> ranBefore;
    if (isCleaning)
        ranBefore = co_await readCleanings();
    const Result<Forcing> forcing = planOutput(m_open.device, order);
    if (!forcing)
        co_return unsent(forcing.error());
    // A cleaning's signal is taken back before this time is up.
    const Duration length = isCleaning ? 4 * cleaningPulse : order.length;
    auto beginning = m_scope.guard(m_open.forcings.begin(*forcing, length, consent));
    const Result<> begun = co_await beginning;
    if (!begun)
        co_return fail(begun.error());
    // Without it, the user only has to choose the output again.
    static_cast<void>(rememberOutput(m_open.device, order));
    if (isCleaning)
        co_return co_await followCleaning(order.output, ranBefore);
    co_return QString();
}

Task<QList<bool>> ServiceJobs::readCleanings()
{
    const Device& device = m_open.device;
    auto surveying =
        m_scope.guard(m_open.device.read(serviceOf(device).busOutputs(device).cleanings));
    co_await surveying;
    // The first one tells whether this firmware has the others.
    const BusOutputs outputs = serviceOf(device).busOutputs(device);
    Parameters unread = outputs.cleanings;
    unread.removeIf(
        [&device](const Parameter* state) { return device.reading(*state).time.isValid(); });
    auto reading = m_scope.guard(m_open.device.read(unread));
    co_await reading;
    QList<bool> running;
    for (const Parameter* state : outputs.cleanings) {
        const std::optional<qint64> code = device.reading(*state).as<qint64>();
        if (!code)
            co_return QList<bool>();
        running << outputs.statesOfRunning.contains(*code);
    }
    co_return running;
}

Task<Result<QString>> ServiceJobs::followCleaning(const Parameter* output, QList<bool> ranBefore)
{
    const Instant end = m_open.device.clock().now() + cleaningPulse;
    QString started;
    QStringList states;
    bool isTold = false;
    while (m_open.device.clock().now() < end) {
        auto pause = m_scope.sleep(1s);
        co_await pause;
        QList<bool> running;
        if (!ranBefore.isEmpty())
            running = co_await readCleanings();
        isTold = !running.isEmpty();
        const Parameters programs = serviceOf(m_open.device).busOutputs(m_open.device).cleanings;
        states.clear();
        for (const Parameter* program : programs.mid(0, running.size())) {
            const bool isNew = running[states.size()] && !ranBefore.value(states.size(), true);
            states << program->label.get() + ": " + formatReading(m_open.device.reading(*program));
            started = isNew ? states.last() : started;
        }
    }
    auto releasing = m_scope.guard(m_open.forcings.release(output));
    const Result<> released = co_await releasing;
    if (!released)
        co_return fail(released.error());
    const QString sent = Tr::tr("%1 was switched on, and is off again.").arg(output->label.get());
    if (!isTold && started.isEmpty())
        co_return sent + u' '
            + Tr::tr("Lackmus cannot read whether a cleaning has started, so look at the device.");
    if (!started.isEmpty())
        co_return Tr::tr("The device has taken the start.") + u' ' + started + u'.';
    co_return fail(Cause::Unconfirmed,
                   sent + u' ' + Tr::tr("The device shows no new cleaning.") + u' '
                       + states.join("; ") + u'.',
                   Tr::tr("Check that this output is the start signal of a cleaning program, and "
                          "that the program is waiting."));
}

QStringList ServiceJobs::stepsOfElectrodeChange()
{
    return {Tr::tr("Secure the process: put the controller on hold, and stop the dosing. Without "
                   "its electrode, the sensor gives wrong values."),
            Tr::tr("Take the electronics off the old electrode, and put them on the new one. Keep "
                   "the contacts dry."),
            Tr::tr("Confirm here. Lackmus adds one to the sensor's count of changes, and begins a "
                   "new ageing line in the history."),
            Tr::tr("Calibrate it. Until then, it measures with the old electrode's calibration.")};
}

Task<Result<Consent>> ServiceJobs::prepareElectrodeChange()
{
    const Parameters counter{serviceOf(m_open.device).electrodeCounter(m_open.device)};
    if (counter.first() == nullptr)
        co_return fail(notOfferedError());
    if (const Result<> allowed = m_open.mayWrite(); !allowed)
        co_return fail(allowed.error());
    auto reading = m_scope.guard(m_open.device.prepareConsent(counter));
    co_return co_await reading;
}

Task<Result<QString>> ServiceJobs::changeElectrode(Consent consent)
{
    Device& device = m_open.device;
    const Parameter* counter = serviceOf(device).electrodeCounter(device);
    const std::optional<qint64> before = Snapshot{consent.held}[counter].as<qint64>();
    const Result<Claim> claim =
        before ? m_open.line.claims.take(device, Work::Settings) : fail(notOfferedError());
    if (!claim)
        co_return unsent(claim.error());
    const qint64 count = before.value_or(0) + 1;
    auto writing =
        m_scope.guard(whileHolding(*claim, device.write(*claim, counter->key, count, consent)));
    const Result<> written = co_await writing;
    if (!written)
        co_return fail(written.error());
    const QString counted = Tr::tr("The sensor has counted the change, as no. %1.").arg(count);
    const ElectrodeChange change{int(count)};
    const Result<> kept = co_await keep(change);
    if (!kept)
        co_return fail(Cause::File, counted + u' ' + Tr::tr("It is not in the history."),
                       kept.error().text());
    co_return counted + u' '
        + Tr::tr("It still measures with the old electrode's calibration, so calibrate it now.");
}

Task<Result<>> ServiceJobs::keep(decltype(ServiceEvent::what) what)
{
    const Device& device = m_open.device;
    const QDateTime now = device.clock().wallTime();
    SensorState state{.identity = device.identity()};
    // A sensor without a serial number is told by its logbook.
    if (hasLogbook(device)) {
        auto reading = m_scope.guard(readSensorState(m_open.device));
        const Result<SensorState> read = co_await reading;
        if (read && read->identity.serialNumber == state.identity.serialNumber)
            state = *read;
    }
    SensorHistory sensor = historyOf(device, state);
    sensor.events = {makeEvent(now, m_open.details.author(now).name, what)};
    auto keeping = m_scope.guard(m_open.archive.keep(sensor));
    const Result<SensorHistory> kept = co_await keeping;
    co_return kept.map([](const SensorHistory&) {});
}

void ServiceJobs::lookAtCalibrations()
{
    const Device& device = m_open.device;
    if (device.outage() || m_open.monitor.isSparing() || device.clock().now() < m_nextLook
        || device.identity().serialNumber.isEmpty())
        return;
    m_nextLook = device.clock().now() + watchInterval;
    const Result<Labels> labels = labelsOf(device);
    for (const Parameter* input : labels ? channelsOf(device) : Parameters()) {
        // The latest readings are not of one moment, so they only give the hint.
        const std::optional<DeviceCalibration> hint = lastCalibrationOf(device, *input, *labels);
        if (hint && !hint->isSameAs(m_seen.value(input)))
            whenDone(this, keepCalibration(input),
                     [](const Result<std::optional<DeviceCalibration>>&) {});
    }
}

Task<Result<std::optional<DeviceCalibration>>> ServiceJobs::keepCalibration(const Parameter* input)
{
    auto reading = m_scope.guard(readLastCalibration(m_open.device, input));
    const std::optional<DeviceCalibration> last = co_await reading;
    if (!last)
        co_return last;
    m_seen[input] = *last;
    const SensorState state{
        .identity = m_open.device.identity(), .channel = input, .lastCalibration = last};
    auto keeping = m_scope.guard(m_open.archive.keep(historyOf(m_open.device, state)));
    const Result<SensorHistory> kept = co_await keeping;
    if (!kept)
        co_return fail(kept.error());
    co_return last;
}

Task<Result<>> ServiceJobs::readInputs()
{
    Device& device = m_open.device;
    auto identifying = m_scope.guard(device.identifyFully());
    Result<> known = co_await identifying;
    if (known) {
        auto surveying = m_scope.guard(device.survey(Survey::Unknown));
        known = co_await surveying;
    }
    if (!known && !known.error().tellsLack())
        co_return fail(known.error());
    auto reading = m_scope.guard(device.read(device.parameters(device.profile().tileKeys)));
    const Snapshot inputs = co_await reading;
    if (inputs.error && !inputs.error->tellsLack())
        co_return fail(*inputs.error);
    co_return Result<>();
}

Task<Result<QList<std::pair<const Parameter*, DeviceCalibration>>>> ServiceJobs::readCalibrations()
{
    const Device& device = m_open.device;
    QList<std::pair<const Parameter*, DeviceCalibration>> all;
    if (abilityOf<InputSensors>(device) == nullptr)
        co_return all;
    const Result<> read = co_await readInputs();
    if (!read)
        co_return fail(read.error());
    const Parameters assigned = channelsOf(device);
    for (const Parameter* input : assigned) {
        const Result<std::optional<DeviceCalibration>> last = co_await keepCalibration(input);
        if (!last)
            co_return fail(last.error());
        if (const std::optional<DeviceCalibration>& found = *last)
            all.append({input, *found});
    }
    co_return all;
}

} // namespace lackmus
