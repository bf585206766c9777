#pragma once

#include "core/commissioning/replacement.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/job_dialog.h"

class QListWidget;
class QSpinBox;

namespace lackmus::ui {

/// Leads from the old sensor's settings to the new sensor's calibration.
class ReplaceDialog : public JobDialog
{
    Q_OBJECT

public:
    ReplaceDialog(OpenDevice& open, QWidget* parent);

signals:
    void calibrationRequested();

private:
    void takeSettings();
    void askForSwap(const Backup& old);
    void findSuccessor(const Backup& old);
    void askToTransfer(const Replacement& plan, const Backup& old);

    OpenDevice& m_open;
    QList<Backup> m_kept;
    QLabel* m_text;
    QListWidget* m_sources;
    QWidget* m_hint;
    QSpinBox* m_address;
};

} // namespace lackmus::ui
