#include "core/workspace/coefficient_watch.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/history/record_text.h"
#include "core/workspace/claimed_work.h"
#include <QUuid>

namespace lackmus {
namespace {

using Finding = CoefficientWatch::Finding;

Finding findingFor(const Journal& journal, bool isMixed, const Consent& consent)
{
    const QString state =
        isMixed
            ? Tr::tr("The adjustment of %1 was written only in part. The device holds a mix of "
                     "old and new values, so do not rely on its reading.")
            : Tr::tr("The adjustment of %1 was written, but no reading has proved it. Check the "
                     "device in a standard, or put the old values back.");
    return {.kind = isMixed ? Finding::Kind::Mixed : Finding::Kind::Unproved,
            .text = state.arg(formatTime(journal.time)) + u' '
                    + Tr::tr("Old: %1. New: %2.")
                          .arg(journal.describe(Journal::Side::Old),
                               journal.describe(Journal::Side::New)),
            .journal = journal,
            .consent = consent};
}

std::optional<Finding> changeSince(const Record& record, const SensorState& now)
{
    const QList<Coefficients> left = record.leftInDevice();
    if (now.coefficients == Coefficients()
        || std::ranges::any_of(left, [&now](const Coefficients& one) {
               return one == Coefficients() || isSame(one, now.coefficients);
           }))
        return std::nullopt;
    const bool hasForgotten = !now.forgetting.isEmpty() && record.attempt
                              && isSame(record.attempt->before, now.coefficients);
    return Finding{
        .text =
            Tr::tr("The device's coefficients are not those of the last record, of %1. Then: %2. "
                   "Now: %3.")
                .arg(describeTime(record), advice::coefficients(left.last()),
                     advice::coefficients(now.coefficients))
            + u' '
            + (hasForgotten ? Tr::tr("It has its old ones again, as after a loss of power.")
                            : Tr::tr("It may have been adjusted, reset or replaced."))
            + u' ' + Tr::tr("Check it before you rely on it.")};
}

} // namespace

CoefficientWatch::CoefficientWatch(Device& device, Claims& claims, Archive& archive,
                                   const Monitor& monitor)
    : m_device(device)
    , m_claims(claims)
    , m_archive(archive)
    , m_scope(device.clock())
{
    connect(&monitor, &Monitor::polled, this, [this, &monitor] {
        if (!m_device.outage() && !monitor.isSparing() && m_device.clock().now() >= m_due)
            whenDone(this, look(), [](const Result<>&) {});
    });
    // A short outage may be over before the next poll ends.
    connect(&device, &Device::readingsChanged, this, [this] {
        if (m_device.outage())
            m_due = {};
    });
    connect(&device, &Device::replaced, this, [this] {
        lookSoon();
        setFinding(std::nullopt);
    });
}

void CoefficientWatch::lookSoon()
{
    ++m_looks;
    m_due = {};
}

void CoefficientWatch::setFinding(std::optional<Finding> finding)
{
    const bool isNews = finding.value_or(Finding()).text != m_finding.value_or(Finding()).text;
    m_finding = std::move(finding);
    if (isNews)
        emit changed();
}

Task<Result<>> CoefficientWatch::look()
{
    const auto* adjustable = abilityOf<Adjustable>(m_device);
    if (adjustable == nullptr || !adjustable->hasBareCoefficients(m_device)
        || !m_claims.check(m_device, Work::Calibration))
        co_return Result<>();
    const int own = ++m_looks;
    m_due = m_device.clock().now() + interval;
    Search found = co_await searchJournals();
    if (found && !*found)
        found = co_await compareWithRecord();
    if (own != m_looks)
        co_return Result<>();
    if (found)
        setFinding(found->value_or(Finding()).text == m_accepted ? std::nullopt : *found);
    else
        m_due = m_device.clock().now() + Monitor::slowInterval;
    co_return found.map([](const std::optional<Finding>&) {});
}

Task<CoefficientWatch::Search> CoefficientWatch::searchJournals()
{
    if (!m_device.profile().serialKey.isEmpty() && m_device.identity().serialNumber.isEmpty()) {
        auto identifying = m_scope.guard(m_device.identifyFully());
        const Result<> identified = co_await identifying;
        if (!identified)
            co_return fail(identified.error());
    }
    std::optional<Finding> damage;
    const QList<Result<Journal>> journals = journalsFor(m_device);
    for (const Result<Journal>& journal : journals) {
        if (!journal) {
            damage = {.kind = Finding::Kind::Unreadable,
                      .text = Tr::tr("An adjustment of this device may be unfinished, and the file "
                                     "about it cannot be read. Check the device, and delete that "
                                     "file.")
                              + u' ' + journal.error().text()};
            continue;
        }
        auto reading = m_scope.guard(m_device.prepareConsent(journal->parameters()));
        const Result<Consent> consent = co_await reading;
        if (!consent)
            co_return fail(consent.error());
        // One with other values may be about another device that has the same address.
        if (const Journal::State state = journal->stateIn({consent->held});
            state == Journal::State::Mixed || state == Journal::State::New)
            co_return Search(findingFor(*journal, state == Journal::State::Mixed, *consent));
    }
    co_return Search(damage);
}

Task<CoefficientWatch::Search> CoefficientWatch::compareWithRecord()
{
    SensorState known{.identity = m_device.identity()};
    QStringList keys{historyOf(m_device, known).key()};
    known.channel = channelsOf(m_device).value(0);
    keys << historyOf(m_device, known).key();
    auto loading = m_scope.guard(m_archive.load(known.identity.simulated, keys));
    const Result<history::Contents> kept = co_await loading;
    if (!kept || kept->sensors.isEmpty())
        co_return kept.map([](const history::Contents&) { return std::optional<Finding>(); });
    auto reading = m_scope.guard(readSensorState(m_device));
    const Result<SensorState> now = co_await reading;
    if (!now)
        co_return fail(now.error());
    for (const SensorHistory& sensor : kept->sensors) {
        if (sensor.key() == historyOf(m_device, *now).key() && !sensor.records.isEmpty())
            co_return Search(changeSince(sensor.records.first(), *now));
    }
    co_return Search();
}

Task<Result<>> CoefficientWatch::write(Journal::Side side)
{
    const Finding found = m_finding.value_or(Finding());
    if (!found.journal || !found.mayWrite(side))
        co_return fail(Cause::BadInput, Tr::tr("No unfinished adjustment is waiting for that."));
    const Result<Claim> claim = m_claims.take(m_device, Work::Restore);
    if (!claim)
        co_return unsent(claim.error());
    lookSoon();
    const Journal journal = *found.journal;
    auto writing = m_scope.guard(
        whileHolding(*claim, writeSide(m_device, *claim, journal, side, found.consent)));
    Result<> done = co_await writing;
    if (done && side == Journal::Side::Old) {
        done = dropJournal(journal);
        setFinding(std::nullopt);
    }
    if (done)
        done = co_await recordWayOut();
    const Result<> looked = co_await look();
    co_return done ? looked : done;
}

Task<Result<>> CoefficientWatch::recordWayOut()
{
    auto reading = m_scope.guard(readSensorState(m_device));
    const Result<SensorState> state = co_await reading;
    if (!state)
        co_return fail(state.error());
    CalibrationRun run;
    run.id = QUuid::createUuid().toString(QUuid::Id128);
    run.time = m_device.clock().wallTime();
    run.utc = run.time.toUTC();
    run.verdict = Verdict::Resolved;
    run.before = run.after = state->coefficients;
    run.follows = QString();
    run.proof.emplace().goesByReadings = true;
    SensorHistory sensor = historyOf(m_device, *state);
    sensor.held.reset();
    sensor.records.prepend({.id = run.id, .tag = sensor.device.tag, .attempt = run});
    auto keeping = m_scope.guard(m_archive.keep(sensor));
    const Result<SensorHistory> kept = co_await keeping;
    co_return kept.map([](const SensorHistory&) {});
}

Task<Result<>> CoefficientWatch::accept()
{
    if (m_finding && m_finding->journal && m_finding->mayKeep()) {
        const Result<> recorded = co_await recordWayOut();
        if (!recorded)
            co_return recorded;
    }
    co_return keep();
}

Result<> CoefficientWatch::keep()
{
    if (!m_finding || !m_finding->mayKeep())
        return fail(Cause::BadInput, Tr::tr("No unfinished adjustment is waiting for that."));
    if (!m_finding->journal)
        m_accepted = m_finding->text;
    else if (Result<> dropped = dropJournal(*m_finding->journal); !dropped)
        return dropped;
    lookSoon();
    setFinding(std::nullopt);
    return {};
}

QString codeOf(Finding::Kind kind)
{
    return QStringList{"mixed", "unproved", "changed", "unreadable"}.at(int(kind));
}

} // namespace lackmus
