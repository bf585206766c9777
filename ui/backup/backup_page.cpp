#include "ui/backup/backup_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/commissioning/backup_file.h"
#include "core/commissioning/replacement.h"
#include "ui/parameters/write_dialog.h"
#include "ui/theme/style.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/tables.h"

#include <QGridLayout>
#include <QGroupBox>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {

void askForBackup(const QString& title, Banner* banner,
                  const std::function<void(const Backup&)>& then)
{
    askToOpen(title, Tr::tr("Backups") + " (*.json)", banner, [banner, then](const QString& path) {
        if (const Result<Backup> backup = loadBackup(path))
            then(*backup);
        else
            banner->present(backup.error());
    });
}

BackupPage::BackupPage(OpenDevice& open, QWidget* host)
    : m_open(open)
    , m_host(host)
    , m_job(new JobBar)
    , m_banner(new Banner)
    , m_table(textTable({}, Tr::tr("Differences")))
    , m_keptText(note())
    , m_kept(textTable({}, Tr::tr("Backups")))
{
    QWidget* actions = makeActions();
    m_table->setObjectName("differences");
    m_table->hide();
    m_kept->setObjectName("kept");
    m_kept->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(m_kept, &QTableWidget::cellActivated, this, [this](int row) {
        if (!m_job->isRunning())
            compareWith(m_copies.value(row));
    });
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(0, theme::gap, 0, theme::gap);
    rows->addWidget(actions);
    rows->addWidget(m_job);
    rows->addWidget(m_banner);
    rows->addWidget(m_table, 3);
    rows->addWidget(m_keptText);
    rows->addWidget(m_kept, 1);
    connect(m_job, &JobBar::runningChanged, actions, &QWidget::setDisabled);
}

QWidget* BackupPage::makeActions()
{
    auto* actions = new QWidget;
    auto* cards = new QHBoxLayout(actions);
    cards->setContentsMargins({});
    const auto addCard = [cards](const QString& title, const QString& explanation) {
        auto* card = new QGroupBox(title);
        auto* rows = new QVBoxLayout(card);
        rows->addWidget(note(explanation), 1, Qt::AlignTop);
        cards->addWidget(card, 1);
        return rows;
    };
    const auto add = [this](QBoxLayout* card, const QString& text,
                            const std::function<void()>& action) {
        QPushButton* made = button(text, this, [this, action] {
            m_banner->hide();
            m_table->hide();
            action();
        });
        made->setMinimumWidth(made->sizeHint().width());
        card->addWidget(made);
        return made;
    };
    QBoxLayout* saving = addCard(Tr::tr("Backup"), Tr::tr("Reads all settings into a file."));
    theme::setMain(add(saving, Tr::tr("Save a backup…"), [this] { save(); }));
    QBoxLayout* comparing =
        addCard(Tr::tr("Compare"), Tr::tr("Shows what has changed since. Nothing is written."));
    add(comparing, Tr::tr("Compare with a backup…"), [this] { compareWithDevice(); });
    add(comparing, Tr::tr("Compare two backups…"), [this] { compareFiles(); });
    QBoxLayout* restoring =
        addCard(Tr::tr("Restore"), Tr::tr("Shows the differences, asks, and writes only those.")
                                       + u' ' + restoreNotice());
    add(restoring, Tr::tr("Restore a backup…"), [this] { restore(); });
    if (canReplace(m_open.device.profile()))
        add(restoring, Tr::tr("Replace a sensor…"), [this] { emit replacementRequested(); })
            ->setToolTip(plainTip(Tr::tr("Gives a new sensor the old one's settings and address, "
                                         "and leads on to calibration.")));
    return actions;
}

void BackupPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    showCopies();
}

void BackupPage::showCopies()
{
    m_copies = lastBackups(m_open.device.profile(), m_open.device.identity().simulated);
    QList<QStringList> rows{{Tr::tr("Saved on"), Tr::tr("Device"), Tr::tr("Address"), Tr::tr("Tag"),
                             Tr::tr("Serial number")}};
    for (const Backup& copy : std::as_const(m_copies))
        rows.append({formatTime(copy.created), copy.typeName(), QString::number(copy.place.address),
                     printable(copy.identity.tag), printable(copy.identity.serialNumber)});
    showRows(m_kept, rows);
    m_keptText->setText(
        m_copies.isEmpty()
            ? Tr::tr(
                  "No device of this type has a backup yet. Save one before you change settings.")
            : Tr::tr("The last backup of each device of this type. Double-click one to compare it "
                     "with this device."));
}

void BackupPage::compareWith(const Backup& file)
{
    withPresentState([this, file](const Backup& now) {
        showDifferences(file, now, {Tr::tr("Backup"), Tr::tr("Device")});
    });
}

void BackupPage::withPresentState(const std::function<void(const Backup&)>& then)
{
    m_job->run(
        Tr::tr("Reading…"),
        [this](const Progress& progress) { return takeBackup(m_open.device, progress); },
        [this, then](const Result<Backup>& backup) {
            backup ? then(*backup) : m_banner->present(backup.error());
        });
}

void BackupPage::save()
{
    withPresentState([this](const Backup& backup) {
        askToSave(
            fileNameOf(backup),
            [this, backup](const QString& path) {
                return saveBackup(backup, path).map([this] { showCopies(); });
            },
            m_banner);
    });
}

void BackupPage::compareWithDevice()
{
    askForBackup(Tr::tr("Open a backup"), m_banner,
                 [this](const Backup& file) { compareWith(file); });
}

void BackupPage::compareFiles()
{
    askForBackup(Tr::tr("Open the first backup"), m_banner, [this](const Backup& first) {
        askForBackup(
            Tr::tr("Open the second backup"), m_banner, [this, first](const Backup& second) {
                showDifferences(first, second, {Tr::tr("First backup"), Tr::tr("Second backup")});
            });
    });
}

void BackupPage::showDifferences(const Backup& first, const Backup& second,
                                 const QStringList& sides)
{
    const Result<QList<Difference>> differences = compare(first, second);
    if (!differences) {
        m_banner->present(differences.error());
        return;
    }
    m_table->setRowCount(0);
    m_table->setColumnCount(4);
    m_table->setHorizontalHeaderLabels(
        {Tr::tr("Parameter"), sides[0], sides[1], Tr::tr("Not restored")});
    for (const auto& [parameter, one, other] : *differences)
        appendRow(m_table, {second.profile->titleOf(*parameter), formatEntry(one),
                            formatEntry(other), whyNotRestored(*parameter)});
    fitColumns(m_table, 330);
    m_table->setVisible(!differences->isEmpty());
    m_banner->present(differences->isEmpty() ? Tone::Good : Tone::Info,
                      differences->isEmpty() ? Tr::tr("There are no differences.")
                                             : Tr::tr("Differences: %1").arg(differences->size()),
                      sides[0] + ": " + first.describe() + u'\n' + sides[1] + ": "
                          + second.describe());
}

void BackupPage::restore()
{
    if (const Result<> allowed = m_open.mayWrite(); !allowed) {
        m_banner->present(allowed.error());
        return;
    }
    askForBackup(Tr::tr("Open a backup"), m_banner, [this](const Backup& file) {
        m_job->run(
            Tr::tr("Reading…"),
            [&](const Progress& progress) { return planRestore(m_open.device, file, progress); },
            [this, file](const Result<Restore>& plan) {
                plan ? askToRestore(*plan, file) : m_banner->present(plan.error());
            });
    });
}

void BackupPage::askToRestore(const Restore& plan, const Backup& source)
{
    if (plan.set.changes.isEmpty()) {
        showDifferences(source, plan.before, {Tr::tr("Backup"), Tr::tr("Device")});
        m_banner->present(Tone::Good, Tr::tr("The device holds these values already."),
                          restoreNotice());
        return;
    }
    OpenDevice& open = m_open;
    auto* dialog = new WriteDialog(open.device.sharedProfile(), open.device.title(), m_host);
    dialog->preview(plan, source);
    dialog->ask(
        [&open, dialog, plan](const Progress& progress) {
            Restore agreed = plan;
            agreed.set.forced = dialog->isForced();
            return open.restore(agreed, progress);
        },
        [dialog, &open](const Restore& done) {
            dialog->conclude(done, {adviceAfter(done)});
            open.monitor.refresh();
        });
}

} // namespace lackmus::ui
