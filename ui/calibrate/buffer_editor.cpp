#include "ui/calibrate/buffer_editor.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/widgets/questions.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

#include <set>

namespace lackmus::ui {

BufferEditor::BufferEditor(BufferStore& store, BufferSet set, QWidget* parent)
    : QDialog(parent)
    , m_store(store)
    , m_set(std::move(set))
    , m_name(new QLineEdit(m_set.builtIn ? Tr::tr("Copy of %1").arg(m_set.name.get())
                                         : m_set.name.get()))
    , m_source(new QLineEdit(m_set.source))
    , m_table(new QTableWidget)
    , m_banner(new Banner)
{
    setWindowTitle(Tr::tr("Own buffer set"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(720, 600);
    m_name->setObjectName("name");
    m_source->setCursorPosition(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Save)->setObjectName("save");
    if (!m_set.builtIn) {
        connect(buttons->addButton(Tr::tr("Delete…"), QDialogButtonBox::DestructiveRole),
                &QPushButton::clicked, this, [this] {
                    confirm(this, Tr::tr("Delete this buffer set?"), m_set.name.get(),
                            Tr::tr("Delete"), Tr::tr("Keep"), [this] { remove(); });
                });
    }
    auto* form = new QFormLayout(this);
    form->addRow(Tr::tr("Name"), m_name);
    form->addRow(Tr::tr("Source"), m_source);
    form->addRow(
        label(Tr::tr("Copy the table from the bottles: a column for each buffer, a row for "
                     "each temperature. Clear a column to remove its buffer.")));
    form->addRow(m_table);
    form->addRow(m_banner);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &BufferEditor::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    fillTable();
}

void BufferEditor::fillTable()
{
    std::set<double> temperatures;
    for (const Buffer& buffer : m_set.buffers) {
        for (const auto& [celsius, value] : buffer.table)
            temperatures.insert(celsius);
    }
    m_table->setAccessibleName(Tr::tr("Buffers"));
    m_table->setRowCount(int(temperatures.size()) + 13);
    m_table->setColumnCount(int(m_set.buffers.size()) + 3);
    m_table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    QStringList titles{"°C"};
    titles.resize(m_table->columnCount());
    std::fill(titles.begin() + 1, titles.end(), m_set.unit());
    m_table->setHorizontalHeaderLabels(titles);
    const auto put = [this](int row, int column, double value) {
        m_table->setItem(row, column, new QTableWidgetItem(formatNumber(value)));
    };
    auto* corner = new QTableWidgetItem(Tr::tr("Nominal"));
    corner->setFlags(Qt::ItemIsEnabled);
    m_table->setItem(0, 0, corner);
    for (int column = 1; column <= m_set.buffers.size(); ++column) {
        const Buffer& buffer = m_set.buffers[column - 1];
        put(0, column, buffer.nominal);
        for (const auto& [celsius, value] : buffer.table) {
            const int row =
                1 + int(std::distance(temperatures.begin(), temperatures.find(celsius)));
            put(row, 0, celsius);
            put(row, column, value);
        }
    }
}

QString BufferEditor::cell(int row, int column) const
{
    const QTableWidgetItem* item = m_table->item(row, column);
    return item != nullptr ? item->text().trimmed() : QString();
}

Result<double> BufferEditor::numberIn(int row, int column) const
{
    return parseNumber(cell(row, column)).map_error([&](Error error) {
        error.message =
            Tr::tr("Row %1, column %2: %3").arg(row + 1).arg(column + 1).arg(error.message);
        return error;
    });
}

Result<Buffer> BufferEditor::bufferIn(int column) const
{
    Buffer buffer;
    for (int row = 1; row < m_table->rowCount(); ++row) {
        if (cell(row, column).isEmpty())
            continue;
        const Result<double> celsius = numberIn(row, 0);
        const Result<double> value = numberIn(row, column);
        if (!celsius || !value)
            return fail(celsius ? value.error() : celsius.error());
        if (!buffer.table.emplace(*celsius, *value).second)
            return fail(Cause::BadInput,
                        Tr::tr("%1 °C is listed twice.").arg(formatNumber(*celsius)));
    }
    if (buffer.table.empty() && cell(0, column).isEmpty())
        return buffer;
    return numberIn(0, column).and_then([&](double nominal) {
        buffer.nominal = nominal;
        return checkBuffer(buffer, *m_set.quantity).map([&] { return buffer; });
    });
}

void BufferEditor::save()
{
    BufferSet edited = m_set;
    edited.name = {m_name->text().trimmed(), m_name->text().trimmed()};
    edited.source = m_source->text().trimmed();
    edited.buffers.clear();
    for (int column = 1; column < m_table->columnCount(); ++column) {
        const Result<Buffer> buffer = bufferIn(column);
        if (!buffer) {
            m_banner->present(buffer.error());
            return;
        }
        if (!buffer->table.empty())
            edited.buffers << *buffer;
    }
    const Result<QString> id = m_store.save(edited);
    if (!id) {
        m_banner->present(id.error());
        return;
    }
    emit changed(*id);
    accept();
}

void BufferEditor::remove()
{
    if (const Result<> removed = m_store.remove(m_set.id); !removed) {
        m_banner->present(removed.error());
        return;
    }
    emit changed({});
    accept();
}

} // namespace lackmus::ui
