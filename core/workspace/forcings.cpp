#include "core/workspace/forcings.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/command.h"
#include "core/device/device_files.h"
#include "core/workspace/claimed_work.h"

namespace lackmus {
namespace {

using EntryState = Forcings::Entry::State;

/// The writes change the forced values, and must not take that for somebody else's doing.
Consent withoutForced(Consent consent, const Forcing& forcing)
{
    consent.held.removeIf([forced = forcing.parameters()](const Reading& held) {
        return forced.contains(held.parameter) || !held.parameter->isStored();
    });
    return consent;
}

Failure notForced()
{
    return fail(Cause::ValueChanged, Tr::tr("The output is no longer forced."));
}

} // namespace

QString Forcings::Entry::text() const
{
    const QString title = printable(note.forcing.title.get());
    switch (state) {
    case State::Starting:
        return Tr::tr("%1: being sent…").arg(title);
    case State::Active:
        return Tr::tr("%1, until %2.").arg(title, note.until.time().toString(u"HH:mm:ss"));
    case State::Releasing:
        return problem.isEmpty() ? Tr::tr("%1: being released…").arg(title)
                                 : Tr::tr("%1: not released.").arg(title) + u' ' + problem;
    case State::Doubted:
        break;
    }
    return (note.mustAsk
                ? Tr::tr("%1: somebody else has changed this since, and the output is still "
                         "forced. Release it if nobody is working on it.")
                : Tr::tr(
                      "%1: Lackmus has left this on a device at this address, but this one has "
                      "other settings or is on another port. Release it if it is the same device."))
        .arg(title);
}

Forcings::Forcings(Device& device, const Link& link, Claims& claims, const Monitor& monitor,
                   std::function<bool()> isChecking)
    : m_device(device)
    , m_link(link)
    , m_claims(claims)
    , m_isChecking(std::move(isChecking))
    , m_wakeLock(device.clock())
    , m_timer(device.clock())
    , m_scope(device.clock())
{
    // A sleeping computer would release nothing on time.
    connect(this, &Forcings::changed, this, [this] {
        m_wakeLock.hold(std::ranges::any_of(
            m_entries, [](const Entry& entry) { return entry.state != Entry::State::Doubted; }));
    });
    connect(&monitor, &Monitor::polled, this, [this] {
        // The adapter may have been plugged into another line meanwhile.
        if (m_device.outage())
            m_hasSearched = false;
        else if (!m_hasSearched)
            whenDone(this, recover(), [](const Result<>&) {});
    });
    connect(&device, &Device::replaced, this, [this] {
        m_hasSearched = false;
        for (const Entry& entry : std::exchange(m_entries, {}))
            tell(Tr::tr("%1: not released, because another device answers now. Lackmus releases it "
                        "when it meets the first one again.")
                     .arg(printable(entry.note.forcing.title.get())));
    });
}

const Forcings::Entry* Forcings::entryFor(const Parameter* lever) const
{
    const qsizetype index = levers().indexOf(lever);
    return index < 0 ? nullptr : &m_entries[index];
}

Forcings::Entry* Forcings::find(const Parameter* lever)
{
    const qsizetype index = levers().indexOf(lever);
    return index < 0 ? nullptr : &m_entries[index];
}

Parameters Forcings::levers() const
{
    Parameters all;
    for (const Entry& entry : m_entries)
        all << entry.note.forcing.lever();
    return all;
}

void Forcings::tell(const QString& news)
{
    m_news.removeAll(news);
    m_news << news;
    emit told(news);
    emit changed();
}

void Forcings::dismissNews()
{
    m_news.clear();
    emit changed();
}

Task<Result<>> Forcings::begin(Forcing forcing, Duration length, Consent consent)
{
    if (m_device.line().isReadOnly())
        co_return fail(readOnlyError());
    auto checking = m_scope.guard(expectAsAgreed(m_device, consent));
    const Result<> agreed = co_await checking;
    if (!agreed)
        co_return agreed;
    const Parameter* lever = forcing.lever();
    if (const Entry* other = entryFor(lever))
        co_return fail(Cause::Claimed, other->text(), Tr::tr("Release that first."));
    m_news.clear();
    m_entries.append({.note = noteFor(m_device, forcing, consent, m_link.name()),
                      .consent = withoutForced(consent, forcing)});
    m_entries.last().note.until = m_device.clock().wallTime().addMSecs(length / 1ms);
    if (const Result<> saved = saveNote(m_entries.last().note); !saved) {
        m_entries.removeLast();
        co_return unsent(saved.error());
    }
    m_entries.last().lock = lockOn(m_entries.last().note.path);
    co_return co_await apply(lever, length);
}

Task<Result<>> Forcings::change(Forcing forcing, Duration length)
{
    const Parameter* lever = forcing.lever();
    Entry* entry = find(lever);
    if (entry == nullptr || entry->state != EntryState::Active)
        co_return notForced();
    ForcingNote note = entry->note;
    note.forcing = forcing;
    note.forcing.earlier = entry->note.forcing.on;
    if (const Result<> saved = saveNote(note); !saved)
        co_return unsent(saved.error());
    entry->note = note;
    co_return co_await apply(lever, length);
}

Task<Result<>> Forcings::apply(const Parameter* lever, Duration length)
{
    find(lever)->state = EntryState::Starting;
    find(lever)->isBusy = true;
    const Entry started = *find(lever);
    emit changed();
    const Result<Claim> claim = m_claims.take(m_device, Work::Forcing);
    Result<> done = claim ? Result<>() : unsent(claim.error());
    if (claim) {
        auto writing = m_scope.guard(whileHolding(
            *claim, writeSteps(m_device, *claim, started.note.forcing.on, started.consent)));
        done = co_await writing;
    }
    Entry* entry = find(lever);
    if (entry == nullptr)
        co_return deviceChanged();
    entry->isBusy = false;
    if (!done) {
        co_await takeBack(lever, false);
        co_return done;
    }
    // A note that still names the earlier level only releases that too.
    if (!std::exchange(entry->note.forcing.earlier, {}).isEmpty())
        static_cast<void>(saveNote(entry->note));
    entry->state = EntryState::Active;
    entry->end = m_device.clock().now() + length;
    entry->note.until = m_device.clock().wallTime().addMSecs(length / 1ms);
    m_timer.start(std::min(length, lookInterval), [this] { tick(); });
    emit changed();
    co_return done;
}

Result<> Forcings::extend(const Parameter* lever, Duration more)
{
    Entry* entry = find(lever);
    if (entry == nullptr || entry->state != EntryState::Active)
        return notForced();
    const Instant now = m_device.clock().now();
    const Duration length = std::min(std::max(entry->end, now) - now + more, Forcing::longest);
    entry->end = now + length;
    entry->note.until = m_device.clock().wallTime().addMSecs(length / 1ms);
    emit changed();
    return {};
}

void Forcings::tick()
{
    const Clock& clock = m_device.clock();
    Duration pause = lookInterval;
    for (const Parameter* lever : levers()) {
        Entry* entry = find(lever);
        if (entry == nullptr || entry->isBusy)
            continue;
        if (entry->state == EntryState::Doubted) {
            whenDone(this, look(lever), [](bool) {});
            continue;
        }
        // The steady clock may stand still while the laptop sleeps.
        const Duration left = std::min<Duration>(
            entry->end - clock.now(),
            std::chrono::milliseconds(clock.wallTime().msecsTo(entry->note.until)));
        const bool mayOverrun =
            entry->note.forcing.isHold && m_isChecking() && -left < longestOverrun;
        if (entry->state == EntryState::Active && (left > 0s || mayOverrun)) {
            pause = left > 0s ? std::clamp<Duration>(left, 10ms, pause) : pause;
            whenDone(this, look(lever), [](bool) {});
            continue;
        }
        if (entry->state == EntryState::Active)
            entry->ending = Tr::tr("%1: released, because its time was up.");
        whenDone(this, takeBack(lever, false), [](const Result<>&) {});
    }
    if (!m_entries.isEmpty())
        m_timer.start(pause, [this] { tick(); });
}

Task<bool> Forcings::look(const Parameter* lever)
{
    const Parameters wanted = find(lever)->note.forcing.parameters();
    const Forcing asked = find(lever)->note.forcing;
    auto reading = m_scope.guard(m_device.read(wanted, Priority::Background));
    const Snapshot now = co_await reading;
    Entry* entry = find(lever);
    if (now.error || entry == nullptr || entry->isBusy
        || entry->note.forcing.title.english != asked.title.english)
        co_return false;
    const ForcingState found = stateOf(m_device, asked);
    if (entry->state == EntryState::Active && found != ForcingState::InEffect)
        entry->ending = Tr::tr("%1: this has ended early. Another master or the keypad has changed "
                               "it, or the device has restarted.");
    else if (entry->state != EntryState::Doubted || found != ForcingState::Gone)
        co_return false;
    co_await takeBack(lever, false);
    co_return true;
}

Task<Result<Forcings::Release>> Forcings::writeRelease(Entry entry, bool insists)
{
    const ForcingNote& note = entry.note;
    const Parameters shown = note.forcing.parameters() + note.markedIn(m_device.profile());
    auto reading = m_scope.guard(m_device.prepareConsent(shown));
    const Result<Consent> consent = co_await reading;
    if (!consent)
        co_return fail(consent.error());
    const bool isElsewhere = !entry.isOwn() && !note.port.isEmpty() && note.port != m_link.name();
    if (!insists && (isElsewhere || !note.fits(m_device)))
        co_return Release::OtherDevice;
    // What could not be read may still be forced.
    if (const Reading lever = m_device.readings().decoded(*note.forcing.lever());
        lever.raw.isEmpty())
        co_return fail(Cause::NoSuchRegister, lever.reason + u'.');
    const ForcingState found = stateOf(m_device, note.forcing);
    if (!insists && found != ForcingState::Gone
        && (found == ForcingState::TakenOver || note.mustAsk))
        co_return Release::TakenOver;
    const Release outcome = found == ForcingState::Gone ? Release::NothingInEffect : Release::Done;
    const QList<Forcing::Step> steps = stepsToRelease(m_device, note.forcing);
    if (steps.isEmpty())
        co_return outcome;
    const Result<Claim> claim = m_device.line().isReadOnly()
                                    ? fail(readOnlyError())
                                    : m_claims.take(m_device, Work::Forcing);
    if (!claim)
        co_return fail(claim.error());
    auto writing = m_scope.guard(whileHolding(
        *claim, writeSteps(m_device, *claim, steps, withoutForced(*consent, note.forcing))));
    const Result<> written = co_await writing;
    co_return written.map([outcome] { return outcome; });
}

void Forcings::conclude(const Parameter* lever, Release release)
{
    Entry& entry = *find(lever);
    entry.problem.clear();
    if (release == Release::TakenOver
        || (release == Release::OtherDevice
            && stateOf(m_device, entry.note.forcing) != ForcingState::Gone)) {
        entry.state = EntryState::Doubted;
        entry.ending.clear();
        // Without that, the next run goes by what it finds.
        if (release == Release::TakenOver && !std::exchange(entry.note.mustAsk, true))
            static_cast<void>(saveNote(entry.note));
        return;
    }
    const Entry ended = m_entries.takeAt(levers().indexOf(lever));
    QString news = ended.ending;
    if (release == Release::OtherDevice) {
        news = Tr::tr("%1: not in effect here, but this may be another device. Lackmus releases it "
                      "when it meets the first one again.");
    } else {
        // One that cannot be deleted finds nothing to do next time.
        static_cast<void>(deleteFile(ended.note.path));
        if (release == Release::NothingInEffect && !ended.isOwn())
            news =
                Tr::tr("%1: Lackmus had left this behind, and it is not in effect on this device.");
    }
    if (!news.isEmpty())
        tell(news.arg(printable(ended.note.forcing.title.get())));
}

Task<Result<>> Forcings::takeBack(const Parameter* lever, bool insists)
{
    while (find(lever) != nullptr && find(lever)->isBusy) {
        auto pause = m_scope.sleep(50ms);
        co_await pause;
    }
    if (find(lever) == nullptr)
        co_return Result<>();
    find(lever)->state = EntryState::Releasing;
    find(lever)->isBusy = true;
    const Entry started = *find(lever);
    emit changed();
    const Result<Release> release = co_await writeRelease(started, insists);
    Entry* entry = find(lever);
    if (entry == nullptr)
        co_return deviceChanged();
    entry->isBusy = false;
    if (release) {
        conclude(lever, *release);
    } else {
        entry->problem = release.error().text();
        if (entry->ending.isEmpty())
            entry->ending = Tr::tr("%1: released now.");
    }
    if (!m_entries.isEmpty())
        m_timer.start(lookInterval, [this] { tick(); });
    emit changed();
    entry = find(lever);
    co_return entry == nullptr ? Result<>() : fail(Cause::Unconfirmed, entry->text());
}

Task<Result<>> Forcings::release(const Parameter* lever)
{
    return takeBack(lever, false);
}

Task<Result<>> Forcings::releaseAnyway(const Parameter* lever)
{
    return takeBack(lever, true);
}

Task<Result<>> Forcings::releaseAll()
{
    Result<> all;
    const Parameters forced = levers();
    for (const Parameter* lever : forced) {
        const Result<> released = co_await takeBack(lever, false);
        all = all ? released : all;
    }
    co_return all;
}

QString Forcings::adviceIfLeft()
{
    return Tr::tr("It may stay in effect until Lackmus is connected to this device again. Look at "
                  "the device.");
}

void Forcings::adopt(const QString& path)
{
    const Result<ForcingNote> note = loadNote(path, m_device.profile());
    if (!note) {
        tell(Tr::tr("Lackmus may have left an output of this device forced, and the file about it "
                    "cannot be read. Check the outputs, and delete that file.")
             + u' ' + note.error().text());
        return;
    }
    if (entryFor(note->forcing.lever()) != nullptr)
        return;
    if (const std::shared_ptr<QLockFile> lock = lockOn(path))
        m_entries.append(
            {.note = *note,
             .state = EntryState::Releasing,
             .ending = Tr::tr("%1: Lackmus had left this behind, and has released it now."),
             .lock = lock});
    else
        tell(Tr::tr("%1: another run of Lackmus has set this, and will release it.")
                 .arg(printable(note->forcing.title.get())));
}

Task<Result<>> Forcings::recover()
{
    m_hasSearched = true;
    if (!mayHaveNotes(m_device))
        co_return Result<>();
    auto identifying = m_scope.guard(m_device.identifyFully());
    Result<> all = co_await identifying;
    m_hasSearched = all.has_value();
    const Parameters known = levers();
    for (const QString& path : all ? notePathsFor(m_device) : QStringList())
        adopt(path);
    const Parameters found = levers();
    for (const Parameter* lever : found) {
        if (known.contains(lever))
            continue;
        const Result<> released = co_await takeBack(lever, false);
        all = all ? released : all;
    }
    co_return all;
}

} // namespace lackmus
