#include "core/workspace/open_device.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/buffer_store.h"
#include "core/calibration/grab.h"
#include "core/device/leaving.h"
#include "core/diagnostics/counters.h"
#include "core/workspace/claimed_work.h"

namespace lackmus {

OpenDevice::OpenDevice(OpenLine& owner, Device& opened, Archive& history,
                       TechnicianDetails& technician, Monitor::Polling polling)
    : line(owner)
    , connection(owner.connection)
    , device(opened)
    , archive(history)
    , details(technician)
    , monitor(opened, polling)
    , statusLog(opened, monitor)
    , calibration(opened, owner.claims)
    , verification(opened, owner.claims)
    , keeper(history, calibration)
    , coefficients(opened, owner.claims, history, monitor)
    , forcings(opened, connection.link(), owner.claims, monitor,
               [this] { return verification.isRunning() || calibration.isRunning(); })
    , service(*this)
    , m_scope(opened.clock())
{
    keeper.watch(verification);
    keeper.setNotes(details.settings().usual);
    QObject::connect(&details, &TechnicianDetails::usualNotesChanged, &keeper,
                     &RecordKeeper::takeUsualNotes);
    QObject::connect(&calibration, &Calibration::phaseChanged, &monitor, [this] {
        if (std::exchange(m_calibrating, calibration.isRunning()))
            m_calibratedUntil = device.clock().now();
        if (calibration.isRunning()) {
            line.scan.cancel();
            coefficients.lookSoon();
        }
        if (calibration.phase() == Calibration::Phase::Done)
            monitor.refresh();
        // It has served. One that cannot be deleted is refused later, or is still good.
        if (calibration.phase() == Calibration::Phase::Done && calibration.plan().grab
            && (calibration.outcome().state == Outcome::State::Stored
                || calibration.isLeftAsFound()))
            static_cast<void>(dropGrabSample(calibration.sensor().identity));
    });
    QObject::connect(&verification, &Sequence::phaseChanged, &monitor, [this] { followCheck(); });
    QObject::connect(&opened, &Device::replaced, &monitor, [this] {
        edits.clear();
        webServer.clear();
        command.forget();
    });
}

void OpenDevice::followCheck()
{
    if (verification.isRunning()) {
        line.scan.cancel();
        coefficients.lookSoon();
    }
    // A check that is passed is the proof that was missing. Where that cannot be noted, the finding
    // stays.
    if (verification.phase() == Sequence::Phase::Done && verification.hasBegun()
        && verification.sensor().channel == nullptr && coefficients.finding()
        && judge(verification.evidence()).conformity == Conformity::Passed
        && !isInDoubt(verification.evidence()))
        static_cast<void>(coefficients.keep());
}

Result<> OpenDevice::mayWrite() const
{
    return connection.isReadOnly() ? fail(readOnlyError())
                                   : line.claims.check(device, Work::Settings);
}

Task<ChangeSet> OpenDevice::apply(ChangeSet set, const Progress& progress)
{
    const Result<Claim> claim = line.claims.take(device, Work::Settings);
    if (claim)
        return whileHolding(*claim, applyChanges(device, *claim, std::move(set), progress));
    set.error = unsent(claim.error()).value();
    return atOnce(std::move(set));
}

Task<Restore> OpenDevice::restore(Restore plan, const Progress& progress)
{
    const Result<Claim> claim = line.claims.take(device, Work::Restore);
    if (claim)
        return whileHolding(*claim, applyRestore(device, *claim, std::move(plan), progress));
    plan.set.error = unsent(claim.error()).value();
    return atOnce(std::move(plan));
}

Task<Relocation> OpenDevice::move(const Consent& consent, const Place& target,
                                  const Progress& progress)
{
    const Result<Claim> claim = line.claims.take(device, Work::Move);
    if (!claim)
        return atOnce(
            Relocation{.answersAt = {device.place()}, .error = unsent(claim.error()).value()});
    return whileHolding(*claim, relocate(connection, device, *claim, consent, target, progress));
}

Task<Result<QString>> OpenDevice::give(const PlantOrder& order, const Consent& consent,
                                       const CommandProgress& progress)
{
    const Result<Claim> claim = line.claims.take(device, Work::Command);
    if (!claim)
        return atOnce(Result<QString>(unsent(claim.error())));
    return whileHolding(*claim, order(device, *claim, consent, progress));
}

Task<Result<>> OpenDevice::updateCounters()
{
    const Result<Claim> claim = line.claims.take(device, Work::Command);
    if (!claim)
        return atOnce(Result<>(unsent(claim.error())));
    return whileHolding(*claim, lackmus::updateCounters(device, *claim));
}

void OpenDevice::choose(const Channel& channel)
{
    verification.setChannel(channel);
    calibration.setChannel(channel);
    calibration.prepare();
}

Equipment OpenDevice::equipment() const
{
    const RuleStore store = details.ruleSets();
    const QString id = keeper.point().value_or(MeasuringPoint()).rules;
    const Result<RuleSet> rules = store.forPoint(id);
    const Result<Bottles> bottles = loadBottles();
    Equipment found{.rules = store.orGeneral(id),
                    .bottles = bottles.value_or(Bottles()),
                    .measuredSlope = keeper.measuredSlope(),
                    .misses = keeper.misses()};
    const Parameter* value = calibration.sensor().channel;
    for (const ServedPoint& point : points) {
        if (point.key == (value != nullptr ? value->key : QString()))
            found.buffers = point.buffers;
    }
    if (const Result<BufferSet> set =
            found.buffers.isEmpty() ? BufferSet() : BufferStore().find(found.buffers);
        !set) {
        found.problems << set.error();
        found.buffers.clear();
    }
    if (!rules)
        found.problems.append({Cause::BadInput, rules.error().message,
                               Tr::tr("The general rule set counts in its place.")});
    if (!bottles)
        found.problems << bottles.error();
    return found;
}

Result<> OpenDevice::checkAsLeft(const Choice& standard)
{
    const Outcome& outcome = calibration.outcome();
    if (calibration.phase() != Calibration::Phase::Done || outcome.state != Outcome::State::Stored)
        return fail(Cause::Calibration, Tr::tr("No calibration has been stored just now."));
    Plan plan = calibration.plan();
    plan.choices = {standard};
    plan.checkPoints = 1;
    plan.grab.reset();
    plan.misses = calibration.missesLeft();
    return verification.start(plan, outcome.sensor);
}

bool OpenDevice::mayCheckAfterKeypad() const
{
    return verification.phase() == Sequence::Phase::Done && keeper.last()
           && keeper.last().value_or(SensorHistory()).records.value(0).isCheck();
}

Result<> OpenDevice::checkAfterKeypad(const QList<double>& shown)
{
    if (!mayCheckAfterKeypad())
        return fail(Cause::Calibration, Tr::tr("No check has been made just now."));
    Plan plan = verification.plan();
    plan.isAtKeypad = true;
    plan.misses.clear();
    // What an instrument showed was true of its moment only.
    if (plan.instrument)
        plan.choices = {};
    for (qsizetype point = 0; point < std::min<qsizetype>(shown.size(), plan.points()); ++point)
        plan.choices.at(point).typed = shown[point];
    return verification.start(plan, verification.sensor());
}

Task<Result<GrabSample>> OpenDevice::takeGrabSample()
{
    if (const Result<> free = line.claims.check(device, Work::Calibration); !free)
        co_return fail(free.error());
    const Result<GrabSample> sample = co_await lackmus::takeGrabSample(device);
    co_return sample.and_then(saveGrabSample).map([&sample] { return *sample; });
}

Task<Result<SensorHistory>> OpenDevice::keep(const Logbook& logbook)
{
    // A sensor that is storing may show half an entry.
    if (m_calibrating || logbook.readFrom < m_calibratedUntil)
        return atOnce(Result<SensorHistory>());
    return archive.keep(historyOf(device, logbook));
}

Task<Result<history::Contents>> OpenDevice::ownRecords()
{
    auto identifying = m_scope.guard(device.identifyFully());
    const Result<> identified = co_await identifying;
    if (!identified && !device.profile().serialKey.isEmpty()
        && device.identity().serialNumber.isEmpty())
        co_return fail(identified.error());
    const SensorState known{.identity = device.identity()};
    const QString key = historyOf(device, known).key();
    auto searching =
        m_scope.guard(archive.search(known.identity.simulated, known.identity.serialNumber));
    const Result<history::Summaries> found = co_await searching;
    if (!found)
        co_return fail(found.error());
    QStringList keys;
    for (const history::Summary& one : found->sensors) {
        if (isKeyOf(one.sensor.key(), key))
            keys << one.sensor.key();
    }
    auto loading = m_scope.guard(archive.load(known.identity.simulated, keys));
    co_return co_await loading;
}

QStringList OpenDevice::leavingWarnings() const
{
    QStringList warnings{leavingWarning(device), forcedOutputsWarning(device, forcings.levers())};
    warnings.removeAll(QString());
    return warnings;
}

QString OpenDevice::title() const
{
    return points.size() == 1 ? printable(points.first().name) : device.title();
}

DeviceRequest OpenDevice::request() const
{
    const Place place = device.place();
    return {.baud = place.settings.baud,
            .format = place.settings.format,
            .address = place.address,
            .profileId = device.profile().id,
            .timeout = device.options().timeout,
            .order = device.options().order,
            .jBus = {},
            .readOnly = false,
            .framing = framing()};
}

} // namespace lackmus
