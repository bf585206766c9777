#include "core/base/tr.h"
#include "core/traffic/support_file.h"
#include "ui/help/help_window.h"
#include "ui/model/preferences.h"
#include "ui/shell/appearance.h"
#include "ui/shell/device_view.h"
#include "ui/shell/main_window.h"
#include "ui/start/start_page.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QStackedWidget>
#include <QTabWidget>

namespace lackmus::ui {

void MainWindow::buildMenus()
{
    setMenuBar(new QMenuBar);
    QMenu* file = menuBar()->addMenu(Tr::tr("&File"));
    for (const auto& [text, purpose] : {std::pair(Tr::tr("Find my devices"), Purpose::Scan),
                                        {Tr::tr("Connect…"), Purpose::Connect},
                                        {Tr::tr("Check a line…"), Purpose::Check},
                                        {Tr::tr("Listen only…"), Purpose::Listen}}) {
        file->addAction(text,
                        purpose == Purpose::Connect ? QKeySequence::Open : QKeySequence::UnknownKey,
                        this, [this, chosen = purpose] {
                            select(nullptr);
                            m_start->begin(chosen);
                        });
    }
    file->addAction(Tr::tr("Try the demo"), this, &MainWindow::demoRequested);
    file->addSeparator();
    file->addAction(Tr::tr("Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    buildViewMenu();

    auto* languages = new QActionGroup(menuBar()->addMenu(Tr::tr("&Language")));
    for (const auto& [name, choice] :
         {std::pair("Deutsch", Language::German), {"English", Language::English}}) {
        addChoice(languages, name, language() == choice, [chosen = choice] {
            setLanguage(chosen);
            preferences::setLanguage(chosen);
        })->setObjectName("language_" + languageCode(choice));
    }

    QMenu* help = menuBar()->addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("Help for this page"), Qt::Key_F1, this, &MainWindow::showHelp)
        ->setObjectName("help");
    help->addAction(Tr::tr("Save a support file…"), this, &MainWindow::saveSupportFile)
        ->setObjectName("support");
    help->addAction(Tr::tr("About Lackmus"), this, [this] {
        auto* box = new QMessageBox(
            QMessageBox::NoIcon, Tr::tr("About Lackmus"),
            "Lackmus " LACKMUS_VERSION "\n\n"
                + Tr::tr("Commission, calibrate and diagnose liquid-analysis instruments.") + "\n\n"
                + Tr::tr(
                    "Free software under the GNU GPL, version 3 or later, without any warranty."),
            QMessageBox::Close, this);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    });
}

void MainWindow::buildViewMenu()
{
    QMenu* view = menuBar()->addMenu(Tr::tr("&View"));
    view->addAction(Tr::tr("Go to the list"), Qt::Key_F6, this,
                    [this] { m_list->setFocus(Qt::ShortcutFocusReason); });
    view->addAction(Tr::tr("Next page"), Qt::CTRL | Qt::Key_PageDown, this,
                    [this] { turnPage(1); });
    view->addAction(Tr::tr("Previous page"), Qt::CTRL | Qt::Key_PageUp, this,
                    [this] { turnPage(-1); });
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

QAction* MainWindow::addChoice(QActionGroup* group, const QString& name, bool chosen,
                               const std::function<void()>& apply)
{
    QAction* action = group->addAction(qobject_cast<QMenu*>(group->parent())->addAction(name));
    action->setCheckable(true);
    action->setChecked(chosen);
    connect(
        action, &QAction::triggered, this,
        [this, apply] {
            apply();
            rebuild();
        },
        Qt::QueuedConnection);
    return action;
}

void MainWindow::turnPage(int step)
{
    if (auto* tabs = m_stack->currentWidget()->findChild<QTabWidget*>()) {
        tabs->setFocus(Qt::ShortcutFocusReason);
        tabs->setCurrentIndex((tabs->currentIndex() + step + tabs->count()) % tabs->count());
    }
}

void MainWindow::showHelp()
{
    auto* help = findChild<HelpWindow*>();
    help = help != nullptr ? help : new HelpWindow(this);
    help->showTopic(topicOf(this));
    help->activateWindow();
}

void MainWindow::saveSupportFile()
{
    QList<const TrafficLog*> lines;
    for (const OpenLine* line : m_workspace.lines())
        lines << &line->traffic;
    const QDateTime now = m_workspace.clock().wallTime();
    select(nullptr);
    askToSave(now.toString(u"'lackmus-support_'yyyy-MM-dd'.txt'"),
              supportFile(now, m_ports(), lines), m_start->banner());
}

} // namespace lackmus::ui
