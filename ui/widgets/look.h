#pragma once

#include "core/profile/profile.h"

#include <QIcon>
#include <QLabel>

class QAbstractItemModel;
class QBoxLayout;
class QPushButton;
class QTabWidget;
class QTableView;
class QTableWidget;

/// Labels, buttons, icons and colours that all pages share.
namespace lackmus::ui {

enum class Tone { Info, Good, Warning, Bad };

/// Plain text, whatever it holds. It wraps.
QLabel* label(const QString& text = {});
/// The same, bold and `scale` times as large.
QLabel* heading(const QString& text = {}, double scale = 1.3);
/// The same, greyed out.
QLabel* note(const QString& text = {});
QLabel* iconLabel(const QIcon& icon, int size);
/// Leaves the label alone if it shows that icon already.
void showIcon(QLabel* label, const QIcon& icon);
/// Large enough for gloves.
QPushButton* button(const QString& text, QObject* context, const std::function<void()>& action);
/// A caption, and the control that it names.
void addField(QBoxLayout* row, const QString& caption, QWidget* control);
QTabWidget* pageTabs();
QTableView* tableView(QAbstractItemModel* model, const QString& name);
/// For rows of plain text that nobody edits.
QTableWidget* textTable(const QStringList& headers, const QString& name);
void appendRow(QTableWidget* table, const QStringList& cells);
/// The first row holds the headings. Cells that stay the same are left alone.
void showRows(QTableWidget* table, const QList<QStringList>& rows);
/// What is longer than `widest` wraps.
void fitColumns(QTableView* table, int widest = QWIDGETSIZE_MAX);
/// Greys a label out, or restores it.
void setDimmed(QWidget* widget, bool dimmed = true);

QIcon icon(const QString& name);
QIcon iconOf(Tone tone);
/// The NE 107 symbol. Nothing stands for "not known".
QIcon iconOf(std::optional<Health> health);
QColor colourOf(Tone tone);

/// Asks before an action that changes the device or the process. `proceed` runs only on a yes.
void confirm(QWidget* parent, const QString& question, const QString& details, const QString& yes,
             const QString& no, const std::function<void()>& proceed);

/// Asks before sending on a line where another master is talking.
void askToInsist(QWidget* parent, const std::function<void()>& proceed);

} // namespace lackmus::ui
