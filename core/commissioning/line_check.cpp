#include "core/commissioning/line_check.h"

namespace lackmus {
namespace {

using modbus::Lease;
using Outcome = LineEvidence::Sample::Outcome;

constexpr int sampleCount = 32;
/// Longer than any timeout, so that a slow device is told from a silent one.
constexpr Duration checkPatience = 2s;

LineEvidence::Sample judge(const Lease::Heard& heard, int address, qsizetype replySize,
                           Duration replyTime, Instant sent)
{
    LineEvidence::Sample sample{.echoed = heard.echoes > 0};
    const auto replies = std::ranges::count(heard.replies, address, &modbus::Frame::unit);
    if (replies == 0) {
        sample.outcome = heard.strayBytes >= std::min<qsizetype>(replySize - 3, 4)
                             ? Outcome::Damaged
                             : Outcome::Silent;
        return sample;
    }
    // Two devices may both be heard, or one of them whole and the other in ruins.
    sample.outcome =
        replies > 1 || heard.strayBytes >= replySize ? Outcome::Doubled : Outcome::Good;
    sample.noiseBytes = sample.outcome == Outcome::Good ? heard.strayBytes : 0;
    // The reply is the longest run of chunks that no quiet spell divides.
    qsizetype bytes = 0;
    for (qsizetype index = 0; index < heard.chunks.size() && bytes < replySize; ++index) {
        const auto& [time, size] = heard.chunks[index];
        const Duration pause = index > 0 ? time - heard.chunks[index - 1].first : Duration::max();
        if (sample.echoed && bytes == 0 && time < sent + replyTime)
            continue;
        const bool continues = bytes > 0 && pause < 5 * Lease::quiet;
        sample.longestPause = continues && bytes > 2 ? std::max(sample.longestPause, pause) : 0us;
        bytes = (continues ? bytes : 0) + size;
        sample.responseTime = std::max(time - sent - replyTime, 0us);
    }
    return sample;
}

/// One read. After the reply it listens on for `linger`, where a second device would answer.
Task<Result<LineEvidence::Sample>> takeSample(Connection& connection, std::shared_ptr<Lease> lease,
                                              Hit hit, modbus::Block block, Duration patience,
                                              Duration linger)
{
    const Result<Instant> sent = lease->read(hit.address, block);
    if (!sent)
        co_return fail(sent.error());
    const qsizetype size = lease->replySize(block.count);
    const Duration wire = hit.dialect.settings.wireTime(size);
    Lease::Heard heard;
    while (heard.replies.isEmpty() && heard.strayBytes < size - 3
           && connection.clock().now() < *sent + wire + patience) {
        const Lease::Heard more = co_await Lease::listen(lease, *sent + wire + patience);
        heard += more;
    }
    const Lease::Heard after = co_await Lease::listenOut(lease, *sent + linger);
    heard += after;
    const bool refused =
        !heard.replies.isEmpty() && modbus::toResponse(heard.replies.first().pdu).isException();
    const qsizetype expected = refused ? lease->replySize(0) : size;
    co_return judge(heard, hit.address, expected, hit.dialect.settings.wireTime(expected), *sent);
}

/// Listens, and asks once where the user expects the device.
Task<Result<>> beginAtExpectedPlace(Connection& connection, CheckOptions options,
                                    LineEvidence& evidence)
{
    const auto lease = co_await connection.borrow(evidence.asked.settings, evidence.asked.framing);
    if (!lease)
        co_return fail(lease.error());
    const Lease::Heard idle =
        co_await Lease::listenOut(*lease, connection.clock().now() + 2 * Scan::listening);
    evidence.traffic = idle.soundsLikeTraffic();
    evidence.foreignRequests = idle.foreignRequests;
    evidence.idleBytes = idle.strayBytes;
    if (evidence.traffic && !options.insist)
        co_return Result<>();
    evidence.sent = true;
    const Hit expected{evidence.asked, evidence.askedAddress.value_or(1), Hit::State::Unknown};
    const Duration patience = evidence.askedAddress ? checkPatience : 100ms;
    const auto sample = co_await takeSample(connection, *lease, expected, scanProbe, patience, 0us);
    if (!sample)
        co_return fail(sample.error());
    evidence.echo = sample->echoed;
    if (evidence.askedAddress && sample->outcome != Outcome::Silent)
        evidence.tested = expected;
    co_return Result<>();
}

Task<Result<std::optional<Hit>>> firstHit(Connection& connection, ScanOptions options, GoOn goOn)
{
    options.first = options.brief = options.insist = true;
    Scan scan(connection);
    QObject::connect(&scan, &Scan::progressed, &scan, [&scan, &goOn] {
        if (!goOn(scan.progress()))
            scan.cancel();
    });
    const Result<> outcome = co_await scan.run(options);
    co_return outcome.map([&scan] {
        return scan.hits().isEmpty() ? std::nullopt : std::optional(scan.hits().first());
    });
}

/// First the expected address at any setting, and then any address at the expected setting.
Task<Result<std::optional<Hit>>> lookAround(Connection& connection, LineEvidence evidence,
                                            GoOn goOn)
{
    ScanOptions options{.recent = {{evidence.asked, evidence.askedAddress.value_or(1)}}};
    if (evidence.askedAddress)
        options.addresses = {*evidence.askedAddress};
    const GoOn firstPart = partOf(goOn, 0, evidence.askedAddress ? 0.7 : 1);
    auto found = co_await firstHit(connection, options, firstPart);
    if (!found || *found || !evidence.askedAddress)
        co_return found;
    const ScanOptions here{.baud = evidence.asked.settings.baud,
                           .format = evidence.asked.settings.format,
                           .framing = evidence.asked.framing};
    const GoOn secondPart = partOf(goOn, 0.7, 1);
    co_return co_await firstHit(connection, here, secondPart);
}

/// The longest read that the device is sure to answer, and its own counters.
Task<modbus::Block> askDevice(Connection& connection, CheckOptions options, LineEvidence& evidence,
                              Hit hit)
{
    const Catalogue catalogue = Catalogue::current();
    const Candidates candidates{
        catalogue.named(options.request.profileId).value_or(catalogue.profiles()),
        !options.request.profileId.isEmpty()};
    const Device::Options place{.address = hit.address,
                                .timeout = checkPatience,
                                .simulated = connection.link().isSimulated(),
                                .line = hit.dialect.settings,
                                .framing = hit.dialect.framing};
    const Result<DevicePointer> found = co_await identifyFully(connection, candidates, place);
    if (!found)
        co_return modbus::Block();
    Device& device = **found;
    evidence.tested = Hit::of(device, hit.dialect.framing);

    const Parameters counters = device.parameters(device.profile().lineCounterKeys
                                                  + QStringList{device.profile().terminationKey});
    const Snapshot read = co_await device.read(counters);
    for (const Reading& reading : read.readings) {
        if (reading.quality == Quality::Good)
            evidence.deviceCounters << reading;
    }
    if (const auto state = read[device.profile().terminationKey].number())
        evidence.terminated = *state != 0;

    Parameters safe = device.parameters();
    safe.removeIf([](const Parameter* parameter) {
        return parameter->optional || parameter->access == Access::Secret;
    });
    modbus::Block longest;
    // Beyond 60 registers a check at a low baud rate would take too long.
    for (const PlannedRead& planned :
         planReads(safe, safe, std::min(device.profile().mostRead, 60))) {
        if (planned.block.count > longest.count && planned.block.count <= device.profile().mostRead)
            longest = {planned.block.table, device.wireAddress(*planned.parameters.first()),
                       planned.block.count};
    }
    co_return longest;
}

/// Leaves the line to the others for `rest`, and gives it once a device of this pace is ready
/// again.
Task<Result<std::shared_ptr<Lease>>> borrowAfter(Connection& connection, Dialect dialect,
                                                 Duration rest, Duration pace)
{
    auto pause = connection.pause(rest);
    co_await pause;
    const auto lease = co_await connection.borrow(dialect.settings, dialect.framing);
    if (lease)
        co_await Lease::listenOut(*lease, connection.clock().now() + pace);
    co_return lease;
}

/// The blocks of the short and the long reads.
std::array<modbus::Block, 2> blocksFor(const modbus::Block& longest)
{
    if (longest.count == 0)
        return {scanProbe, scanProbe};
    return {modbus::Block{longest.table, longest.start, std::min(longest.count, 2)}, longest};
}

Task<Result<>> takeSamples(Connection& connection, LineEvidence& evidence, modbus::Block longest,
                           GoOn goOn)
{
    const Hit hit = evidence.tested.value_or(Hit());
    std::shared_ptr<Lease> lease;
    Instant turnEnds{};
    evidence.longRegisters = longest.count;
    const std::array blocks = blocksFor(longest);
    const Duration pace = hit.profile ? hit.profile->timing.pace : 0us;
    for (int index = 0; index < sampleCount; ++index) {
        if (!goOn(double(index) / sampleCount))
            co_return cancelled();
        // The connected devices get their turn, or a Liquiline's watchdog would trip.
        if (!lease || (lease->isWanted() && connection.clock().now() > turnEnds)) {
            const Duration rest = std::exchange(lease, {}) ? 600ms : 0ms;
            const auto borrowed = co_await borrowAfter(connection, hit.dialect, rest, pace);
            if (!borrowed)
                co_return fail(borrowed.error());
            lease = *borrowed;

            turnEnds = connection.clock().now() + 2s;
        }
        const bool isLong = longest.count > 0 && index % 2 == 1;
        const Duration patience =
            std::min(checkPatience, 2 * evidence.medianResponse().value_or(checkPatience) + 300ms);
        const Duration linger = std::max<Duration>(pace, index < 4 ? 600ms : 0ms);
        auto sample = co_await takeSample(connection, lease, hit, blocks.at(size_t(index % 2)),
                                          patience, linger);
        if (!sample)
            co_return fail(sample.error());
        sample->isLong = isLong;
        evidence.echo = evidence.echo || sample->echoed;
        evidence.samples << *sample;
        // A slow device has shown that by now.
        if (index >= 7 && evidence.medianResponse().value_or(0s) > 1s)
            break;
    }
    co_return Result<>();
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

Task<Result<LineEvidence>> checkLine(Connection& connection, CheckOptions options, GoOn goOn)
{
    if (connection.isProfibus())
        co_return fail(modbusOnlyError());
    const DeviceRequest& request = options.request;
    LineEvidence evidence{expectedDialect(connection, request), request.address,
                          request.baud || request.format};
    Result<> going = co_await beginAtExpectedPlace(connection, options, evidence);
    if (going && evidence.sent && !evidence.tested) {
        const GoOn looking = partOf(goOn, 0.1, 0.6);
        const auto found = co_await lookAround(connection, evidence, looking);
        going = found.map([&evidence](const std::optional<Hit>& hit) { evidence.tested = hit; });
    }
    if (const auto hit = evidence.tested; going && hit) {
        const GoOn sampling = partOf(goOn, 0.6, 1);
        sampling(0);
        const modbus::Block longest = co_await askDevice(connection, options, evidence, *hit);
        going = co_await takeSamples(connection, evidence, longest, sampling);
    }
    co_return going.map([&evidence] { return evidence; });
}

} // namespace lackmus
