#include "ui/trends/record_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QComboBox>
#include <QFormLayout>
#include <QTreeWidget>

namespace lackmus::ui {
namespace {

constexpr std::array recordingIntervals{1s, 5s, 10s, 30s, 60s, 300s};

} // namespace

RecordDialog::RecordDialog(Workspace& workspace, QWidget* parent)
    : FormDialog(Tr::tr("What is to be recorded?"), Tr::tr("Start recording"), parent)
    , m_workspace(workspace)
    , m_values(new QTreeWidget)
    , m_interval(new QComboBox)
{
    m_values->setObjectName("values");
    m_values->setAccessibleName(Tr::tr("Values"));
    m_values->setHeaderHidden(true);
    m_values->setMinimumHeight(360);
    for (const OpenDevice* open : workspace.devices()) {
        const Device& device = open->device;
        m_sources.append({.device = &device,
                          .monitor = &open->monitor,
                          .statusLog = &open->statusLog,
                          .calibration = &open->calibration,
                          .parameters = recordable(device)});
        auto* branch = new QTreeWidgetItem(m_values, {device.title()});
        branch->setFlags(branch->flags() | Qt::ItemIsAutoTristate);
        branch->setExpanded(true);
        for (const Parameter* parameter : std::as_const(m_sources.last().parameters)) {
            auto* leaf =
                new QTreeWidgetItem(branch, {parameter->label.get() + "  ("
                                             + formatReading(device.reading(*parameter)) + u')'});
            leaf->setCheckState(0, branch->childCount() == 1 ? Qt::Checked : Qt::Unchecked);
        }
        connect(&device, &Device::replaced, this, &QDialog::reject);
    }
    for (const Duration interval : recordingIntervals)
        m_interval->addItem(formatAge(interval));
    form()->addRow(m_values);
    form()->addRow(Tr::tr("Sampling interval"), m_interval);
    connect(&workspace, &Workspace::closing, this, &QDialog::reject);
    m_values->setFocus();
}

Result<> RecordDialog::apply()
{
    QList<Recorder::Source> chosen;
    for (int index = 0; index < m_sources.size(); ++index) {
        Recorder::Source source = m_sources[index];
        const Parameters offered = std::exchange(source.parameters, {});
        for (int leaf = 0; leaf < offered.size(); ++leaf) {
            if (m_values->topLevelItem(index)->child(leaf)->checkState(0) == Qt::Checked)
                source.parameters << offered[leaf];
        }
        if (!source.parameters.isEmpty())
            chosen << source;
    }
    if (chosen.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Tick at least one value."));
    m_workspace.recorder().start(chosen, recordingIntervals.at(m_interval->currentIndex()));
    return {};
}

} // namespace lackmus::ui
