#pragma once

#include "core/profibus/dp.h"
#include "core/profibus/dpv1.h"
#include "core/profibus/fdl_master.h"

namespace lackmus::profibus {

/// The DP-V1 connection to one slave, over which its records are read and written. It opens when
/// it is first needed.
class RecordChannel
{
public:
    using Outcome = Result<QByteArray>;

    struct SlaveServices {
        /// Sends one telegram as a master of class 2.
        std::function<Task<Result<Telegram>>(int toSap, QByteArray data)> ask;
        /// Refuses a station that is not ours to deal with.
        std::function<Task<Result<Diagnosis>>()> admit;
    };

    RecordChannel(FdlMaster& master, int address, SlaveServices slave);

    Task<Outcome> read(Record record);
    /// The rest of the record is written back as it is.
    Task<Outcome> write(Record record, qsizetype offset, QByteArray bytes);

    /// Whether it is open, and has not been used after `time`.
    [[nodiscard]] bool isIdleSince(Instant time) const
    {
        return m_serverSap && m_conversedAt <= time;
    }
    Task<> keepAlive();
    Task<Result<Telegram>> close();
    /// The slave may have restarted, or be another one.
    void forget();

private:
    Task<Result<>> connect();
    /// Sends a request and polls for its response. Gives nothing if the SAP is not open.
    Task<Outcome> converse(int toSap, QByteArray pdu);
    Task<Outcome> access(QByteArray pdu);

    FdlMaster& m_master;
    int m_address;
    SlaveServices m_slave;
    std::optional<int> m_serverSap;
    Instant m_conversedAt{};
    Instant m_refusedUntil{};
    Scope m_scope;
};

} // namespace lackmus::profibus
