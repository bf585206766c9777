#include "core/commissioning/line_check.h"

#include "core/base/tr.h"
#include "core/commissioning/line_loan.h"
#include "core/commissioning/line_sample.h"
#include "core/device/register_plan.h"

namespace lackmus {
namespace {

using Outcome = LineEvidence::Sample::Outcome;

constexpr int sampleCount = LineEvidence::mostSamples;
/// Longer than any timeout, so that a slow device is told from a silent one.
constexpr Duration checkPatience = 2s;
/// Any device answers this, if only with an exception.
constexpr modbus::Block firstRegister{QModbusDataUnit::HoldingRegisters, 0, 1};

/// The longest read that the device is sure to answer.
modbus::Block longestSafeRead(const Device& device)
{
    Parameters safe = device.parameters();
    safe.removeIf([](const Parameter* parameter) {
        return parameter->optional || parameter->access == Access::Secret;
    });
    modbus::Block longest;
    // Beyond 60 registers a check at a low baud rate would take too long.
    for (const RegisterRead& planned :
         planReads(safe, safe, std::min(device.profile().mostRead, 60))) {
        if (planned.block.count > longest.count && planned.block.count <= device.profile().mostRead)
            longest = {planned.block.table, device.wireAddress(*planned.parameters.first()),
                       planned.block.count};
    }
    return longest;
}

/// The blocks of the short and the long reads.
std::array<modbus::Block, 2> blocksFor(const modbus::Block& longest)
{
    if (longest.count == 0)
        return {firstRegister, firstRegister};
    return {modbus::Block{longest.table, longest.start, std::min(longest.count, 2)}, longest};
}

Dialect expectedDialect(const Connection& connection, const DeviceRequest& request)
{
    const Catalogue catalogue = Catalogue::current();
    LineSettings usual;
    for (const ProfilePointer& profile :
         connection.link().isSerial() ? catalogue.profiles() : QList<ProfilePointer>()) {
        if (profile->id == request.profileId
            || (request.profileId.isEmpty() && request.address == profile->address
                && profile->address != 1))
            usual = profile->line;
    }
    return {{request.baud.value_or(usual.baud), request.format.value_or(usual.format)},
            request.framing.value_or(connection.framing())};
}

/// One run of the check.
class LineCheck
{
public:
    LineCheck(Connection& connection, CheckOptions options, Progress progress)
        : m_connection(connection)
        , m_options(std::move(options))
        , m_progress(std::move(progress))
        , m_loan(connection)
        , m_evidence{.asked = expectedDialect(connection, m_options.request),
                     .askedAddress = m_options.request.address,
                     .settingsGiven = m_options.request.baud || m_options.request.format,
                     .network = !connection.link().isSerial()}
    {
    }

    Task<Result<LineEvidence>> run();

private:
    /// False if the user wants it stopped.
    bool tell(const QString& doing, double done);
    Task<Result<>> beginAtExpectedPlace();
    Task<Result<>> lookAround();
    Task<Result<>> search(ScanOptions options, double from, double to, Duration longest);
    Task<modbus::Block> askDevice(Hit hit);
    Task<Result<>> takeSamples(Hit hit, modbus::Block longest);

    Connection& m_connection;
    CheckOptions m_options;
    Progress m_progress;
    LineLoan m_loan;
    LineEvidence m_evidence;
    double m_done = 0;
};

bool LineCheck::tell(const QString& doing, double done)
{
    m_evidence.doing = doing;
    m_done = done;
    if (m_progress && !m_progress(done))
        return false;
    if (m_options.watch)
        m_options.watch(m_evidence);
    return true;
}

Task<Result<LineEvidence>> LineCheck::run()
{
    Result<> going = co_await beginAtExpectedPlace();
    m_loan.giveBack();
    if (going && m_evidence.sent && !m_evidence.tested)
        going = co_await lookAround();
    if (const auto hit = m_evidence.tested; going && hit) {
        tell(Tr::tr("Identifying…"), std::max(m_done, 0.15));
        const modbus::Block longest = co_await askDevice(*hit);
        going = co_await takeSamples(m_evidence.tested.value_or(*hit), longest);
    }
    m_evidence.doing.clear();
    m_evidence.suspicion = m_connection.link().suspicion();
    co_return going.map([this] { return m_evidence; });
}

/// Listens, and asks once where the user expects the device.
Task<Result<>> LineCheck::beginAtExpectedPlace()
{
    tell(Tr::tr("Listening for another master…"), 0);
    const Result<modbus::Lease::Heard> idle =
        co_await m_loan.listen(m_evidence.asked, 2 * LineLoan::listening);
    if (!idle)
        co_return fail(idle.error());
    m_evidence.listened = true;
    m_evidence.traffic = idle->soundsLikeTraffic();
    m_evidence.foreignRequests = idle->foreignRequests;
    m_evidence.idleBytes = idle->strayBytes;
    if (m_evidence.traffic && !m_options.insist)
        co_return Result<>();
    const Hit expected{.dialect = m_evidence.asked,
                       .address = m_evidence.askedAddress.value_or(1),
                       .state = Hit::State::Unknown};
    if (!tell(Tr::tr("Address %1").arg(expected.address), 0.05))
        co_return cancelled();
    m_evidence.sent = true;
    const SampleRequest request{.dialect = expected.dialect,
                                .address = expected.address,
                                .block = firstRegister,
                                .patience = m_evidence.askedAddress ? checkPatience : 100ms};
    const auto sample = co_await takeSample(m_connection, m_loan, request);
    if (!sample)
        co_return fail(sample.error());
    m_evidence.first = *sample;
    m_evidence.echo = sample->echoed;
    if (m_evidence.askedAddress && sample->outcome != Outcome::Silent)
        m_evidence.tested = expected;
    co_return Result<>();
}

/// First the expected address at any setting, and then any address at the expected setting.
Task<Result<>> LineCheck::lookAround()
{
    // A gateway may take minutes over all addresses, which would only tell whether others answer.
    constexpr Duration longestBehindGateway = 15s;
    const auto address = m_evidence.askedAddress;
    ScanOptions options{.recent = {{m_evidence.asked, address.value_or(1)}}};
    if (address)
        options.addresses = {*address};
    const Result<> searched = co_await search(options, 0.1, address ? 0.65 : 0.9, Duration::max());
    if (!searched || m_evidence.tested || !address)
        co_return searched;
    ScanOptions here{.baud = m_evidence.asked.settings.baud,
                     .format = m_evidence.asked.settings.format,
                     .framing = m_evidence.asked.framing};
    // A quick sweep could leave a gateway with a queue for minutes.
    if (m_evidence.network && here.framing != Framing::Tcp) {
        here.thorough = true;
        here.timeout = 600ms;
    }
    co_return co_await search(here, 0.65, 0.9,
                              m_evidence.network ? longestBehindGateway : Duration::max());
}

Task<Result<>> LineCheck::search(ScanOptions options, double from, double to, Duration longest)
{
    options.first = options.brief = options.insist = true;
    Scan scan(m_connection);
    const Instant began = m_connection.clock().now();
    bool stopped = false;
    QObject::connect(&scan, &Scan::progressed, &scan, [&] {
        if (!scan.isRunning())
            return;
        const Duration spent = m_connection.clock().now() - began;
        const double done = std::clamp(toSeconds(spent) / toSeconds(longest), scan.progress(), 1.0);
        stopped = stopped || !tell(scan.doing(), from + done * (to - from));
        if (stopped || spent > longest)
            scan.cancel();
    });
    const Result<> outcome = co_await scan.run(options);
    if (!outcome && (stopped || outcome.error().cause != Cause::Cancelled))
        co_return outcome;
    if (!scan.hits().isEmpty())
        m_evidence.tested = scan.hits().first();
    co_return Result<>();
}

/// Reads its own counters, and gives the longest read that it is sure to answer.
Task<modbus::Block> LineCheck::askDevice(Hit hit)
{
    const Catalogue catalogue = Catalogue::current();
    const QString& profileId = m_options.request.profileId;
    const Candidates candidates{catalogue.named(profileId).value_or(catalogue.profiles()),
                                !profileId.isEmpty()};
    const DeviceOptions place{.address = hit.address,
                              .timeout = checkPatience,
                              .simulated = m_connection.link().isSimulated(),
                              .line = hit.dialect.settings,
                              .framing = hit.dialect.framing};
    const Result<DevicePointer> found = co_await identifyFully(m_connection, candidates, place);
    if (!found)
        co_return modbus::Block();
    Device& device = **found;
    m_evidence.tested = Hit::of(device, hit.dialect.framing);

    const Parameters counters = device.parameters(device.profile().lineCounterKeys
                                                  + QStringList{device.profile().terminationKey});
    const Snapshot read = co_await device.read(counters);
    for (const Reading& reading : read.readings) {
        if (reading.quality == Quality::Good)
            m_evidence.deviceCounters << reading;
    }
    if (const auto state = read[device.profile().terminationKey].number())
        m_evidence.terminated = *state != 0;
    co_return longestSafeRead(device);
}

Task<Result<>> LineCheck::takeSamples(Hit hit, modbus::Block longest)
{
    m_evidence.longRegisters = longest.count;
    const std::array blocks = blocksFor(longest);
    const double before = m_done;
    const Duration pace = hit.profile ? hit.profile->timing.pace : 0us;
    for (int index = 0; index < sampleCount; ++index) {
        if (!tell(Tr::tr("Request %1 of %2").arg(index + 1).arg(sampleCount),
                  before + (1 - before) * index / sampleCount))
            co_return cancelled();
        const SampleRequest request{
            .dialect = hit.dialect,
            .address = hit.address,
            .block = blocks.at(size_t(index % 2)),
            .patience = std::min(checkPatience,
                                 2 * m_evidence.medianResponse().value_or(checkPatience) + 300ms),
            .linger = std::max<Duration>(pace, index < 4 ? 600ms : 0ms),
            .pace = pace};
        auto sample = co_await takeSample(m_connection, m_loan, request);
        if (!sample)
            co_return fail(sample.error());
        sample->isLong = longest.count > 0 && index % 2 == 1;
        m_evidence.echo = m_evidence.echo || sample->echoed;
        m_evidence.samples << *sample;
        // A slow device has shown that by now, and so has one that never answers as it should.
        if (index >= 7
            && (m_evidence.medianResponse().value_or(0s) > 1s
                || m_evidence.count(Outcome::Misfit) > index))
            break;
    }
    co_return Result<>();
}

} // namespace

qsizetype LineEvidence::count(Outcome outcome, std::optional<bool> isLong) const
{
    return std::ranges::count_if(samples, [&](const Sample& sample) {
        return sample.outcome == outcome && isLong.value_or(sample.isLong) == sample.isLong;
    });
}

double LineEvidence::errorRate() const
{
    return samples.isEmpty() ? 0 : 1 - double(count(Outcome::Good)) / double(samples.size());
}

std::optional<Duration> LineEvidence::medianResponse() const
{
    QList<Duration> times;
    for (const Sample& sample : samples) {
        if (sample.outcome == Outcome::Good)
            times << sample.responseTime;
    }
    std::ranges::sort(times);
    return times.isEmpty() ? std::nullopt : std::optional(times[times.size() / 2]);
}

Task<Result<LineEvidence>> checkLine(Connection& connection, CheckOptions options,
                                     Progress progress)
{
    if (!connection.protocol().lendsLine)
        co_return fail(modbusOnlyError());
    if (const Result<> allowed = connection.mayDisturb(); !allowed)
        co_return fail(allowed.error());
    LineCheck check(connection, std::move(options), std::move(progress));
    co_return co_await check.run();
}

} // namespace lackmus
