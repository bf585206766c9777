#include "core/diagnostics/code_book.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/profile/loader.h"

#include <QFileInfo>
#include <mutex>

namespace lackmus {
namespace {

constexpr QByteArrayView firstLine = "# Diagnostic texts, saved by Lackmus";

using FileVersion = std::pair<QDateTime, qint64>;

struct LoadedBooks {
    std::mutex mutex;
    QHash<QString, std::pair<FileVersion, Result<CodeBook>>> byPath;
};

LoadedBooks& loadedBooks()
{
    static LoadedBooks books;
    return books;
}

void emitBook(YAML::Emitter& out, const CodeBook& book)
{
    out << YAML::Comment(firstLine.sliced(2).toByteArray().toStdString());
    out << YAML::BeginMap << "format" << codeBookFormat << "codes" << YAML::BeginMap;
    for (const auto& [code, entry] : book.toStdMap()) {
        out << code << YAML::BeginMap << "text";
        yaml::emitText(out, entry.text);
        if (!entry.remedy.isEmpty()) {
            out << "remedy";
            yaml::emitText(out, entry.remedy);
        }
        out << YAML::EndMap;
    }
    out << YAML::EndMap << YAML::EndMap;
}

Result<> saveBook(const Profile& profile, const CodeBook& book)
{
    const QString path = codeBookPath(profile);
    YAML::Emitter out;
    emitBook(out, book);
    if (qint64(out.size()) >= yaml::maxFileSize)
        return tooLarge(path, yaml::maxFileSize);
    // A file from an editor may have comments, which would be lost.
    if (const Result<QByteArray> old = readFile(path, yaml::maxFileSize);
        old && !old->startsWith(firstLine)) {
        if (Result<> copied = replaceFile(path + ".old", *old); !copied)
            return copied;
    }
    const std::scoped_lock lock(loadedBooks().mutex);
    loadedBooks().byPath.remove(path);
    return yaml::save(path, out);
}

Text withTyped(const Text& old, const QString& typed)
{
    if (old.get(Language::English) == old.get(Language::German))
        return {typed, typed};
    return language() == Language::German ? Text{old.english, typed} : Text{typed, old.german};
}

bool isSameText(const Text& one, const Text& other)
{
    return one.get(Language::English) == other.get(Language::English)
           && one.get(Language::German) == other.get(Language::German);
}

} // namespace

QString codeBookPath(const Profile& profile)
{
    return dataFolder() + "/codes/" + (profile.likeId.isEmpty() ? profile.id : profile.likeId)
           + ".yaml";
}

Result<CodeBook> loadCodeBook(const QString& path)
{
    CodeBook codes;
    return yaml::read(path,
                      [&codes](const yaml::Node& root) {
                          yaml::expectFormat(root, codeBookFormat);
                          yaml::expectKeys(root, {"format", "codes"});
                          codes = readCodes(yaml::required(root, "codes"));
                      })
        .map([&codes] { return codes; });
}

Result<CodeBook> ownCodes(const Profile& profile)
{
    const QFileInfo file(codeBookPath(profile));
    if (!file.exists())
        return {};
    const FileVersion stamp{file.lastModified(), file.size()};
    const std::scoped_lock lock(loadedBooks().mutex);
    auto& entry = loadedBooks().byPath[file.filePath()];
    if (entry.first != stamp)
        entry = {stamp, loadCodeBook(file.filePath())};
    return entry.second;
}

CodeText explainCode(const Profile& profile, int code)
{
    return ownCodes(profile).value_or(CodeBook()).value(code, profile.codes.value(code));
}

std::optional<Error> codeBookProblem(const Profile& profile)
{
    const Result<CodeBook> book = ownCodes(profile);
    return book ? std::nullopt : std::optional(book.error());
}

Result<> saveCode(const Profile& profile, int code, const QString& text, const QString& remedy)
{
    if (text.size() > longestCodeText || remedy.size() > longestRemedy)
        return fail(Cause::BadInput, Tr::tr("The text may have %1 characters, and the remedy %2.")
                                         .arg(longestCodeText)
                                         .arg(longestRemedy));
    if (text.trimmed().isEmpty() && !remedy.trimmed().isEmpty())
        return fail(Cause::BadInput, Tr::tr("Type the text that the device's display shows."));
    return ownCodes(profile).and_then([&](CodeBook book) {
        const CodeText old = explainCode(profile, code);
        book[code] = {withTyped(old.text, text.simplified()),
                      remedy.trimmed().isEmpty() ? Text()
                                                 : withTyped(old.remedy, remedy.simplified())};
        if (text.trimmed().isEmpty())
            book.remove(code);
        return saveBook(profile, book);
    });
}

QString describe(const CodesAdded& outcome)
{
    QStringList differing;
    for (const int code : outcome.differing)
        differing << QString::number(code);
    return joinFilled(
        {Tr::tr("Texts added: %1.").arg(outcome.added.size()),
         differing.isEmpty()
             ? QString()
             : Tr::tr("Yours differ, and stay, for these codes: %1.").arg(differing.join(", "))},
        " ");
}

Result<CodesAdded> addCodes(const Profile& profile, const CodeBook& others)
{
    Result<CodeBook> book = ownCodes(profile);
    if (!book)
        return fail(book.error());
    CodesAdded outcome;
    for (const auto& [code, other] : others.toStdMap()) {
        const CodeText own = book->value(code, {other.text, {}});
        if (!isSameText(own.text, other.text)
            || (!own.remedy.isEmpty() && !other.remedy.isEmpty()
                && !isSameText(own.remedy, other.remedy))) {
            outcome.differing << code;
        } else if (!book->contains(code) || (own.remedy.isEmpty() && !other.remedy.isEmpty())) {
            book->insert(code, other);
            outcome.added << code;
        }
    }
    if (outcome.added.isEmpty())
        return outcome;
    return saveBook(profile, *book).map([&outcome] { return outcome; });
}

Result<> exportCodes(const Profile& profile, const QString& path)
{
    return ownCodes(profile).and_then([&path](const CodeBook& book) -> Result<> {
        if (book.isEmpty())
            return fail(Cause::BadInput, Tr::tr("You have no diagnostic texts of your own yet."));
        YAML::Emitter out;
        emitBook(out, book);
        return exportFile(path, QByteArray(out.c_str()) + '\n');
    });
}

} // namespace lackmus
