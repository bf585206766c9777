#include "ui/calibrate/group_table.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/workspace/beaker_text.h"
#include "ui/calibrate/process_bar.h"
#include "ui/history/certificate_dialog.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/look.h"
#include "ui/widgets/questions.h"
#include "ui/widgets/tables.h"
#include <QBoxLayout>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {
namespace {

constexpr int sensorCell = 0;
constexpr int signalCell = 1;
constexpr int progressCell = 2;
constexpr int remarksCell = 3;
constexpr int buttonCell = 4;

/// Keeps a control at its own height in a tall row.
QWidget* centred(QWidget* control)
{
    auto* cell = new QWidget;
    auto* column = new QVBoxLayout(cell);
    column->setContentsMargins(4, 2, 4, 2);
    column->addWidget(control, 0, Qt::AlignVCenter);
    return cell;
}

} // namespace

GroupTable::GroupTable(Beaker& beaker)
    : m_beaker(beaker)
    , m_table(
          textTable({Tr::tr("Sensor"), Tr::tr("Signal"), Tr::tr("State"), Tr::tr("Remarks"), {}},
                    Tr::tr("Sensors")))
    , m_cautions(new Banner)
{
    m_table->setObjectName("group");
    m_table->setShowGrid(true);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->horizontalHeader()->setStretchLastSection(false);
    m_table->horizontalHeader()->setSectionResizeMode(remarksCell, QHeaderView::Stretch);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(m_table, 1);
    rows->addWidget(m_cautions);
}

bool GroupTable::showsResults() const
{
    return std::ranges::any_of(m_beaker.members(), [](const Beaker::Member& member) {
        return !advice::resultOf(member).isEmpty();
    });
}

void GroupTable::present()
{
    const QList<Beaker::Member>& members = m_beaker.members();
    if (!std::ranges::equal(members, m_rows, {}, &Beaker::Member::open,
                            [](const auto& row) { return row.first; }))
        makeRows();
    for (int row = 0; row < members.size(); ++row)
        showRow(row, members[row]);

    const bool hasResults = showsResults();
    const int letter = fontMetrics().averageCharWidth();
    m_table->horizontalHeaderItem(signalCell)
        ->setText(hasResults ? Tr::tr("Result") : Tr::tr("Signal"));
    m_table->setColumnWidth(sensorCell, (hasResults ? 20 : 27) * letter);
    m_table->setColumnWidth(signalCell, (hasResults ? 39 : 14) * letter);
    m_table->setColumnWidth(progressCell, (hasResults ? 17 : 21) * letter);
    m_table->setColumnWidth(buttonCell,
                            (m_beaker.phase() >= Beaker::Phase::Review ? 16 : 21) * letter);

    const QStringList cautions = advice::cautionsIn(m_beaker);
    if (std::exchange(m_shownCautions, cautions) != cautions)
        m_cautions->present(Tone::Warning, {}, cautions.join(u'\n'));
    m_cautions->setVisible(!cautions.isEmpty());
}

void GroupTable::makeRows()
{
    m_watching = std::make_unique<QObject>();
    m_rows.clear();
    m_table->setRowCount(0);
    for (const Beaker::Member& member : m_beaker.members()) {
        const int row = m_table->rowCount();
        m_rows.append({member.open, Action::None});
        appendRow(m_table, QStringList(m_table->columnCount()));
        auto* progress = new QProgressBar;
        progress->setFormat(Tr::tr("Steady: %p %"));
        m_table->setCellWidget(row, progressCell, centred(progress));
        auto* action = new QPushButton;
        connect(action, &QPushButton::clicked, this,
                [this, row] { act(m_rows[row].first, m_rows[row].second); });
        m_table->setCellWidget(row, buttonCell, centred(action));
        keepProcessFresh(*member.open, this, m_watching.get());
    }
}

GroupTable::Action GroupTable::actionFor(const Beaker::Member& member)
{
    if (member.isAt(Sequence::Phase::Review))
        return member.mayStore() ? Action::Store : Action::None;
    if (member.isGoingOn())
        return Action::TakeOut;
    return member.sequence != nullptr && !member.sequence->isRunning() && member.open->keeper.last()
               ? Action::Certificate
               : Action::None;
}

void GroupTable::showRow(int row, const Beaker::Member& member)
{
    const Device& device = member.open->device;
    const Sequence* sequence = member.sequence;
    const bool isLive = member.isGoingOn() && sequence->signal() && !sequence->waitingFor();
    const bool settles = isLive && member.isAt(Sequence::Phase::Settling);
    m_table->item(row, sensorCell)->setText(printable(member.title()));
    m_table->item(row, sensorCell)
        ->setIcon(advice::needsAttention(m_beaker, member) ? iconOf(Tone::Warning) : QIcon());
    const QString live = isLive ? formatMeasure(advice::liveValue(*sequence)) : "–";
    const QString result = advice::resultOf(member);
    m_table->item(row, signalCell)->setText(result.isEmpty() ? live : result);
    m_table->item(row, progressCell)->setText(settles ? QString() : advice::stateOf(member));
    m_table->item(row, remarksCell)
        ->setText(joinFilled(
            {advice::briefRemarksOn(m_beaker, member), describeProcess(device, processOf(device))},
            "\n"));

    auto* progress = m_table->cellWidget(row, progressCell)->findChild<QProgressBar*>();
    progress->setVisible(settles);
    progress->setValue(settles ? int(sequence->stability().progress() * 100) : 0);

    const Action action = m_rows[row].second = actionFor(member);
    auto* control = m_table->cellWidget(row, buttonCell)->findChild<QPushButton*>();
    const QString early = action == Action::Store ? Tr::tr("Store") : Tr::tr("Take out…");
    control->setText(action == Action::Certificate ? Tr::tr("Certificate…") : early);
    control->setAccessibleDescription(member.title());
    control->setVisible(action != Action::None);
}

void GroupTable::act(const OpenDevice* open, Action action)
{
    const auto memberOf = [this, open, action]() -> std::optional<Beaker::Member> {
        const auto found = std::ranges::find(m_beaker.members(), open, &Beaker::Member::open);
        return found != m_beaker.members().end() && actionFor(*found) == action
                   ? std::optional(*found)
                   : std::nullopt;
    };
    const std::optional<Beaker::Member> member = memberOf();
    if (!member)
        return;
    OpenDevice& device = *member->open;
    if (action == Action::Store) {
        device.calibration.store();
    } else if (action == Action::TakeOut) {
        confirm(this, Tr::tr("Go on without %1?").arg(member->title()),
                Tr::tr("It keeps its old calibration."), Tr::tr("Take it out"), Tr::tr("No"),
                [memberOf] {
                    if (const std::optional<Beaker::Member> still = memberOf())
                        still->sequence->cancel();
                });
    } else if (const auto& sensor = device.keeper.last()) {
        CertificateDialog::offer(
            {.archive = device.archive, .details = device.details, .clock = device.device.clock()},
            *sensor, sensor->records.first(), this);
    }
}

} // namespace lackmus::ui
