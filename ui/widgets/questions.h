#pragma once

#include <QWidget>

namespace lackmus::ui {

/// Asks before an action that changes the device or the process. `proceed` runs only on a yes.
void confirm(QWidget* parent, const QString& question, const QString& details, const QString& yes,
             const QString& no, const std::function<void()>& proceed);

/// Offers a button for each answer, and one to cancel. `chosen` gets the answer's index.
void askWhich(QWidget* parent, const QString& question, const QStringList& answers,
              const std::function<void(int)>& chosen);
/// Asks before sending on a line where another master is talking.
void askToInsist(QWidget* parent, const std::function<void()>& proceed);

} // namespace lackmus::ui
