#include "app/cli/site_listing.h"

#include "app/cli/records.h"
#include "app/cli/session.h"
#include "app/cli/site_access.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/pa_status.h"
#include "core/history/record_text.h"
#include "core/sites/round.h"
#include "core/workspace/site_book.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonObject jsonOfSitePoint(const Site& site, const PointState& state, const Due& due)
{
    const SitePoint& point = state.point;
    return {{"name", state.name()},
            {"address", point.address()},
            {"device", point.type},
            {"due", due.now},
            {"next", textOrNull(due.next.toString(Qt::ISODate))},
            {"last", textOrNull(due.last.date().toString(Qt::ISODate))},
            {"reason", due.now ? due.text : QJsonValue()},
            {"line", site.lineOf(point).endpoint.place},
            {"key", textOrNull(point.key)},
            {"serial_number", state.expected().serialNumber},
            {"slope", orNull(state.standing.slope)},
            {"rules", state.rules.id},
            {"buffer_set", textOrNull(point.buffers)},
            {"retired", point.isRetired},
            {"simulated", point.device.simulated}};
}

void addRecordsAndRound(QJsonObject& object, const Site& site, const PointState& state)
{
    const std::optional<Record> last = state.lastResult();
    object["verdict"] = last ? QJsonValue(codeOf(last->conformity(state.rules))) : QJsonValue();
    if (const Round* round = site.round()) {
        object["round"] = codeOf(stageOf(*round, state));
        object["skipped_because"] = textOrNull(round->skipped.value(state.point.id));
    }
}

void addLiveState(QJsonObject& object, const LiveState& live)
{
    object["presence"] = codeOf(live.presence);
    object["value"] = orNull(live.reading.number());
    object["unit"] =
        live.reading.parameter != nullptr ? QJsonValue(live.reading.unit) : QJsonValue();
    object["quality"] = codeOf(live.reading.quality);
    object["status"] = live.status.health ? QJsonValue(codeOf(*live.status.health)) : QJsonValue();
    object["remark"] = textOrNull(live.remark);
}

QJsonObject jsonOfSite(const Site& site, const QJsonArray& points)
{
    return {{"id", site.id},
            {"name", site.name},
            {"customer", site.customer},
            {"postal_address", site.address},
            {"simulated", site.isSimulated()},
            {"points", points}};
}

QStringList cellsOfPoint(const Site& site, const PointState& state, const Due& due,
                         const std::optional<LiveState>& live)
{
    const std::optional<Record> last = state.lastResult();
    QStringList cells{printable(state.name()), QString::number(state.point.address()),
                      describeDevice(state.point)};
    if (live)
        cells << live->valueText() << live->stateText();
    const QString result = last ? describeResult(*last, state.rules) : "–";
    cells << (state.laterDeviceCalibration() ? Tr::tr("Calibrated at the device") : result)
          << formatMeasure({state.standing.slope, "%"}) << due.text;
    if (const Round* round = site.round())
        cells << describeStage(*round, state);
    return cells;
}

Result<int> daysAheadIn(const Invocation& call)
{
    return call.integer("days", 0, RuleSet::longestInterval).map([](std::optional<int> days) {
        return days.value_or(0);
    });
}

Exit saveTables(const Invocation& call, csv::Dialect dialect, int daysAhead)
{
    const OpenSite& site = call.session.workspace().site();
    Exit status = Exit::Done;
    if (call.has("csv"))
        status = save(call.options.value("csv"),
                      siteCsv(site.state(), site.liveStates(), call.clock.wallTime().date(),
                              daysAhead, dialect));
    if (call.has("records") && status == Exit::Done)
        status = save(call.options.value("records"), siteRecordsCsv(site.state(), dialect));
    return status;
}

} // namespace

void printSite(const Invocation& call, int daysAhead)
{
    const OpenSite& open = call.session.workspace().site();
    const Site& site = open.state().site;
    QJsonArray points;
    QList<QStringList> rows{{Tr::tr("Measuring point"), Tr::tr("Address"), Tr::tr("Device")}};
    if (call.has("live"))
        rows.first() << Tr::tr("Value") << Tr::tr("Status");
    rows.first() << Tr::tr("Last result") << Tr::tr("Slope") << Tr::tr("Next due");
    if (site.round() != nullptr)
        rows.first() << Tr::tr("Round");
    QStringList remarks;
    for (const PointState& point : open.state().points) {
        const Due due = point.due(call.clock.wallTime().date(), daysAhead);
        if ((point.point.isRetired && !call.has("retired")) || (call.has("due") && !due.now))
            continue;
        const auto live = call.has("live") ? std::optional(open.liveStateOf(point)) : std::nullopt;
        QJsonObject object = jsonOfSitePoint(site, point, due);
        addRecordsAndRound(object, site, point);
        if (live)
            addLiveState(object, *live);
        if (live && !live->remark.isEmpty())
            remarks << (live->needsAnswer() || live->presence == Presence::Present
                            ? printable(point.name()) + ": "
                            : QString())
                           + live->remark;
        points << object;
        rows << cellsOfPoint(site, point, due, live);
    }
    remarks.removeDuplicates();
    if (site.isSimulated())
        remarks.prepend(Tr::tr("This site is simulated."));
    std::ranges::for_each(remarks, tell);
    if (call.json()) {
        print(jsonOfSite(site, points));
        return;
    }
    print(printable(joinFilled({site.name, site.customer, site.address}, "  ·  ")));
    printTable(rows);
}

Task<Exit> listSites(Invocation call)
{
    const Result<int> daysAhead = daysAheadIn(call);
    if (!daysAhead)
        co_return report(daysAhead.error());
    SiteBook& book = call.session.workspace().sites();
    const Result<> loaded = co_await book.load();
    if (!loaded)
        co_return report(loaded.error());
    for (const Error& problem : book.problems())
        tell(problem.text());
    const QDate today = call.clock.wallTime().date();
    QJsonArray sites;
    QList<QStringList> rows;
    for (const SiteState& state : book.all()) {
        if (state.site.id == demoSiteId)
            continue;
        QJsonArray points;
        for (const PointState* point : state.activePoints())
            points << jsonOfSitePoint(state.site, *point, point->due(today, *daysAhead));
        QJsonObject object = jsonOfSite(state.site, points);
        object["due"] = countDue(state, today, *daysAhead);
        sites << object;
        const QString name = printable(state.site.name);
        rows.append({state.site.isSimulated() ? Tr::tr("%1 (simulated)").arg(name) : name,
                     printable(state.site.customer), describeDue(state, today, *daysAhead)});
    }
    if (call.json())
        print(QJsonObject{{"sites", sites}});
    else if (rows.isEmpty())
        tell(Tr::tr("There is no site yet. “site add” makes one from the devices on a line."));
    else
        printTable(rows);
    co_return Exit::Done;
}

Task<Exit> showSite(Invocation call)
{
    Mistakes mistakes;
    const int daysAhead = mistakes(daysAheadIn(call));
    const csv::Dialect dialect = mistakes(call.dialect());
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    if (call.has("logbooks") && !call.has("live"))
        co_return report({Cause::BadInput, Tr::tr("--logbooks needs --live.")});
    Workspace& workspace = call.session.workspace();
    if (call.has("live")) {
        co_await connectSite(call);
        if (call.has("logbooks")) {
            const Result<> read = co_await workspace.site().readLogbooks();
            if (!read)
                tell(read.error().text());
            co_await workspace.sites().load();
        }
        co_await readSiteStates(call);
    }
    printSite(call, daysAhead);
    const Exit saved = saveTables(call, dialect, daysAhead);
    co_return call.has("live") && workspace.devices().isEmpty() ? Exit::Failed : saved;
}

} // namespace lackmus::cli
