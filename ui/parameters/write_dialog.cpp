#include "ui/parameters/write_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QTableWidget>

namespace lackmus::ui {
namespace {

QIcon iconFor(Change::State state)
{
    switch (state) {
    case Change::State::NotWritten:
        return icon("off");
    case Change::State::Written:
        return iconOf(Tone::Good);
    case Change::State::Failed:
        return iconOf(Tone::Bad);
    case Change::State::Unknown:
        return icon("unknown");
    }
    return {};
}

constexpr int resultColumn = 3;

} // namespace

WriteDialog::WriteDialog(ProfilePointer profile, const QString& target, QWidget* parent)
    : JobDialog(Tr::tr("Write this to %1?").arg(target), parent)
    , m_profile(std::move(profile))
    , m_target(target)
    , m_table(textTable(
          {Tr::tr("Parameter"), Tr::tr("Old value"), Tr::tr("New value"), Tr::tr("Result")},
          Tr::tr("Changes")))
    , m_notes(label())
    , m_impossible(new Banner)
    , m_force(new QCheckBox(Tr::tr("Write anyway")))
{
    m_table->setObjectName("changes");
    body()->addWidget(m_table, 1);
    body()->addWidget(m_notes);
    body()->addWidget(m_impossible);
    body()->addWidget(m_force);
    m_force->setObjectName("force");
    m_force->hide();
    connect(m_force, &QCheckBox::toggled, this, &WriteDialog::allowNext);
    connect(job(), &JobBar::runningChanged, m_force, &QWidget::hide);
    resize(900, 480);
}

QString WriteDialog::writeText()
{
    return Tr::tr("Write");
}

QString WriteDialog::writingText()
{
    return Tr::tr("Writing and reading back…");
}

bool WriteDialog::isForced() const
{
    return m_force->isChecked();
}

void WriteDialog::addRow(const QStringList& cells)
{
    appendRow(m_table, cells);
    fitColumns(m_table, 330);
}

void WriteDialog::preview(const ChangeSet& set, const QStringList& notes)
{
    for (const Change& change : set.changes)
        appendRow(
            m_table,
            {m_profile->titleOf(*change.parameter), change.beforeText(), change.afterText(), {}});
    fitColumns(m_table, 330);
    m_notes->setText(notes.join(u'\n'));
    m_notes->setVisible(!notes.isEmpty());
    if (!set.remarks.impossible.isEmpty()) {
        m_impossible->present(Tone::Bad, {}, set.remarks.impossible.join(u'\n'));
        m_force->show();
        allowNext(false);
    }
    if (const QStringList cautions = cautionsFor(set); !cautions.isEmpty())
        banner()->present(Tone::Warning, {}, cautions.join(u'\n'));
}

void WriteDialog::preview(const Restore& plan, const Backup& source)
{
    preview(plan.set, {Tr::tr("From the backup of %1.").arg(source.describe()), restoreNotice()});
    for (const auto& [key, title, reason] : plan.leftOut) {
        addRow({title, {}, {}, Tr::tr("left out: %1").arg(reason)});
        for (int column = 0; column <= resultColumn; ++column)
            m_table->item(m_table->rowCount() - 1, column)
                ->setForeground(palette().placeholderText());
    }
}

void WriteDialog::previewMove(const QString& from, const QString& to)
{
    m_moveRow = m_table->rowCount();
    addRow({Tr::tr("Address and line"), from, to, {}});
}

void WriteDialog::showState(int row, Change::State state)
{
    QTableWidgetItem* item = m_table->item(row, resultColumn);
    if (item == nullptr)
        return;
    item->setText(nameOf(state));
    item->setIcon(iconFor(state));
    if (state >= Change::State::Failed)
        m_table->scrollToItem(item);
}

void WriteDialog::conclude(const ChangeSet& set, const QStringList& notes)
{
    for (int row = 0; row < set.changes.size(); ++row)
        showState(row, set.changes[row].state);
    QStringList lines = notes + QStringList{noticeAfter(*m_profile, set)};
    const QString count = Tr::tr("Written and read back: %1 of %2.")
                              .arg(set.count(Change::State::Written))
                              .arg(set.changes.size());
    if (set.error)
        lines.prepend((set.error->advice + u' ' + count).trimmed());
    const Tone tone = noticeAfter(*m_profile, set).isEmpty() ? Tone::Good : Tone::Warning;
    banner()->present(set.error ? Tone::Bad : tone, set.error ? set.error->message : count,
                      joinFilled(lines, "\n"));
    setHeading(m_target);
    m_notes->hide();
    setFinished();
}

void WriteDialog::conclude(const Restore& done, const QStringList& notes)
{
    conclude(
        done.set,
        notes
            + QStringList{done.safetyCopy.isEmpty()
                              ? QString()
                              : Tr::tr("The state before is saved as %1.").arg(done.safetyCopy)});
}

void WriteDialog::concludeMove(Change::State state)
{
    showState(m_moveRow, state);
}

} // namespace lackmus::ui
