#include "core/traffic/hex_text.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace lackmus {

namespace {

struct HexWord {
    QString text;
    std::optional<QByteArray> bytes;
    bool isMarked = false; ///< It says that it is hexadecimal or binary.
};

HexWord readHexWord(const QString& text)
{
    static const QRegularExpression binary("^(?:B#|BYTE#)?2#([01]{1,8})$");
    static const QRegularExpression shape(
        R"(^(?:(?:(B|BYTE|W|WORD|DW|DWORD)#)?(16#)|(0X|\$|\\X|#))?([0-9A-F]+)(H?)$)");
    const QString plain = text.toUpper().remove(u'_');
    if (const auto bits = binary.match(plain); bits.hasMatch())
        return {.text = text,
                .bytes = QByteArray(1, char(bits.captured(1).toInt(nullptr, 2))),
                .isMarked = true};
    const auto match = shape.match(plain);
    const bool marked =
        match.capturedLength(2) + match.capturedLength(3) + match.capturedLength(5) > 0;
    QString digits = match.captured(4);
    // Assemblers want a digit first: 0A4h.
    if (match.capturedLength(5) > 0 && digits.size() % 2 != 0 && digits.size() > 1
        && digits.startsWith(u'0'))
        digits.remove(0, 1);
    const qsizetype width = QHash<QString, qsizetype>{{"B", 2}, {"W", 4}, {"D", 8}}.value(
        match.captured(1).left(1), digits.size() + digits.size() % 2);
    if (!match.hasMatch() || digits.size() > width
        || (!marked && digits.size() > 1 && digits.size() % 2 != 0))
        return {text};
    return {.text = text,
            .bytes = QByteArray::fromHex(digits.rightJustified(width, u'0').toLatin1()),
            .isMarked = marked};
}

QList<HexWord> hexWordsIn(QString line)
{
    static const QRegularExpression withColons(R"(^\s*([0-9A-Fa-f]{2}:)+[0-9A-Fa-f]{2}\s*$)");
    static const QRegularExpression label("^[^:=]*(:=|[:=])");
    static const QRegularExpression separators(R"([\s\x{A0},;:|'"(){}\[\]-]+|(?=\\[xX]))");
    if (!withColons.match(line).hasMatch())
        line.remove(label);
    QList<HexWord> words;
    for (const QString& word : line.split(separators, Qt::SkipEmptyParts))
        words << readHexWord(word);
    // In a watch table the value is the one column with a radix.
    const auto hasRadix = [](const HexWord& word) {
        return word.text.contains("16#") || word.text.contains("2#");
    };
    if (std::ranges::any_of(words, hasRadix))
        words.removeIf([&hasRadix](const HexWord& word) { return !hasRadix(word); });
    return words;
}

} // namespace

Result<QByteArray> parseHexText(const QString& text)
{
    if (text.size() > longestHexText)
        return fail(Cause::BadInput,
                    Tr::tr("The text is longer than %1 characters.").arg(longestHexText));
    QByteArray bytes;
    int number = 0;
    for (const QString& line :
         QString(text).replace("\r\n", "\n").replace(u'\r', u'\n').split(u'\n')) {
        ++number;
        for (const HexWord& word : hexWordsIn(line)) {
            if (!word.bytes) {
                return fail(Cause::BadInput,
                            Tr::tr("Line %1: “%2” is not a whole number of hexadecimal bytes.")
                                .arg(number)
                                .arg(printable(word.text.left(40))),
                            Tr::tr("Set the PLC's display to hexadecimal."));
            }
            bytes += *word.bytes;
        }
    }
    if (bytes.isEmpty())
        return fail(Cause::BadInput, Tr::tr("There are no bytes to decode."));
    return bytes;
}

} // namespace lackmus
