#include "core/commissioning/line_sample.h"

#include "core/modbus/reply_errors.h"

namespace lackmus {
namespace {

using modbus::Lease;
using SampleOutcome = LineEvidence::Sample::Outcome;

/// Without a reply from the address that was asked.
LineEvidence::Sample judgeAbsence(const Lease::Heard& heard, int address,
                                  const modbus::ReplyShape& shape, qsizetype replySize)
{
    const auto other = std::ranges::find_if(heard.replies, [&shape](const Frame& frame) {
        return (shape.fits(frame.pdu) || shape.fitsException(frame.pdu))
               && !modbus::isGatewayReport(frame.pdu);
    });
    if (!heard.misfits.isEmpty())
        return {.outcome = SampleOutcome::Misfit, .remark = heard.misfits.first().second};
    if (other != heard.replies.end() && heard.foreignRequests == 0)
        return {.outcome = SampleOutcome::Misfit,
                .remark = modbus::otherAddressError(address, other->unit)};
    const bool damaged = heard.strayBytes >= std::min<qsizetype>(replySize - 3, 4);
    return {.outcome = damaged ? SampleOutcome::Damaged : SampleOutcome::Silent};
}

LineEvidence::Sample judgeReply(const Frame& reply, const modbus::ReplyShape& shape, bool network)
{
    if (shape.fits(reply.pdu))
        return {.outcome = SampleOutcome::Good};
    if (!shape.fitsException(reply.pdu))
        return {.outcome = SampleOutcome::Misfit, .remark = modbus::misfitError(reply, shape)};
    if (modbus::isGatewayReport(reply.pdu))
        return {.outcome = SampleOutcome::Silent,
                .remark = modbus::exceptionError(modbus::toResponse(reply.pdu))};
    if (modbus::asksForTime(reply.pdu))
        return {.outcome = SampleOutcome::Busy};
    // That is how gateways such as mbusd report a reply with a bad checksum.
    if (network && modbus::exceptionCodeOf(reply.pdu) == QModbusPdu::ServerDeviceFailure)
        return {.outcome = SampleOutcome::Damaged};
    return {.outcome = SampleOutcome::Good};
}

/// The reply is the longest run of chunks that no quiet spell divides.
void timeReply(LineEvidence::Sample& sample, const Lease::Heard& heard, qsizetype replySize,
               Instant earliestEnd)
{
    qsizetype bytes = 0;
    for (qsizetype index = 0; index < heard.chunks.size() && bytes < replySize; ++index) {
        const auto& [time, size] = heard.chunks[index];
        const Duration pause = index > 0 ? time - heard.chunks[index - 1].first : Duration::max();
        if (sample.echoed && bytes == 0 && time < earliestEnd)
            continue;
        const bool continues = bytes > 0 && pause < 5 * Lease::quiet;
        sample.longestPause = continues && bytes > 2 ? std::max(sample.longestPause, pause) : 0us;
        bytes = (continues ? bytes : 0) + size;
        sample.responseTime = std::max(time - earliestEnd, 0us);
    }
}

LineEvidence::Sample judge(const Lease::Heard& heard, const Lease& lease,
                           const SampleRequest& request, Instant sent, bool network)
{
    const modbus::ReplyShape shape = modbus::replyShape(modbus::readRequest(request.block));
    const auto reply = std::ranges::find(heard.replies, request.address, &Frame::unit);
    const bool absent = reply == heard.replies.end();
    const qsizetype size =
        lease.replySize(absent || shape.fits(reply->pdu) ? request.block.count : 0);
    LineEvidence::Sample sample = absent ? judgeAbsence(heard, request.address, shape, size)
                                         : judgeReply(*reply, shape, network);
    sample.echoed = heard.echoes > 0;
    if (sample.outcome != SampleOutcome::Good)
        return sample;
    // Two devices may both be heard, or one of them whole and the other in ruins.
    if (std::ranges::count(heard.replies, request.address, &Frame::unit) > 1
        || heard.strayBytes >= size)
        sample.outcome = SampleOutcome::Doubled;
    else
        sample.noiseBytes = heard.strayBytes;
    timeReply(sample, heard, size, sent + request.dialect.settings.wireTime(size));
    return sample;
}

Task<Lease::Heard> awaitReply(Connection& connection, std::shared_ptr<Lease> lease,
                              SampleRequest request, Instant sent)
{
    constexpr Duration usualPatience = 650ms;
    const qsizetype size = lease->replySize(request.block.count);
    const Duration allowance = lease->allowance();
    const Instant end =
        sent + request.dialect.settings.wireTime(size)
        + std::max(request.patience, allowance > 0us ? allowance + usualPatience : 0us);
    Lease::Heard heard;
    while (std::ranges::count(heard.replies, request.address, &Frame::unit) == 0
           && heard.strayBytes < size - 3 && !heard.hungUp && connection.clock().now() < end) {
        const Lease::Heard more = co_await Lease::listen(lease, end);
        heard += more;
    }
    co_return heard;
}

} // namespace

Task<Result<LineEvidence::Sample>> takeSample(Connection& connection, LineLoan& loan,
                                              SampleRequest request)
{
    for (int attempt = 1;; ++attempt) {
        const Duration needed = std::max(request.patience, request.linger) + request.pace + 200ms;
        if (loan.isDue(needed + (loan.lease() ? loan.lease()->allowance() : 0us))) {
            const Result<> taken = co_await loan.take(request.dialect, needed);
            if (!taken)
                co_return fail(taken.error());
            co_await Lease::listenOut(loan.lease(), connection.clock().now() + request.pace);
        }
        const Result<Instant> sent =
            co_await Lease::read(loan.lease(), request.address, request.block);
        if (!sent)
            co_return fail(sent.error());
        Lease::Heard heard = co_await awaitReply(connection, loan.lease(), request, *sent);
        const bool cutOff =
            heard.hungUp && heard.chunks.isEmpty() && connection.clock().now() < *sent + 300ms;
        if (!connection.link().isOpen() || (cutOff && attempt == modbus::RetryRules::readAttempts))
            co_return fail(connection.link().downError());
        if (cutOff)
            continue;
        const Lease::Heard after = co_await Lease::listenOut(loan.lease(), *sent + request.linger);
        heard += after;
        co_return judge(heard, *loan.lease(), request, *sent, !connection.link().isSerial());
    }
}

} // namespace lackmus
