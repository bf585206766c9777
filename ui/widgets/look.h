#pragma once

#include "core/profile/profile.h"

#include <QIcon>
#include <QLabel>

class QBoxLayout;
class QPushButton;
class QTabWidget;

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
/// Puts the layout into a page that scrolls.
QWidget* scrolling(QLayout* content);
/// Greys a label out, or restores it.
void setDimmed(QWidget* widget, bool dimmed = true);
/// Gives the application's new colours to those parts of a view that do not follow by themselves.
void followColours(const QWidget& view);

QIcon icon(const QString& name);
QIcon iconOf(Tone tone);
/// The NE 107 symbol. Nothing stands for "not known".
QIcon iconOf(std::optional<Health> health);
QColor colourOf(Tone tone);

} // namespace lackmus::ui
