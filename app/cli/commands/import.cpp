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
    if (name != u"dmy" && name != u"mdy")
        return notOneOf(name, {"dmy", "mdy"});
    return name == u"dmy" ? spelling::DateOrder::DayFirst : spelling::DateOrder::MonthFirst;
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
            {"marks", marks}};
}

void printTrend(const Trend& trend)
{
    QList<QStringList> rows{{Tr::tr("Series"), Tr::tr("Unit"), Tr::tr("Values"), Tr::tr("Gaps"),
                             Tr::tr("From"), Tr::tr("Until"), Tr::tr("Minimum"),
                             Tr::tr("Maximum")}};
    for (const Series& series : trend.series) {
        const Summary summary = summarise(series);
        QStringList& row = rows.emplace_back(
            QStringList{trend.nameOf(series), printable(series.channel.unit),
                        QString::number(summary.count), QString::number(summary.gaps)});
        if (summary.count > 0)
            row << formatTime(trend.timeAt(summary.span.from))
                << formatTime(trend.timeAt(summary.span.to)) << formatNumber(summary.lowest)
                << formatNumber(summary.highest);
    }
    if (!trend.title.isEmpty())
        print(trend.title);
    printTable(rows);
}

Task<Exit> importFile(Invocation call)
{
    Mistakes mistakes;
    const QStringList files = mistakes(call.files(1, 1));
    const auto order = mistakes(call.read("date-order", parseDateOrder));
    const csv::Dialect dialect = mistakes(call.dialect());
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    const Result<Trend> trend = openTrend(files.first(), order);
    if (!trend && trend.error().cause == Cause::AmbiguousDate)
        co_return report(
            {Cause::BadInput, trend.error().text(), Tr::tr("Give --date-order dmy or mdy.")});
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
    return {.name = "import",
            .arguments = "FILE",
            .summary = Tr::tr("Read a logger export, a trend CSV or a recording."),
            .options = {{"date-order", Tr::tr("For ambiguous dates like 01/02/2024."), "dmy|mdy"},
                        {"csv", Tr::tr("Also save the values in this file."), "FILE"},
                        dialectOption()},
            .example = "import logger.txt --json",
            .run = importFile};
}

} // namespace lackmus::cli
