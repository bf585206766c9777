#include "ui/widgets/tables.h"

#include <QHeaderView>
#include <QTableWidget>

namespace lackmus::ui {

namespace {

void styleTable(QTableView* table, const QString& name)
{
    table->setAccessibleName(name);
    table->setAlternatingRowColors(true);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->horizontalHeader()->setHighlightSections(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 12);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

} // namespace

QTableView* tableView(QAbstractItemModel* model, const QString& name)
{
    auto* table = new QTableView;
    table->setModel(model);
    styleTable(table, name);
    return table;
}

QTableWidget* textTable(const QStringList& headers, const QString& name)
{
    auto* table = new QTableWidget(0, int(headers.size()));
    table->setHorizontalHeaderLabels(headers);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    styleTable(table, name);
    table->verticalHeader()->setMinimumSectionSize(table->verticalHeader()->defaultSectionSize());
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    QObject::connect(table->horizontalHeader(), &QHeaderView::sectionResized, table,
                     &QTableView::resizeRowsToContents);
    return table;
}

void appendRow(QTableWidget* table, const QStringList& cells)
{
    const int row = table->rowCount();
    table->insertRow(row);
    for (int column = 0; column < cells.size(); ++column)
        table->setItem(row, column, new QTableWidgetItem(cells[column]));
}

void showRows(QTableWidget* table, const QList<QStringList>& rows)
{
    table->setColumnCount(int(rows.value(0).size()));
    table->setHorizontalHeaderLabels(rows.value(0));
    table->setRowCount(std::max(int(rows.size()) - 1, 0));
    bool changed = false;
    for (int row = 0; row < table->rowCount(); ++row) {
        for (int column = 0; column < table->columnCount(); ++column) {
            if (table->item(row, column) == nullptr)
                table->setItem(row, column, new QTableWidgetItem);
            changed = changed || table->item(row, column)->text() != rows[row + 1].value(column);
            table->item(row, column)->setText(rows[row + 1].value(column));
        }
    }
    if (changed)
        fitColumns(table, table->fontMetrics().averageCharWidth() * 60);
}

void fitColumns(QTableView* table, int widest)
{
    constexpr int gutter = 8;
    for (int column = 0; column + 1 < table->model()->columnCount(); ++column) {
        table->resizeColumnToContents(column);
        table->setColumnWidth(column, std::min(table->columnWidth(column) + gutter, widest));
    }
}

} // namespace lackmus::ui
