#pragma once

#include "core/history/record.h"
#include "ui/widgets/form_dialog.h"

class QLineEdit;

namespace lackmus::ui {

/// Asks for what the technician adds to a calibration.
class NotesDialog : public FormDialog
{
    Q_OBJECT

public:
    NotesDialog(const Notes& notes, QWidget* parent);

    /// For a grab sample.
    void hideBuffers();
    /// Lists the changes so far below the fields.
    void showRevisions(const QList<Revision>& revisions);

signals:
    void entered(const lackmus::Notes& notes);

protected:
    Result<> apply() override;

private:
    QLineEdit* addLine(const QString& caption, const char* name, const QString& text);

    QLineEdit* m_technician;
    QLineEdit* m_lot;
    QLineEdit* m_expiry;
    QLineEdit* m_note;
};

} // namespace lackmus::ui
