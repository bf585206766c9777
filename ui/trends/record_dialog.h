#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/form_dialog.h"

class QComboBox;
class QTreeWidget;

namespace lackmus::ui {

/// Asks which values to record and how often, and starts the recording.
class RecordDialog : public FormDialog
{
    Q_OBJECT

public:
    RecordDialog(Workspace& workspace, QWidget* parent);

protected:
    Result<> apply() override;

private:
    Workspace& m_workspace;
    QList<Recorder::Source> m_sources;
    QTreeWidget* m_values;
    QComboBox* m_interval;
};

} // namespace lackmus::ui
