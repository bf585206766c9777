#include "ui/site/site_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/procedure.h"
#include "core/workspace/round_guide.h"
#include "core/workspace/site_book.h"
#include "ui/site/point_notice.h"
#include "ui/site/round_dialogs.h"
#include "ui/site/site_dialogs.h"
#include "ui/site/site_files.h"
#include "ui/site/site_point_dialog.h"
#include "ui/site/site_table.h"
#include "ui/theme/style.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/questions.h"

#include <QBoxLayout>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>

namespace lackmus::ui {

SitePage::SitePage(Workspace& workspace)
    : m_workspace(workspace)
    , m_title(heading({}, theme::titleSize))
    , m_details(note())
    , m_progress(new QProgressBar)
    , m_connect(button(Tr::tr("Connect"), this,
                       [&site = workspace.site()] {
                           site.connector().isConnecting() ? site.connector().cancel()
                                                           : site.connectAll();
                       }))
    , m_problems(new Banner)
    , m_banner(new Banner)
    , m_table(new SiteTable(workspace.site(), workspace.clock()))
    , m_notice(new PointNotice(workspace, m_banner))
    , m_roundText(heading({}, 1))
{
    QBoxLayout* rows = pageRows(this);
    rows->addLayout(makeHeader());
    rows->addWidget(m_problems);
    rows->addWidget(m_table, 1);
    rows->addWidget(m_notice);
    rows->addWidget(m_banner);
    rows->addLayout(makeButtons());

    connect(m_table, &SiteTable::changed, this, &SitePage::showState);
    connect(m_table, &SiteTable::activated, this, [this] {
        if (OpenDevice* open = chosenDevice())
            emit deviceRequested(open);
    });
    connect(m_notice, &PointNotice::editRequested, this, &SitePage::editPoint);
    connect(m_notice, &PointNotice::retirementRequested, this, &SitePage::switchRetirement);
    if (workspace.site().state().site.id == demoSiteId)
        m_banner->present(Tone::Info, {},
                          Tr::tr("This plant is simulated, so try anything. “Calibrate” begins "
                                 "with the selected point."));
    showState();
}

QLayout* SitePage::makeHeader()
{
    m_title->setObjectName("title");
    for (QLabel* line : {m_title, m_details}) {
        line->setWordWrap(false);
        line->setMinimumWidth(1);
    }
    m_progress->setAccessibleName(Tr::tr("Connecting…"));
    m_progress->setFormat("%v / %m");
    m_progress->setMaximumWidth(160);
    auto* names = new QVBoxLayout;
    names->setSpacing(0);
    names->addWidget(m_title);
    names->addWidget(m_details);
    auto* header = new QHBoxLayout;
    header->addLayout(names, 1);
    header->addWidget(m_progress);
    header->addWidget(m_connect);
    m_report = button(Tr::tr("Service report…"), this,
                      [this] { askForServiceReport(m_workspace, m_banner); });
    header->addWidget(m_report);
    header->addWidget(makeMenu());
    return header;
}

QPushButton* SitePage::makeMenu()
{
    QPushButton* more = button(Tr::tr("More"), this, [] {});
    auto* menu = new QMenu(more);
    menu->addAction(Tr::tr("Name, customer and address…"), this,
                    [this] { (new SiteDialog(m_workspace, this))->open(); });
    menu->addAction(Tr::tr("Add measuring points…"), this, [this] {
        auto* dialog = new AddPointsDialog(m_workspace, this);
        connect(dialog, &AddPointsDialog::added, this, &SitePage::tell);
        dialog->open();
    });
    QAction* retire = menu->addAction(QString(), this, &SitePage::switchRetirement);
    QAction* replaced =
        menu->addAction(Tr::tr("This point's device was replaced…"), this, &SitePage::markReplaced);
    menu->addAction(Tr::tr("Show retired points"), m_table, &SiteTable::setShowsRetired)
        ->setCheckable(true);
    menu->addSeparator();
    for (const auto& [text, ask] : {std::pair(Tr::tr("Export the table…"), &askToExportSiteTable),
                                    {Tr::tr("Export the records…"), &askToExportSiteRecords},
                                    {Tr::tr("Save the site for a colleague…"), &askToSaveSite},
                                    {Tr::tr("Merge a site's file…"), &askToMergeSite}})
        menu->addAction(text, this, [this, own = ask] { own(m_workspace, m_banner); });
    menu->addSeparator();
    menu->addAction(Tr::tr("Close the site"), this, [this] { emit closeRequested(false); });
    QAction* remove = menu->addAction(Tr::tr("Remove the site…"), this, [this] {
        confirm(this, Tr::tr("Take this site off the list?"),
                Tr::tr("Its records stay in the history."), Tr::tr("Remove"), Tr::tr("No"),
                [this] { emit closeRequested(true); });
    });
    connect(menu, &QMenu::aboutToShow, this, [this, retire, replaced, remove] {
        const PointState* point = chosenPoint();
        retire->setEnabled(point != nullptr);
        retire->setText(point != nullptr && point->point.isRetired
                            ? Tr::tr("Take this point back into use")
                            : Tr::tr("Retire this point"));
        // Any other device tells so itself.
        replaced->setVisible(chosenDevice() != nullptr && !point->point.recordKey.isEmpty());
        remove->setVisible(m_workspace.site().state().site.id != demoSiteId);
    });
    more->setMenu(menu);
    return more;
}

QLayout* SitePage::makeButtons()
{
    m_edit = button(Tr::tr("Edit…"), this, [this] { editPoint(); });
    m_calibrate = button(Tr::tr("Calibrate"), this, [this] { calibrate(); });
    m_skip = button(Tr::tr("Skip…"), this, [this] {
        if (const PointState* point = chosenPoint())
            (new SkipDialog(m_workspace, point->point.id, this))->open();
    });
    m_endRound = button(Tr::tr("End the round"), this, [this] {
        m_isRoundOver = true;
        report(m_workspace.round().end());
    });
    m_round = button({}, this, [this] { startOrContinueRound(); });
    m_round->setMinimumWidth(230);
    m_roundText->setWordWrap(false);
    m_roundText->setMinimumWidth(1);
    m_roundText->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* row = new QHBoxLayout;
    for (QPushButton* own : {m_calibrate, m_edit, m_skip})
        row->addWidget(own);
    row->addWidget(m_roundText, 1);
    row->addWidget(m_endRound);
    row->addWidget(m_round);
    return row;
}

const PointState* SitePage::chosenPoint() const
{
    const QStringList ids = m_table->chosen();
    return ids.size() == 1 ? m_workspace.site().state().find(ids.first()) : nullptr;
}

OpenDevice* SitePage::chosenDevice() const
{
    const PointState* point = chosenPoint();
    return point != nullptr ? m_workspace.site().deviceOf(*point) : nullptr;
}

void SitePage::choose(const QString& pointId)
{
    m_table->refresh();
    m_table->choose(pointId);
}

void SitePage::tell(const sites::Additions& additions)
{
    m_banner->present(additions.notices.isEmpty() ? Tone::Good : Tone::Warning, describe(additions),
                      additions.notices.join(u' '));
}

void SitePage::tellOfRound()
{
    const QList<const PointState*> waiting = pointsAt(Stage::Waiting, m_workspace.site().state());
    m_isRoundOver = waiting.isEmpty();
    if (m_isRoundOver) {
        m_banner->present(Tone::Info, Tr::tr("The round is over."),
                          Tr::tr("The service report sums it up for the customer."));
        showState();
        return;
    }
    m_banner->present(Tone::Info, Tr::tr("The points that are left are not connected."),
                      Tr::tr("Connect them and continue, or skip them."));
    choose(waiting.first()->point.id);
}

void SitePage::showState()
{
    const OpenSite& open = m_workspace.site();
    const Site& site = open.state().site;
    const QString name = printable(site.name);
    m_title->setText(site.isSimulated() ? Tr::tr("%1 (simulated)").arg(name) : name);
    m_details->setText(printable(joinFilled({site.customer, site.address}, "  ·  ")));
    int active = 0;
    int present = 0;
    int pending = 0;
    for (const SiteModel::Row& row : m_table->model().rows()) {
        active += int(!row.isRetired);
        present += int(row.live.presence == Presence::Present);
        pending += int(row.live.presence == Presence::Connecting);
    }
    const bool isConnecting = open.connector().isConnecting();
    m_progress->setVisible(isConnecting);
    m_progress->setMaximum(active);
    m_progress->setValue(active - pending);
    m_connect->setText(isConnecting ? Tr::tr("Stop") : Tr::tr("Connect"));
    m_connect->setVisible(isConnecting || present < active);
    if (const QList<Error>& problems = m_workspace.sites().problems(); problems.isEmpty())
        m_problems->hide();
    else
        m_problems->present(problems.first());
    m_notice->present(chosenPoint());
    showButtons();
}

void SitePage::showButtons()
{
    const Round* round = m_workspace.round().round();
    const PointState* point = chosenPoint();
    const OpenDevice* open = chosenDevice();
    const qsizetype chosen = m_table->chosen().size();
    m_edit->setEnabled(point != nullptr);
    m_calibrate->setEnabled(open != nullptr && isCheckable(open->device));
    m_skip->setVisible(round != nullptr);
    m_skip->setEnabled(round != nullptr && point != nullptr
                       && stageOf(*round, *point) == Stage::Waiting);
    m_endRound->setVisible(round != nullptr);
    if (round == nullptr) {
        m_roundText->clear();
        m_round->setText(chosen > 1 ? Tr::tr("Round of these %1…").arg(chosen)
                                    : Tr::tr("Start a round…"));
    } else {
        const QDate began = round->started.date();
        m_roundText->setText(m_workspace.round().progress()
                             + (began == m_workspace.clock().wallTime().date()
                                    ? QString()
                                    : " (" + formatDate(began) + u')'));
        m_round->setText(Tr::tr("Continue the round"));
    }
    theme::setMain(m_report, m_isRoundOver && round == nullptr);
    theme::setMain(m_round, !m_isRoundOver || round != nullptr);
}

void SitePage::report(Task<Result<>> work)
{
    m_banner->hide();
    whenDone(this, std::move(work), [this](const Result<>& done) {
        if (!done)
            m_banner->present(done.error());
    });
}

void SitePage::calibrate()
{
    OpenDevice* open = chosenDevice();
    if (open == nullptr)
        return;
    m_banner->hide();
    if (!open->calibration.outcome().isOpen() && !m_workspace.beaker().holds(open))
        readAhead({.open = open, .channel = {.key = chosenPoint()->point.key}});
    emit calibrationRequested(open);
}

void SitePage::startOrContinueRound()
{
    if (m_workspace.round().round() != nullptr) {
        report(m_workspace.round().resume());
        return;
    }
    m_banner->hide();
    QStringList ids = m_table->chosen();
    if (ids.size() <= 1) {
        ids.clear();
        for (const SiteModel::Row& row : m_table->model().rows())
            ids << (row.isDue ? row.id : QString());
    }
    (new RoundDialog(m_workspace, ids, this))->open();
}

void SitePage::editPoint()
{
    if (const PointState* point = chosenPoint())
        (new SitePointDialog(m_workspace, *point, this))->open();
}

void SitePage::switchRetirement()
{
    const PointState* point = chosenPoint();
    if (point == nullptr)
        return;
    const bool retires = !point->point.isRetired;
    const QString name = printable(point->name());
    report(m_workspace.site().changePoint(point->point.id, {.isRetired = retires}));
    if (retires)
        m_banner->present(
            Tone::Info, {},
            Tr::tr("“%1” is retired, and keeps its records. “More” shows it again.").arg(name));
}

void SitePage::markReplaced()
{
    if (const PointState* point = chosenPoint())
        confirm(this,
                Tr::tr("Is this another device than the one at “%1” before?")
                    .arg(printable(point->name())),
                Tr::tr("It has no serial number, so Lackmus cannot tell. The old one keeps its "
                       "records, and the point becomes due."),
                Tr::tr("It was replaced"), Tr::tr("No"),
                [this, id = point->point.id] { report(m_workspace.site().acceptDevice(id, {})); });
}

} // namespace lackmus::ui
