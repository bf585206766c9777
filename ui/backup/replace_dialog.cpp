#include "ui/backup/replace_dialog.h"

#include "core/base/tr.h"
#include "core/calibration/logbook.h"
#include "core/commissioning/backup_file.h"
#include "ui/backup/backup_page.h"
#include "ui/parameters/write_dialog.h"

#include <QFormLayout>
#include <QListWidget>
#include <QSpinBox>

namespace lackmus::ui {
namespace {

Change::State stateOf(const std::optional<Relocation>& moved)
{
    if (!moved)
        return Change::State::NotWritten;
    if (moved->answersAt.size() > 1)
        return Change::State::Unknown;
    return moved->error ? Change::State::Failed : Change::State::Written;
}

} // namespace

ReplaceDialog::ReplaceDialog(OpenDevice& open, QWidget* parent)
    : JobDialog(Tr::tr("Step 1 of 3: the old sensor's settings"), parent)
    , m_open(open)
    , m_kept(lastBackups(open.device.profile(), open.device.identity().simulated))
    , m_text(label(Tr::tr("Where do the settings come from? If the old sensor is dead, or the new "
                          "one is connected already, take a backup.")))
    , m_sources(new QListWidget)
    , m_hint(new QWidget)
    , m_address(new QSpinBox)
{
    m_sources->setObjectName("sources");
    m_sources->setAccessibleName(Tr::tr("Source of the settings"));
    m_sources->setSpacing(3);
    m_sources->addItem(Tr::tr("Read them now from %1").arg(describeDevice(open.device).describe()));
    for (const Backup& backup : m_kept)
        m_sources->addItem(Tr::tr("Last backup of %1").arg(backup.describe()));
    m_sources->addItem(Tr::tr("Another backup file…"));
    const auto own =
        std::ranges::find(m_kept, open.device.identity().serialNumber,
                          [](const Backup& backup) { return backup.identity.serialNumber; });
    m_sources->setCurrentRow(open.device.outage() ? 1 + int(own - m_kept.begin()) : 0);

    m_address->setObjectName("address");
    m_address->setRange(0, open.device.profile().highestAddress);
    m_address->setSpecialValueText(Tr::tr("Find automatically"));
    auto* form = new QFormLayout(m_hint);
    form->setContentsMargins({});
    form->addRow(Tr::tr("Present address of the new sensor"), m_address);
    m_hint->hide();
    body()->addWidget(m_text);
    body()->addWidget(m_sources, 100);
    body()->addWidget(m_hint);
    body()->addStretch(1);
    resize(640, 360);
    setNext(Tr::tr("Next"), [this] { takeSettings(); });
}

void ReplaceDialog::takeSettings()
{
    const int row = m_sources->currentRow();
    if (row > m_kept.size()) {
        askForBackup(Tr::tr("Open a backup"), banner(),
                     [this](const Backup& old) { askForSwap(old); });
    } else if (row > 0) {
        askForSwap(m_kept[row - 1]);
    } else {
        job()->run(
            Tr::tr("Reading…"),
            [this](const Progress& progress) { return backUpOldSensor(m_open.device, progress); },
            [this](const Result<KeptBackup>& old) {
                old ? askForSwap(old->backup) : banner()->present(old.error());
            });
    }
}

void ReplaceDialog::askForSwap(const Backup& old)
{
    if (old.profile->id != m_open.device.profile().id) {
        banner()->present(expectSameType(old, describeDevice(m_open.device)).error());
        return;
    }
    setHeading(Tr::tr("Step 2 of 3: swap the sensors"));
    m_text->setText(Tr::tr("Take the old sensor off the line, and connect the new one.") + "\n\n"
                    + Tr::tr("From the backup of %1.").arg(old.describe()));
    m_sources->hide();
    m_hint->show();
    banner()->hide();
    setNext(Tr::tr("Find the new sensor"), [this, old] { findSuccessor(old); });
}

void ReplaceDialog::findSuccessor(const Backup& old)
{
    if (const Result<> allowed = m_open.mayWrite(); !allowed) {
        banner()->present(allowed.error());
        return;
    }
    Place first = m_open.device.place();
    first.address = m_address->value() > 0 ? m_address->value() : first.address;
    const SuccessorHints hints{
        .serialNumber = {}, .place = first, .timeout = m_open.device.options().timeout};
    job()->run(
        Tr::tr("Looking for the new sensor…"),
        [&](const Progress& progress) {
            return planReplacement(m_open.connection, old, hints, progress);
        },
        [this, old](const Result<Replacement>& plan) {
            plan ? askToTransfer(*plan, old) : banner()->present(plan.error());
        });
}

void ReplaceDialog::askToTransfer(const Replacement& plan, const Backup& old)
{
    Connection& connection = m_open.connection;
    const Place from = plan.successor->place();
    auto* dialog = new WriteDialog(
        old.profile, describeDevice(*plan.successor).describe() + ", " + connection.describe(from),
        this);
    dialog->setWindowTitle(Tr::tr("Step 3 of 3: transfer the settings"));
    dialog->preview(plan.restore, old);
    if (from != plan.target)
        dialog->previewMove(connection.describe(from), connection.describe(plan.target));
    dialog->ask(
        [&open = m_open, dialog, plan](const Progress& progress) {
            Replacement agreed = plan;
            agreed.restore.set.forced = dialog->isForced();
            return open.line.replace(open.device, agreed, progress);
        },
        [this, dialog, &connection](Replacement done) {
            const Relocation moved = done.whereItIs();
            done.restore.set.error = moved.error;
            dialog->conclude(done.restore, {whereabouts(connection, moved)});
            dialog->concludeMove(stateOf(done.relocation));
            if (moved.error)
                return;

            connect(dialog, &QDialog::finished, this, &QDialog::accept);
            if (quantityOf(*done.successor) != nullptr) {
                dialog->setNext(Tr::tr("Calibrate it now"), [this, dialog] {
                    emit calibrationRequested();
                    dialog->accept();
                });
            }
        });
}

} // namespace lackmus::ui
