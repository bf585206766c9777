#include "ui/calibrate/record_bar.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/history/certificate_dialog.h"
#include "ui/history/notes_dialog.h"
#include "ui/widgets/banner.h"

#include <QBoxLayout>
#include <QPushButton>

namespace lackmus::ui {

RecordBar::RecordBar(OpenDevice& open, const Sequence& sequence, Banner* notice, QWidget* parent)
    : QWidget(parent)
    , m_details(open.details)
    , m_keeper(open.keeper)
    , m_sequence(sequence)
    , m_notice(notice)
    , m_problem(new Banner)
    , m_text(label())
    , m_retry(button(Tr::tr("Try again"), this, [this] { m_keeper.retry(); }))
    , m_certificate(button(Tr::tr("Certificate…"), this, [this, &open] {
        if (const auto& sensor = m_keeper.last())
            CertificateDialog::offer(
                {.archive = open.archive, .details = open.details, .clock = open.device.clock()},
                *sensor, sensor->records.first(), parentWidget());
    }))
{
    m_text->setWordWrap(false);
    m_text->setMinimumWidth(1);
    auto* row = new QHBoxLayout;
    row->addWidget(m_text, 1);
    row->addWidget(m_retry);
    row->addWidget(button(Tr::tr("Details…"), this, [this] { edit(); }));
    row->addWidget(m_certificate);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(m_problem);
    rows->addLayout(row);
    connect(&m_keeper, &RecordKeeper::changed, this, &RecordBar::present);
    connect(&m_sequence, &Calibration::phaseChanged, this, &RecordBar::present);
    present();
}

void RecordBar::present()
{
    const bool done = m_sequence.phase() == Calibration::Phase::Done && m_keeper.last();
    setHidden(!done && m_sequence.phase() != Calibration::Phase::Ready);
    const auto& last = m_keeper.last();
    const Notes notes = done && last ? last->records.first().notes() : m_keeper.notes();
    const auto& problem = m_keeper.problem();
    QStringList parts{
        notes.technician, notes.lot.isEmpty() ? QString() : Tr::tr("Lot") + u' ' + notes.lot,
        notes.expiry.isValid() ? Tr::tr("Use by") + u' ' + formatDate(notes.expiry) : QString()};
    parts.removeAll(QString());
    QString text = parts.isEmpty() ? Tr::tr("For the record, you can add your name and a note.")
                                   : printable(parts.join("  ·  "));
    if (done && m_keeper.isWriting())
        text = Tr::tr("Writing to the history…");
    else if (done && !problem)
        text = Tr::tr("It is kept in the history.") + "  " + printable(parts.join("  ·  "));
    m_text->setText(text);
    m_certificate->setVisible(done);
    m_retry->setVisible(problem.has_value());
    m_retry->setDisabled(m_keeper.isWriting());
    if (problem)
        m_problem->present(Tone::Warning,
                           done ? Tr::tr("It is not in the history.")
                                : Tr::tr("The history cannot be written. You can still calibrate."),
                           problem->text());
    else if (notes.expiry.isValid() && notes.expiry < now().date())
        m_problem->present(Tone::Warning, Tr::tr("The buffers are past their use-by date."));
    else
        m_problem->hide();
}

void RecordBar::edit()
{
    auto* dialog = new NotesDialog(m_keeper.notes(), parentWidget());
    if (m_sequence.phase() == Sequence::Phase::Done && m_sequence.plan().grab)
        dialog->hideBuffers();
    connect(dialog, &NotesDialog::entered, this, [this](const Notes& notes) {
        m_keeper.setNotes(notes);
        if (const Result<> saved = m_details.setUsualNotes(notes); !saved)
            m_notice->present(saved.error());
    });
    dialog->open();
}

} // namespace lackmus::ui
