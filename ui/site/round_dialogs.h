#pragma once

#include "core/sites/round.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;

namespace lackmus::ui {

/// Starts a round of the open site. What is entered here holds for all its points.
class RoundDialog : public FormDialog
{
    Q_OBJECT

public:
    /// The points with these ids are ticked.
    RoundDialog(Workspace& workspace, const QStringList& ticked, QWidget* parent);

protected:
    [[nodiscard]] Result<Round> chosenRound() const;
    Result<> keepTechnician();
    Result<> apply() override;

private:
    void showBottles();

    Workspace& m_workspace;
    QStringList m_ids;
    QListWidget* m_points;
    QComboBox* m_work;
    QCheckBox* m_beaker;
    QLineEdit* m_technician;
    QLabel* m_bottles;
    QLineEdit* m_celsius;
};

/// Asks why a point of the round is left out.
class SkipDialog : public FormDialog
{
    Q_OBJECT

public:
    SkipDialog(Workspace& workspace, const QString& pointId, QWidget* parent);

protected:
    Result<> apply() override;

private:
    Workspace& m_workspace;
    QString m_point;
    QComboBox* m_reason;
};

} // namespace lackmus::ui
