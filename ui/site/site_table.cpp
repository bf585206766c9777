#include "ui/site/site_table.h"

#include "core/base/tr.h"
#include "ui/model/preferences.h"
#include "ui/widgets/look.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QSpinBox>
#include <QTableView>

namespace lackmus::ui {

SiteTable::SiteTable(const OpenSite& site, Clock& clock)
    : m_site(site)
    , m_clock(clock)
    , m_model(site)
    , m_sorted(new QSortFilterProxyModel(this))
    , m_summary(heading({}, 1))
    , m_search(new QLineEdit)
    , m_dueOnly(new QCheckBox(Tr::tr("Due only")))
    , m_days(new QSpinBox)
    , m_table(tableView(m_sorted, Tr::tr("Measuring points")))
    , m_beat(clock)
{
    m_sorted->setSourceModel(&m_model);
    m_sorted->setSortRole(SiteModel::sortRole);
    m_table->setObjectName("points");
    m_table->setWordWrap(false);
    m_table->setIconSize({16, 16});
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->horizontalHeader()->setSortIndicator(SiteModel::State, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addLayout(makeBar());
    rows->addWidget(m_table, 1);

    connect(&site, &OpenSite::changed, this, &SiteTable::refresh);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &SiteTable::changed);
    connect(m_sorted, &QAbstractItemModel::layoutChanged, this, &SiteTable::filter);
    connect(m_table, &QTableView::doubleClicked, this, &SiteTable::activated);
}

QLayout* SiteTable::makeBar()
{
    m_summary->setObjectName("summary");
    m_summary->setWordWrap(false);
    m_summary->setMinimumWidth(1);
    m_search->setObjectName("search");
    m_search->setPlaceholderText(Tr::tr("Search"));
    m_search->setAccessibleName(Tr::tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->setMaximumWidth(170);
    m_days->setObjectName("daysAhead");
    m_days->setRange(0, 365);
    m_days->setValue(preferences::daysAhead());
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_summary, 1);
    bar->addWidget(m_search);
    bar->addWidget(m_dueOnly);
    bar->addSpacing(theme::gap);
    addField(bar, Tr::tr("Days ahead"), m_days);
    m_days->setToolTip(plainTip(Tr::tr("What is due within so many days counts as due now.")));
    connect(m_search, &QLineEdit::textChanged, this, &SiteTable::refresh);
    connect(m_dueOnly, &QCheckBox::toggled, this, &SiteTable::refresh);
    connect(m_days, &QSpinBox::valueChanged, this, [this](int days) {
        preferences::setText(preferences::Key::DaysAhead, QString::number(days));
        refresh();
    });
    return bar;
}

void SiteTable::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

void SiteTable::resizeEvent(QResizeEvent* event)
{
    QWidget::resizeEvent(event);
    fitColumnsToRoom();
}

void SiteTable::setShowsRetired(bool shown)
{
    m_showsRetired = shown;
    refresh();
}

void SiteTable::refresh()
{
    if (!isVisible())
        return;
    const QList<SiteModel::Row> before = m_model.rows();
    const QString current = chosen().value(0);
    m_model.refresh(m_clock.wallTime().date(), m_days->value());
    filter();
    if (chosen().isEmpty())
        choose(current);
    // Live values alone do not move the columns.
    if (!std::ranges::equal(
            before, m_model.rows(), [](SiteModel::Row one, const SiteModel::Row& other) {
                SiteModel::Cell& value = one.cells[SiteModel::Value];
                if (value.text.size() + 2 > other.cells[SiteModel::Value].text.size())
                    value = other.cells[SiteModel::Value];
                return one.cells == other.cells;
            }))
        fitColumnsToRoom();
    showSummary();
    emit changed();
    if (!m_site.connector().lines().isEmpty())
        m_beat.start(2 * Monitor::interval, [this] { refresh(); });
}

void SiteTable::filter()
{
    for (int shown = 0; shown < m_sorted->rowCount(); ++shown) {
        const SiteModel::Row& row =
            m_model.rows()[m_sorted->mapToSource(m_sorted->index(shown, 0)).row()];
        const bool hidden =
            (row.isRetired && !m_showsRetired) || (m_dueOnly->isChecked() && !row.isDue)
            || !row.searchText.contains(m_search->text().trimmed(), Qt::CaseInsensitive);
        if (m_table->isRowHidden(shown) != hidden)
            m_table->setRowHidden(shown, hidden);
    }
}

void SiteTable::fitColumnsToRoom()
{
    m_table->setColumnHidden(SiteModel::InRound, m_site.state().site.round() == nullptr);
    QList<int> widths;
    for (int column = 0; column < SiteModel::ColumnCount; ++column) {
        m_table->resizeColumnToContents(column);
        widths << (m_table->isColumnHidden(column) ? 0 : m_table->columnWidth(column) + 4);
    }
    // Where room is short, the widest give way, and their tooltips have the rest. A value that is
    // cut off would read as another.
    const int value = std::exchange(widths[SiteModel::Value], 0);
    const int room = std::max(width() - value - 2 * theme::gap, 0);
    while (std::reduce(widths.begin(), widths.end()) > room)
        --*std::ranges::max_element(widths);
    widths[SiteModel::Value] = value;
    for (int column = 0; column < SiteModel::ColumnCount; ++column)
        m_table->setColumnWidth(column, widths[column]);
}

void SiteTable::showSummary()
{
    const QList<SiteModel::Row>& rows = m_model.rows();
    QStringList parts{describeDue(m_site.state(), m_clock.wallTime().date(), m_days->value())};
    if (const auto failed =
            std::ranges::count(rows, Health::Failure,
                               [](const SiteModel::Row& row) { return row.live.status.health; }))
        parts << Tr::tr("In failure: %1").arg(failed);
    if (const auto unclear =
            std::ranges::count_if(rows, &LiveState::needsAnswer, &SiteModel::Row::live))
        parts << Tr::tr("To be cleared up: %1").arg(unclear);
    m_summary->setText(parts.join("  ·  "));
}

QStringList SiteTable::chosen() const
{
    QModelIndexList selected = m_table->selectionModel()->selectedRows();
    std::ranges::sort(selected, {}, &QModelIndex::row);
    QStringList ids;
    for (const QModelIndex& index : std::as_const(selected)) {
        if (!m_table->isRowHidden(index.row()))
            ids << m_model.rows()[m_sorted->mapToSource(index).row()].id;
    }
    return ids;
}

void SiteTable::choose(const QString& id)
{
    int wanted = -1;
    for (int shown = m_sorted->rowCount() - 1; shown >= 0; --shown) {
        if (m_table->isRowHidden(shown))
            continue;
        wanted = shown;
        if (m_model.rows()[m_sorted->mapToSource(m_sorted->index(shown, 0)).row()].id == id)
            break;
    }
    if (wanted >= 0)
        m_table->selectionModel()->setCurrentIndex(m_sorted->index(wanted, 0),
                                                   QItemSelectionModel::ClearAndSelect
                                                       | QItemSelectionModel::Rows);
}

} // namespace lackmus::ui
