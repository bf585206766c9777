#include "ui/line/registers_page.h"

#include "core/base/tr.h"
#include "core/traffic/raw_registers.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace lackmus::ui {

RegistersPage::RegistersPage(OpenLine& line)
    : m_line(line)
    , m_fields(new PlaceFields(line.connection, false))
    , m_kind(new QComboBox)
    , m_start(new QLineEdit("0"))
    , m_count(new QSpinBox)
    , m_job(new JobBar)
    , m_banner(new Banner)
    , m_table(textTable(rawTable(0, {}).first(), Tr::tr("Registers")))
{
    m_kind->addItems({Tr::tr("Holding (03)"), Tr::tr("Input (04)")});
    m_start->setObjectName("start");
    m_start->setMaximumWidth(100);
    m_count->setRange(1, 125);
    m_count->setValue(4);
    m_table->setObjectName("registers");
    auto* what = new QHBoxLayout;
    addField(what, Tr::tr("Table"), m_kind);
    addField(what, Tr::tr("First register"), m_start);
    addField(what, Tr::tr("Count"), m_count);
    what->addWidget(mainButton(Tr::tr("Read"), this, [this] { read(m_fields->request()); }));
    what->addWidget(m_job, 10);
    what->addStretch(1);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(m_fields, 0, Qt::AlignLeft);
    rows->addLayout(what);
    rows->addWidget(m_banner);
    rows->addWidget(m_table, 1);
    rows->addWidget(note(Tr::tr("Registers count from 0, in decimal or after 0x. The 32-bit "
                                "columns take each register together with the next one.")));
    connect(m_start, &QLineEdit::returnPressed, this, [this] { read(m_fields->request()); });
    fitColumns(m_table);
}

void RegistersPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    const QList<Hit>& hits = m_line.scan.hits();
    if (!m_used)
        m_fields->setRequest(m_line.usual.address || hits.isEmpty() ? m_line.usual
                                                                    : hits.first().request());
}

void RegistersPage::read(const DeviceRequest& where)
{
    m_used = true;
    m_fields->setRequest(where);
    m_table->setRowCount(0);
    m_banner->hide();
    const Result<int> start = parseRegister(m_start->text());
    if (!start) {
        m_banner->present(start.error());
        return;
    }
    const modbus::Block block{m_kind->currentIndex() == 0 ? QModbusDataUnit::HoldingRegisters
                                                          : QModbusDataUnit::InputRegisters,
                              *start, m_count->value()};
    m_job->run(
        Tr::tr("Reading…"),
        [&](const Progress&) { return readRaw(m_line.connection, where, block); },
        [this, block](const Result<modbus::Words>& words) {
            if (!words)
                m_banner->present(words.error());
            for (const QStringList& row :
                 rawTable(block.start, words.value_or(modbus::Words())).mid(1))
                appendRow(m_table, row);
            fitColumns(m_table);
        });
}

} // namespace lackmus::ui
