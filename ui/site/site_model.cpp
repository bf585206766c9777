#include "ui/site/site_model.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/history/record_text.h"
#include "core/sites/round.h"
#include "ui/widgets/look.h"

namespace lackmus::ui {
namespace {

/// The lower, the sooner the user should look.
int urgencyOf(const PointState& point, const LiveState& live, const Due& due, QDate today)
{
    const Health health = live.status.health.value_or(Health::Ok);
    const QList<bool> reasons{health == Health::Failure,
                              live.needsAnswer(),
                              health != Health::Ok
                                  || (live.presence == Presence::Present && !live.remark.isEmpty()),
                              point.due(today).now,
                              due.now,
                              !point.point.isRetired,
                              true};
    return int(reasons.indexOf(true));
}

SiteModel::Cell resultCell(const PointState& point)
{
    if (const std::optional<DeviceCalibration> own = point.laterDeviceCalibration())
        return {.text = Tr::tr("Calibrated at the device"),
                .order = own->time,
                .icon = iconOf(Tone::Info)};
    const std::optional<Record> last = point.lastResult();
    if (!last)
        return {.text = "–", .order = QDateTime::fromMSecsSinceEpoch(0)};
    const Conformity conformity = last->conformity(point.rules);
    const bool isDoubtful = conformity != Conformity::Passed || !last->cautions().isEmpty();
    const Tone unlessFailed = isDoubtful ? Tone::Warning : Tone::Good;
    return {.text = describeResult(*last, point.rules),
            .order = last->time(),
            .icon = iconOf(conformity == Conformity::Failed ? Tone::Bad : unlessFailed)};
}

} // namespace

QIcon iconOf(const LiveState& live)
{
    if (live.needsAnswer())
        return iconOf(Tone::Warning);
    return live.presence == Presence::Present ? iconOf(live.status.health) : icon("off");
}

SiteModel::SiteModel(const OpenSite& site)
    : m_site(site)
{
}

SiteModel::Row SiteModel::rowOf(const PointState& point, QDate today, int daysAhead) const
{
    const Due due = point.due(today, daysAhead);
    const Identity device = point.expected();
    Row row{.id = point.point.id,
            .searchText =
                QStringList{point.name(), device.serialNumber, device.tag, point.point.type}.join(
                    u'\n'),
            .live = m_site.liveStateOf(point),
            .isDue = due.now,
            .isRetired = point.point.isRetired};
    const LiveState& live = row.live;
    const std::optional<double>& slope = point.standing.slope;
    const bool marksSimulated = device.simulated && !m_site.state().site.isSimulated();
    const QString name = printable(point.name());
    row.cells[Name] = {.text = marksSimulated ? Tr::tr("%1 (simulated)").arg(name) : name,
                       .order = name.toCaseFolded()};
    row.cells[Value] = {.text = live.valueText(),
                        .order = toNumber(live.reading.value).value_or(-qInf())};
    row.cells[State] = {.text = live.stateText(),
                        .order = urgencyOf(point, live, due, today),
                        .icon = iconOf(live)};
    row.cells[LastResult] = resultCell(point);
    row.cells[Slope] = {.text = formatMeasure({slope, "%"}), .order = slope.value_or(qInf())};
    // What is due now sorts as today, or by the day that has passed.
    const QDate undated = due.now ? today : today.addYears(100);
    const QDate day = due.next.isValid() ? due.next : undated;
    row.cells[NextDue] = {.text = due.text,
                          .order = point.due(today).now ? std::min(day, today) : day,
                          .icon = due.now ? iconOf(Tone::Warning) : icon("blank")};
    if (const Round* round = m_site.state().site.round())
        row.cells[InRound] = {.text = describeStage(*round, point),
                              .order = int(stageOf(*round, point))};
    return row;
}

void SiteModel::refresh(QDate today, int daysAhead)
{
    QList<Row> rows;
    for (const PointState& point : m_site.state().points)
        rows << rowOf(point, today, daysAhead);
    if (!std::ranges::equal(rows, m_rows, {}, &Row::id, &Row::id)) {
        beginResetModel();
        m_rows = rows;
        endResetModel();
        return;
    }
    for (int row = 0; row < rows.size(); ++row) {
        const Row old = std::exchange(m_rows[row], rows[row]);
        for (int column = 0; column < ColumnCount; ++column) {
            if (old.cells.at(column) != rows[row].cells.at(column))
                emit dataChanged(index(row, column), index(row, column));
        }
    }
}

int SiteModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int SiteModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString SiteModel::tipFor(const QModelIndex& index) const
{
    const Row& row = m_rows[index.row()];
    const PointState* point = m_site.state().find(row.id);
    QStringList lines{row.cells.at(index.column()).text};
    if (point != nullptr && index.column() == Name)
        lines << describeDevice(point->point) << Tr::tr("Address %1").arg(point->point.address())
              << point->expected().serialNumber;
    if (point != nullptr && index.column() == LastResult) {
        if (const auto own = point->laterDeviceCalibration())
            lines << describe(*own);
        else if (const auto last = point->lastResult())
            lines << describeTime(*last) << describe(last->cautions());
    }
    if (index.column() == Value)
        lines << row.live.reading.reason;
    if (index.column() == State)
        lines << row.live.remark;
    return plainTip(joinFilled(lines, "\n"));
}

QVariant SiteModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Cell& cell = m_rows[index.row()].cells.at(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return cell.text;
    case Qt::DecorationRole:
        return cell.icon.isNull() ? QVariant() : QVariant(cell.icon);
    case Qt::TextAlignmentRole:
        return int(
            (index.column() == Value || index.column() == Slope ? Qt::AlignRight : Qt::AlignLeft)
            | Qt::AlignVCenter);
    case Qt::ToolTipRole:
        return tipFor(index);
    case sortRole:
        return cell.order;
    default:
        return {};
    }
}

QVariant SiteModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole && (section == Value || section == Slope))
        return int(Qt::AlignRight | Qt::AlignVCenter);
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{
        Tr::tr("Measuring point"), Tr::tr("Value"),    Tr::tr("Status"), Tr::tr("Last result"),
        Tr::tr("Slope"),           Tr::tr("Next due"), Tr::tr("Round")}
        .value(section);
}

} // namespace lackmus::ui
