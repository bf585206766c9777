#pragma once

#include <QListWidget>

/// Lists in which any number of entries are ticked.
namespace lackmus::ui {

QListWidget* checkList(const QString& name);
void addChoice(QListWidget* list, const QString& text, bool isTicked);
QList<int> tickedRows(const QListWidget* list);
void tickOnly(QListWidget* list, const QList<int>& rows);

} // namespace lackmus::ui
