#include "ui/history/notes_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include "ui/widgets/look.h"
#include <QFormLayout>
#include <QLineEdit>

namespace lackmus::ui {

NotesDialog::NotesDialog(const Notes& notes, QWidget* parent)
    : FormDialog(Tr::tr("Details for the record"), Tr::tr("Save"), parent)
    , m_technician(addLine(Tr::tr("Technician"), "technician", notes.technician))
    , m_lot(addLine(Tr::tr("Lot of the buffers"), "lot", notes.lot))
    , m_expiry(addLine(Tr::tr("Use by"), "expiry",
                       notes.expiry.isValid() ? formatDate(notes.expiry) : QString()))
    , m_note(addLine(Tr::tr("Note"), "note", notes.note))
{
    m_expiry->setPlaceholderText(Tr::tr("2027-03-31 or 03/2027"));
    m_technician->setFocus();
}

void NotesDialog::hideBuffers()
{
    for (QLineEdit* line : {m_lot, m_expiry})
        form()->setRowVisible(line, false);
}

void NotesDialog::showRevisions(const QList<Revision>& revisions)
{
    constexpr qsizetype mostShown = 8;
    QStringList lines{Tr::tr("A change is recorded with its time, your name and the old value.")};
    for (const Revision& revision : revisions.last(std::min(revisions.size(), mostShown)))
        lines << describe(revision);
    form()->addRow(note(lines.join(u'\n')));
}

QLineEdit* NotesDialog::addLine(const QString& caption, const char* name, const QString& text)
{
    auto* line = new QLineEdit(text);
    line->setObjectName(name);
    form()->addRow(caption, line);
    return line;
}

Result<> NotesDialog::apply()
{
    const QString typed = m_expiry->text().trimmed();
    const Result<QDate> expiry = typed.isEmpty() ? QDate() : parseExpiry(typed);
    if (!expiry)
        return fail(expiry.error());
    const Notes notes{.technician = m_technician->text().trimmed(),
                      .lot = m_lot->text().trimmed(),
                      .expiry = *expiry,
                      .note = m_note->text().trimmed()};
    return checkNotes(notes).map([&] { emit entered(notes); });
}

} // namespace lackmus::ui
