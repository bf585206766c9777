#include "ui/line/report_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/reports/commissioning_report.h"
#include "ui/history/record_settings_dialog.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGroupBox>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {

ReportPage::ReportPage(Workspace& workspace, OpenLine& line)
    : m_workspace(workspace)
    , m_line(line)
    , m_job(new JobBar)
    , m_banner(new Banner)
    , m_letterhead(label())
    , m_devices(textTable({}, Tr::tr("Devices found")))
    , m_parameters(new QCheckBox(Tr::tr("Add all parameters as an appendix")))
{
    auto* issuer = new QGroupBox(Tr::tr("Letterhead"));
    auto* row = new QHBoxLayout(issuer);
    row->addWidget(m_letterhead, 1);
    row->addWidget(button(Tr::tr("Letterhead and limits…"), this, [this] {
        auto* dialog =
            new RecordSettingsDialog(m_workspace.details(), RecordSettingsDialog::Part::All, this);
        connect(dialog, &QDialog::accepted, this, &ReportPage::showContents);
        dialog->open();
    }));
    QPushButton* make = mainButton(Tr::tr("Make the report…"), this, [this] { start(); });
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_parameters);
    bar->addWidget(m_job, 10);
    bar->addStretch(1);
    bar->addWidget(make);
    auto* rows = new QVBoxLayout(this);
    rows->setSpacing(theme::gap);
    rows->addWidget(heading(Tr::tr("Commissioning report")));
    rows->addWidget(note(
        Tr::tr("A PDF to be signed, with the line check and each device's values and messages. "
               "All is read anew, and nothing is written.")));
    rows->addWidget(issuer);
    rows->addWidget(m_devices, 1);
    rows->addWidget(m_banner);
    rows->addLayout(bar);
    connect(m_job, &JobBar::runningChanged, make, &QWidget::setDisabled);
}

void ReportPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    showContents();
}

QList<Hit> ReportPage::hits() const
{
    QList<Hit> all = m_line.scan.hits();
    for (const OpenDevice* open : m_workspace.devicesOn(m_line)) {
        all.removeIf([open](const Hit& hit) { return hit.place() == open->device.place(); });
        all << Hit::of(open->device, open->framing());
    }
    std::ranges::stable_sort(all, {}, &Hit::address);
    return all;
}

void ReportPage::showContents()
{
    const QString company = m_workspace.details().settings().company;
    m_letterhead->setText(company.isEmpty()
                              ? Tr::tr("None yet, so the report does not say who issues it.")
                              : printable(company.split(u'\n').join(", ")));
    QList<QStringList> rows{{Tr::tr("Address"), Tr::tr("Devices in the report"), Tr::tr("Tag"),
                             Tr::tr("Serial number")}};
    for (const Hit& hit : hits())
        rows.append({QString::number(hit.address), hit.describe(), printable(hit.identity.tag),
                     printable(hit.identity.serialNumber)});
    showRows(m_devices, rows);
}

void ReportPage::start()
{
    const QList<Hit> hits = this->hits();
    m_banner->hide();

    if (hits.isEmpty() || m_line.scan.isRunning()) {
        m_banner->present(Tone::Info, Tr::tr("Find the devices first, and let the search end."));
        return;
    }
    m_job->run(
        Tr::tr("Reading the devices…"),
        [&](const Progress& progress) {
            return inspectLine(m_line.connection, hits, m_parameters->isChecked(), progress);
        },
        [this](const Result<Inspection>& inspection) {
            if (inspection)
                askToSave(Tr::tr("Commissioning") + inspection->time.toString(u"_yyyy-MM-dd")
                              + ".pdf",
                          reports::commissioning(*inspection, m_workspace.details().settings()),
                          m_banner);
            else
                m_banner->present(inspection.error());
        });
}

} // namespace lackmus::ui
