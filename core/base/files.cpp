#include "core/base/files.h"

#include "core/base/file_rules.h"
#include "core/base/tr.h"

#include <QDir>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStringDecoder>

namespace lackmus {
namespace {

/// Qt 6.4 decodes Latin-1 only, which lacks the characters from 0x80 to 0x9F.
QString fromWindows1252(const QByteArray& bytes)
{
    constexpr QStringView upper = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() <= 0x9F)
            character = upper[character.unicode() - 0x80];
    }
    return text;
}

/// By its byte-order mark, or by the zeros of UTF-16 that begins with Latin letters.
std::optional<QStringConverter::Encoding> encodingOf(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes);
        marked || bytes.size() < 4 || bytes.size() % 2 != 0)
        return marked;
    const auto zerosAt = [&bytes](int at) { return bytes[at] == 0 && bytes[at + 2] == 0; };
    if (zerosAt(0) == zerosAt(1))
        return std::nullopt;
    return zerosAt(1) ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// In a text with umlauts in UTF-8, the line of a byte that is not. Neither reading would be right.
std::optional<qsizetype> strayLine(const QByteArray& bytes)
{
    if (encodingOf(bytes) || QByteArrayView(bytes).isValidUtf8())
        return std::nullopt;
    const QString lenient = QString::fromUtf8(bytes);
    if (std::ranges::none_of(
            lenient, [](QChar one) { return one.unicode() >= 0xA0 && one.unicode() <= 0xFF; }))
        return std::nullopt;
    return QStringView(lenient).left(lenient.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1;
}

/// In one pass, since QString::replace takes quadratic time on a large text.
void unifyLineEnds(QString& text)
{
    QChar* out = text.data();
    QChar before;
    for (const QChar character : std::as_const(text)) {
        if (character != u'\n' || before != u'\r')
            *out++ = character == u'\r' ? u'\n' : character;
        before = character;
    }
    text.truncate(out - text.constData());
}

QString openElsewhere()
{
    return Tr::tr("It is open in another program, such as Excel. Close it there, and try again.");
}

Failure writeFailure(const QString& path, const QSaveFile& file)
{
    const QFileInfo target(path);
    const QFileInfo folder(target.absolutePath());
    QString why = asSentence(file.errorString());
    if (target.isDir())
        why = Tr::tr("That is a folder, not a file.");
    else if (!folder.isDir())
        why = Tr::tr("The folder does not exist.");
    else if (!folder.isWritable())
        why = Tr::tr("You may not write to this folder.");
    else if (target.exists() && !target.isWritable())
        why = Tr::tr("The file is write-protected.");
    else if (isKeptOpenElsewhere(path))
        why = openElsewhere();
    else if (file.error() == QFileDevice::RenameError)
        why += u' ' + Tr::tr("Close the file if it is open in another program.");
    return fail(Cause::File, cannotWrite(path), why);
}

} // namespace

QString cannotRead(const QString& path)
{
    return Tr::tr("Cannot read %1.").arg(QDir::toNativeSeparators(path));
}

QString cannotWrite(const QString& path)
{
    return Tr::tr("Cannot write %1.").arg(QDir::toNativeSeparators(path));
}

QString decodeText(const QByteArray& bytes)
{
    QStringDecoder decoder(encodingOf(bytes).value_or(QStringConverter::Utf8),
                           QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (decoder.hasError())
        text = fromWindows1252(bytes);
    unifyLineEnds(text);
    return text;
}

Failure tooLarge(const QString& path, qint64 maxBytes)
{
    const qint64 kibibytes = maxBytes / 1024;
    return fail(Cause::BadInput, cannotRead(path),
                Tr::tr("It is larger than %1.")
                    .arg(kibibytes > 4096 ? QString("%1 MiB").arg(kibibytes / 1024)
                                          : QString("%1 KiB").arg(kibibytes)));
}

Result<QByteArray> readFile(const QString& path, qint64 maxBytes)
{
    const QString what = cannotRead(path);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Cause::File, what,
                    isKeptOpenElsewhere(path) ? openElsewhere() : asSentence(file.errorString()));
    if (file.size() > maxBytes)
        return tooLarge(path, maxBytes);
    // A pipe has no size.
    QByteArray bytes = file.read(file.size());
    for (QByteArray more = file.read(65'536); !more.isEmpty() && bytes.size() <= maxBytes;
         more = file.read(65'536))
        bytes += more;
    if (bytes.size() > maxBytes)
        return tooLarge(path, maxBytes);
    if (file.error() != QFileDevice::NoError)
        return fail(Cause::File, what, asSentence(file.errorString()));
    return bytes;
}

Result<QString> readTextFile(const QString& path, qint64 maxBytes)
{
    const Result<QByteArray> bytes = readFile(path, maxBytes);
    if (!bytes)
        return fail(bytes.error());
    if (const auto line = strayLine(*bytes))
        return fail(Cause::BadInput, cannotRead(path),
                    Tr::tr("It is UTF-8, but line %1 is not.").arg(*line));
    return decodeText(*bytes);
}

bool writeAll(QIODevice& file, QByteArrayView content)
{
    while (!content.isEmpty()) {
        const qint64 written = file.write(content.data(), content.size());
        if (written <= 0)
            return false;
        content = content.sliced(written);
    }
    return true;
}

Result<> replaceFile(const QString& path, const QByteArray& content)
{
    const QFileInfo target(path);
    if (target.exists() && !target.isFile() && !target.isDir()) {
        return fail(Cause::File, cannotWrite(path), Tr::tr("That is not an ordinary file."));
    }
    QSaveFile file(path);
    // Unbuffered, since commit() does not notice when writing out a buffer fails.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || !writeAll(file, content)
        || !file.commit())
        return writeFailure(path, file);
    return {};
}

QString fileNamePart(const QString& text)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}]+)");
    constexpr qsizetype longest = 40;
    return text.split(unsafe, Qt::SkipEmptyParts).join(u'-').left(longest);
}

} // namespace lackmus
