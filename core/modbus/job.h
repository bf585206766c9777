#pragma once

#include "core/base/async.h"
#include "core/line/line_errors.h"
#include "core/line/line_owner.h"
#include "core/modbus/unit.h"

namespace lackmus::modbus {

/// Longer than the pauses that USB adapters put into a frame.
constexpr Duration settleTime = 60ms;
/// What happened within this time still counts as the present.
constexpr Duration recently = 10s;

/// What was heard in place of a reply.
struct Observation {
    Symptom symptom = Symptom::Silence;
    std::optional<Error> details;

    void add(const Observation& other)
    {
        if (other.symptom >= symptom)
            *this = other;
    }
};

/// A request in the bus's queue, with all that its tries have shown.
struct Job {
    quint64 id = 0;
    Unit unit;
    QModbusRequest request;
    Priority priority = Priority::User;
    Promise<Result<QModbusResponse>> promise;
    Refusal refusal = Refusal::Unexpected;
    Instant queued{};
    int failures = 0;
    int probes = 0;
    bool needsProbe = false;
    Observation worst;
    std::optional<QByteArray> heldBack; ///< A reply that waits for the probe after it.
    int troublesBefore = 0;
    bool borrows = false; ///< It stands in the queue for a Lease.
};

/// One request on the wire.
struct PendingRequest {
    Job job;
    QModbusRequest request;
    bool isProbe = false;
    Instant sent{};
    Instant deadline{};
    int echoes = 0;
    qsizetype strayBytes = 0;
    std::optional<QByteArray> answer;
    Observation heard;
    /// A frame came that is either a malformed reply or another master's request.
    bool heardLookAlike = false;
};

} // namespace lackmus::modbus
