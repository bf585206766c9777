#include "app/cli/command.h"
#include "core/base/tr.h"
#include "core/traffic/hex_text.h"
#include "core/traffic/pasted.h"

#include <QFile>
#include <QStringDecoder>

namespace lackmus::cli {

namespace {

QString textToDecode(const Invocation& call)
{
    const QStringList words = call.options.positionalArguments();
    QFile input;
    if (!words.isEmpty() || !input.open(stdin, QIODevice::ReadOnly))
        return words.join(u' ');
    const QByteArray bytes = input.read(4 * longestHexText + 4);
    return QStringDecoder(
        QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8))(bytes);
}

Task<Exit> decodeBytes(Invocation call)
{
    Mistakes mistakes;
    const Pasted::Hints hints{mistakes(call.read("as", parsePastedKind)),
                              mistakes(call.integer("analog", 0, profibus::analogInputs))};
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    const Result<Pasted> pasted = Pasted::decode(textToDecode(call), hints);
    if (!pasted)
        co_return report(pasted.error());
    if (call.json()) {
        print(pasted->json());
        co_return Exit::Done;
    }
    print((QStringList{pasted->headline()} + pasted->remarks()).join(u'\n') + u'\n');
    printTable(pasted->table());
    co_return Exit::Done;
}

} // namespace

Command decodeCommand()
{
    return {
        .name = "decode",
        .arguments = "[HEX…]",
        .summary = Tr::tr(
            "Explain PROFIBUS bytes as a PLC shows them, from the arguments or standard input."),
        .options = {{"as", Tr::tr("What the bytes are. Without it, their layout decides."),
                     "status|diagnosis|inputs"},
                    {"analog", Tr::tr("How many analog inputs the image holds."), "N"}},
        .example = "decode 40 E6 66 66 80",
        .run = decodeBytes};
}

} // namespace lackmus::cli
