#include "core/simulator/dp_station.h"

namespace lackmus::sim {

using profibus::Answer;
using profibus::Diagnosis;
using profibus::Telegram;

namespace {

constexpr int otherMakersIdent = 0x80D1;
constexpr int connectionSap = 48;

int wordIn(const QByteArray& data, qsizetype at)
{
    return quint8(data[at]) << 8 | quint8(data[at + 1]);
}

} // namespace

DpStation::DpStation(Clock& clock, int address, std::unique_ptr<DpRecords> records)
    : m_clock(clock)
    , m_address(address)
    , m_records(std::move(records))
    , m_ident(m_records ? m_records->identNumber() : otherMakersIdent)
    , m_watchdog(clock)
    , m_connection(clock)
    , m_restart(clock)
{
}

void DpStation::setPowered(bool powered)
{
    if (m_records)
        m_records->model().setPowered(powered);
    if (std::exchange(m_powered, powered) == powered)
        return;
    dropMaster();
    m_fault.reset();
    m_lastCount.reset();
    m_client.reset();
}

std::optional<Telegram> DpStation::respond(const Telegram& request)
{
    namespace control = profibus::control;
    if (!m_powered || !request.isRequest() || request.to != m_address)
        return std::nullopt;
    if (m_requestsToFindRate > 0 && request.isStatusRequest())
        --m_requestsToFindRate;
    if (m_requestsToFindRate > 0)
        return std::nullopt;
    if (request.isStatusRequest())
        return Telegram{.to = request.from, .from = request.to};
    if (const auto function = quint8(request.control & 0x0F);
        function != control::exchange && function != control::exchangeLow)
        return std::nullopt;
    const std::pair count{request.from, (request.control & control::frameCount) != 0};
    if (std::exchange(m_lastCount, count) == count && (request.control & control::countValid) != 0)
        return m_lastReply;

    const Reply reply = serve(request);
    if (request.from == m_master && m_watchdogTime > 0us)
        m_watchdog.start(m_watchdogTime, [this] { dropMaster(); });
    m_lastReply = {.kind = Telegram::Kind::Plain,
                   .to = request.from,
                   .from = request.to,
                   .control = quint8(reply.answer)};
    if (reply.answer == Answer::NoData) {
        m_lastReply = {Telegram::Kind::Acknowledge};
    } else if (!reply.data.isEmpty()) {
        m_lastReply.toSap = request.fromSap;
        m_lastReply.fromSap = request.toSap;
        m_lastReply.data = reply.data;
    }
    return m_lastReply;
}

DpStation::Reply DpStation::serve(const Telegram& request)
{
    namespace sap = profibus::sap;
    const bool class1 = request.fromSap == sap::master;
    if (request.toSap == sap::diagnosis && class1)
        return diagnose(request.from);
    ++m_approaches;
    if (!request.toSap)
        return exchange(request);
    if (request.fromSap == sap::class2Master && m_records && !m_refusesRecords)
        return request.toSap == sap::resourceManager ? manageResources(request)
                                                     : serveConnection(request);
    if (request.toSap == sap::setAddress && class1)
        return takeAddress(request.data);
    if (request.toSap == sap::setParameters && class1)
        takeParameters(request.from, request.data);
    else if (request.toSap == sap::checkConfiguration && class1)
        takeConfiguration(request.from, request.data);
    else
        return {Answer::SapOff};
    return {};
}

DpStation::Reply DpStation::diagnose(int asker)
{
    const QByteArray state = m_records ? m_records->diagnosis() : QByteArray();
    const bool going = state == QByteArray(4, '\0') && m_toldDiagnosis > state;
    QByteArray data = QByteArray(3, '\0') + char(m_master) + char(m_ident >> 8) + char(m_ident);
    if (m_records)
        data += QByteArray::fromHex(going ? "08FE0002" : "08FE0001") + state;
    const auto raise = [&data](Diagnosis::Bit bit, bool on) {
        data[bit / 8] = char(data[bit / 8] | int(on) << bit % 8);
    };
    raise(Diagnosis::NotReady, m_state != State::Exchange || m_clock.now() < m_readyAt);
    raise(Diagnosis::Extended, m_records && (state[2] & 1) != 0);
    raise(Diagnosis::ParametersNeeded, m_state == State::WaitForParameters);
    raise(Diagnosis::AlwaysSet, true);
    raise(Diagnosis::WatchdogOn, m_watchdogTime > 0us);
    raise(m_fault.value_or(Diagnosis::AlwaysSet), true);
    if (asker == m_master)
        m_toldDiagnosis = state;
    return {Answer::Data, data};
}

bool DpStation::acceptsParameters(const QByteArray& data) const
{
    const int ident = wordIn(data, 4);
    const bool watched = (data[0] & 0x08) != 0;
    if (!m_records)
        return ident == m_ident;
    if (ident != m_fixedIdent.value_or(ident) || (data[0] & 0x07) != 0
        || (watched && data[1] * data[2] == 0))
        return false;
    if (ident == profibus::paProfileIdent)
        return data.size() <= 15;
    return ident == m_records->identNumber()
           && data.sliced(7)
                  == QByteArray::fromHex("000000 0541000001 E1").leftJustified(233, '\0');
}

void DpStation::takeParameters(int from, const QByteArray& data)
{
    if (m_master != Diagnosis::noMaster && m_master != from)
        return;
    const bool whole = data.size() >= 7;
    if (whole && (data[0] & 0xC0) == 0)
        return;
    dropMaster();
    m_fault.reset();
    if (whole && (data[0] & 0x40) != 0)
        return;
    if (!whole || !acceptsParameters(data) || m_forcedFault == Diagnosis::ParameterFault) {
        m_fault = Diagnosis::ParameterFault;
        return;
    }
    m_master = from;
    m_ident = wordIn(data, 4);
    m_state = State::WaitForConfiguration;
    m_replyDelay = std::max<int>(quint8(data[3]), 11);
    if ((data[0] & 0x08) != 0)
        m_watchdogTime = 10ms * quint8(data[1]) * quint8(data[2]);
}

void DpStation::takeConfiguration(int from, const QByteArray& data)
{
    if (from != m_master)
        return;
    const auto modules = profibus::modulesIn(data);
    if (!modules || data.isEmpty() || m_forcedFault == Diagnosis::ConfigurationFault) {
        dropMaster();
        m_fault = Diagnosis::ConfigurationFault;
        return;
    }
    m_modules = *modules;
    m_state = State::Exchange;
    m_readyAt = m_clock.now() + 60ms;
}

DpStation::Reply DpStation::takeAddress(const QByteArray& data)
{
    if (m_addressFixed || m_state != State::WaitForParameters)
        return {Answer::SapOff};
    if (data.size() >= 4 && quint8(data[0]) < profibus::highestAddress
        && wordIn(data, 1) == m_ident) {
        m_address = quint8(data[0]);
        m_addressFixed = data[3] != '\0';
    }
    return {};
}

DpStation::Reply DpStation::exchange(const Telegram& request)
{
    if (m_state != State::Exchange || request.from != m_master || !m_records)
        return {Answer::SapOff};
    if (request.data.size() != m_modules.outputBytes) {
        dropMaster();
        return {Answer::SapOff};
    }
    const QByteArray all = m_records->inputs();
    QByteArray data;
    for (const qsizetype number : std::as_const(m_modules.analog))
        data += all.mid((number - 1) * 5, 5);
    for (const qsizetype number : std::as_const(m_modules.digital))
        data += all.mid(80 + (number - 1) * 2, 2);
    return {m_records->diagnosis() == m_toldDiagnosis ? Answer::Data : Answer::DataAndDiagnosis,
            data};
}

void DpStation::dropMaster()
{
    m_state = State::WaitForParameters;
    m_master = Diagnosis::noMaster;
    m_watchdogTime = 0us;
    m_watchdog.stop();
}

DpStation::Reply DpStation::manageResources(const Telegram& request)
{
    const QByteArray& pdu = request.data;
    if (pdu.isEmpty())
        return m_redirection.isEmpty() ? Reply()
                                       : Reply{Answer::Data, std::exchange(m_redirection, {})};
    if (m_client.value_or(request.from) != request.from)
        return {Answer::NoResource};
    if (pdu.size() != 20 || pdu.front() != profibus::service::initiate || (pdu[6] & 1) == 0)
        return {Answer::UserError};
    m_client = request.from;
    m_connectionTime = 10ms * wordIn(pdu, 4);
    m_connection.start(m_connectionTime, [this] { m_client.reset(); });
    m_redirection =
        QByteArray(1, profibus::service::redirect) + char(connectionSap) + pdu.mid(4, 2);
    m_response = QByteArray::fromHex("57 F0") + pdu.sliced(6);
    m_responseAt = m_clock.now();
    return {};
}

DpStation::Reply DpStation::serveConnection(const Telegram& request)
{
    if (request.toSap != connectionSap || request.from != m_client)
        return {Answer::SapOff};
    m_connection.start(m_connectionTime, [this] { m_client.reset(); });
    if (request.data.isEmpty()) {
        const bool ready = !m_response.isEmpty() && m_clock.now() >= m_responseAt;
        return ready ? Reply{Answer::Data, std::exchange(m_response, {})} : Reply();
    }
    if (request.data.front() == profibus::service::abort) {
        m_client.reset();
    } else if (!m_response.isEmpty()) {
        return {Answer::NoResource};
    } else {
        m_response =
            request.data.front() == profibus::service::idle ? request.data : access(request.data);
        m_responseAt = m_clock.now() + 8ms;
    }
    return {};
}

QByteArray DpStation::access(const QByteArray& pdu)
{
    m_records->set("stored_address", qint64{m_address});
    m_records->set("active_ident", qint64{m_ident});
    m_records->set("master_address", qint64{m_master});
    m_records->set("exchange_state", qint64(m_state));
    const bool reading = pdu.front() == profibus::service::read && pdu.size() == 4;
    const bool writing = pdu.front() == profibus::service::write && pdu.size() > 4
                         && pdu.size() == 4 + quint8(pdu[3]);
    DpRecords::Outcome outcome = tl::unexpected<quint8>(0xA9);
    if (reading)
        outcome = m_records->read(quint8(pdu[1]), quint8(pdu[2]));
    else if (writing)
        outcome = m_records->write(quint8(pdu[1]), quint8(pdu[2]), pdu.sliced(4));
    if (m_records->takeRestart())
        m_restart.start(300ms, [this] {
            setPowered(false);
            m_restart.start(5s, [this] { setPowered(true); });
        });
    if (!outcome)
        return QByteArray(1, char(pdu.front() | 0x80)) + '\x80' + char(outcome.error()) + '\0';
    const QByteArray data = outcome->left(quint8(pdu[3]));
    return reading ? pdu.first(3) + char(data.size()) + data : pdu.first(4);
}

} // namespace lackmus::sim
