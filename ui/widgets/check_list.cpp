#include "ui/widgets/check_list.h"

#include "core/base/format.h"

namespace lackmus::ui {

QListWidget* checkList(const QString& name)
{
    auto* list = new QListWidget;
    list->setAccessibleName(name);
    list->setSpacing(3);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    return list;
}

void addChoice(QListWidget* list, const QString& text, bool isTicked)
{
    (new QListWidgetItem(printable(text), list))
        ->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
}

QList<int> tickedRows(const QListWidget* list)
{
    QList<int> rows;
    for (int row = 0; row < list->count(); ++row) {
        if (list->item(row)->checkState() == Qt::Checked)
            rows << row;
    }
    return rows;
}

void tickOnly(QListWidget* list, const QList<int>& rows)
{
    for (int row = 0; row < list->count(); ++row)
        list->item(row)->setCheckState(rows.contains(row) ? Qt::Checked : Qt::Unchecked);
}

} // namespace lackmus::ui
