#include "app/cli/records.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/history/history_export.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

Task<Exit> listWrites(Invocation call)
{
    const QStringList words = call.options.positionalArguments();
    if (words.size() > 1)
        co_return report(
            {Cause::BadInput, Tr::tr("Unexpected argument “%1”.").arg(printable(words[1]))});
    const Result<csv::Dialect> dialect = call.dialect();
    if (!dialect)
        co_return report(dialect.error());
    const Result<history::Writes> found =
        co_await call.session.workspace().archive().writes(wantsSimulated(call), words.value(0));
    if (!found)
        co_return report(found.error());
    if (found->damagedRows > 0)
        tell(history::damageWarning(found->damagedRows));

    const QList<csv::Column> columns = writeColumns();
    QJsonArray objects;
    QList<QStringList> rows{writeTitles()};
    for (const history::KeptWrite& write : found->writes) {
        objects << jsonOf(columns, writeRow(write.report, false));
        rows << writeCells(write.report);
    }
    if (call.json())
        print(QJsonObject{{"writes", objects}, {"damaged_rows", found->damagedRows}});
    else
        found->writes.isEmpty() ? tell(Tr::tr("No write fits the search.")) : printTable(rows);
    co_return call.has("csv") ? save(call.options.value("csv"), writesCsv(found->writes, *dialect))
                              : Exit::Done;
}

} // namespace

Command writesCommand()
{
    return {.name = "writes",
            .arguments = "[SEARCH]",
            .summary = Tr::tr("Show what Lackmus has written to devices, newest first."),
            .options = {{"csv", Tr::tr("Also save them in this file."), "FILE"},
                        dialectOption(),
                        simulatedOption(),
                        {"demo", Tr::tr("The same as --simulated.")}},
            .example = "writes \"Basin 3\" --csv writes.csv",
            .run = listWrites};
}

} // namespace lackmus::cli
