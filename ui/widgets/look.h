#pragma once

#include "core/profile/profile.h"
#include "ui/theme/theme.h"

#include <QIcon>
#include <QLabel>

class QBoxLayout;
class QPushButton;

/// Labels, buttons, icons and colours that all pages share.
namespace lackmus::ui {

enum class Tone { Info, Good, Warning, Bad };

/// Plain text, whatever it holds. It wraps.
QLabel* label(const QString& text = {});
/// The same, bold and `scale` times as large.
QLabel* heading(const QString& text = {}, double scale = theme::stepSize);
/// The same, greyed out.
QLabel* note(const QString& text = {});
QLabel* iconLabel(const QIcon& icon, int size);
/// Leaves the label alone if it shows that icon already.
void showIcon(QLabel* label, const QIcon& icon);
/// Large enough for gloves.
QPushButton* button(const QString& text, QObject* context, const std::function<void()>& action);
/// The same, filled. A page has one.
QPushButton* mainButton(const QString& text, QObject* context, const std::function<void()>& action);
/// For a tooltip, which is markup.
QString plainTip(const QString& text);
/// The outer layout of a page that fills the right side.
QBoxLayout* pageRows(QWidget* page);
/// A caption, and the control that it names.
void addField(QBoxLayout* row, const QString& caption, QWidget* control);
/// Puts the layout into a page that scrolls.
QWidget* scrolling(QLayout* content);
/// Greys a label out, or restores it.
void setDimmed(QWidget* widget, bool dimmed = true);
QIcon icon(const QString& name);
QIcon iconOf(Tone tone);
/// The NE 107 symbol. Nothing stands for "not known".
QIcon iconOf(std::optional<Health> health);
QColor colourOf(Tone tone);

} // namespace lackmus::ui
