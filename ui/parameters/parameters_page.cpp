#include "ui/parameters/parameters_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/commissioning/relocation.h"
#include "ui/parameters/move_dialog.h"
#include "ui/parameters/value_delegate.h"
#include "ui/parameters/write_dialog.h"
#include "ui/widgets/questions.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QShowEvent>
#include <QTableView>

namespace lackmus::ui {
namespace {

constexpr int editsRow = 0;

QString detailsOf(const Device& device, const Parameter& parameter)
{
    const Reading reading = device.reading(parameter);
    QStringList facts{parameter.key, device.locationOf(parameter)};
    if (!reading.raw.isEmpty() && parameter.access != Access::Secret
        && parameter.type != Type::Text)
        facts << Tr::tr("raw %1").arg(rawTextOf(reading));
    QStringList notes;
    if (const Result<> settable = checkSettable(device, parameter); !settable)
        notes << settable.error().message;
    else if (describeLimits(device.readings(), parameter).isEmpty())
        notes << Tr::tr("The manual gives no range.");
    if (!parameter.unconfirmed.isEmpty())
        notes << parameter.unconfirmed.get() + u'.';
    notes << parameter.caution.get();
    return facts.join("  ·  ") + u'\n' + notes.join(u' ');
}

} // namespace

ParametersPage::ParametersPage(OpenDevice& open, QWidget* host)
    : m_open(open)
    , m_host(host)
    , m_model(open.device, open.edits)
    , m_search(new QLineEdit)
    , m_groups(new QListWidget)
    , m_member(new QComboBox)
    , m_table(tableView(&m_model, Tr::tr("Parameters")))
    , m_details(note())
    , m_banner(new Banner)
    , m_job(new JobBar)
    , m_typing(open.device.clock())
{
    m_groups->setObjectName("groups");
    m_groups->setAccessibleName(Tr::tr("Groups"));
    m_groups->setWordWrap(true);
    m_groups->setSpacing(2);
    m_groups->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_groups->setFixedWidth(fontMetrics().averageCharWidth() * 28);
    m_details->setAlignment(Qt::AlignTop);
    m_details->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_member->setObjectName("member");
    m_member->setAccessibleName(Tr::tr("Which of them"));
    m_member->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_member, &QComboBox::activated, this, &ParametersPage::showChosen);
    setUpTable();
    auto* columns = new QHBoxLayout;
    columns->addWidget(m_groups);
    auto* right = new QVBoxLayout;
    right->addWidget(m_member, 0, Qt::AlignLeft);
    right->addWidget(m_table, 1);
    columns->addLayout(right, 1);
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(makeTopRow());
    rows->addLayout(columns, 1);
    rows->addWidget(m_details);
    rows->addWidget(m_banner);
    rows->addLayout(makeBottomRow());

    connect(m_groups, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row < 0)
            return;
        const QSignalBlocker quiet(m_search);
        m_search->clear();
        listMembers({});
        showChosen();
    });
    connect(m_search, &QLineEdit::textChanged, this, &ParametersPage::showChosen);
    connect(&m_model, &ParameterModel::editsChanged, this, &ParametersPage::showEdits);
    connect(&open.connection, &Connection::readOnlyChanged, this, &ParametersPage::showEdits);
    connect(&open.device, &Device::layoutChanged, this, &ParametersPage::listGroups,
            Qt::QueuedConnection);
    listGroups();
}

void ParametersPage::setUpTable()
{
    m_table->setObjectName("parameters");
    m_table->setItemDelegateForColumn(ParameterModel::Wanted, new ValueDelegate(m_model, this));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    m_table->verticalHeader()->setDefaultSectionSize(2 * fontMetrics().lineSpacing() + 4);
    QHeaderView* header = m_table->horizontalHeader();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(ParameterModel::Present, QHeaderView::Stretch);
    header->resizeSection(ParameterModel::Wanted, fontMetrics().averageCharWidth() * 23);
    const auto edit = [this](const QModelIndex& index) {
        const QModelIndex field = index.siblingAtColumn(ParameterModel::Wanted);
        m_table->setCurrentIndex(field);
        if (field.flags().testFlag(Qt::ItemIsEditable) && m_table->indexWidget(field) == nullptr)
            m_table->edit(field);
    };
    connect(m_table, &QTableView::clicked, this, edit);
    connect(m_table, &QTableView::activated, this, edit);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &ParametersPage::showDetails);
}

QBoxLayout* ParametersPage::makeTopRow()
{
    m_search->setObjectName("search");
    m_search->setPlaceholderText(!m_open.connection.protocol().hasRegisters
                                     ? Tr::tr("Search by name, key, slot or index")
                                     : Tr::tr("Search by name, key or register (0x10)"));
    m_search->setAccessibleName(Tr::tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->setMinimumHeight(32);
    auto* row = new QHBoxLayout;
    row->addWidget(m_search, 1);
    row->addWidget(button(Tr::tr("Read again"), this, [this] { read(true); }));
    if (canRelocate(m_open.device.profile())) {
        row->addWidget(button(Tr::tr("Address and line…"), this, [this] { prepareMove(); }));
    }
    return row;
}

QBoxLayout* ParametersPage::makeBottomRow()
{
    m_discard = button(Tr::tr("Discard changes"), this, [this] {
        m_model.discard(m_open.edits.keys());
        showChosen();
    });
    m_write = mainButton(Tr::tr("Write changes…"), this, [this] { prepareWrite(); });
    auto* row = new QHBoxLayout;
    row->addWidget(m_job, 10);
    row->addStretch(1);
    row->addWidget(m_discard);
    row->addWidget(m_write);
    return row;
}

void ParametersPage::listGroups()
{
    const QListWidgetItem* current = m_groups->currentItem();
    QString chosen = m_member->currentData().toString();
    QSet<QString> present;
    for (const Parameter* parameter : m_open.device.parameters()) {
        present << parameter->group;
        if (current == nullptr && chosen.isEmpty() && parameter->access == Access::Setting)
            chosen = parameter->group;
    }
    const QSignalBlocker quiet(m_groups);
    const bool wasOnEdits = m_groups->currentRow() == editsRow;
    m_groups->clear();
    m_groups->addItem(QString());
    int row = wasOnEdits ? editsRow : 1;
    // Groups that are alike share an entry.
    QHash<QString, QList<const Group*>> series;
    for (const Group& group : m_open.device.profile().groups) {
        if (present.contains(group.key))
            series[group.series.isEmpty() ? group.key : group.series.english] << &group;
    }
    for (const Group& group : m_open.device.profile().groups) {
        const QList<const Group*> alike =
            series.take(group.series.isEmpty() ? group.key : group.series.english);
        if (alike.isEmpty())
            continue;
        QStringList keys;
        for (const Group* member : alike)
            keys << member->key;
        const QString numbers =
            QString("%1–%2").arg(alike.first()->number).arg(alike.last()->number);
        row = keys.contains(chosen) ? m_groups->count() : row;
        (new QListWidgetItem(alike.size() == 1 ? alike.first()->label.get()
                                               : QString(group.series.get()).replace(u'#', numbers),
                             m_groups))
            ->setData(Qt::UserRole, keys);
    }
    m_groups->setCurrentRow(row);
    listMembers(chosen);
    showEdits();
    if (m_table->indexWidget(m_table->currentIndex()) == nullptr)
        showChosen();
}

void ParametersPage::listMembers(const QString& chosen)
{
    const QListWidgetItem* entry = m_groups->currentItem();
    const QStringList keys =
        entry != nullptr ? entry->data(Qt::UserRole).toStringList() : QStringList();
    m_member->clear();
    for (const Group& group : m_open.device.profile().groups) {
        if (keys.contains(group.key))
            m_member->addItem(group.label.get(), group.key);
    }
    m_member->setCurrentIndex(std::max(m_member->findData(chosen), 0));
}

void ParametersPage::fitColumnsToRows()
{
    // The values get all the room that the other columns do not need.
    const int character = fontMetrics().averageCharWidth();
    for (const auto& [column, most] : {std::pair(ParameterModel::Name, 34),
                                       {ParameterModel::Range, 20},
                                       {ParameterModel::Factory, 13}}) {
        m_table->resizeColumnToContents(column);
        m_table->setColumnWidth(
            column, std::min(m_table->columnWidth(column) + 2 * character, most * character));
    }
}

void ParametersPage::showChosen()
{
    const bool searching = !m_search->text().trimmed().isEmpty();
    const QListWidgetItem* group = m_groups->currentItem();
    if (searching)
        m_model.showMatches(m_search->text());
    else if (group == nullptr || m_groups->currentRow() == editsRow)
        m_model.showEdits();
    else
        m_model.showGroup(m_member->currentData().toString());
    m_member->setVisible(!searching && m_member->count() > 1);
    m_groups->setEnabled(!searching);
    const Parameters& shown = m_model.shown();
    const bool settings = std::ranges::any_of(
        shown, [](const Parameter* one) { return one->access != Access::ReadOnly; });
    m_table->setColumnHidden(ParameterModel::Wanted, !settings);
    m_table->setColumnHidden(ParameterModel::Range, !settings);
    m_table->setColumnHidden(
        ParameterModel::Factory,
        std::ranges::all_of(shown, [](const Parameter* one) { return one->factory == Value(); }));
    fitColumnsToRows();
    showDetails();
    m_typing.start(searching ? 400ms : 0ms, [this, searching] { read(!searching); });
}

void ParametersPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (!event->spontaneous())
        read(true);
}

void ParametersPage::read(bool again)
{
    Parameters wanted = m_model.shown() + boundsOf(m_open.device.profile(), m_model.shown());
    wanted.removeIf([&](const Parameter* parameter) {
        return !again && !m_open.device.reading(*parameter).raw.isEmpty();
    });
    if (!isVisible() || wanted.isEmpty())
        return;
    if (m_preparing && m_job->isRunning()) {
        // A new job would drop that one's result.
        whenDone(this, m_open.device.read(wanted, Priority::Background), [](const Snapshot&) {});
        return;
    }
    m_preparing = false;
    m_job->run(
        Tr::tr("Reading…"),
        [&](const Progress& progress) { return readInSteps(m_open.device, wanted, progress); },
        [this](const Result<Snapshot>& read) {
            fitColumnsToRows();
            // A refusal that came meanwhile must stay in sight.
            if (m_banner->isHidden() || m_open.edits.isEmpty())
                showEdits();
            if (!read && read.error().cause != Cause::Cancelled && !m_open.device.outage())
                m_banner->present(read.error());
        });
}

void ParametersPage::showDetails()
{
    const Parameter* parameter = m_model.shown().value(m_table->currentIndex().row());
    if (parameter != nullptr)
        m_details->setText(detailsOf(m_open.device, *parameter));
    else if (!m_search->text().trimmed().isEmpty() && m_model.shown().isEmpty())
        m_details->setText(Tr::tr("No parameter matches."));
    else
        m_details->setText(Tr::tr("Click a row to give it a new value. Nothing is written until "
                                  "you confirm the changes."));
}

void ParametersPage::showEdits()
{
    const qsizetype count = m_open.edits.size();
    QListWidgetItem* entry = m_groups->item(editsRow);
    QFont bold = font();
    bold.setBold(count > 0);
    entry->setFont(bold);
    entry->setText(Tr::tr("Changes: %1").arg(count));
    const Result<QList<Setting>> settings = m_model.settings();
    m_discard->setEnabled(count > 0);
    m_write->setEnabled(count > 0 && settings && !m_open.connection.isReadOnly());
    if (!settings)
        m_banner->present(settings.error());
    else if (count > 0 && m_open.connection.isReadOnly())
        m_banner->present(Tone::Info, readOnlyError().message);
    else
        m_banner->hide();
}

void ParametersPage::prepareWrite()
{
    const Result<QList<Setting>> settings =
        m_open.mayWrite().and_then([this] { return m_model.settings(); });
    if (!settings) {
        m_banner->present(settings.error());
        return;
    }
    m_preparing = true;
    m_job->run(
        Tr::tr("Reading…"),
        [&](const Progress& progress) { return planChanges(m_open.device, *settings, progress); },
        [this, planned = m_open.edits](const Result<ChangeSet>& set) {
            if (planned != m_open.edits)
                return;
            if (!set) {
                m_banner->present(set.error());
            } else if (!set->ambiguities.isEmpty()) {
                askWhichNumber(set->ambiguities.first());
            } else if (set->changes.isEmpty()) {
                m_model.discard(m_open.edits.keys());
                m_banner->present(Tone::Info, Tr::tr("The device holds these values already."));
            } else {
                askToWrite(*set);
            }
        });
}

void ParametersPage::prepareMove()
{
    if (const Result<> allowed = m_open.mayWrite(); !allowed) {
        m_banner->present(allowed.error());
        return;
    }
    m_preparing = true;
    m_job->run(
        Tr::tr("Reading…"), [this](const Progress&) { return m_open.device.prepareConsent(); },
        [this](const Result<Consent>& consent) {
            consent ? (new MoveDialog(m_open, *consent, m_host))->open()
                    : m_banner->present(consent.error());
        });
}

void ParametersPage::askWhichNumber(const Ambiguity& ambiguity)
{
    const QList<double> numbers{toNumber(ambiguity.setting.value).value_or(0), ambiguity.thousands};
    askWhich(this, describe(ambiguity) + u' ' + Tr::tr("Which do you mean?"),
             {formatNumber(numbers[0]), formatNumber(numbers[1])},
             [this, numbers, parameter = ambiguity.setting.parameter](int chosen) {
                 m_model.settle(*parameter, numbers[chosen]);
                 prepareWrite();
             });
}

void ParametersPage::askToWrite(const ChangeSet& set)
{
    const Device& device = m_open.device;
    auto* dialog = new WriteDialog(device.sharedProfile(), device.title(), m_host);
    dialog->preview(set);
    dialog->ask(
        [&open = m_open, dialog, set](const Progress& progress) {
            ChangeSet agreed = set;
            agreed.forced = dialog->isForced();
            return open.apply(agreed, progress);
        },
        [dialog, page = QPointer(this)](const ChangeSet& done) {
            dialog->conclude(done);
            if (!page)
                return;
            // What was not written stays in the list, for another try.
            QStringList settled = page->m_open.edits.keys();
            for (const Change& change : done.changes) {
                if (change.state != Change::State::Written)
                    settled.removeAll(change.parameter->key);
            }
            page->m_model.discard(settled);
            page->m_open.monitor.refresh();
        });
}

} // namespace lackmus::ui
