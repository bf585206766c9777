#pragma once

#include "core/commissioning/restore.h"
#include "ui/widgets/job_dialog.h"

class QCheckBox;
class QTableWidget;

namespace lackmus::ui {

/// The one confirmation before settings are written: old and new values, and then the fate of each.
class WriteDialog : public JobDialog
{
    Q_OBJECT

public:
    WriteDialog(ProfilePointer profile, const QString& target, QWidget* parent);

    void preview(const ChangeSet& set, const QStringList& notes = {});
    void preview(const Restore& plan, const Backup& source);
    /// A last row, for the change of address.
    void previewMove(const QString& from, const QString& to);

    /// Whether the user wants even values that cannot be right.
    [[nodiscard]] bool isForced() const;

    /// On a yes, runs the task that `make` gives, and hands its result to `then`.
    template <typename Make, typename Then>
    void ask(const Make& make, const Then& then)
    {
        setNext(writeText(), [this, make, then] {
            setNext({});
            job()->run(writingText(), make, then);
        });
        open();
    }

    void conclude(const ChangeSet& set, const QStringList& notes = {});
    void conclude(const Restore& done, const QStringList& notes = {});
    void concludeMove(Change::State state);

private:
    static QString writeText();
    static QString writingText();
    void addRow(const QStringList& cells);
    void showState(int row, Change::State state);

    ProfilePointer m_profile;
    QString m_target;
    QTableWidget* m_table;
    QLabel* m_notes;
    Banner* m_impossible;
    QCheckBox* m_force;
    int m_moveRow = -1;
};

} // namespace lackmus::ui
