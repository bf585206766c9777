#pragma once

#include "ui/start/connect_dialog.h"
#include <QMenuBar>

namespace lackmus::ui {

/// The menus, in the language of the moment. They apply the user's choice of language and colours,
/// and pass all else on.
class MainMenu : public QMenuBar
{
    Q_OBJECT

public:
    MainMenu();

signals:
    void purposeChosen(lackmus::ui::Purpose purpose);
    void demoRequested();
    void quitRequested();
    void listRequested();
    void pageTurned(int step);
    /// The pages must be made anew.
    void lookChanged();
    void helpRequested();
    void supportFileRequested();

private:
    void addFileMenu();
    void addViewMenu();
    void addLanguageMenu();
    void addHelpMenu();
    QAction* addChoice(QActionGroup* group, const QString& name, bool chosen,
                       const std::function<void()>& apply);
};

} // namespace lackmus::ui
