#include "core/diagnostics/code_book.h"

#include "core/base/stores.h"
#include "core/profile/loader.h"

#include <QFileInfo>

namespace lackmus {
namespace {

using Book = Result<QMap<int, CodeText>>;

/// Loaded again whenever the file has changed.
Book userBook(const Profile& profile)
{
    using Stamp = std::pair<QDateTime, qint64>;
    static QHash<QString, std::pair<Stamp, Book>> cache;
    const QFileInfo file(codeBookPath(profile));
    if (!file.exists())
        return {};
    const Stamp stamp{file.lastModified(), file.size()};
    auto& entry = cache[file.filePath()];
    if (entry.first != stamp)
        entry = {stamp, loadCodeBook(file.filePath())};
    return entry.second;
}

} // namespace

QString codeBookPath(const Profile& profile)
{
    return dataFolder() + "/codes/" + (profile.likeId.isEmpty() ? profile.id : profile.likeId)
           + ".yaml";
}

Result<QMap<int, CodeText>> loadCodeBook(const QString& path)
{
    QMap<int, CodeText> codes;
    return yaml::read(path,
                      [&codes](const yaml::Node& root) {
                          yaml::expectFormat(root, codeBookFormat);
                          yaml::expectKeys(root, {"format", "codes"});
                          codes = readCodes(yaml::required(root, "codes"));
                      })
        .map([&codes] { return codes; });
}

CodeText explainCode(const Profile& profile, int code)
{
    return userBook(profile).value_or(QMap<int, CodeText>()).value(code, profile.codes.value(code));
}

std::optional<Error> codeBookProblem(const Profile& profile)
{
    const Book book = userBook(profile);
    return book ? std::nullopt : std::optional(book.error());
}

} // namespace lackmus
