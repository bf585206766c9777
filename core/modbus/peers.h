#pragma once

#include "core/modbus/guessed_probes.h"
#include "core/modbus/job.h"
#include "core/modbus/ledger.h"
#include <map>

namespace lackmus::modbus {

/// What we know of the device at one address.
struct Peer {
    Ledger ledger;
    Instant nextRequest{};
    Instant restsUntil{}; ///< While it is silent, polling leaves the line to the others.
    std::optional<Instant> lastAnswer;
    GuessedProbes guesses;
    bool silent = false;
    bool suspectedTwin = false;

    /// Whether a reply to the job could be mistaken for another one, unless a probe goes first.
    [[nodiscard]] bool needsProof(const Job& job, Instant now);
    /// A short read whose reply cannot be mistaken for the job's.
    [[nodiscard]] std::optional<QModbusRequest> probeFor(const Job& job) const;
    /// For a device that needs guessed probes: whether the reply is not to be given out yet.
    bool holdsBack(Job& job, const QByteArray& answer, Instant sent, Instant now);
};

/// Whether none of the device's known probes differs from the job's request.
bool needsGuessing(const Job& job);

/// The devices on a line, each by its address and its line settings.
class Peers
{
public:
    /// `present` are the line's settings, which count for a device without any of its own.
    explicit Peers(const LineSettings& present)
        : m_present(present)
    {
    }

    Peer& of(const Unit& unit) { return m_peers[keyOf(unit.address, unit.line)]; }
    Peer& at(int address) { return m_peers[keyOf(address, {})]; }
    /// Null if nothing was ever asked of that address.
    Peer* find(int address);
    [[nodiscard]] bool anyAnswers(Instant now) const;

private:
    using Key = std::tuple<int, int, CharFormat>;

    [[nodiscard]] Key keyOf(int address, std::optional<LineSettings> line) const;

    const LineSettings& m_present;
    std::map<Key, Peer> m_peers;
};

} // namespace lackmus::modbus
