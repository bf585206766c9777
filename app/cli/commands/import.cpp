#include "core/trends/import.h"
#include "app/cli/command.h"
#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/trends/trend_export.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

Result<spelling::DateOrder> parseDateOrder(const QString& name)
{
    const QStringList names{"dmy", "mdy", "ymd"};
    if (!names.contains(name))
        return notOneOf(name, names);
    return spelling::DateOrder(names.indexOf(name));
}

Result<QChar> parseMark(const QString& name, const QMap<QString, QChar>& marks)
{
    if (name.size() == 1 && marks.values().contains(name.front()))
        return name.front();
    if (!marks.contains(name))
        return notOneOf(name, marks.keys());
    return marks[name];
}

ImportChoices choicesIn(const Invocation& call, Mistakes& mistakes)
{
    using Column = ImportChoices::Column;
    ImportChoices choices{
        .order = mistakes(call.read("date-order", parseDateOrder)),
        .decimalMark = mistakes(call.read("decimal",
                                          [](const QString& name) {
                                              return parseMark(name,
                                                               {{"point", u'.'}, {"comma", u','}});
                                          })),
        .separator = mistakes(call.read(
            "separator",
            [](const QString& name) {
                return parseMark(name, {{"tab", u'\t'}, {"semicolon", u';'}, {"comma", u','}});
            })),
        .headerLine = mistakes(call.integer("header", 0, 2000)),
        .skipsBadLines = call.has("skip-bad-lines")};
    const QMap<QString, Column> roles{{"date", Column::Date},
                                      {"time", Column::Time},
                                      {"value", Column::Value},
                                      {"ignore", Column::Ignored}};
    for (const QString& given : call.options.values("column")) {
        const QString role = given.section(u'=', 1);
        const int number =
            mistakes(parseInteger(given.section(u'=', 0, 0), 1, TableReader::mostColumns));
        choices.columns[number - 1] = mistakes(roles.contains(role) ? Result<Column>(roles[role])
                                                                    : notOneOf(role, roles.keys()));
    }
    return choices;
}

/// A logger's times have no time zone.
QString isoTime(const Trend& trend, Stamp stamp)
{
    const QDateTime time = trend.timeAt(stamp);
    return trend.zoned ? withOffset(time).toString(Qt::ISODate)
                       : time.toString(u"yyyy-MM-ddTHH:mm:ss");
}

QJsonObject jsonOfTrend(const Trend& trend)
{
    QJsonArray all;
    for (const Series& series : trend.series) {
        const Summary summary = summarise(series);
        const auto known = [&summary](const QJsonValue& value) {
            return summary.count > 0 ? value : QJsonValue();
        };
        all << QJsonObject{{"name", series.channel.name.english},
                           {"unit", series.channel.unit},
                           {"tag", series.channel.tag},
                           {"serial_number", series.channel.serialNumber},
                           {"count", summary.count},
                           {"gaps", summary.gaps},
                           {"first", known(isoTime(trend, summary.span.from))},
                           {"last", known(isoTime(trend, summary.span.to))},
                           {"min", known(summary.lowest)},
                           {"max", known(summary.highest)}};
    }
    QJsonArray marks;
    for (const Mark& mark : trend.marks)
        marks << QJsonObject{{"time", isoTime(trend, mark.time)},
                             {"kind", codeOf(mark.kind)},
                             {"tag", mark.tag},
                             {"text", mark.text(Language::English)}};
    return {{"title", trend.title},
            {"simulated", trend.isSimulated()},
            {"series", all},
            {"marks", marks},
            {"remarks", QJsonArray::fromStringList(trend.remarks)}};
}

void printTrend(const Trend& trend)
{
    if (!trend.title.isEmpty())
        print(trend.title);
    printTable(summaryRows(trend));
}

Task<Exit> importFile(Invocation call)
{
    Mistakes mistakes;
    const QStringList files = mistakes(call.files(1, 1));
    const ImportChoices choices = choicesIn(call, mistakes);
    const csv::Dialect dialect = mistakes(call.dialect());
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    const Result<Trend> trend = openTrend(files.first(), choices);
    if (!trend && trend.error().cause == Cause::AmbiguousDate)
        co_return report(
            {Cause::BadInput, trend.error().text(), Tr::tr("Give --date-order dmy, mdy or ymd.")});
    if (!trend && trend.error().cause == Cause::AmbiguousNumber)
        co_return report({Cause::BadInput, trend.error().text(),
                          Tr::tr("Give the decimal mark: --decimal point, or --decimal comma.")});
    if (!trend)
        co_return refuse(trend.error());
    call.json() ? print(jsonOfTrend(*trend)) : printTrend(*trend);
    for (const QString& remark : trend->remarks)
        tell(remark);
    co_return call.options.isSet("csv") ? save(call.options.value("csv"), trendCsv(*trend, dialect))
                                        : Exit::Done;
}

} // namespace

Command importCommand()
{
    return {
        .name = "import",
        .arguments = "FILE",
        .summary = Tr::tr("Read a logger export, a trend CSV or a recording."),
        .options = {{"date-order", Tr::tr("For ambiguous dates like 01/02/2024."), "dmy|mdy|ymd"},
                    {"decimal", Tr::tr("The decimal mark, for numbers like 1.413."), "point|comma"},
                    {"separator", Tr::tr("What stands between the cells."), "tab|semicolon|comma"},
                    {"header", Tr::tr("The line that names the columns, or 0 for none."), "LINE"},
                    {"column", Tr::tr("What a column holds. They count from 1."),
                     "N=date|time|value|ignore"},
                    {"skip-bad-lines",
                     Tr::tr("Leave out lines that cannot be read, and list them.")},
                    {"csv", Tr::tr("Also save the values in this file."), "FILE"},
                    dialectOption()},
        .example = "import logger.txt --json",
        .run = importFile};
}

} // namespace lackmus::cli
