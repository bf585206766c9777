#include "core/base/files.h"

#include "core/base/tr.h"

#include <QDir>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStandardPaths>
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

Failure writeFailure(const QString& path, const QSaveFile& file)
{
    const QFileInfo target(path);
    const QFileInfo folder(target.absolutePath());
    QString why = file.errorString() + u'.';
    if (target.isDir())
        why = Tr::tr("That is a folder, not a file.");
    else if (!folder.isDir())
        why = Tr::tr("The folder does not exist.");
    else if (!folder.isWritable())
        why = Tr::tr("You may not write to this folder.");
    else if (target.exists() && !target.isWritable())
        why = Tr::tr("The file is write-protected.");
    else if (file.error() == QFileDevice::RenameError)
        why += u' ' + Tr::tr("Close the file if it is open in another program.");
    return fail(Cause::File, Tr::tr("Cannot write %1.").arg(QDir::toNativeSeparators(path)), why);
}

} // namespace

QString decodeText(const QByteArray& bytes)
{
    QStringDecoder decoder(
        QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8),
        QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (decoder.hasError())
        text = fromWindows1252(bytes);
    return text.replace("\r\n", "\n").replace(u'\r', u'\n');
}

Result<QString> readTextFile(const QString& path, qint64 maxBytes)
{
    const QString what = Tr::tr("Cannot read %1.").arg(QDir::toNativeSeparators(path));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Cause::File, what, file.errorString() + u'.');
    const QByteArray bytes = file.size() > maxBytes ? QByteArray() : file.read(maxBytes + 1);
    if (file.size() > maxBytes || bytes.size() > maxBytes)
        return fail(Cause::BadInput, what,
                    Tr::tr("It is larger than %1 KiB.").arg(maxBytes / 1024));
    if (file.error() != QFileDevice::NoError)
        return fail(Cause::File, what, file.errorString() + u'.');
    // Umlauts in UTF-8, and bytes that are not: neither reading would be right.
    static const QRegularExpression umlaut("[\\x{A0}-\\x{FF}]");
    const QString lenient =
        QStringConverter::encodingForData(bytes) ? QString() : QString::fromUtf8(bytes);
    if (const qsizetype stray = lenient.indexOf(QChar::ReplacementCharacter);
        stray >= 0 && lenient.contains(umlaut) && !bytes.contains("\xEF\xBF\xBD"))
        return fail(
            Cause::BadInput, what,
            Tr::tr("It is UTF-8, but line %1 is not.").arg(lenient.left(stray).count(u'\n') + 1));
    return decodeText(bytes);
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
        return fail(Cause::File, Tr::tr("Cannot write %1.").arg(QDir::toNativeSeparators(path)),
                    Tr::tr("That is not an ordinary file."));
    }
    QSaveFile file(path);
    // Unbuffered, since commit() does not notice when writing out a buffer fails.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || !writeAll(file, content)
        || !file.commit())
        return writeFailure(path, file);
    return {};
}

QString dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/lackmus";
}

QString fileNamePart(const QString& text)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}]+)");
    constexpr qsizetype longest = 40;
    return text.split(unsafe, Qt::SkipEmptyParts).join(u'-').left(longest);
}

} // namespace lackmus
