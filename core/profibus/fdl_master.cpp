#include "core/profibus/fdl_master.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::profibus {
namespace {

/// 33 bit times.
constexpr qsizetype idleCharacters = 3;
constexpr qsizetype usualReply = 120;
/// How long the line must be left alone before we send again.
constexpr Duration holdOff = 2 * FdlMaster::listening;
constexpr Duration latestReply = 2s;

bool isAnswerTo(const Telegram& reply, const Telegram& request)
{
    if (reply.kind == Telegram::Kind::Acknowledge)
        return !request.isStatusRequest();
    if (reply.from != request.to || reply.to != request.from)
        return false;
    if (request.isStatusRequest())
        return reply.data.isEmpty() && reply.answer() == Answer::Ok;
    return reply.data.isEmpty() || reply.fromSap == request.toSap;
}

Error disturbance(bool understood)
{
    if (understood) {
        return {Cause::OtherMaster, Tr::tr("Another master is talking on this line."),
                Tr::tr("Lackmus cannot share a PROFIBUS line, and sends nothing. Take the device "
                       "off its bus, or just listen.")};
    }
    return {Cause::OtherMaster, Tr::tr("There are bytes on this line that Lackmus cannot decode."),
            Tr::tr("It sends nothing: they may come from a master at another baud rate. If there "
                   "is none, switch the termination on, which also holds the idle line still.")};
}

} // namespace

FdlMaster::FdlMaster(Clock& clock, Link& link)
    : m_clock(clock)
    , m_link(link)
    , m_deadline(clock)
    , m_idle(clock)
    , m_scope(clock)
{
    m_settings = usualSettings;
    connect(&link, &Link::received, this, &FdlMaster::receive);
    connect(&clock, &Clock::woke, this, [this] {
        finish(fail(sleepError()));
        m_drowsyUntil = m_clock.now() + 200ms;
        m_oursUntil = m_drowsyUntil;
        m_quietAt = m_clock.now() + listening;
    });
    connect(&link, &Link::lost, this, [this] { finish(fail(m_link.downError())); });
}

Result<> FdlMaster::open(LineSettings settings)
{
    if (Result<> possible = checkSettings(settings, false); !possible)
        return possible;
    finish(fail(m_link.downError()));
    m_scanner.flush();
    m_frameCounts.clear();
    m_oursUntil.reset();
    m_settings = settings;
    m_quietAt = m_clock.now() + listening;
    return m_link.open(settings);
}

Task<Result<Telegram>> FdlMaster::ask(Telegram request, Patience patience)
{
    const int station = request.to;
    request.from = addressTowards(station);
    request.control |= control::request;
    const bool counted = !request.isStatusRequest();
    const bool count = m_frameCounts.value(station, true);
    if (counted && count)
        request.control |= control::frameCount;
    if (counted && isCounting(station))
        request.control |= control::countValid;
    Result<Telegram> reply = co_await askUntilAnswered(request, patience);
    // The checksum is a plain sum. It counts on the parity bits, of which Qt tells nothing, so on a
    // line that damages telegrams the slave must repeat its data unchanged.
    for (int copy = 1; reply && !reply->data.isEmpty() && m_clock.now() < m_doubtfulUntil; ++copy) {
        const Result<Telegram> again = co_await askUntilAnswered(request, patience);
        if (std::exchange(reply, again).value() == again.value_or(Telegram()))
            break;
        if (reply && (copy == patience.attempts || reply->data.isEmpty()))
            reply = fail(lineError(Symptom::BadChecksum, station, true));
    }
    if (!reply)
        restartCount(station);
    else if (counted)
        m_frameCounts[station] = !count;
    co_return reply;
}

Task<Result<Telegram>> FdlMaster::askUntilAnswered(Telegram request, Patience patience)
{
    std::optional<Error> telling;
    for (int attempt = 1;; ++attempt) {
        const Result<> turn = co_await awaitTurn();
        Result<Telegram> reply = turn.map([] { return Telegram(); });
        if (turn) {
            auto pending = transmit(request, patience.timeout);
            reply = co_await pending;
        }
        // If that was the late reply to the first attempt, the second one's is still to come.
        if (reply && attempt > 1)
            m_quietAt = m_clock.now() + patience.timeout + m_settings.wireTime(usualReply);
        if (reply)
            co_return reply;
        if (!telling || reply.error().cause != Cause::NoReply)
            telling = reply.error();
        if (!turn || attempt >= patience.attempts)
            co_return fail(telling.value_or(Error()));
    }
}

Task<Result<>> FdlMaster::awaitTurn()
{
    for (;;) {
        const Instant now = m_clock.now();
        if (isListenOnly())
            co_return fail(listenOnlyError());
        if (!m_link.isOpen())
            co_return fail(m_link.downError());
        if (now < m_drowsyUntil)
            co_return fail(sleepError());
        if (now < m_disturbedUntil)
            co_return fail(disturbance(now < m_otherMasterUntil));
        if (now >= m_quietAt && !m_scanner.isWaiting())
            co_return checkSettings(m_settings, true);
        auto pause = m_scope.sleep(std::clamp<Duration>(m_quietAt - now, 1ms, 100ms));
        co_await pause;
    }
}

Promise<Result<Telegram>> FdlMaster::transmit(const Telegram& request, Duration timeout)
{
    // Every byte for a station leaves through this function.
    account(m_scanner.flush());
    const QByteArray bytes = encode(request);
    const Instant starts = m_clock.now() + m_settings.wireTime(bytes.size()) + timeout;
    const PendingTelegram& pending = m_pending.emplace(PendingTelegram{
        .request = request,
        .promise = m_scope.promise<Result<Telegram>>(),
        .deadline = starts + m_settings.wireTime(request.isStatusRequest() ? 6 : usualReply),
        .latest = starts + m_settings.wireTime(longestTelegram) + settleTime,
        .earliest = m_clock.now() + m_settings.wireTime(std::min<qsizetype>(bytes.size(), 11))});
    m_deadline.startAt(pending.deadline, [this] { giveUp(); });
    m_oursUntil = pending.latest;
    m_mayEcho = QList{bytes} + m_mayEcho.mid(0, 2);
    ++m_counters.requests;
    report(Traffic::Kind::Sent, m_lastAsked = request.to, bytes);
    m_link.send(bytes);
    return pending.promise;
}

void FdlMaster::receive(const QByteArray& bytes)
{
    const Instant now = m_clock.now();
    m_quietAt = std::max(m_quietAt, now + m_settings.wireTime(idleCharacters));
    account(m_scanner.feed(bytes));
    m_idle.start(settleTime, [this] { account(m_scanner.flush()); });
    if (m_pending) {
        m_deadline.startAt(std::clamp(now + settleTime, m_pending->deadline, m_pending->latest),
                           [this] { giveUp(); });
    }
}

void FdlMaster::account(const QList<Scanner::Finding>& findings)
{
    for (const Scanner::Finding& finding : findings) {
        if (finding.kind == Scanner::Finding::Kind::Sound)
            accountTelegram(finding.telegram, finding.bytes);
        else
            accountGarbage(finding);
    }
}

void FdlMaster::accountTelegram(const Telegram& telegram, const QByteArray& bytes)
{
    if (m_mayEcho.removeOne(bytes)) {
        report(Traffic::Kind::Echo, telegram.to, bytes);
        if (m_pending)
            m_pending->symptom = std::max(m_pending->symptom, Symptom::OnlyEcho);
        return;
    }
    const bool acknowledge = telegram.kind == Telegram::Kind::Acknowledge;
    const bool reply = !telegram.isRequest() && telegram.kind != Telegram::Kind::Token;
    if (!reply)
        m_lastAsked = telegram.to;
    report(reply ? Traffic::Kind::Reply : Traffic::Kind::ForeignRequest,
           reply && !acknowledge ? telegram.from : m_lastAsked, bytes);

    const bool forUs = reply && (acknowledge || telegram.to == addressTowards(telegram.from));
    if (forUs && m_pending && m_clock.now() >= m_pending->earliest
        && isAnswerTo(telegram, m_pending->request)) {
        // A slave says that a service is not open when it has restarted, or lacks DP-V1.
        m_counters.exceptions += int(telegram.isRefusal() && telegram.answer() != Answer::SapOff);
        m_oursUntil = m_clock.now() + settleTime;
        finish(telegram);
    } else if (forUs && m_pending && !acknowledge && telegram.from == m_pending->request.to) {
        m_pending->symptom = std::max(m_pending->symptom, Symptom::WrongLength);
    } else if (forUs && m_oursUntil && m_clock.now() < *m_oursUntil + latestReply) {
        ++m_counters.dropped;
    } else {
        ++m_counters.foreign;
        disturb(true);
    }
}

void FdlMaster::accountGarbage(const Scanner::Finding& finding)
{
    using Kind = Scanner::Finding::Kind;
    Symptom symptom = finding.bytes.size() >= 3 ? Symptom::Garbled : Symptom::Silence;
    if (finding.kind == Kind::Noise) {
        m_counters.noiseBytes += finding.bytes.size();
        report(Traffic::Kind::Noise, 0, finding.bytes);
    } else {
        const bool cut = finding.kind == Kind::Cut;
        symptom = cut ? Symptom::Cut : Symptom::BadChecksum;
        report(cut ? Traffic::Kind::Cut : Traffic::Kind::Damaged, m_lastAsked, finding.bytes);
    }
    if (symptom != Symptom::Silence)
        m_doubtfulUntil = m_clock.now() + 10min;
    if (m_pending)
        m_pending->symptom = std::max(m_pending->symptom, symptom);
    else if ((!m_oursUntil || m_clock.now() > *m_oursUntil) && !isGlitch(finding.bytes))
        disturb(false);
    m_quietAt = std::max(m_quietAt, m_clock.now() + settleTime);
}

bool FdlMaster::isGlitch(const QByteArray& bytes)
{
    // A driver that switches leaves a 00 or FF. A master at another baud rate leaves many.
    constexpr qsizetype mostGlitches = 2;
    const Instant now = m_clock.now();
    m_glitches.removeIf([now](Instant time) { return time + listening < now; });
    m_glitches << QList<Instant>(std::min(bytes.size(), mostGlitches + 1), now);
    return m_glitches.size() <= mostGlitches
           && bytes.count('\0') + bytes.count('\xFF') == bytes.size();
}

void FdlMaster::disturb(bool understood)
{
    m_disturbedUntil = m_clock.now() + holdOff;
    if (understood)
        m_otherMasterUntil = m_disturbedUntil;
    finish(fail(disturbance(understood)));
}

void FdlMaster::giveUp()
{
    account(m_scanner.flush());
    if (!m_pending)
        return;
    const Symptom symptom = m_pending->symptom;
    const int station = m_pending->request.to;
    if (symptom <= Symptom::OnlyEcho) {
        ++m_counters.timeouts;
        report(Traffic::Kind::Silence, station, {});
    } else {
        ++m_counters.damaged;
    }
    finish(fail(withSuspicion(lineError(symptom, station, true), m_link)));
}

void FdlMaster::finish(Result<Telegram> result)
{
    m_deadline.stop();
    if (const auto pending = std::exchange(m_pending, std::nullopt)) {
        m_scope.defer(0us, [promise = pending->promise, result = std::move(result)] {
            promise.resolve(result);
        });
    }
}

void FdlMaster::report(Traffic::Kind kind, int station, const QByteArray& bytes)
{
    emit traffic({.time = m_clock.wallTime(),
                  .kind = kind,
                  .frame = {station},
                  .bytes = bytes,
                  .settings = m_settings,
                  .framing = Framing::Profibus});
}

} // namespace lackmus::profibus
