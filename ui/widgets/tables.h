#pragma once

#include <QWidget>

class QAbstractItemModel;
class QTableView;
class QTableWidget;

/// Tables that look alike on all pages.
namespace lackmus::ui {

QTableView* tableView(QAbstractItemModel* model, const QString& name);
/// For rows of plain text that nobody edits.
QTableWidget* textTable(const QStringList& headers, const QString& name);
void appendRow(QTableWidget* table, const QStringList& cells);
/// The first row holds the headings. Cells that stay the same are left alone.
void showRows(QTableWidget* table, const QList<QStringList>& rows);
/// What is longer than `widest` wraps.
void fitColumns(QTableView* table, int widest = QWIDGETSIZE_MAX);

} // namespace lackmus::ui
