#include "core/profibus/record_channel.h"

#include "core/base/tr.h"

#include <utility>

namespace lackmus::profibus {
namespace {

constexpr Duration longestResponse = 3s;
constexpr Duration refusalHolds = 30s;

Failure otherResponse(int address)
{
    return fail(lineError(Symptom::Doubtful, address, true));
}

} // namespace

RecordChannel::RecordChannel(FdlMaster& master, int address, SlaveServices slave)
    : m_master(master)
    , m_address(address)
    , m_slave(std::move(slave))
    , m_scope(master.clock())
{
}

Task<RecordChannel::Outcome> RecordChannel::converse(int toSap, QByteArray pdu)
{
    const Instant latest = m_master.clock().now() + longestResponse;
    for (Duration wait{};; wait = std::min<Duration>(wait + 5ms, 50ms)) {
        const Result<Telegram> reply = co_await m_slave.ask(toSap, pdu);
        m_conversedAt = m_master.clock().now();
        if (!reply)
            co_return fail(reply.error());
        if (!reply->data.isEmpty())
            co_return reply->data;
        if (reply->isRefusal() && !pdu.isEmpty())
            co_return QByteArray();
        if (reply->isRefusal() || m_conversedAt > latest)
            break;
        pdu.clear();
        auto pause = m_scope.sleep(wait);
        co_await pause;
    }
    // A response that comes after all must not pass for that to the next request.
    m_serverSap.reset();
    co_return fail(Cause::WrongReply,
                   Tr::tr("The device took a DP-V1 request, and never answered it."));
}

Task<Result<>> RecordChannel::connect()
{
    if (m_master.clock().now() < m_refusedUntil)
        co_return fail(recordsRefused());
    const Result<Diagnosis> admitted = co_await m_slave.admit();
    if (!admitted)
        co_return fail(admitted.error());

    const QByteArray request = initiateRequest();
    Outcome response = co_await converse(sap::resourceManager, request);
    const QByteArray redirection = response.value_or(QByteArray());
    const bool redirected = redirection.size() >= 2 && redirection.front() == service::redirect;
    const int serverSap = redirected ? quint8(redirection[1]) : 0;
    // A faulty answer must not steer our requests to a SAP of DP-V0.
    if (redirected && serverSap < sap::resourceManager) {
        const QByteArray poll;
        response = co_await converse(serverSap, poll);
        if (response && response->startsWith(service::initiate)) {
            m_serverSap = serverSap;
            co_return Result<>();
        }
    }
    if (!response && response.error().cause != Cause::WrongReply)
        co_return fail(response.error());
    m_refusedUntil = m_master.clock().now() + refusalHolds;
    co_return fail(recordsRefused());
}

Task<RecordChannel::Outcome> RecordChannel::access(QByteArray pdu)
{
    // A connection that has lapsed refuses the request unread, so even a write may follow anew.
    for (int attempt = 0; attempt < 2; ++attempt) {
        if (!m_serverSap || !m_master.isCounting(m_address)) {
            const Result<> connected = co_await connect();
            if (!connected)
                co_return fail(connected.error());
        }
        if (pdu.front() == service::write && m_master.isReadOnly())
            co_return fail(readOnlyError());
        const Outcome response = co_await converse(m_serverSap.value_or(0), pdu);
        if (!response)
            co_return response;
        if (isErrorResponse(*response) && (response->front() & 0x7F) == pdu.front())
            co_return fail(errorIn(*response));
        if (response->size() >= 4 && response->startsWith(pdu.first(3)))
            co_return response;
        m_serverSap.reset();
        if (!response->isEmpty())
            break;
    }
    co_return otherResponse(m_address);
}

Task<RecordChannel::Outcome> RecordChannel::read(Record record)
{
    const QByteArray request = readRequest(record);
    const Outcome response = co_await access(request);
    if (!response)
        co_return response;
    const QByteArray data = response->sliced(4);
    if (data.size() != record.size || std::cmp_not_equal(quint8(response->at(3)), record.size)) {
        co_return fail(Cause::NoSuchRegister,
                       Tr::tr("At %1 the device has %2 bytes, where the manual gives %3.")
                           .arg(record.text())
                           .arg(data.size())
                           .arg(record.size));
    }
    co_return data;
}

Task<RecordChannel::Outcome> RecordChannel::write(Record record, qsizetype offset, QByteArray bytes)
{
    Outcome data = bytes;
    if (bytes.size() != record.size)
        data = co_await read(record);
    if (!data)
        co_return data;
    const QByteArray request = writeRequest(record, data->replace(offset, bytes.size(), bytes));
    co_return co_await access(request);
}

Task<> RecordChannel::keepAlive()
{
    const QByteArray idle(1, service::idle);
    const Outcome answered = co_await converse(m_serverSap.value_or(0), idle);
    if (answered != idle)
        m_serverSap.reset();
}

Task<Result<Telegram>> RecordChannel::close()
{
    if (!m_serverSap)
        co_return Telegram();
    const QByteArray pdu = abortRequest();
    co_return co_await m_slave.ask(*m_serverSap, pdu);
}

void RecordChannel::forget()
{
    m_serverSap.reset();
    m_refusedUntil = {};
}

} // namespace lackmus::profibus
