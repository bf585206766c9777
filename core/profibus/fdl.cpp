#include "core/profibus/fdl.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <numeric>

namespace lackmus::profibus {
namespace {

enum Delimiter : quint8 {
    withoutData = 0x10,
    variableData = 0x68,
    eightBytes = 0xA2,
    token = 0xDC,
    acknowledge = 0xE5,
    ending = 0x16,
};

constexpr int withSap = 0x80;

char checksumOf(QByteArrayView body)
{
    return char(std::accumulate(body.begin(), body.end(), 0));
}

/// How long the telegram that begins here is, as far as can be told yet. 0 if none does.
qsizetype announcedSize(QByteArrayView bytes)
{
    switch (quint8(bytes.front())) {
    case acknowledge:
        return 1;
    case token:
        return 3;
    case withoutData:
        return 6;
    case eightBytes:
        return 14;
    case variableData:
        if (bytes.size() < 4)
            return 4;
        if (const auto length = quint8(bytes[1]);
            length >= 3 && length <= 249 && bytes[2] == bytes[1] && bytes[3] == bytes[0])
            return length + 6;
        return 0;
    default:
        return 0;
    }
}

std::optional<Telegram> decodeBody(QByteArrayView body)
{
    Telegram telegram{.kind = Telegram::Kind::Plain,
                      .to = body[0] & 0x7F,
                      .from = body[1] & 0x7F,
                      .control = quint8(body[2])};
    const bool toSap = (body[0] & withSap) != 0;
    const bool fromSap = (body[1] & withSap) != 0;
    qsizetype at = 3;
    if (body.size() < at + int(toSap) + int(fromSap))
        return std::nullopt;
    if (toSap)
        telegram.toSap = quint8(body[at++]);
    if (fromSap)
        telegram.fromSap = quint8(body[at++]);
    telegram.data = body.sliced(at).toByteArray();
    return telegram;
}

} // namespace

Result<> checkSettings(LineSettings settings, bool sending)
{
    if (settings.format != CharFormat::E1)
        return fail(Cause::BadInput, Tr::tr("PROFIBUS always uses the format 8E1."));
    if (sending && settings.baud != baudRates[0] && settings.baud != baudRates[1]) {
        return fail(
            Cause::BadInput,
            Tr::tr("As a PROFIBUS master, Lackmus works at 9600 and 19200 baud only."),
            Tr::tr("The Liquiline adapts to the master. At other rates Lackmus can listen."));
    }
    return parseBaudRateAmong(QString::number(settings.baud), {baudRates.begin(), baudRates.end()})
        .map([](int) {});
}

QByteArray encode(const Telegram& telegram)
{
    if (telegram.kind == Telegram::Kind::Acknowledge)
        return {1, char(acknowledge)};
    QByteArray body;
    body += char(telegram.to | (telegram.toSap ? withSap : 0));
    body += char(telegram.from | (telegram.fromSap ? withSap : 0));
    if (telegram.kind == Telegram::Kind::Token)
        return char(token) + body;
    body += char(telegram.control);
    for (const auto& sap : {telegram.toSap, telegram.fromSap}) {
        if (sap)
            body += char(*sap);
    }
    body += telegram.data;

    QByteArray head(1, char(body.size() == 3 ? withoutData : eightBytes));
    if (body.size() != 3 && body.size() != 11)
        head = char(variableData) + QByteArray(2, char(body.size())) + char(variableData);
    return head + body + checksumOf(body) + char(ending);
}

std::optional<Telegram> decode(QByteArrayView bytes)
{
    if (bytes.isEmpty() || announcedSize(bytes) != bytes.size())
        return std::nullopt;
    const auto first = quint8(bytes.front());
    if (first == acknowledge)
        return Telegram{Telegram::Kind::Acknowledge};
    if (first == token) {
        const Telegram passed{
            .kind = Telegram::Kind::Token, .to = quint8(bytes[1]), .from = quint8(bytes[2])};
        return std::max(passed.to, passed.from) <= highestAddress ? std::optional(passed)
                                                                  : std::nullopt;
    }
    const QByteArrayView body = bytes.chopped(2).sliced(first == variableData ? 4 : 1);
    if (quint8(bytes.back()) != ending || bytes[bytes.size() - 2] != checksumOf(body))
        return std::nullopt;
    return decodeBody(body);
}

QList<Scanner::Finding> Scanner::feed(QByteArrayView bytes)
{
    m_bytes.append(bytes);
    return scan(false);
}

QList<Scanner::Finding> Scanner::flush()
{
    QList<Finding> findings = scan(true);
    m_inStep = true;
    return findings;
}

QList<Scanner::Finding> Scanner::scan(bool final)
{
    using Kind = Finding::Kind;
    QList<Finding> findings;
    QByteArrayView rest = m_bytes;
    while (!rest.isEmpty()) {
        const qsizetype size = announcedSize(rest);
        if (size > rest.size() && !final)
            break;
        const QByteArrayView bytes = rest.first(std::min(size, rest.size()));
        const auto telegram = decode(bytes);
        // A sound header says where the telegram ends, so that its data is not searched.
        const bool framed = bytes.size() >= 4 && quint8(rest.front()) == variableData;
        if (telegram && (m_inStep || telegram->kind == Telegram::Kind::Plain)) {
            findings.append(
                {.kind = Kind::Sound, .bytes = bytes.toByteArray(), .telegram = *telegram});
            m_inStep = true;
        } else if (framed) {
            findings.append({size > rest.size() ? Kind::Cut : Kind::Damaged, bytes.toByteArray()});
            m_inStep = false;
        } else {
            if (findings.isEmpty() || findings.last().kind != Kind::Noise)
                findings.emplace_back();
            findings.last().bytes += rest.front();
            // A driver that switches on or off leaves one of these.
            m_inStep = m_inStep && (rest.front() == '\0' || rest.front() == '\xFF');
            rest = rest.sliced(1);
            continue;
        }
        rest = rest.sliced(bytes.size());
    }
    m_bytes = rest.toByteArray();
    return findings;
}

} // namespace lackmus::profibus
