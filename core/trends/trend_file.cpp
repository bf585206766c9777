#include "core/trends/trend_file.h"

#include "core/base/stores.h"
#include "core/base/tr.h"

#include <QDir>
#include <QSqlQuery>

namespace lackmus::trend_file {
namespace {

qint64 idFor(Database& database, const TrendChannel& channel)
{
    const QList<QSqlRecord> known = database.rows(
        "SELECT id FROM series WHERE key = ? AND unit = ? AND tag = ? AND serial_number = ?",
        {channel.key, channel.unit, channel.tag, channel.serialNumber});
    if (!known.isEmpty())
        return known.first().value(0).toLongLong();
    database.put("INSERT", "series",
                 {{"key", channel.key},
                  {"unit", channel.unit},
                  {"tag", channel.tag},
                  {"serial_number", channel.serialNumber},
                  {"name_en", channel.name.english},
                  {"name_de", channel.name.german},
                  {"simulated", channel.simulated}});
    return idFor(database, channel);
}

Stamp stampIn(const QVariant& cell)
{
    constexpr Stamp latest = 7'258'118'400'000; // The year 2200.
    const Stamp stamp = cell.toLongLong();
    if (stamp < 0 || stamp > latest)
        Database::refuseAsDamaged();
    return stamp;
}

void readAll(Database& database, Trend& trend)
{
    QHash<qint64, size_t> indexOf;
    for (const QSqlRecord& row :
         database.rows("SELECT id, key, name_en, name_de, unit, tag, serial_number, simulated FROM "
                       "series ORDER BY id")) {
        const auto text = [&row](int column) { return row.value(column).toString(); };
        indexOf[row.value(0).toLongLong()] = trend.series.size();
        trend.series.push_back({{.key = text(1),
                                 .name = {text(2), text(3)},
                                 .unit = text(4),
                                 .tag = text(5),
                                 .serialNumber = text(6),
                                 .simulated = row.value(7).toBool()}});
    }
    database.each("SELECT series, time, value FROM samples", {}, [&](const QSqlQuery& row) {
        const auto index = indexOf.constFind(row.value(0).toLongLong());
        const QVariant value = row.value(2);
        if (index == indexOf.cend()
            || (!value.isNull()
                && (value.typeId() != QMetaType::Double || !std::isfinite(value.toDouble()))))
            Database::refuseAsDamaged();
        trend.series[*index].samples.push_back(
            {stampIn(row.value(1)), value.isNull() ? Sample::gap : value.toDouble()});
    });
    database.each("SELECT time, kind, text, tag, serial_number FROM marks ORDER BY time", {},
                  [&trend](const QSqlQuery& row) {
                      const bool calibration = row.value(1) == codeOf(Mark::Kind::Calibration);
                      Mark mark{.time = stampIn(row.value(0)),
                                .kind =
                                    calibration ? Mark::Kind::Calibration : Mark::Kind::Diagnostic,
                                .tag = row.value(3).toString(),
                                .serialNumber = row.value(4).toString()};
                      mark.setStoredText(row.value(2).toString());
                      trend.marks << mark;
                  });
    for (Series& series : trend.series)
        series.settle();
}

} // namespace

Database::Schema schema()
{
    return {
        .kind = 0x4C4B4D54, // "LKMT"
        .version = format,
        .statements =
            {"CREATE TABLE series (id INTEGER PRIMARY KEY, key TEXT, unit TEXT, tag TEXT, "
             "serial_number TEXT, "
             "name_en TEXT, name_de TEXT, simulated INTEGER)",
             "CREATE TABLE samples (series INTEGER NOT NULL, time INTEGER NOT NULL, value REAL)",
             "CREATE TABLE marks (time INTEGER NOT NULL, kind TEXT, text TEXT, tag TEXT, "
             "serial_number TEXT)"},
        .notOurs = lackmus::Tr::tr("It is not a Lackmus recording.")};
}

QString folder(bool simulated)
{
    return dataFolder() + (simulated ? "/trends/simulated" : "/trends");
}

QFileInfoList saved()
{
    QFileInfoList files;
    for (const bool simulated : {false, true})
        files += QDir(folder(simulated)).entryInfoList({"*.trend"}, QDir::Files);
    std::ranges::sort(files, std::greater(), &QFileInfo::fileName);
    return files;
}

Result<> append(const QString& path, const Trend& more)
{
    return Database::transact(path, schema(), Database::Mode::Append, [&more](Database& database) {
        for (const Series& series : more.series) {
            const qint64 id = idFor(database, series.channel);
            for (const Sample& sample : series.samples)
                database.run(
                    "INSERT INTO samples VALUES (?, ?, ?)",
                    {id, sample.time, sample.isGap() ? QVariant() : QVariant(sample.value)});
        }
        for (const Mark& mark : more.marks)
            database.run(
                "INSERT INTO marks VALUES (?, ?, ?, ?, ?)",
                {mark.time, codeOf(mark.kind), mark.storedText(), mark.tag, mark.serialNumber});
    });
}

Result<Trend> read(const QString& path)
{
    Trend trend;
    return Database::transact(path, schema(), Database::Mode::Read,
                              [&trend](Database& database) { readAll(database, trend); })
        .map([&trend] { return std::move(trend); });
}

} // namespace lackmus::trend_file
