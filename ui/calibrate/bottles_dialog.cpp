#include "ui/calibrate/bottles_dialog.h"

#include "core/base/tr.h"
#include "core/calibration/bottles.h"
#include "ui/widgets/banner.h"
#include <QFormLayout>
#include <QHeaderView>
#include <QTableWidget>

namespace lackmus::ui {
namespace {

constexpr int unitColumn = 1;

} // namespace

BottlesDialog::BottlesDialog(QWidget* parent)
    : FormDialog(Tr::tr("Your bottles"), Tr::tr("Save"), parent)
    , m_table(new QTableWidget(0, int(bottleTitles().size())))
{
    resize(900, 440);
    m_table->setObjectName("bottles");
    m_table->setAccessibleName(Tr::tr("Bottles"));
    m_table->setHorizontalHeaderLabels(bottleTitles());
    m_table->setEditTriggers(QAbstractItemView::AllEditTriggers);
    m_table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (const int column : {0, unitColumn, m_table->columnCount() - 1})
        m_table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setMinimumSectionSize(70);
    form()->addRow(label(Tr::tr(
        "Copy the label of each bottle that is in use. The wizard picks the one for each point, "
        "and the certificate names it. Only the value is needed. Clear it to remove the bottle.")));
    form()->addRow(m_table);

    const Result<Bottles> bottles = loadBottles();
    if (!bottles)
        banner()->present(bottles.error());
    for (const Bottle& bottle : bottles.value_or(Bottles()))
        addRow(bottleCells(bottle));
    for (int spare = 0; spare < 5; ++spare)
        addRow({{}, phQuantity().scale.unit});
}

void BottlesDialog::addRow(const QStringList& cells)
{
    const int row = m_table->rowCount();
    m_table->insertRow(row);
    for (int column = 0; column < m_table->columnCount(); ++column)
        m_table->setItem(row, column, new QTableWidgetItem(cells.value(column)));
}

Result<> BottlesDialog::apply()
{
    // That takes over what is still being typed.
    m_table->setCurrentCell(-1, -1);
    Bottles bottles;
    for (int row = 0; row < m_table->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < m_table->columnCount(); ++column)
            cells << m_table->item(row, column)->text().trimmed();
        if (cells.first().isEmpty())
            continue;
        const Result<Bottle> bottle = parseBottle(cells);
        if (!bottle)
            return fail(Cause::BadInput,
                        Tr::tr("Row %1: %2").arg(row + 1).arg(bottle.error().message),
                        bottle.error().advice);
        bottles << *bottle;
    }
    return saveBottles(bottles);
}

} // namespace lackmus::ui
