#include "app/cli/command.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/diagnostics/code_book.h"
#include "core/profile/catalogue.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

Exit listCodes(const Invocation& call, const Profile& profile)
{
    const Result<CodeBook> own = ownCodes(profile);
    if (!own)
        return report(own.error());
    CodeBook all = profile.codes;
    all.insert(*own);
    QJsonArray codes;
    QList<QStringList> rows{{Tr::tr("Code"), Tr::tr("Source"), Tr::tr("Text"), Tr::tr("Remedy")}};
    for (const auto& [code, entry] : all.asKeyValueRange()) {
        codes << QJsonObject{{"code", code},
                             {"own", own->contains(code)},
                             {"text", entry.text.get()},
                             {"remedy", entry.remedy.get()}};
        rows << QStringList{QString::number(code),
                            own->contains(code) ? Tr::tr("Your file") : "Lackmus",
                            printable(entry.text.get()), printable(entry.remedy.get())};
    }
    call.json() ? print(QJsonObject{{"codes", codes}}) : printTable(rows);
    return Exit::Done;
}

Exit importCodes(const Invocation& call, const Profile& profile, const QString& path)
{
    const Result<CodeBook> book = loadCodeBook(path);
    if (!book)
        return refuse(book.error());
    const Result<CodesAdded> outcome = addCodes(profile, *book);
    if (!outcome)
        return report(outcome.error());
    const auto arrayOf = [](const QList<int>& codes) {
        QJsonArray all;
        std::ranges::copy(codes, std::back_inserter(all));
        return all;
    };
    if (call.json())
        print(QJsonObject{{"added", arrayOf(outcome->added)},
                          {"differing", arrayOf(outcome->differing)}});
    else
        print(describe(*outcome));
    return Exit::Done;
}

/// The display puts the category's letter before the number.
Result<int> parseDiagnosticCode(const QString& typed)
{
    const bool hasLetter =
        typed.size() > 1 && QString("FCSM").contains(typed[0], Qt::CaseInsensitive);
    return parseInteger(typed.mid(int(hasLetter)), 1, highestCode);
}

Exit workOnCodes(const Invocation& call)
{
    const Result<ProfilePointer> found = Catalogue::current().find(
        call.has("device") ? call.options.value("device") : typeWithCodes);
    if (!found)
        return report(found.error());
    const Profile& profile = **found;
    QStringList words = call.options.positionalArguments();
    const QString verb = words.isEmpty() ? "list" : words.takeFirst();
    if (verb == u"list" && words.isEmpty())
        return listCodes(call, profile);
    if (verb == u"export" && words.size() == 1)
        return tellSaved(words.first(), exportCodes(profile, words.first()));
    if (verb == u"import" && words.size() == 1)
        return importCodes(call, profile, words.first());
    if ((verb == u"set" && (words.size() == 2 || words.size() == 3))
        || (verb == u"remove" && words.size() == 1))
        return tellSaved(codeBookPath(profile),
                         parseDiagnosticCode(words.first()).and_then([&](int code) {
                             return saveCode(profile, code, words.value(1), words.value(2));
                         }));
    return report(
        fail(Cause::BadInput, Tr::tr("Give one of these: %1.").arg(codesCommand().arguments))
            .value());
}

Task<Exit> runCodes(Invocation call)
{
    co_return workOnCodes(call);
}

} // namespace

Command codesCommand()
{
    return {.name = "codes",
            .arguments =
                "[list] | set CODE TEXT [REMEDY] | remove CODE | export FILE | import FILE",
            .summary = Tr::tr("List the texts of diagnostic codes, add your own, and share them."),
            .options = {{"device", Tr::tr("The device type. The default is the Liquiline."), "ID"}},
            .example = "codes export texts.yaml",
            .run = runCodes};
}

} // namespace lackmus::cli
