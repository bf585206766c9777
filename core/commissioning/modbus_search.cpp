#include "core/commissioning/modbus_search.h"

#include "core/base/tr.h"
#include "core/commissioning/gateway_pace.h"

namespace lackmus {
namespace {

using Kind = ScanStage::Kind;

/// A gateway that says nothing for a missing device is commonly busy with it for a second.
constexpr Duration usualGatewayTimeout = 1100ms;
constexpr Duration longGatewayTimeout = 3s;
/// A Kobold needs 5 ms between two frames. The rest is for the adapter.
constexpr Duration leastGap = 10ms;
/// The network may delay a probe, and the line behind it may be as slow as 2400 baud.
constexpr Duration networkGap = 50ms;

Failure somebodyIsTalking(bool understood)
{
    return fail(Cause::OtherMaster,
                understood ? Tr::tr("Another master is talking on this line.")
                           : Tr::tr("Something is talking on this line, perhaps another master at "
                                    "another baud rate."),
                Tr::tr("A scan would disturb it. Stop the PLC or controller, or just listen."));
}

} // namespace

ModbusSearch::ModbusSearch(Connection& connection, const ScanOptions& options)
    : Search(connection, options)
    , m_scope(connection.clock())
{
    m_stages = planScan(options, Catalogue::current().profiles());
}

Task<Result<>> ModbusSearch::run()
{
    const Result<> outcome = co_await search();
    m_loan.reset();
    co_return outcome;
}

Task<Result<>> ModbusSearch::search()
{
    if (m_stages.isEmpty())
        co_return fail(Cause::BadInput, Tr::tr("Seven data bits work with Modbus ASCII only."));
    m_loan = std::make_unique<LineLoan>(m_connection);
    Result<> outcome = co_await listenFirst(m_stages.first().dialect);
    while (outcome && !m_stages.isEmpty() && !isSatisfied()) {
        const ScanStage stage = m_stages.takeFirst();
        outcome = co_await sweep(stage);
        adaptPlan(stage);
    }
    if (!outcome && outcome.error().cause == Cause::Cancelled)
        co_await identifyPending();
    if (outcome && !m_hasSent && m_refusedSettings)
        co_return fail(*m_refusedSettings);
    co_return outcome;
}

Task<Result<>> ModbusSearch::listenFirst(Dialect dialect)
{
    m_doing = Tr::tr("Listening for another master…");
    emit progressed();
    if (m_options.insist)
        co_return Result<>();
    const Result<modbus::Lease::Heard> heard =
        co_await m_loan->listen(dialect, LineLoan::listening);
    if (heard && heard->soundsLikeTraffic())
        co_return somebodyIsTalking(heard->foreignRequests > 0);
    co_return heard.map([](const auto&) {});
}

Task<Result<>> ModbusSearch::sweep(ScanStage stage)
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
    const Sweep::Timing timing = timingOf(stage);
    const Duration needed = 2 * (timing.patience + timing.reply);
    const Instant began = m_connection.clock().now();
    Sweep sweep(stage.addresses, stage.passes, timing);
    const qsizetype probes = sweep.remaining();
    Result<> going = co_await m_loan->take(stage.dialect, needed);
    // Not every adapter has every setting.
    if (!going && going.error().cause != Cause::LinkDown && m_connection.link().isOpen()) {
        m_refusedSettings = going.error();
        co_return Result<>();
    }
    while (going && !sweep.isDone() && !isSatisfied()) {
        // A gateway sets its own pace.
        const qsizetype sent = probes - sweep.remaining();
        m_leftInStage =
            m_connection.link().isSerial() || sent < 5
                ? estimate(stage, sweep.remaining())
                : (m_connection.clock().now() - began) / int(sent) * int(sweep.remaining());
        going = co_await probeNext(sweep, stage.dialect);
        if (!going)
            break;
        const bool pending = std::ranges::count(m_hits, Hit::State::Pending, &Hit::state) > 0;
        const bool enough = pending && m_options.first;
        if (!sweep.isDone() && !enough && !isTurnOver(pending, needed))
            continue;
        const bool wasMeasured = m_gatewayBusyTime.has_value();
        going = co_await endTurn(sweep, stage, !enough || stage.kind != Kind::Hint);
        // The probes so far came too fast for this gateway.
        const bool again = !wasMeasured && m_gatewayBusyTime > 0us;
        if (again)
            m_stages.prepend(stage);
        if (!going || again || sweep.isDone() || isSatisfied())
            break;
        going = co_await m_loan->take(stage.dialect, needed);
        if (going)
            going = co_await listenUntil(sweep, stage.dialect, false);
    }
    co_return going;
}

bool ModbusSearch::isTurnOver(bool hitWaits, Duration needed) const
{
    return (hitWaits && m_loan->isTurnOver()) || canMeasureGateway()
           || m_loan->isDue(needed + m_loan->lease()->allowance());
}

bool ModbusSearch::canMeasureGateway() const
{
    return !m_connection.link().isSerial() && !m_gatewayBusyTime && !m_gatewayReports
           && std::ranges::count(m_hits, Hit::State::Pending, &Hit::state) > 0;
}

Task<Result<>> ModbusSearch::endTurn(Sweep& sweep, ScanStage stage, bool drain)
{
    const Result<> drained = co_await listenUntil(sweep, stage.dialect, drain);
    if (!drained)
        co_return drained;
    if (canMeasureGateway()) {
        stage.addresses.removeIf(
            [this](int address) { return std::ranges::count(m_hits, address, &Hit::address) > 0; });
        const bool matters = !stage.addresses.isEmpty() && !m_options.first && !m_options.timeout;
        const int live = std::ranges::find(m_hits, Hit::State::Pending, &Hit::state)->address;
        auto measuring = m_scope.guard(
            measureBusyTime(m_connection.clock(), *m_loan, stage.dialect, live,
                            matters ? std::optional(stage.addresses.first()) : std::nullopt));
        const Result<Duration> busy = co_await measuring;
        if (!busy)
            co_return fail(busy.error());
        m_gatewayBusyTime = *busy;
    }
    co_return co_await identifyPending();
}

QString ModbusSearch::remark() const
{
    if (m_gatewayReports && m_hits.isEmpty())
        return Tr::tr("The gateway answers, but no device behind it does.");
    return m_refusedSettings.value_or(Error()).message;
}

Task<Result<>> ModbusSearch::probeNext(Sweep& sweep, Dialect dialect)
{
    const int address = sweep.nextAddress();
    const modbus::Block block = sweep.nextBlock();
    m_doing = m_connection.link().isSerial()
                  ? dialect.text() + ", " + Tr::tr("Address %1").arg(address)
                  : Tr::tr("Address %1").arg(address);
    emit progressed();
    auto sending = m_scope.guard(modbus::Lease::read(m_loan->lease(), address, block));
    const Result<Instant> end = co_await sending;
    if (!end)
        co_return fail(end.error());
    m_hasSent = true;
    sweep.sent(*end, m_loan->lease()->allowance());
    co_return co_await listenUntil(sweep, dialect, false);
}

Task<Result<>> ModbusSearch::listenUntil(Sweep& sweep, Dialect dialect, bool drain)
{
    const auto until = [&] {
        return drain ? std::max(sweep.quietAt(), sweep.readyAt()) : sweep.readyAt();
    };
    while (m_connection.clock().now() < until()) {
        auto pending = m_scope.guard(modbus::Lease::listen(m_loan->lease(), until()));
        const modbus::Lease::Heard heard = co_await pending;
        if (heard.foreignRequests > 0 && !m_options.insist)
            co_return somebodyIsTalking(true);
        for (const Sweep::Answer& answer : sweep.hear(heard, m_connection.clock().now()))
            addHit(dialect, answer);
        m_gatewayReports = m_gatewayReports || sweep.hasReports();
        if (sweep.isStuck() || !m_connection.link().isOpen())
            co_return fail(m_connection.link().downError());
    }
    co_return m_cancelled ? cancelled() : Result<>();
}

void ModbusSearch::addHit(const Dialect& dialect, const Sweep::Answer& answer)
{
    const auto known = std::ranges::find_if(m_hits, [&](const Hit& hit) {
        return hit.address == answer.address && hit.dialect.settings.baud == dialect.settings.baud;
    });
    const bool wanted =
        m_options.addresses.isEmpty() || m_options.addresses.contains(answer.address);
    if (!wanted
        || (known != m_hits.end() && (known->state != Hit::State::Garbled || answer.garbled)))
        return;
    const auto index = int(known - m_hits.begin());
    const Hit hit{.dialect = dialect,
                  .address = answer.address,
                  .state = answer.garbled ? Hit::State::Garbled : Hit::State::Pending,
                  .answer = answer};
    m_hits.resize(std::max<qsizetype>(m_hits.size(), index + 1));
    m_hits[index] = hit;
    emit hitChanged(index);
}

Task<Result<>> ModbusSearch::identifyPending()
{
    m_loan->giveBack();
    for (int index = 0; index < m_hits.size(); ++index) {
        const Hit hit = m_hits[index];
        if (hit.state != Hit::State::Pending)
            continue;
        const Candidates candidates{rankForReply(Catalogue::current().profiles(), hit.place(),
                                                 hit.answer.block, hit.answer.refused)};
        const DeviceOptions options{.address = hit.address,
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
        if (!device && device.error().isLineFault() && found.state == Hit::State::Unknown)
            found.problem = device.error().cause == Cause::NoReply
                                ? Tr::tr("Something answered once, and then no more.")
                                : device.error().message;
        emit hitChanged(index);
    }
    co_return Result<>();
}

void ModbusSearch::adaptPlan(const ScanStage& done)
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

Sweep::Timing ModbusSearch::timingOf(const ScanStage& stage) const
{
    const bool ascii = stage.dialect.framing == Framing::Ascii;
    const bool tcp = stage.dialect.framing == Framing::Tcp;
    const bool serial = m_connection.link().isSerial();
    const LineSettings& line = stage.dialect.settings;
    Duration patience = tcp ? usualGatewayTimeout : stage.patience;
    if (!serial && m_options.thorough)
        patience = longGatewayTimeout;
    const Duration busy = m_gatewayBusyTime.value_or(0us);
    patience = std::max(patience, busy + 300ms);
    return {.patience = m_options.timeout.value_or(patience),
            .reply = line.wireTime(ascii ? 35 : 17),
            .gap = serial ? std::max(leastGap, line.wireTime(7)) : networkGap,
            .probe = line.wireTime(ascii ? 17 : 8),
            .thorough = m_options.thorough || tcp || busy > 0us};
}

Duration ModbusSearch::estimate(const ScanStage& stage, qsizetype probes) const
{
    const Sweep::Timing timing = timingOf(stage);
    const Duration gap = timing.gap + timing.probe * (stage.passes - 1) / 3;
    return timing.patience
           + probes * (timing.probe + (timing.thorough ? timing.patience + timing.reply : gap));
}

Duration ModbusSearch::timeFor(const ScanStage& stage) const
{
    return estimate(stage, stage.addresses.size() * (timingOf(stage).thorough ? 1 : stage.passes));
}

} // namespace lackmus
