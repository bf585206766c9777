#include "core/commissioning/profibus_search.h"
#include "core/base/tr.h"
#include "core/profile/catalogue.h"

namespace lackmus {

namespace {

/// A slave answers within a few bit times. The rest is the adapter's.
constexpr Duration slotTime = 40ms;
/// A slave finds the baud rate by listening, and misses what it is asked meanwhile.
constexpr qsizetype askedTwice = 20;

} // namespace

ProfibusSearch::ProfibusSearch(Connection& connection, profibus::Master& master,
                               const ScanOptions& options)
    : Search(connection, options)
    , m_master(master)
    , m_scope(connection.clock())
{
    m_stages = planStations();
}

Duration ProfibusSearch::estimate(const ScanStage& stage, qsizetype probes) const
{
    return probes * (stationPatience(stage) + stage.dialect.settings.wireTime(12));
}

QList<ScanStage> ProfibusSearch::planStations() const
{
    QList<int> addresses{profibus::highestAddress};
    for (int address = 0; address < profibus::highestAddress; ++address)
        addresses << address;
    addresses.removeIf([this](int address) {
        return !m_options.addresses.isEmpty() && !m_options.addresses.contains(address);
    });
    QList<int> bauds{19200, 9600};
    if (m_options.baud || !m_connection.isEmpty())
        bauds = {m_options.baud.value_or(m_connection.line().settings().baud)};
    QList<ScanStage> stages;
    for (const int baud : bauds) {
        stages.append(
            {.kind = stages.isEmpty() ? ScanStage::Kind::Likely : ScanStage::Kind::Rest,
             .dialect = {{baud, m_options.format.value_or(CharFormat::E1)}, m_connection.framing()},
             .addresses = addresses + addresses.mid(0, askedTwice)});
    }
    // If nothing answers, one may need more requests of its own. For all addresses that takes a
    // minute, so a brief scan leaves it out.
    constexpr qsizetype fewAddresses = 16;
    if (m_options.brief && !m_options.thorough && addresses.size() > fewAddresses)
        return stages;
    ScanStage insistent{ScanStage::Kind::Insistent, stages.first().dialect};
    for (const int address : std::as_const(addresses))
        insistent.addresses << QList<int>(profibus::Slave::baudSearchRequests, address);
    return stages << insistent;
}

Duration ProfibusSearch::stationPatience(const ScanStage& stage) const
{
    const bool patient = m_options.thorough && stage.kind != ScanStage::Kind::Insistent;
    return m_options.timeout.value_or(patient ? 5 * slotTime : slotTime);
}

Task<Result<>> ProfibusSearch::run()
{
    m_doing = Tr::tr("Listening for another master…");
    // All stations of a line share the baud rate.
    while (!m_stages.isEmpty() && m_hits.isEmpty()) {
        const ScanStage stage = m_stages.takeFirst();
        const LineSettings settings = stage.dialect.settings;
        if (stage.addresses.isEmpty())
            co_return fail(Cause::BadInput, Tr::tr("On PROFIBUS, addresses end at 126."));
        Result<> going = profibus::checkSettings(settings, true).and_then([&] {
            return m_connection.openLink(settings);
        });
        for (qsizetype index = 0; going && index < stage.addresses.size() && !isSatisfied();
             ++index) {
            const int address = stage.addresses[index];
            m_leftInStage = estimate(stage, stage.addresses.size() - index);
            emit progressed();
            if (m_cancelled)
                co_return cancelled();
            if (std::ranges::count(m_hits, address, &Hit::address) == 0)
                going = co_await askStation(stage.dialect, address, stationPatience(stage));
            m_doing = stage.dialect.text() + ", " + Tr::tr("Address %1").arg(address);
        }
        if (!going)
            co_return going;
    }
    co_return Result<>();
}

Task<Result<>> ProfibusSearch::askStation(Dialect dialect, int address, Duration patience)
{
    auto probing = m_scope.guard(
        m_master.run(address, patience, Priority::Background, &profibus::Slave::probe));
    const profibus::Slave::Outcome status = co_await probing;
    if (!status && status.error().cause == Cause::NoReply)
        co_return Result<>();
    if (!status && status.error().cause != Cause::DamagedReply
        && status.error().cause != Cause::WrongReply)
        co_return fail(status.error());

    const Duration timeout =
        m_options.timeout.value_or(Catalogue::profibus().first()->timing.timeout);
    auto diagnosing = m_scope.guard(
        m_master.run(address, timeout, Priority::Background, &profibus::Slave::diagnose));
    const profibus::Slave::Outcome telegram = co_await diagnosing;
    if (!status && !telegram && telegram.error().cause == Cause::NoReply)
        co_return Result<>();
    Hit hit{.dialect = dialect,
            .address = address,
            .state = status || telegram ? Hit::State::LeftAlone : Hit::State::Garbled};
    hit.typeName = Tr::tr("A station that gives no diagnosis");
    if (const auto diagnosis = profibus::Diagnosis::from(telegram.value_or(QByteArray()))) {
        const Candidates candidates{Catalogue::profibus()};
        const DeviceOptions options{.address = address,
                                    .timeout = timeout,
                                    .simulated = m_connection.link().isSimulated(),
                                    .line = dialect.settings};
        auto identifying = m_scope.guard(identifyFully(m_connection, candidates, options));
        const Result<DevicePointer> device = co_await identifying;
        hit.identNumber = diagnosis->identNumber();
        hit.typeName = profibus::describeIdent(diagnosis->identNumber());
        if (device)
            hit.adopt(**device);
        else if (device.error().cause == Cause::UnknownDevice)
            hit.typeName =
                Tr::tr("Not a Liquiline, and left alone: ident number %1").arg(hit.typeName);
        else
            hit.typeName += ": " + device.error().message;
    }
    m_hits << hit;
    emit hitChanged(int(m_hits.size()) - 1);
    co_return Result<>();
}

} // namespace lackmus
