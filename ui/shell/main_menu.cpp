#include "ui/shell/main_menu.h"

#include "core/base/tr.h"
#include "ui/model/preferences.h"
#include "ui/theme/appearance.h"
#include <QActionGroup>
#include <QMessageBox>

namespace lackmus::ui {

MainMenu::MainMenu()
{
    addFileMenu();
    addViewMenu();
    addLanguageMenu();
    addHelpMenu();
}

void MainMenu::addFileMenu()
{
    QMenu* file = addMenu(Tr::tr("&File"));
    for (const auto& [text, purpose] : {std::pair(Tr::tr("Find my devices"), Purpose::Scan),
                                        {Tr::tr("Connect…"), Purpose::Connect},
                                        {Tr::tr("Check a line…"), Purpose::Check},
                                        {Tr::tr("Listen only…"), Purpose::Listen}}) {
        file->addAction(text,
                        purpose == Purpose::Connect ? QKeySequence::Open : QKeySequence::UnknownKey,
                        this, [this, chosen = purpose] { emit purposeChosen(chosen); });
    }
    file->addAction(Tr::tr("Try the demo"), this, &MainMenu::demoRequested);
    file->addSeparator();
    file->addAction(Tr::tr("Quit"), Qt::CTRL | Qt::Key_Q, this, &MainMenu::quitRequested);
}

void MainMenu::addLanguageMenu()
{
    auto* languages = new QActionGroup(addMenu(Tr::tr("&Language")));
    for (const auto& [name, choice] :
         {std::pair("Deutsch", Language::German), {"English", Language::English}}) {
        addChoice(languages, name, language() == choice, [chosen = choice] {
            setLanguage(chosen);
            preferences::setLanguage(chosen);
        })->setObjectName("language_" + languageCode(choice));
    }
}

void MainMenu::addHelpMenu()
{
    QMenu* help = addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("Help for this page"), Qt::Key_F1, this, &MainMenu::helpRequested)
        ->setObjectName("help");
    help->addAction(Tr::tr("Save a support file…"), this, &MainMenu::supportFileRequested)
        ->setObjectName("support");
    help->addAction(Tr::tr("About Lackmus"), this, [this] {
        auto* box = new QMessageBox(
            QMessageBox::NoIcon, Tr::tr("About Lackmus"),
            "Lackmus " LACKMUS_VERSION "\n\n"
                + Tr::tr("Commission, calibrate and diagnose liquid-analysis instruments.") + "\n\n"
                + Tr::tr(
                    "Free software under the GNU GPL, version 3 or later, without any warranty."),
            QMessageBox::Close, window());
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    });
}

void MainMenu::addViewMenu()
{
    QMenu* view = addMenu(Tr::tr("&View"));
    view->addAction(Tr::tr("Go to the list"), Qt::Key_F6, this, &MainMenu::listRequested);
    view->addAction(Tr::tr("Next page"), Qt::CTRL | Qt::Key_PageDown, this,
                    [this] { emit pageTurned(1); });
    view->addAction(Tr::tr("Previous page"), Qt::CTRL | Qt::Key_PageUp, this,
                    [this] { emit pageTurned(-1); });
    view->addSeparator();
    auto* looks = new QActionGroup(view);
    const Appearance saved = savedAppearance();
    for (const auto& [name, choice] :
         {std::pair(Tr::tr("Colours of the system"), Appearance::System),
          {Tr::tr("Light"), Appearance::Light},
          {Tr::tr("Dark"), Appearance::Dark}}) {
        addChoice(looks, name, saved == choice, [chosen = choice] {
            applyAppearance(chosen);
            saveAppearance(chosen);
        })->setObjectName(QString("appearance_%1").arg(int(choice)));
    }
}

QAction* MainMenu::addChoice(QActionGroup* group, const QString& name, bool chosen,
                             const std::function<void()>& apply)
{
    QAction* action = group->addAction(qobject_cast<QMenu*>(group->parent())->addAction(name));
    action->setCheckable(true);
    action->setChecked(chosen);
    connect(
        action, &QAction::triggered, this,
        [this, apply] {
            apply();
            emit lookChanged();
        },
        Qt::QueuedConnection);
    return action;
}

} // namespace lackmus::ui
