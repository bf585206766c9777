#include "core/commissioning/scan.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

using Kind = ScanStage::Kind;

/// The slowest that the manuals allow, and the slowest of a device as delivered.
constexpr Duration slowestReply = 570ms;
constexpr Duration slowestAsDelivered = 290ms;
/// How long the others, and a hit's name, wait for the line.
constexpr Duration longestTurn = 3s;

Failure somebodyIsTalking(bool understood)
{
    return fail(Cause::OtherMaster,
                understood ? Tr::tr("Another master is talking on this line.")
                           : Tr::tr("Something is talking on this line, perhaps another master at "
                                    "another baud rate."),
                Tr::tr("A scan would disturb it. Stop the PLC or controller, or just listen."));
}

} // namespace

QString Hit::describe() const
{
    return QStringList{Tr::tr("Identifying…"), typeName, Tr::tr("Unknown Modbus device"),
                       Tr::tr("Garbled replies: two devices on this address?"), typeName}
        .at(int(state));
}

Hit Hit::of(const Device& device, modbus::Framing framing)
{
    Hit hit{{device.place().settings, device.options().framing.value_or(framing)},
            device.address()};
    hit.adopt(device);
    return hit;
}

void Hit::adopt(const Device& device)
{
    state = State::Known;
    profile = device.sharedProfile();
    typeName = device.typeName();
    identity = device.identity();
}

DeviceRequest Hit::request() const
{
    return {.baud = dialect.settings.baud,
            .format = dialect.settings.format,
            .address = address,
            .framing = dialect.framing};
}

Scan::Scan(Connection& connection)
    : m_connection(connection)
    , m_scope(connection.clock())
{
}

Task<Result<>> Scan::run(ScanOptions options)
{
    if (m_running)
        co_return cancelled();
    if (!m_connection.link().isSerial()) {
        // Behind a gateway the line settings are not ours to choose.
        options.baud = LineSettings().baud;
        options.format = LineSettings().format;
        options.framing = m_connection.framing();
        options.thorough = options.thorough || m_connection.framing() == modbus::Framing::Tcp;
    }
    m_options = options;
    m_stages = m_connection.isProfibus() ? planStations()
                                         : planScan(options, Catalogue::current().profiles());
    m_hits.clear();
    m_outcome.reset();
    m_running = true;
    m_cancelled = m_leftSomeOut = false;
    m_leftInStage = {};
    m_started = m_connection.clock().now();
    auto searching = m_connection.isProfibus() ? listStations() : search();
    const Result<> outcome = co_await searching;
    m_lease.reset();
    m_outcome = outcome;
    m_running = false;
    emit progressed();
    co_return outcome;
}

Task<Result<>> Scan::search()
{
    if (m_stages.isEmpty())
        co_return fail(Cause::BadInput, Tr::tr("Seven data bits work with Modbus ASCII only."));
    Result<> outcome = co_await listenFirst(m_stages.first().dialect);
    while (outcome && !m_stages.isEmpty() && !isSatisfied()) {
        const ScanStage stage = m_stages.takeFirst();
        outcome = co_await sweep(stage);
        adaptPlan(stage);
    }
    if (!outcome && outcome.error().cause == Cause::Cancelled)
        co_await identifyPending();
    co_return outcome;
}

Task<Result<>> Scan::takeLine(Dialect dialect)
{
    if (m_lease)
        co_return m_lease->tune(dialect.settings, dialect.framing);
    auto pending = m_scope.guard(m_connection.borrow(dialect.settings, dialect.framing));
    const auto lease = co_await pending;
    m_lease = lease.value_or(nullptr);
    m_leasedAt = m_connection.clock().now();
    co_return lease.map([](const auto&) {});
}

Task<Result<>> Scan::listenFirst(Dialect dialect)
{
    m_doing = Tr::tr("Listening for another master…");
    emit progressed();
    const Result<> taken = co_await takeLine(dialect);
    if (!taken || m_options.insist)
        co_return taken;
    auto pending =
        m_scope.guard(modbus::Lease::listenOut(m_lease, m_connection.clock().now() + listening));
    const modbus::Lease::Heard heard = co_await pending;
    if (heard.soundsLikeTraffic())
        co_return somebodyIsTalking(heard.foreignRequests > 0);
    co_return Result<>();
}

Task<Result<>> Scan::sweep(ScanStage stage)
{
    // A receiver that overlooks parity would be found at each format.
    stage.addresses.removeIf([&](int address) {
        return std::ranges::any_of(m_hits, [&](const Hit& hit) {
            return hit.address == address
                   && hit.dialect.settings.baud == stage.dialect.settings.baud
                   && hit.dialect.framing == stage.dialect.framing
                   && (hit.state != Hit::State::Garbled || hit.dialect == stage.dialect);
        });
    });
    const Clock& clock = m_connection.clock();
    Sweep sweep(stage.addresses, timingOf(stage));
    Result<> going = co_await takeLine(stage.dialect);
    // Not every adapter has every setting.
    if (!going && m_connection.link().isOpen())
        co_return Result<>();
    while (going && sweep.next() && !isSatisfied()) {
        const int address = sweep.next().value_or(0);
        m_doing = m_connection.link().isSerial()
                      ? stage.dialect.text() + ", " + Tr::tr("Address %1").arg(address)
                      : Tr::tr("Address %1").arg(address);
        m_leftInStage = estimate(stage, sweep.remaining());
        emit progressed();
        going = m_lease->read(address, scanProbe).map([&sweep](Instant end) { sweep.sent(end); });
        if (going)
            going = co_await listenUntil(sweep, stage.dialect, false);
        const bool pending = std::ranges::count(m_hits, Hit::State::Pending, &Hit::state) > 0;
        const bool enough = pending && m_options.first;
        const bool turnIsOver =
            clock.now() > m_leasedAt + longestTurn && (pending || m_lease->isWanted());
        if (!going || (sweep.next() && !turnIsOver && !enough))
            continue;
        going = co_await listenUntil(sweep, stage.dialect, !enough || stage.kind != Kind::Hint);
        if (going)
            going = co_await identifyPending();
        if (!going || !sweep.next() || isSatisfied())
            continue;
        going = co_await takeLine(stage.dialect);
        if (going)
            going = co_await listenUntil(sweep, stage.dialect, false);
    }
    co_return going;
}

Task<Result<>> Scan::listenUntil(Sweep& sweep, Dialect dialect, bool drain)
{
    const auto until = [&] {
        return drain ? std::max(sweep.quietAt(), sweep.readyAt()) : sweep.readyAt();
    };
    while (m_connection.clock().now() < until()) {
        auto pending = m_scope.guard(modbus::Lease::listen(m_lease, until()));
        const modbus::Lease::Heard heard = co_await pending;
        if (heard.foreignRequests > 0 && !m_options.insist)
            co_return somebodyIsTalking(true);
        for (const Sweep::Answer& answer : sweep.hear(heard))
            addHit(dialect, answer);
    }
    co_return m_cancelled ? cancelled() : Result<>();
}

void Scan::addHit(const Dialect& dialect, const Sweep::Answer& answer)
{
    const auto known = std::ranges::find_if(m_hits, [&](const Hit& hit) {
        return hit.address == answer.address && hit.dialect.settings.baud == dialect.settings.baud;
    });
    const bool wanted =
        m_options.addresses.isEmpty() || m_options.addresses.contains(answer.address);
    if (!wanted
        || (known != m_hits.end() && (known->state != Hit::State::Garbled || answer.pdu.isEmpty())))
        return;
    const auto index = int(known - m_hits.begin());
    const Hit hit{dialect, answer.address,
                  answer.pdu.isEmpty() ? Hit::State::Garbled : Hit::State::Pending, answer.pdu};
    m_hits.resize(std::max<qsizetype>(m_hits.size(), index + 1));
    m_hits[index] = hit;
    emit hitChanged(index);
}

Task<Result<>> Scan::identifyPending()
{
    const bool wanted = m_lease && m_lease->isWanted();
    m_lease.reset();
    for (int index = 0; index < m_hits.size(); ++index) {
        const Hit hit = m_hits[index];
        if (hit.state != Hit::State::Pending)
            continue;
        const Candidates candidates{
            rankForReply(Catalogue::current().profiles(), hit.place(), hit.reply)};
        const Device::Options options{.address = hit.address,
                                      .timeout =
                                          std::max<Duration>(m_options.timeout.value_or(0s), 1s),
                                      .simulated = m_connection.link().isSimulated(),
                                      .line = hit.dialect.settings,
                                      .framing = hit.dialect.framing};
        auto pending = m_scope.guard(identifyFully(m_connection, candidates, options));
        const Result<DevicePointer> device = co_await pending;
        if (!device && device.error().cause == Cause::LinkDown)
            co_return fail(device.error());
        Hit& found = m_hits[index];
        if (device)
            found.adopt(**device);
        else
            found.state = device.error().cause == Cause::AddressConflict ? Hit::State::Garbled
                                                                         : Hit::State::Unknown;
        emit hitChanged(index);
    }
    auto pause = m_scope.guard(m_connection.pause(wanted ? 600ms : 0ms));
    co_await pause;
    co_return Result<>();
}

void Scan::adaptPlan(const ScanStage& done)
{
    const bool foundHere = std::ranges::count(m_hits, done.dialect, &Hit::dialect) > 0;
    const auto rest = std::ranges::find_if(m_stages, [&](const ScanStage& stage) {
        return stage.kind == Kind::Rest && stage.dialect == done.dialect;
    });
    if (foundHere && rest != m_stages.end()) {
        // Where there is one device, there are usually more.
        rest->kind = Kind::Likely;
        m_stages.move(rest - m_stages.begin(), 0);
    }
    const bool restIsNext = !m_stages.isEmpty() && m_stages.first().kind == Kind::Rest;
    if (restIsNext && (m_options.brief || (!m_hits.isEmpty() && !m_options.everything))) {
        m_stages.clear();
        m_leftSomeOut = true;
    }
}

bool Scan::isSatisfied() const
{
    return m_options.first && std::ranges::any_of(m_hits, [](const Hit& hit) {
               return hit.state != Hit::State::Pending;
           });
}

Sweep::Timing Scan::timingOf(const ScanStage& stage) const
{
    const bool glancing = stage.kind == Kind::Glance && !m_options.thorough;
    return {
        m_options.timeout.value_or(glancing ? slowestAsDelivered : slowestReply),
        stage.dialect.settings.wireTime(stage.dialect.framing == modbus::Framing::Ascii ? 15 : 7),
        m_options.thorough};
}

Duration Scan::estimate(const ScanStage& stage, qsizetype addresses) const
{
    if (m_connection.isProfibus())
        return addresses * (stationPatience() + stage.dialect.settings.wireTime(12));
    const Sweep::Timing timing = timingOf(stage);
    return timing.patience
           + addresses * (timing.reply * 8 / 7 + (timing.thorough ? timing.patience : 16ms));
}

Duration Scan::timeLeft() const
{
    const bool restCounts =
        m_options.everything
        || (!m_options.brief && m_hits.isEmpty() && m_stages.value(0).kind == Kind::Rest);
    Duration left = m_leftInStage;
    for (const ScanStage& stage : m_stages)
        left +=
            stage.kind != Kind::Rest || restCounts ? estimate(stage, stage.addresses.size()) : 0us;
    return left;
}

double Scan::progress() const
{
    const double spent = toSeconds(m_connection.clock().now() - m_started);
    return m_running ? spent / (spent + toSeconds(timeLeft()) + 1e-3) : 1;
}

} // namespace lackmus
