#include "core/simulator/dp_line.h"

namespace lackmus::sim {

using profibus::Telegram;

DpLine::DpLine(Clock& clock)
    : Wire(clock)
{
}

DpStation& DpLine::add(const Liquiline::Options& options)
{
    Liquiline::Options later = options;
    later.order = ByteOrder::CDAB;
    later.laterEdition = true;
    return m_stations.emplace_back(clock(), options.address,
                                   std::make_unique<DpRecords>(clock(), later));
}

DpStation& DpLine::addOtherMakers(int address)
{
    return m_stations.emplace_back(clock(), address, nullptr);
}

void DpLine::addDemo()
{
    add({Liquiline::Variant::Transmitter, profibus::highestAddress});
    add({Liquiline::Variant::Analyzer, demoAnalyzer});
    add({Liquiline::Variant::Sampler, demoSampler});
    addOtherMakers(9);
}

void DpLine::transmit(const QByteArray& bytes, LineSettings settings, bool parityKnown)
{
    m_bytesSent += bytes.size();
    const Instant now = clock().now();
    const bool understood = (!parityKnown || settings.format == CharFormat::E1)
                            && std::ranges::count(profibus::baudRates, settings.baud) > 0;
    settings.format = CharFormat::E1;
    if (!m_scanner.isWaiting() || now > m_heardUntil + settings.wireTime(3)) {
        m_scanner.flush();
        m_heardFrom = m_heardUntil = now;
    }
    m_heardUntil = std::max(now, m_heardUntil + settings.wireTime(bytes.size()));
    for (const auto& finding : m_scanner.feed(bytes)) {
        if (finding.kind == profibus::Scanner::Finding::Kind::Sound && understood)
            carry(finding.telegram, m_heardFrom, settings);
    }
}

void DpLine::carry(const Telegram& request, Instant started, LineSettings settings)
{
    const Faults faults = takeFaults() | (m_script ? m_script(request) : Faults());
    if (faults.testFlag(Fault::Echo))
        echo(encode(request), started, m_heardUntil, settings);
    if (faults.testFlag(Fault::OtherMaster))
        deliverAt(
            m_heardUntil,
            encode(Telegram{.kind = Telegram::Kind::Token, .to = plcAddress, .from = plcAddress}));
    const bool taken = collides(started, m_heardUntil, !faults.testFlag(Fault::Echo))
                       || started + 10us < m_takenUntil + settings.wireTime(3);
    m_ignored += int(taken);
    if (taken || faults.testAnyFlags(Fault::LostRequest | Fault::Swapped))
        return;
    for (DpStation& station : m_stations) {
        if (DpRecords* records = station.records();
            records != nullptr && station.address() == request.to)
            records->set("detected_baud_rate", qint64{settings.baud == 9600 ? 1 : 2});
        auto reply = station.respond(request);
        if (!reply || faults.testFlag(Fault::LostReply))
            continue;
        if (faults.testFlag(Fault::ShortReply))
            reply->data.chop(2);
        const Instant start =
            m_heardUntil + settings.wireTime(station.replyDelay()) / 11 + delayBy(faults);
        const Telegram foreign{.kind = Telegram::Kind::Plain,
                               .to = request.from,
                               .from = (request.to + 1) % 126,
                               .control = 0x08,
                               .toSap = {},
                               .fromSap = {},
                               .data = "foreign"};
        m_takenUntil = deliverReply(damaged(encode(*reply), faults), encode(foreign), start, 0us,
                                    settings, faults);
    }
}

void DpLine::overhear(const Telegram& telegram)
{
    const Instant start = std::max(clock().now(), m_takenUntil + m_plcSettings.wireTime(3));
    m_takenUntil = deliverForeign(encode(telegram), start, m_plcSettings, start < m_heardUntil);
}

std::optional<Telegram> DpLine::converse(DpStation& station, std::optional<int> toSap,
                                         const QByteArray& data)
{
    const bool count = m_plcCounts[station.address()] = !m_plcCounts.value(station.address());
    const Telegram request{.kind = Telegram::Kind::Plain,
                           .to = station.address(),
                           .from = plcAddress,
                           .control = quint8(count ? 0x7D : 0x5D),
                           .toSap = toSap,
                           .fromSap = toSap ? std::optional(profibus::sap::master) : std::nullopt,
                           .data = data};
    overhear(request);
    auto reply = station.respond(request);
    if (reply)
        overhear(*reply);
    return reply;
}

void DpLine::pollAsOtherMaster(int /*turn*/)
{
    if (m_takenUntil > clock().now())
        return;
    namespace sap = profibus::sap;
    overhear({.kind = Telegram::Kind::Token, .to = plcAddress, .from = plcAddress});
    for (DpStation& station : m_stations) {
        if (station.records() != nullptr && station.master() == plcAddress) {
            const auto reply = converse(station, std::nullopt);
            if (reply && reply->answer() == profibus::Answer::DataAndDiagnosis)
                converse(station, sap::diagnosis);
        } else if (converse(station, sap::diagnosis) && station.records() != nullptr) {
            converse(station, sap::setParameters,
                     profibus::parametersToLock(station.records()->identNumber()));
            converse(station, sap::checkConfiguration, profibus::inputsOnlyConfiguration());
        }
    }
}

} // namespace lackmus::sim
