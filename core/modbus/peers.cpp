#include "core/modbus/peers.h"

namespace lackmus::modbus {
namespace {

std::optional<QModbusRequest> knownProbeFor(const Job& job)
{
    for (const Block& block : job.unit.probes) {
        QModbusRequest probe = readRequest(block);
        if (replyShape(probe) != replyShape(job.request))
            return probe;
    }
    return std::nullopt;
}

} // namespace

bool needsGuessing(const Job& job)
{
    return !job.unit.probes.isEmpty() && !knownProbeFor(job);
}

bool Peer::needsProof(const Job& job, Instant now)
{
    return ledger.isAmbiguous(job.request, job.id, now) || job.needsProbe;
}

std::optional<QModbusRequest> Peer::probeFor(const Job& job) const
{
    if (!needsGuessing(job) || guesses.areIgnored())
        return knownProbeFor(job);
    Block guess = job.unit.probes.first();
    guess.count = guess.count == 1 ? 2 : 1;
    return readRequest(guess);
}

bool Peer::holdsBack(Job& job, const QByteArray& answer, Instant sent, Instant now)
{
    if (exceptionCodeOf(answer) != 0)
        return guesses.claimRefusal();
    const bool wasWary = guesses.isWary(now);
    guesses.noteReply(serialise(job.request), answer, sent, now);
    if (!guesses.isWary(now))
        return false;
    if (guesses.areIgnored()) {
        // If this was a stray reply, the true one comes in the pause.
        nextRequest =
            std::max(nextRequest, now + std::max(job.unit.timing.timeout, 2 * settleTime));
        return !wasWary;
    }
    job.heldBack = answer;
    job.troublesBefore = guesses.troubles();
    job.needsProbe = true;
    return true;
}

Peers::Key Peers::keyOf(int address, std::optional<LineSettings> line) const
{
    const LineSettings settings = line.value_or(m_present);
    return {address, settings.baud, settings.format};
}

Peer* Peers::find(int address)
{
    const auto found = m_peers.find(keyOf(address, {}));
    return found == m_peers.end() ? nullptr : &found->second;
}

bool Peers::anyAnswers(Instant now) const
{
    return std::ranges::any_of(m_peers, [now](const auto& entry) {
        const Peer& peer = entry.second;
        return !peer.silent && peer.lastAnswer && *peer.lastAnswer + recently > now;
    });
}

} // namespace lackmus::modbus
