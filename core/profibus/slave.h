#pragma once

#include "core/profibus/record_channel.h"

namespace lackmus::profibus {

/// Our dealings with one station, one at a time. All but `probe` and `diagnose` leave alone a
/// station that is locked to another master or that no driver knows.
class Slave
{
public:
    using Outcome = Result<QByteArray>;

    /// A slave finds the baud rate by listening, and may answer only the tenth status request.
    static constexpr int baudSearchRequests = 12;

    Slave(FdlMaster& master, int address);

    void setTimeout(Duration timeout) { m_patience.timeout = timeout; }

    [[nodiscard]] bool needsKeepAlive() const;

    /// Asks once whether anybody is there. Gives the reply's control byte.
    Task<Outcome> probe();
    Task<Outcome> diagnose();
    /// Any record, also those of the cyclic slot. The first need of inputs starts the slave up.
    Task<Outcome> read(Record record);
    /// The rest of the record is written back as it is.
    Task<Outcome> write(Record record, qsizetype offset, QByteArray bytes);
    Task<Outcome> keepAlive();
    Task<Outcome> release();

private:
    Task<Result<Telegram>> ask(std::optional<int> toSap, QByteArray data = {},
                               int fromSap = sap::master);
    /// Reads the diagnosis, and refuses a station that is not ours to deal with.
    Task<Result<Diagnosis>> admit();
    Task<Result<Diagnosis>> startUp();
    Task<Result<Diagnosis>> parameterise(bool brief);
    Task<Outcome> exchange();
    Task<Outcome> readCyclic(int index);
    Task<Outcome> setAddress(int address);
    void forget();

    FdlMaster& m_master;
    int m_address;
    FdlMaster::Patience m_patience;
    QByteArray m_telegram; ///< The latest diagnosis.
    int m_ident = 0;
    bool m_hasAnswered = false;
    bool m_held = false; ///< It may be locked to us.
    bool m_exchanging = false;

    Instant m_exchangedAt{};

    Instant m_leftAloneUntil{};
    RecordChannel m_records;
    Scope m_scope;
};

Error lockedError(int address, int master);
Error foreignError(int address, int identNumber);
/// Why it does not exchange data, by its diagnosis.
Error startUpError(const Diagnosis& diagnosis);

} // namespace lackmus::profibus
