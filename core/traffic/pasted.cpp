#include "core/traffic/pasted.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/diagnostics/telegram.h"
#include "core/profibus/fdl.h"
#include "core/traffic/hex_text.h"

#include <QJsonArray>

namespace lackmus {

using profibus::Diagnosis;
using profibus::Modules;

namespace {

QString kindCode(Pasted::Kind kind)
{
    switch (kind) {
    case Pasted::Kind::Status:
        return "status";
    case Pasted::Kind::Diagnosis:
        return "diagnosis";
    case Pasted::Kind::Inputs:
        return "inputs";
    }
    return {};
}

Result<QByteArray> pastedBytes(const QString& text)
{
    // Three digits are no hexadecimal bytes, and PLCs show a status in decimal too.
    if (const QString word = text.trimmed();
        word.size() == 3 && word.toInt() >= 100 && word.toInt() <= 255)
        return QByteArray(1, char(word.toInt()));
    return parseHexText(text);
}

/// A whole telegram tells by its service access point what it carries.
Result<Pasted::Kind> kindCarriedBy(const profibus::Telegram& telegram)
{
    const bool carries = !telegram.isRequest() && !telegram.isRefusal() && !telegram.data.isEmpty();
    if (carries && telegram.fromSap == profibus::sap::diagnosis)
        return Pasted::Kind::Diagnosis;
    if (carries
        && telegram.fromSap.value_or(profibus::sap::readInputs) == profibus::sap::readInputs)
        return Pasted::Kind::Inputs;
    return fail(Cause::BadInput, Tr::tr("This telegram carries neither a diagnosis nor inputs."),
                Tr::tr("Paste the slave's reply from SAP 60, or its reply to a data exchange."));
}

Pasted::Kind likelyKind(const QByteArray& bytes)
{
    const auto diagnosis = Diagnosis::from(bytes);
    const QList<Modules> layouts = layoutsOf(bytes);
    const bool inputs = !layouts.isEmpty() && hasListedStatuses(bytes, layouts.first());
    if (bytes.size() == 1)
        return Pasted::Kind::Status;
    const bool shaped = diagnosis && diagnosis->has(Diagnosis::AlwaysSet) && (bytes[2] & 0x7F) == 0;
    return shaped && (!inputs || profibus::isKnownIdent(diagnosis->identNumber()))
               ? Pasted::Kind::Diagnosis
               : Pasted::Kind::Inputs;
}

/// What the bytes are, and without a telegram's frame around them.
Result<std::pair<Pasted::Kind, QByteArray>> unwrap(const QByteArray& bytes, Pasted::Hints hints)
{
    using Kind = Pasted::Kind;
    const auto telegram = profibus::decode(bytes);
    if (telegram && telegram->kind == profibus::Telegram::Kind::Plain) {
        const Result<Kind> kind = kindCarriedBy(*telegram);
        if (kind && hints.kind.value_or(*kind) != *kind)
            return fail(Cause::BadInput,
                        Tr::tr("This telegram carries something else: %1.").arg(nameOf(*kind)));
        return kind.map([&telegram](Kind carried) { return std::pair(carried, telegram->data); });
    }
    // The header of a telegram with data, which gives its length twice.
    if (bytes.size() > 4 && bytes[0] == '\x68' && bytes[3] == bytes[0] && bytes[1] == bytes[2])
        return fail(Cause::BadInput, Tr::tr("This is a telegram that is cut short or damaged."),
                    Tr::tr("Paste all of it, or only its data."));
    return std::pair(hints.kind.value_or(hints.analogInputs ? Kind::Inputs : likelyKind(bytes)),
                     bytes);
}

Result<Modules> layoutFor(const QByteArray& bytes, Pasted::Hints hints)
{
    QList<Modules> layouts = layoutsOf(bytes);
    if (const auto analog = hints.analogInputs) {
        const int digital =
            std::clamp((int(bytes.size()) - 5 * *analog) / 2, 0, profibus::digitalInputs);
        layouts = {Modules::first(*analog, digital)};
    }
    if (layouts.isEmpty() || layouts.first().inputBytes() != bytes.size()) {
        return fail(Cause::BadInput,
                    Tr::tr("%1 bytes do not make up such inputs.").arg(bytes.size()),
                    Tr::tr("Each of up to 16 analog inputs has 5 bytes, and each of up to 8 "
                           "digital ones has 2."));
    }
    if (!hints.kind && !hints.analogInputs && !hasListedStatuses(bytes, layouts.first()))
        return fail(
            Cause::BadInput,
            Tr::tr("These %1 bytes look like neither a diagnosis nor inputs.").arg(bytes.size()),
            Tr::tr("Check that they begin with the first byte, or say what they are."));
    if (layouts.size() > 1)
        return fail(Cause::BadInput,
                    Tr::tr("These bytes may hold %1 or %2 analog inputs.")
                        .arg(layouts[0].analog.size())
                        .arg(layouts[1].analog.size()),
                    Tr::tr("Say how many there are."));
    return layouts.first();
}

QString categoryText(PaStatus status)
{
    const auto health = status.health();
    if (!health)
        return "–";
    return *health == Health::Ok ? nameOf(*health) : codeOf(*health) + ", " + nameOf(*health);
}

} // namespace

Result<Pasted> Pasted::decode(const QString& text, Hints hints)
{
    return pastedBytes(text).and_then([&hints](const QByteArray& pasted) -> Result<Pasted> {
        const auto content = unwrap(pasted, hints);
        if (!content)
            return fail(content.error());
        const Kind kind = content->first;
        const QByteArray& bytes = content->second;
        if (kind == Kind::Inputs)
            return layoutFor(bytes, hints).map([&bytes](const Modules& modules) {
                return Pasted{bytes, inputsIn(bytes, modules)};
            });
        if (kind == Kind::Status && bytes.size() == 1)
            return Pasted{bytes, PaStatus(quint8(bytes.front()))};
        if (const auto diagnosis = Diagnosis::from(bytes); diagnosis && kind == Kind::Diagnosis)
            return Pasted{bytes, *diagnosis};
        return fail(Cause::BadInput,
                    Tr::tr("A status has one byte and a diagnosis at least six, but here are %1.")
                        .arg(bytes.size()));
    });
}

QString Pasted::headline() const
{
    if (const auto* status = std::get_if<PaStatus>(&content))
        return nameOf(kind()) + ": " + status->text();
    if (const auto* diagnosis = std::get_if<Diagnosis>(&content))
        return nameOf(kind()) + ": " + summaryOf(*diagnosis).join(", ");
    return nameOf(kind()) + ": " + Tr::tr("%1 bytes").arg(bytes.size());
}

QStringList Pasted::remarks() const
{
    if (const auto* status = std::get_if<PaStatus>(&content))
        return {status->explanation()};
    QStringList lines;
    if (const auto* diagnosis = std::get_if<Diagnosis>(&content)) {
        if (!profibus::isKnownIdent(diagnosis->identNumber()))
            return {Tr::tr("This is not a Liquiline's ident number, so only the first six octets "
                           "are certain.")};
        for (const Message& message : messagesIn(*diagnosis))
            lines << message.text + u' ' + message.remedy;
        return lines;
    }
    lines << Tr::tr("The inputs carry no units: those are set on the device.");
    if (bytes.size() != profibus::inputsSize)
        lines << Tr::tr(
            "They are numbered as they come. An empty module in the PLC shifts the numbers.");
    return lines;
}

QList<QStringList> Pasted::table() const
{
    if (const auto* diagnosis = std::get_if<Diagnosis>(&content))
        return tableOf(*diagnosis);
    const auto* alone = std::get_if<PaStatus>(&content);
    QList<QStringList> rows{{Tr::tr("Input"), Tr::tr("Value"), Tr::tr("Bytes"), Tr::tr("Quality"),
                             Tr::tr("Substatus"), Tr::tr("Limit"), "NE 107"}};
    for (const CyclicInput& input :
         alone != nullptr ? QList{CyclicInput{.name = {}, .bytes = bytes, .status = *alone}}
                          : std::get<QList<CyclicInput>>(content)) {
        const PaStatus status = input.status;
        rows.append({input.name, input.valueText(), formatBytes(input.bytes), status.qualityName(),
                     status.substatus(), status.limitName(), categoryText(status)});
    }
    for (QStringList& row : rows)
        row.remove(0, alone != nullptr ? 2 : 0);
    return rows;
}

QJsonObject Pasted::json() const
{
    const QString code = kindCode(kind());
    QJsonObject object{{"kind", code}, {"bytes", formatBytes(bytes)}};
    if (const auto* status = std::get_if<PaStatus>(&content))
        object[code] = jsonOf(*status);
    if (const auto* diagnosis = std::get_if<Diagnosis>(&content))
        object[code] = jsonOf(*diagnosis);
    if (const auto* inputs = std::get_if<QList<CyclicInput>>(&content)) {
        QJsonArray list;
        for (const CyclicInput& input : *inputs)
            list << QJsonObject{{"key", input.name.toLower().remove(u' ')},
                                {"value", input.value ? QJsonValue(*input.value) : QJsonValue()},
                                {"status", jsonOf(input.status)}};
        object[code] = list;
    }
    return object;
}

QString nameOf(Pasted::Kind kind)
{
    switch (kind) {
    case Pasted::Kind::Status:
        return Tr::tr("Status byte");
    case Pasted::Kind::Diagnosis:
        return Tr::tr("Diagnosis telegram");
    case Pasted::Kind::Inputs:
        return Tr::tr("Input image");
    }
    return {};
}

Result<Pasted::Kind> parsePastedKind(const QString& code)
{
    QStringList codes;
    for (const Pasted::Kind kind :
         {Pasted::Kind::Status, Pasted::Kind::Diagnosis, Pasted::Kind::Inputs}) {
        if (codes.emplace_back(kindCode(kind)) == code)
            return kind;
    }
    return notOneOf(code, codes);
}

QJsonObject jsonOf(PaStatus status)
{
    const auto health = status.health();
    return {{"byte", status.byte()},
            {"quality", codeOf(status.quality())},
            {"substatus", status.substatus()},
            {"limit", codeOf(status.limit())},
            {"ne107", health ? QJsonValue(codeOf(*health)) : QJsonValue()},
            {"text", status.text()}};
}

} // namespace lackmus
