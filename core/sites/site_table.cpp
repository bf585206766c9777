#include "core/sites/site_table.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/pa_status.h"
#include "core/diagnostics/code_book.h"
#include "core/history/history_export.h"
#include "core/history/record_text.h"
#include "core/profile/catalogue.h"

namespace lackmus {
namespace {

QList<csv::Column> siteColumns()
{
    return {{"site", Tr::tr("Site")},
            {"customer", Tr::tr("Customer")},
            {"name", Tr::tr("Measuring point")},
            {"line", Tr::tr("Line")},
            {"address", Tr::tr("Address")},
            {"device", Tr::tr("Device")},
            {"key", Tr::tr("Key")},
            {"serial_number", Tr::tr("Serial number")},
            {"presence", Tr::tr("Connection")},
            {"value", Tr::tr("Value")},
            {"unit", Tr::tr("Unit")},
            {"status", Tr::tr("Status")},
            {"last", Tr::tr("Last done")},
            {"outcome", Tr::tr("Last result")},
            {"verdict", Tr::tr("Verdict")},
            {"slope", Tr::tr("Slope in %")},
            {"due", Tr::tr("Due")},
            {"next", Tr::tr("Next due")},
            {"remark", Tr::tr("Note")},
            {"rules", Tr::tr("Rule set")},
            {"buffer_set", Tr::tr("Buffer set")},
            {"retired", Tr::tr("Retired")},
            {"simulated", Tr::tr("Simulated")}};
}

csv::Row siteRow(const Site& site, const PointState& state, const LiveState& live, const Due& due,
                 bool forPeople)
{
    const auto word = [forPeople](auto value) { return forPeople ? nameOf(value) : codeOf(value); };
    const auto flag = [forPeople](bool on) {
        const QString text = on ? Tr::tr("Yes") : Tr::tr("No");
        return forPeople ? text : QVariant(on).toString();
    };
    const auto number = [](std::optional<double> value) {
        return value ? csv::Cell(std::round(*value * 1e4) / 1e4) : csv::Cell();
    };
    const SitePoint& point = state.point;
    const std::optional<Record> last = state.lastResult();
    const std::optional<double> value = live.reading.number();
    const std::optional<Health>& health = live.status.health;
    return {site.name,
            site.customer,
            state.name(),
            site.lineOf(point).endpoint.place,
            qint64{point.address()},
            forPeople ? describeDevice(point) : point.type,
            point.key,
            state.expected().serialNumber,
            word(live.presence),
            value ? csv::Cell(*value) : csv::Cell(),
            value ? live.reading.unit : QString(),
            health ? word(*health) : QString(),
            last && last->time().isValid() ? csv::Cell(last->time()) : csv::Cell(),
            last ? word(last->verdict()) : QString(),
            last ? word(last->conformity(state.rules)) : QString(),
            number(state.standing.slope),
            flag(due.now),
            forPeople ? formatDate(due.next, Language::German) : due.next.toString(Qt::ISODate),
            due.now ? due.text : QString(),
            forPeople ? state.rules.name.get() : state.rules.id,
            point.buffers,
            flag(point.isRetired),
            flag(point.device.simulated)};
}

} // namespace

QString LiveState::valueText() const
{
    if (reading.quality == Quality::Uncertain)
        return Tr::tr("%1 (uncertain)").arg(formatReading(reading));
    return reading.quality == Quality::Good ? formatReading(reading) : "–";
}

QString LiveState::stateText() const
{
    if (presence != Presence::Present)
        return nameOf(presence);
    return status.health ? nameOf(*status.health) : Tr::tr("Status not known");
}

QString describeResult(const Record& record, const RuleSet& rules)
{
    const std::optional<Evidence> evidence = record.evidence(rules);
    if (!evidence)
        return nameOf(record.verdict());
    const Conformity conformity = record.conformity(rules);
    const QString verdict = !record.cautions().isEmpty()
                                ? Tr::tr("%1, with cautions").arg(nameOf(conformity))
                                : nameOf(conformity);
    const bool isAdjusted =
        record.verdict() == Verdict::Stored || record.verdict() == Verdict::AtKeypad;
    const QString work = isAdjusted ? Tr::tr("Adjustment") : Tr::tr("Check");
    return (record.attempt || record.isMeasured() ? work : Tr::tr("Manual change")) + ": "
           + verdict;
}

QString describeDevice(const SitePoint& point)
{
    const ProfilePointer profile = Catalogue::current().find(point.type).value_or(nullptr);
    if (!profile)
        return printable(point.type);
    const Parameter* value = profile->find(point.key);
    return profile->name.get() + (value != nullptr ? ", " + value->label.get() : QString());
}

QString describeMessage(const SitePoint& point, const Message& message)
{
    QString text;
    if (const ProfilePointer profile = Catalogue::current().find(point.type).value_or(nullptr)) {
        if (const Parameter* flag = profile->find(message.key))
            text = flag->isForcingSwitch() ? profile->titleOf(*flag) : flag->label.get();
        else if (message.code)
            text = explainCode(*profile, *message.code).text.get();
    }
    return joinFilled({nameOf(message.health),
                       message.code && message.key.isEmpty() ? message.shortName() : QString(),
                       message.channel > 0 ? channelName(message.channel) : QString(),
                       printable(text)},
                      ", ");
}

int countDue(const SiteState& site, QDate today, int daysAhead)
{
    return int(std::ranges::count_if(
        site.points, [&](const PointState& point) { return point.due(today, daysAhead).now; }));
}

QString describeDue(const SiteState& site, QDate today, int daysAhead)
{
    const int due = countDue(site, today, daysAhead);
    QDate next;
    for (const PointState& point : site.points) {
        if (const QDate own = point.due(today).next;
            own.isValid() && (!next.isValid() || own < next))
            next = own;
    }
    if (due > 0)
        return Tr::tr("%1 of %2 due").arg(due).arg(site.activePoints().size());
    return next.isValid() ? Tr::tr("Nothing due before %1").arg(formatDate(next))
                          : Tr::tr("Nothing due");
}

QByteArray siteCsv(const SiteState& site, const QList<LiveState>& live, QDate today, int daysAhead,
                   csv::Dialect dialect)
{
    QByteArray content = csv::header(siteColumns(), dialect);
    for (qsizetype index = 0; index < site.points.size(); ++index) {
        const PointState& point = site.points[index];
        content += csv::line(siteRow(site.site, point, live.value(index),
                                     point.due(today, daysAhead), dialect == csv::Dialect::ExcelDe),
                             dialect);
    }
    return content;
}

QByteArray siteRecordsCsv(const SiteState& site, csv::Dialect dialect)
{
    QByteArray content = csv::header(historyColumns(), dialect);
    for (const PointState& point : site.points) {
        for (const SensorHistory& sensor : point.ownRecords()) {
            for (const Record& record : sensor.records)
                content += csv::line(
                    historyRow(sensor, record, point.rules, dialect == csv::Dialect::ExcelDe),
                    dialect);
        }
    }
    return content;
}

} // namespace lackmus
