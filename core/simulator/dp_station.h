#pragma once

#include "core/profibus/dp.h"
#include "core/profibus/fdl.h"
#include "core/simulator/dp_records.h"

namespace lackmus::sim {

/// A strict PROFIBUS DP slave. It keeps the frame count, the order of the start-up, its watchdog
/// and its lock, and refuses any parameter or module that the manual does not give.
class DpStation
{
public:
    enum class State { WaitForParameters, WaitForConfiguration, Exchange };

    /// Without records, it is another maker's device.
    DpStation(Clock& clock, int address, std::unique_ptr<DpRecords> records);

    /// Nothing stands for silence.
    std::optional<profibus::Telegram> respond(const profibus::Telegram& request);

    [[nodiscard]] int address() const { return m_address; }
    [[nodiscard]] State state() const { return m_state; }
    /// Whom it is locked to, or Diagnosis::noMaster.
    [[nodiscard]] int master() const { return m_master; }
    [[nodiscard]] int identNumber() const { return m_ident; }
    [[nodiscard]] DpRecords* records() const { return m_records.get(); }
    [[nodiscard]] const profibus::Modules& modules() const { return m_modules; }
    [[nodiscard]] bool hasConnection() const { return m_client.has_value(); }
    /// How many requests went beyond status and diagnosis.
    [[nodiscard]] int approaches() const { return m_approaches; }
    /// In bit times.
    [[nodiscard]] int replyDelay() const { return m_replyDelay; }

    void setPowered(bool powered);
    /// It is searching for the baud rate, and answers nothing before this many status requests.
    void searchBaudRate(int statusRequests) { m_requestsToFindRate = statusRequests; }
    [[nodiscard]] bool refusesRecords() const { return m_refusesRecords; }
    void setRefusesRecords(bool refuses) { m_refusesRecords = refuses; }
    /// From now on it takes no other.
    void fixIdentNumber(int identNumber) { m_fixedIdent = m_ident = identNumber; }
    /// As with an address on its switches.
    void fixAddress() { m_addressFixed = true; }
    /// It answers each start-up with this fault.
    void forceFault(std::optional<profibus::Diagnosis::Bit> fault) { m_forcedFault = fault; }

private:
    struct Reply {
        profibus::Answer answer = profibus::Answer::NoData;
        QByteArray data;
    };

    Reply serve(const profibus::Telegram& request);
    Reply diagnose(int asker);
    void takeParameters(int from, const QByteArray& data);
    [[nodiscard]] bool acceptsParameters(const QByteArray& data) const;
    void takeConfiguration(int from, const QByteArray& data);
    Reply takeAddress(const QByteArray& data);
    Reply exchange(const profibus::Telegram& request);
    void dropMaster();

    Reply manageResources(const profibus::Telegram& request);
    Reply serveConnection(const profibus::Telegram& request);
    QByteArray access(const QByteArray& pdu);

    Clock& m_clock;
    int m_address;
    std::unique_ptr<DpRecords> m_records;
    int m_ident;
    std::optional<int> m_fixedIdent;
    std::optional<profibus::Diagnosis::Bit> m_forcedFault;
    bool m_powered = true;
    bool m_refusesRecords = false;
    bool m_addressFixed = false;
    int m_approaches = 0;
    int m_requestsToFindRate = 0;

    std::optional<std::pair<int, bool>> m_lastCount; ///< The last sender, and its frame count.
    profibus::Telegram m_lastReply;
    int m_replyDelay = 11;

    State m_state = State::WaitForParameters;
    int m_master = profibus::Diagnosis::noMaster;
    std::optional<profibus::Diagnosis::Bit> m_fault;
    profibus::Modules m_modules;
    Instant m_readyAt{};
    QByteArray m_toldDiagnosis;
    Duration m_watchdogTime{};
    Timer m_watchdog;

    std::optional<int> m_client; ///< The master of its one DP-V1 connection.
    QByteArray m_redirection;
    QByteArray m_response;
    Instant m_responseAt{};
    Duration m_connectionTime{};
    Timer m_connection;
    Timer m_restart;
};

} // namespace lackmus::sim
