#pragma once

#include "core/device/changes.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/job_bar.h"

class QBoxLayout;
class QLineEdit;
class QComboBox;
class QListWidget;
class QTableView;

namespace lackmus::ui {

/// Every parameter of a device, by group or by search. Edits collect until they are written.
class ParametersPage : public QWidget
{
    Q_OBJECT

public:
    /// Dialogs belong to `host`, since pages are made anew when the sensor is swapped.
    ParametersPage(OpenDevice& open, QWidget* host);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QBoxLayout* makeTopRow();
    QBoxLayout* makeBottomRow();
    void setUpTable();
    void listGroups();
    void listMembers(const QString& chosen);
    void fitColumnsToRows();
    void showChosen();
    void read(bool again);
    void showDetails();
    void showEdits();
    void prepareWrite();
    void askWhichNumber(const Ambiguity& ambiguity);
    void askToWrite(const ChangeSet& set);
    void prepareMove();

    OpenDevice& m_open;
    QWidget* m_host;
    ParameterModel m_model;
    QLineEdit* m_search;
    QListWidget* m_groups;
    QComboBox* m_member; ///< Chooses among groups that are alike.
    QTableView* m_table;
    QLabel* m_details;
    Banner* m_banner;
    JobBar* m_job;
    QPushButton* m_discard = nullptr;
    QPushButton* m_write = nullptr;
    bool m_preparing = false; ///< The running job is one that the user waits for.
    Timer m_typing;
};

} // namespace lackmus::ui
