#pragma once

#include "core/link/link.h"
#include "core/modbus/polling_rules.h"

namespace lackmus::modbus {

/// What becomes of a job once its request is over: it has its result, goes out again, or is given
/// up. It does no I/O.
class RetryRules
{
public:
    static constexpr int readAttempts = 3;

    struct Decision {
        enum class Kind {
            Finish, ///< With `result`.
            Repeat,
            GiveUp, ///< The job's `worst` tells why.
        };

        Kind kind = Kind::Repeat;
        Result<QModbusResponse> result;
    };

    RetryRules(const Clock& clock, const Link& link, Peers& peers, PollingRules& polling,
               LineCounters& counters)
        : m_clock(clock)
        , m_link(link)
        , m_peers(peers)
        , m_polling(polling)
        , m_counters(counters)
    {
    }

    /// Whether the request has an answer that counts. One that only puts us off does not.
    bool acceptAnswer(PendingRequest& pending);
    Decision afterAnswer(PendingRequest& pending);
    Decision afterFailure(PendingRequest& pending);

private:
    void postpone(PendingRequest& pending, const QByteArray& answer);
    Decision concludeProbe(Job& job);
    void count(Symptom symptom);
    void noteGivenUp(const PendingRequest& pending);

    const Clock& m_clock;
    const Link& m_link;
    Peers& m_peers;
    PollingRules& m_polling;
    LineCounters& m_counters;
};

} // namespace lackmus::modbus
