#include "app/cli/web_logbook.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/drivers/liquiline/web_download.h"
#include "core/storage/table.h"

#include "core/device/device_export.h"
#include "core/diagnostics/code_learning.h"
#include "core/profile/catalogue.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

Task<Result<QByteArray>> download(Invocation call, Session* session, HostPort server,
                                  QString fileName)
{
    std::optional<liquiline::Login> login;
    for (;;) {
        liquiline::WebDownload transfer(call.clock, server, login);
        Instant told = call.clock.now();
        QObject::connect(&transfer, &liquiline::WebDownload::progress, [&](qint64 received) {
            if (call.clock.now() - told > 1s) {
                told = call.clock.now();
                tell(QString("%1 KiB").arg(received / 1024));
            }
        });
        const Result<QByteArray> content = co_await transfer.fetch(fileName);
        if (content || content.error().cause != Cause::LoginNeeded || login)
            co_return content;
        const QString forUser = content.error().message + u' ' + Tr::tr("User name") + u':';
        const QString forPassword = Tr::tr("Password") + u':';
        const std::optional<QString> user = co_await session->ask(call, forUser);
        if (!user)
            co_return fail(Cause::Cancelled, Tr::tr("The input has ended."));
        const std::optional<QString> password = co_await session->askSecret(call, forPassword);
        if (!password)
            co_return fail(Cause::Cancelled, Tr::tr("The input has ended."));
        login = {*user, *password};
    }
}

void printTextTable(const TextTable& table, bool json)
{
    if (json) {
        QJsonArray rows;
        for (const QStringList& row : table.rows)
            rows << QJsonArray::fromStringList(row);
        print(QJsonObject{{"titles", QJsonArray::fromStringList(table.titles)},
                          {"columns", QJsonArray::fromStringList(table.columns)},
                          {"rows", rows}});
        return;
    }
    QList<QStringList> rows = QList<QStringList>{table.columns} + table.rows;
    for (QStringList& row : rows)
        std::ranges::transform(row, row.begin(), printable);
    printTable(rows);
}

Result<> saveAs(const QString& path, const QByteArray& content)
{
    return exportFile(path, content).map([&path] { tell(Tr::tr("Saved as %1.").arg(path)); });
}

Result<> learnCodes(const Invocation& call, const TextTable& logbook)
{
    const Result<ProfilePointer> profile = Catalogue::builtIn().find(typeWithCodes);
    if (!profile)
        return fail(profile.error());
    const CodeBook found = newCodesIn(**profile, logbook);
    for (const QString& line : describe(found))
        tell(line);
    if (call.has("learn"))
        return addCodes(**profile, found).map([](const CodesAdded& added) {
            tell(describe(added));
        });
    if (!found.isEmpty())
        tell(offerToLearn(found) + u' ' + Tr::tr("To keep them, give --learn."));
    return {};
}

Result<> useTable(const Invocation& call, const liquiline::WebBook& book, const Identity& device,
                  const TextTable& table)
{
    printTextTable(table, call.json());
    if (Result<> learnt = book.holdsCodes() ? learnCodes(call, table) : Result<>(); !learnt)
        return learnt;
    return call.has("csv")
               ? saveAs(call.options.value("csv"), tableCsv(device, table, call.dialect().value()))
               : Result<>();
}

} // namespace

QList<QCommandLineOption> webOptions()
{
    return {
        {"web", Tr::tr("A Liquiline's web server. It needs no other connection."), "HOST[:PORT]"},
        {"book",
         Tr::tr("Which of its logbooks: %1.")
             .arg("calibration, diagnostic, configuration, version, hardware, data0…data7, "
                  "heartbeat"),
         "NAME"},
        {"save", Tr::tr("Save its file as it is. A name that ends in .dat fetches that format."),
         "FILE"},
        {"learn", Tr::tr("Keep the texts that the diagnostic logbook gives for unknown codes.")}};
}

Task<Exit> showWebLogbook(Invocation call, Session* session, Identity device)
{
    const QString place = call.options.isSet("web") || session->demo().works() == nullptr
                              ? call.options.value("web")
                              : session->demo().works()->webPlace();
    const QString target = call.options.value("save");
    Mistakes mistakes;
    if (place.isEmpty())
        mistakes(Result<int>(
            fail(Cause::BadInput,
                 Tr::tr("A Liquiline's logbooks come from its web server. Give it with --web."),
                 Tr::tr("For Lackmus's own records of it, give --records."))));
    const HostPort server = mistakes(parseHostPort(place, liquiline::WebDownload::defaultPort));
    const liquiline::WebBook book =
        mistakes(call.read("book", liquiline::findWebBook)).value_or(liquiline::webBooks().first());
    const bool dat = target.endsWith(".dat", Qt::CaseInsensitive);
    if ((book.isReport || dat) && (target.isEmpty() || call.options.isSet("csv")))
        mistakes(Result<int>(
            fail(Cause::BadInput, Tr::tr("This is not a table. Give --save, without --csv."))));
    if (call.has("learn") && (!book.holdsCodes() || dat))
        mistakes(Result<int>(fail(Cause::BadInput, Tr::tr("--learn needs --book diagnostic."))));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);

    const QString fileName = book.fileName(dat);
    const Result<QByteArray> content = co_await download(call, session, server, fileName);
    Result<> done = content.and_then([&target](const QByteArray& bytes) {
        return target.isEmpty() ? Result<>() : saveAs(target, bytes);
    });
    if (done && !dat && !book.isReport) {
        device.tag = device.tag.isEmpty() ? server.text() : device.tag;
        done = readTable(*content).and_then(
            [&](const TextTable& table) { return useTable(call, book, device, table); });
    }
    co_return done ? Exit::Done : report(done.error());
}

} // namespace lackmus::cli
