#pragma once

#include "core/sites/site_state.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace lackmus::ui {

/// A point of the open site: its name, its limits and buffers, and where its device answers.
class SitePointDialog : public FormDialog
{
    Q_OBJECT

public:
    SitePointDialog(Workspace& workspace, const PointState& point, QWidget* parent);

protected:
    Result<> apply() override;

private:
    void addWorkFields(const PointState& point);
    void addPlaceFields();

    Workspace& m_workspace;
    SitePoint m_point;
    QString m_rulesBefore;
    QLineEdit* m_name;
    QComboBox* m_rules;
    QComboBox* m_buffers;
    QCheckBox* m_needsChecks;
    QComboBox* m_line;
    QSpinBox* m_address;
    QComboBox* m_baud;
    QComboBox* m_format;
};

} // namespace lackmus::ui
