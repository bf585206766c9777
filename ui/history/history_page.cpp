#include "ui/history/history_page.h"

#include "core/base/tr.h"
#include "core/history/history_export.h"
#include "ui/history/record_settings_dialog.h"
#include "ui/history/sensor_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/tables.h"

#include "core/base/stores.h"
#include "ui/calibrate/bottles_dialog.h"
#include "ui/history/successor_dialog.h"
#include "ui/history/writes_dialog.h"
#include <QBoxLayout>
#include <QCheckBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTableView>

namespace lackmus::ui {

HistoryPage::HistoryPage(Workspace& workspace)
    : m_workspace(workspace)
    , m_tools{.archive = workspace.archive(),
              .details = workspace.details(),
              .clock = workspace.clock()}
    , m_search(new QLineEdit)
    , m_dueOnly(new QCheckBox(Tr::tr("Due only")))
    , m_simulated(new QCheckBox(Tr::tr("Simulated sensors")))
    , m_banner(new Banner)
    , m_damage(new Banner)
    , m_empty(note())
    , m_table(tableView(&m_list, Tr::tr("Sensors")))
    , m_sensor(new SensorView(m_tools, m_banner))
{
    m_table->setObjectName("sensors");
    m_table->setWordWrap(false);
    m_table->horizontalHeader()->setResizeContentsPrecision(50);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    QBoxLayout* rows = pageRows(this);
    rows->addLayout(makeBar());
    rows->addWidget(m_banner);
    rows->addWidget(m_damage);
    rows->addWidget(m_empty, 1, Qt::AlignTop);
    rows->addWidget(m_table);
    rows->addWidget(m_sensor, 1);

    connect(&m_tools.archive, &Archive::changed, this, &HistoryPage::load);
    connect(m_simulated, &QCheckBox::toggled, this, &HistoryPage::load);
    connect(m_simulated, &QCheckBox::clicked, this, [this] { m_isKindChosen = true; });
    connect(m_search, &QLineEdit::textChanged, this, &HistoryPage::load);
    connect(m_dueOnly, &QCheckBox::toggled, this, &HistoryPage::load);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &HistoryPage::showSensor);
    showSensors({});
    m_empty->setText(Tr::tr("Reading the history…"));
}

QLayout* HistoryPage::makeBar()
{
    m_search->setObjectName("search");
    m_search->setPlaceholderText(Tr::tr("Tag, serial number or customer"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->setMinimumHeight(30);
    m_export = button(Tr::tr("Export to CSV…"), this, [this] { exportTable(); });
    QLabel* title = heading(Tr::tr("History"), theme::titleSize);
    title->setWordWrap(false);
    auto* bar = new QHBoxLayout;
    bar->addWidget(title);
    bar->addSpacing(10);
    bar->addWidget(m_search, 1);
    bar->addWidget(m_dueOnly);
    bar->addWidget(m_simulated);
    bar->addWidget(m_export);
    bar->addWidget(makeMenu());
    return bar;
}

QPushButton* HistoryPage::makeMenu()
{
    QPushButton* more = button(Tr::tr("More"), this, [] {});
    auto* menu = new QMenu(more);
    menu->addAction(Tr::tr("Letterhead and limits…"), this, [this] {
        auto* dialog =
            new RecordSettingsDialog(m_tools.details, RecordSettingsDialog::Part::All, this);
        connect(dialog, &QDialog::accepted, this, &HistoryPage::load);
        dialog->open();
    });
    menu->addAction(Tr::tr("Bottles…"), this, [this] { (new BottlesDialog(this))->open(); });
    menu->addAction(Tr::tr("This sensor was replaced…"), this, &HistoryPage::askForSuccessor);
    menu->addAction(Tr::tr("Writes to devices…"), this, [this] {
        (new WritesDialog(m_tools.archive, m_simulated->isChecked(), m_search->text(), this))
            ->open();
    });
    menu->addSeparator();
    menu->addAction(Tr::tr("Merge a colleague's history…"), this, [this] {
        askToOpen(Tr::tr("History"), Tr::tr("History") + " (*.sqlite)", this,
                  [this](const QString& path) { merge(path); });
    });
    menu->addAction(Tr::tr("Save a copy for a colleague…"), this, &HistoryPage::saveCopy);
    more->setMenu(menu);
    return more;
}

void HistoryPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    // Until the user chooses, it shows the kind of sensor that is being worked with.
    if (const QList<OpenDevice*> devices = m_workspace.devices(); !m_isKindChosen) {
        const auto isSimulated = [](const OpenDevice* open) {
            return open->device.identity().simulated;
        };
        m_simulated->setChecked(devices.isEmpty() ? !QFileInfo::exists(history::path(false))
                                                        && QFileInfo::exists(history::path(true))
                                                  : std::ranges::all_of(devices, isSimulated));
    }
    load();
}

void HistoryPage::load()
{
    // What is typed during a search waits for its end, and then makes one more.
    m_isOutOfDate = m_isSearching;
    if (!isVisible() || std::exchange(m_isSearching, true))
        return;
    whenDone(this, m_tools.archive.search(m_simulated->isChecked(), m_search->text()),
             [this](const Result<history::Summaries>& found) {
                 m_isSearching = false;
                 if (m_isOutOfDate) {
                     load();
                     return;
                 }
                 if (std::exchange(m_damaged, !found) && found)
                     m_banner->hide();
                 if (!found)
                     m_banner->present(found.error());
                 m_rulesOf = m_tools.details.rulesOf();
                 showSensors(found.value_or(history::Summaries()));
             });
}

void HistoryPage::showSensors(const history::Summaries& found)
{
    m_damage->present(Tone::Warning, {}, history::damageWarning(found.damagedRows));
    m_damage->setVisible(found.damagedRows > 0);
    const QDate today = m_tools.clock.wallTime().date();
    QList<SensorList::Row> rows;
    int current = 0;
    // Until the user chooses, it is the sensor that was last worked on.
    QDateTime latest;
    for (const auto& [sensor, standing] : found.sensors) {
        const Due due = dueFor(standing, m_rulesOf(sensor.point()), today);
        if (!due.now && m_dueOnly->isChecked())
            continue;
        if (m_chosen.isEmpty() ? due.last.isValid() && (!latest.isValid() || due.last > latest)
                               : sensor.key() == m_chosen) {
            current = int(rows.size());
            latest = due.last;
        }
        rows.append({sensor, due});
    }
    m_list.setRows(rows);
    m_table->setVisible(!rows.isEmpty());
    fitColumns(m_table, 260);
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() + 4
                            + std::min(int(rows.size()), 5)
                                  * m_table->verticalHeader()->defaultSectionSize());
    m_export->setEnabled(!rows.isEmpty());
    m_empty->setVisible(rows.isEmpty());
    m_empty->setText(found.isEmpty ? Tr::tr("Nothing here yet. Each calibration, and each logbook "
                                            "that you open, is kept here automatically.")
                                   : Tr::tr("No sensor fits the search."));
    if (found.isEmpty && !m_simulated->isChecked() && QFileInfo::exists(history::path(true)))
        m_empty->setText(
            Tr::tr("No real sensor yet. Tick “Simulated sensors” for the demo's records."));
    if (m_damaged)
        m_empty->clear();
    rows.isEmpty() ? showSensor() : m_table->setCurrentIndex(m_list.index(current, 0));
}

void HistoryPage::showSensor()
{
    ++m_choices;
    const int row = m_table->currentIndex().row();
    // The buttons below must not act on the one that was chosen before.
    m_sensor->setEnabled(row >= 0 && m_list.rows()[row].sensor.key() == m_chosen
                         && m_sensor->isEnabled());
    if (row < 0) {
        m_sensor->hide();
        return;
    }
    m_chosen = m_list.rows()[row].sensor.key();
    whenDone(
        this, m_tools.archive.load(m_simulated->isChecked(), QStringList{m_chosen}),
        [this, choice = m_choices](const Result<history::Contents>& contents) {
            if (choice != m_choices)
                return;
            if (!contents)
                m_banner->present(contents.error());
            else if (contents->damagedRows > 0 && m_damage->isHidden())
                m_damage->present(Tone::Warning, {}, history::damageWarning(contents->damagedRows));
            const SensorHistory sensor = contents.value_or(history::Contents()).sensors.value(0);
            m_sensor->setVisible(contents.has_value());
            m_sensor->setEnabled(true);
            m_sensor->present(sensor, m_rulesOf(sensor.point()));
        });
}

void HistoryPage::exportTable()
{
    QStringList keys;
    for (const SensorList::Row& row : m_list.rows())
        keys << row.sensor.key();
    askForTable(Tr::tr("History") + m_tools.clock.wallTime().toString(u"_yyyy-MM-dd") + ".csv",
                m_banner, [this, keys](const QString& path, csv::Dialect dialect) {
                    const auto saving = [path, dialect,
                                         rulesOf = m_rulesOf](const history::Contents& contents) {
                        return exportFile(path, historyCsv(contents.sensors, dialect, rulesOf));
                    };
                    whenDone(
                        this, m_tools.archive.process(m_simulated->isChecked(), keys, saving),
                        [this, path](const Result<>& saved) { tellSaved(path, saved, m_banner); });
                });
}

void HistoryPage::askForSuccessor()
{
    QList<SensorHistory> connected;
    for (const OpenDevice* open : m_workspace.devices()) {
        const Identity& identity = open->device.identity();
        if (quantityOf(open->device) != nullptr && !identity.serialNumber.isEmpty()
            && identity.simulated == m_simulated->isChecked())
            connected << historyOf(open->device, Logbook{identity});
    }
    if (const int row = m_table->currentIndex().row(); row >= 0)
        (new SuccessorDialog(m_tools, m_list.rows()[row].sensor, connected, this))->open();
    else
        m_banner->present(Tone::Info, Tr::tr("Choose the old sensor in the list first."));
}

void HistoryPage::merge(const QString& path)
{
    m_banner->present(Tone::Info, Tr::tr("Writing to the history…"));
    whenDone(this, m_tools.archive.merge(path), [this](const Result<history::Added>& added) {
        added ? m_banner->present(added->damagedRows > 0 ? Tone::Warning : Tone::Good,
                                  describe(*added))
              : m_banner->present(added.error());
    });
}

void HistoryPage::saveCopy()
{
    askForPath(Tr::tr("History") + m_tools.clock.wallTime().toString(u"_yyyy-MM-dd") + ".sqlite",
               {"*.sqlite"}, m_banner, [this](const QString& path, qsizetype) {
                   whenDone(
                       this, m_tools.archive.saveCopy(m_simulated->isChecked(), path),
                       [this, path](const Result<>& saved) { tellSaved(path, saved, m_banner); });
               });
}

} // namespace lackmus::ui
