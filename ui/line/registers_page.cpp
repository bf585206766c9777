#include "ui/line/registers_page.h"

#include "core/base/tr.h"
#include "core/traffic/raw_registers.h"
#include "ui/line/value_dialog.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace lackmus::ui {

RegistersPage::RegistersPage(Workspace& workspace, OpenLine& line)
    : m_workspace(workspace)
    , m_line(line)
    , m_fields(new PlaceFields(line.connection, false))
    , m_kind(new QComboBox)
    , m_start(new QLineEdit("0"))
    , m_count(new QSpinBox)
    , m_job(new JobBar)
    , m_banner(new Banner)
    , m_table(textTable(rawTable(0, {}).first(), Tr::tr("Registers")))
    , m_add(button(Tr::tr("Add this as a value…"), this, [this] { addValue(); }))
    , m_open(button(Tr::tr("Open the device"), this, [this] { openDevice(); }))
{
    m_kind->setObjectName("table");
    m_kind->addItem(Tr::tr("Holding (03)"), int(QModbusDataUnit::HoldingRegisters));
    m_kind->addItem(Tr::tr("Input (04)"), int(QModbusDataUnit::InputRegisters));
    m_kind->addItem(Tr::tr("Coils (01)"), int(QModbusDataUnit::Coils));
    m_kind->addItem(Tr::tr("Discrete inputs (02)"), int(QModbusDataUnit::DiscreteInputs));
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_add->setEnabled(false);
    m_open->hide();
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
    auto* news = new QHBoxLayout;
    news->addWidget(m_banner, 1);
    news->addWidget(m_open, 0, Qt::AlignRight);
    rows->addLayout(news);
    rows->addWidget(m_table, 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(
        note(Tr::tr("Registers count from 0, in decimal or after 0x. The 32-bit "
                    "columns take each register together with the next one.")
             + u' '
             + Tr::tr("Click the cell that looks right, to keep it in a device type of your own.")),
        1);
    foot->addWidget(m_add);
    rows->addLayout(foot);
    connect(m_table, &QTableWidget::itemSelectionChanged, this,
            [this] { m_add->setEnabled(!m_table->selectedItems().isEmpty()); });
    connect(m_table, &QTableWidget::cellDoubleClicked, this, &RegistersPage::addValue);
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
    m_open->hide();
    m_banner->hide();
    const Result<int> start = parseRegister(m_start->text());
    if (!start) {
        m_banner->present(start.error());
        return;
    }
    const modbus::Block block{modbus::Table(m_kind->currentData().toInt()), *start,
                              m_count->value()};
    m_job->run(
        Tr::tr("Reading…"),
        [&](const Progress&) { return readRaw(m_line.connection, where, block); },
        [this, block, where](const Result<modbus::Words>& words) {
            // Another address is most likely another kind of device.
            if (where.address != m_where.address)
                m_profile.reset();
            m_where = where;
            m_block = block;
            m_words = words.value_or(modbus::Words());
            if (!words)
                m_banner->present(words.error());
            for (const QStringList& row : rawTable(block.start, m_words).mid(1))
                appendRow(m_table, row);
            for (int column = 0; column < m_table->columnCount(); ++column)
                m_table->setColumnHidden(column, block.holdsBits() && column != 0 && column != 2);
            fitColumns(m_table);
        });
}

void RegistersPage::addValue()
{
    const int row = m_table->currentRow();
    if (row < 0)
        return;
    const LineSettings line{m_where.baud.value_or(LineSettings().baud),
                            m_where.format.value_or(LineSettings().format)};
    auto* dialog = new ValueDialog(
        readingOfColumn({m_block.table, m_block.start + row}, m_table->currentColumn()),
        {.line = line,
         .address = m_where.address.value_or(1),
         .words = m_words.mid(row),
         .device = m_profile ? m_profile->name.get() : QString()},
        this);
    connect(dialog, &ValueDialog::saved, this, [this](const ProfilePointer& profile) {
        m_profile = profile;
        m_banner->present(Tone::Good,
                          Tr::tr("Values of “%1”: %2.")
                              .arg(profile->name.get(), QString::number(profile->valueKeys.size())),
                          Tr::tr("Saved as %1.").arg(QDir::toNativeSeparators(profile->series)));
        m_open->show();
    });
    dialog->open();
}

void RegistersPage::openDevice()
{
    DeviceRequest request = m_where;
    request.profileId = m_profile->id;
    // One that is open has its profile as it was.
    for (OpenDevice* open : m_workspace.devicesOn(m_line)) {
        if (open->device.address() != request.address
            || open->device.profile().id != request.profileId)
            continue;
        if (open->edits.isEmpty() && !open->verification.isRunning() && open->mayWrite())
            m_workspace.retype(open, request.profileId);
        else
            m_banner->present(Tone::Info,
                              Tr::tr("Disconnect the device first, and then open it again."));
        return;
    }
    m_workspace.openOn(m_line, request);
}

} // namespace lackmus::ui
