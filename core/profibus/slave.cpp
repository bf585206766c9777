#include "core/profibus/slave.h"

#include "core/base/tr.h"

namespace lackmus::profibus {
namespace {

constexpr Duration keepAliveAfter = 2s;
constexpr Duration longestStartUp = 4s;

Failure misfit(int address)
{
    return fail(lineError(Symptom::WrongLength, address, true));
}

} // namespace

Error lockedError(int address, int master)
{
    Error error{
        Cause::OtherMaster,
        Tr::tr("Station %1 is locked to master %2, and is left alone.").arg(address).arg(master),
        Tr::tr("If that master is gone, wait for the device's watchdog, or restart the device.")};
    if (master == FdlMaster::addressTowards(address))
        error.advice +=
            u' ' + Tr::tr("If Lackmus ended abruptly, that takes %1 s.").arg(watchdogTime / 1s);
    return error;
}

Error foreignError(int address, int identNumber)
{
    return {Cause::UnknownDevice,
            Tr::tr("Station %1 is not a Liquiline, and is left alone.").arg(address),
            Tr::tr("Its ident number is %1.").arg(describeIdent(identNumber))};
}

Error startUpError(const Diagnosis& diagnosis)
{
    if (diagnosis.has(Diagnosis::ParameterFault)) {
        return {Cause::Refused, Tr::tr("The device rejects the parameter telegram (Prm_Fault)."),
                Tr::tr("Mostly the ident number does not fit. On the device, set Setup / General "
                       "settings / Extended setup / PROFIBUS / Ident number to Automatic, or give "
                       "the master the matching GSD file.")};
    }
    if (diagnosis.has(Diagnosis::ConfigurationFault)) {
        return {Cause::Refused, Tr::tr("The device rejects the configuration (Cfg_Fault)."),
                Tr::tr("The modules must keep their order: 16 AI, 8 DI, 4 AO, 8 DO. One that is "
                       "not needed is replaced by an empty module, and never left out.")};
    }
    return {Cause::Refused, Tr::tr("The device is not ready to exchange data."),
            Tr::tr("It may still be starting.")};
}

Slave::Slave(FdlMaster& master, int address)
    : m_master(master)
    , m_address(address)
    , m_records(master, address,
                {.ask =
                     [this](int toSap, QByteArray data) {
                         return ask(toSap, std::move(data), sap::class2Master);
                     },
                 .admit = [this] { return admit(); }})
    , m_scope(master.clock())
{
}

Task<Result<Telegram>> Slave::ask(std::optional<int> toSap, QByteArray data, int fromSap)
{
    const Telegram request{.to = m_address,
                           .control = control::exchange,
                           .toSap = toSap,
                           .fromSap = toSap ? std::optional(fromSap) : std::nullopt,
                           .data = data};
    auto pending = m_scope.guard(m_master.ask(request, m_patience));
    const Result<Telegram> reply = co_await pending;
    if (!reply)
        forget();
    co_return reply;
}

void Slave::forget()
{
    m_exchanging = false;
    m_records.forget();
}

Task<Slave::Outcome> Slave::probe()
{
    const Telegram request{.to = m_address, .control = control::status};
    const FdlMaster::Patience once{m_patience.timeout, 1};
    auto pending = m_scope.guard(m_master.ask(request, once));
    const Result<Telegram> reply = co_await pending;

    co_return reply.map([](const Telegram& status) { return QByteArray(1, char(status.control)); });
}

Task<Slave::Outcome> Slave::diagnose()
{
    Result<Telegram> reply = co_await ask(sap::diagnosis);
    // One that has never answered may still be searching for the baud rate.
    for (int sent = 0; sent < baudSearchRequests && !m_hasAnswered && !reply
                       && reply.error().cause == Cause::NoReply;
         ++sent) {
        const Outcome status = co_await probe();
        if (status)
            reply = co_await ask(sap::diagnosis);
    }
    m_hasAnswered = m_hasAnswered || reply;
    if (!reply)
        co_return fail(reply.error());
    const auto diagnosis = Diagnosis::from(reply->data);
    if (!diagnosis)
        co_return misfit(m_address);
    m_ident = diagnosis->identNumber();
    m_held = m_held && diagnosis->master() == FdlMaster::addressTowards(m_address);
    m_exchanging = m_exchanging && m_held && diagnosis->isReady();
    m_telegram = reply->data;
    co_return reply->data;
}

Task<Result<Diagnosis>> Slave::admit()
{
    // Each request from our address would keep up a lock that was left in our name.
    const int own = FdlMaster::addressTowards(m_address);
    if (m_master.clock().now() < m_leftAloneUntil)
        co_return fail(lockedError(m_address, own));
    const Outcome telegram = co_await diagnose();
    if (!telegram)
        co_return fail(telegram.error());
    const Diagnosis diagnosis = Diagnosis::from(*telegram).value_or(Diagnosis());
    if (!isKnownIdent(m_ident)) {
        forget();
        co_return fail(foreignError(m_address, m_ident));
    }
    if (diagnosis.isLocked() && !m_held) {
        forget();
        if (diagnosis.master() == own)
            m_leftAloneUntil = m_master.clock().now() + watchdogTime + 1s;
        co_return fail(lockedError(m_address, diagnosis.master()));
    }
    co_return diagnosis;
}

Task<Result<Diagnosis>> Slave::startUp()
{
    if (m_master.clock().now() >= m_leftAloneUntil)
        co_await probe();
    Result<Diagnosis> diagnosis = co_await admit();
    if (diagnosis)
        diagnosis = co_await parameterise(false);
    // The manual does not give the parameters of the PA profile's GSD file.
    if (diagnosis && diagnosis->has(Diagnosis::ParameterFault) && m_ident == paProfileIdent)
        diagnosis = co_await parameterise(true);
    m_exchanging = diagnosis && diagnosis->isReady();
    m_exchangedAt = m_master.clock().now();
    co_return diagnosis;
}

Task<Result<Diagnosis>> Slave::parameterise(bool brief)
{
    m_held = true;
    const QByteArray parameters = parametersToLock(m_ident, brief);
    const QByteArray configuration = inputsOnlyConfiguration();
    Result<Telegram> taken = co_await ask(sap::setParameters, parameters);
    if (taken)
        taken = co_await ask(sap::checkConfiguration, configuration);
    if (!taken)
        co_return fail(taken.error());

    const Instant latest = m_master.clock().now() + longestStartUp;
    for (;;) {
        m_held = true;
        const Result<Diagnosis> diagnosis = co_await admit();
        if (!diagnosis || diagnosis->isReady() || diagnosis->hasFault()
            || m_master.clock().now() > latest)
            co_return diagnosis;
        auto pause = m_scope.sleep(50ms);
        co_await pause;
    }
}

Task<Slave::Outcome> Slave::exchange()
{
    // A slave that has restarted refuses the first request, and is started anew.
    for (int attempt = 0; attempt < 2; ++attempt) {
        if (!m_exchanging) {
            const Result<Diagnosis> started = co_await startUp();
            if (!m_exchanging)
                co_return fail(started ? startUpError(*started) : started.error());
        }
        const Result<Telegram> reply = co_await ask(std::nullopt);
        if (!reply)
            co_return fail(reply.error());
        m_exchangedAt = m_master.clock().now();
        m_exchanging = reply->data.size() == inputsSize;
        // The diagnosis may say that these very inputs are not valid.
        if (m_exchanging && reply->answer() == Answer::DataAndDiagnosis) {
            const Outcome telegram = co_await diagnose();
            if (!telegram)
                co_return telegram;
        }
        if (m_exchanging)
            co_return reply->data;
    }
    co_return misfit(m_address);
}

Task<Slave::Outcome> Slave::read(Record record)
{
    return record.slot == Record::cyclicSlot ? readCyclic(record.index) : m_records.read(record);
}

Task<Slave::Outcome> Slave::write(Record record, qsizetype offset, QByteArray bytes)
{
    if (m_master.isReadOnly())
        co_return fail(readOnlyError());
    auto writing = record.slot == Record::cyclicSlot ? setAddress(quint8(bytes.front()))
                                                     : m_records.write(record, offset, bytes);
    co_return co_await writing;
}

Task<Slave::Outcome> Slave::readCyclic(int index)
{
    if (index == Record::Inputs)
        co_return co_await exchange();
    // A slave need not tell its state until it has a master.
    auto pending = index == Record::DiagnosisTelegram && !m_exchanging ? startUp() : admit();
    const Result<Diagnosis> diagnosis = co_await pending;
    if (!diagnosis)
        co_return fail(diagnosis.error());
    if (index == Record::StationAddress)
        co_return QByteArray(1, char(m_address));
    co_return index == Record::IdentNumber ? m_telegram.mid(4, 2) : m_telegram;
}

Task<Slave::Outcome> Slave::setAddress(int address)
{
    const Result<Diagnosis> admitted = co_await admit();
    if (!admitted)
        co_return fail(admitted.error());
    // A slave takes an address only while it waits for parameters.
    const Outcome released = co_await release();
    if (!released)
        co_return released;
    if (m_master.isReadOnly())
        co_return fail(readOnlyError());
    // The last byte leaves the address open to further changes.
    const QByteArray data = char(address) + m_telegram.mid(4, 2) + '\0';
    const Result<Telegram> reply = co_await ask(sap::setAddress, data);
    m_master.restartCount(m_address);
    m_master.restartCount(address);
    if (reply && reply->isRefusal()) {
        co_return fail(
            Cause::Refused, Tr::tr("The device refuses a new address."),
            Tr::tr("Its address switches may be set, or a master has forbidden further changes."));
    }
    co_return reply.map([](const Telegram&) { return QByteArray(); });
}

bool Slave::needsKeepAlive() const
{
    const Instant due = m_master.clock().now() - keepAliveAfter;
    return (m_exchanging && m_exchangedAt <= due) || m_records.isIdleSince(due);
}

Task<Slave::Outcome> Slave::keepAlive()
{
    const Instant due = m_master.clock().now() - keepAliveAfter;
    if (m_exchanging && m_exchangedAt <= due)
        co_await exchange();
    if (m_records.isIdleSince(due))
        co_await m_records.keepAlive();
    co_return QByteArray();
}

Task<Slave::Outcome> Slave::release()
{
    Result<Telegram> reply = co_await m_records.close();
    if (std::exchange(m_held, false) && reply) {
        const QByteArray parameters = parametersToRelease(m_ident);
        reply = co_await ask(sap::setParameters, parameters);
    }
    m_hasAnswered = false;
    forget();
    co_return reply.map([](const Telegram&) { return QByteArray(); });
}

} // namespace lackmus::profibus
