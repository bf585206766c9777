#include "ui/history/history_page.h"

#include "core/base/tr.h"
#include "core/history/history_export.h"
#include "ui/history/record_settings_dialog.h"
#include "ui/history/sensor_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {

HistoryPage::HistoryPage(Workspace& workspace, bool simulated)
    : m_archive(workspace.archive())
    , m_details(workspace.details())
    , m_clock(workspace.clock())
    , m_search(new QLineEdit)
    , m_dueOnly(new QCheckBox(Tr::tr("Due only")))
    , m_simulated(new QCheckBox(Tr::tr("Simulated sensors")))
    , m_banner(new Banner)
    , m_damage(new Banner)
    , m_empty(note())
    , m_table(textTable(sensorTitles(), Tr::tr("Sensors")))
    , m_sensor(new SensorView(workspace, m_banner))
{
    m_simulated->setChecked(simulated);
    m_table->setObjectName("sensors");
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(8, 6, 8, 0);
    rows->addLayout(makeBar());
    rows->addWidget(m_banner);
    rows->addWidget(m_damage);
    rows->addWidget(m_empty, 1, Qt::AlignTop);
    rows->addWidget(m_table);
    rows->addWidget(m_sensor, 1);

    connect(&m_archive, &Archive::changed, this, &HistoryPage::load);
    connect(m_simulated, &QCheckBox::toggled, this, &HistoryPage::load);
    connect(m_search, &QLineEdit::textChanged, this, &HistoryPage::showSensors);
    connect(m_dueOnly, &QCheckBox::toggled, this, &HistoryPage::showSensors);
    connect(m_table, &QTableWidget::currentCellChanged, this, &HistoryPage::showSensor);
    showSensors();
    m_empty->setText(Tr::tr("Reading the history…"));
}

QLayout* HistoryPage::makeBar()
{
    m_search->setObjectName("search");
    m_search->setPlaceholderText(Tr::tr("Tag or serial number"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->setMinimumHeight(30);
    m_export = button(Tr::tr("Export to CSV…"), this, [this] {
        askToExport(
            Tr::tr("History") + m_clock.wallTime().toString(u"_yyyy-MM-dd") + ".csv",
            [sensors = m_shown](csv::Dialect dialect) { return historyCsv(sensors, dialect); },
            m_banner);
    });
    QLabel* title = heading(Tr::tr("History"), 1.5);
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
        auto* dialog = new RecordSettingsDialog(m_details, this);
        connect(dialog, &QDialog::accepted, this, &HistoryPage::load);
        dialog->open();
    });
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
    load();
}

void HistoryPage::load()
{
    if (!isVisible())
        return;
    whenDone(this, m_archive.load(m_simulated->isChecked()),
             [this](const Result<history::Contents>& contents) {
                 if (std::exchange(m_damaged, !contents) && contents)
                     m_banner->hide();
                 if (!contents)
                     m_banner->present(contents.error());
                 const history::Contents sound = contents.value_or(history::Contents());
                 m_damage->present(Tone::Warning, {}, history::damageWarning(sound.damagedRows));
                 m_damage->setVisible(sound.damagedRows > 0);
                 m_all = sound.sensors;
                 m_limits = m_details.settings().limits;
                 showSensors();
             });
}

void HistoryPage::showSensors()
{
    const QSignalBlocker quiet(m_table);
    // Sizing each row as it comes would take time by the square of their number.
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->setRowCount(0);
    m_shown.clear();
    int current = 0;
    for (const SensorHistory& sensor : std::as_const(m_all)) {
        if (!sensor.matches(m_search->text()))
            continue;
        const Due due = dueFor(sensor, m_limits, m_clock.wallTime().date());
        if (!due.now && m_dueOnly->isChecked())
            continue;
        const int row = m_table->rowCount();
        current = sensor.key() == m_chosen ? row : current;
        m_shown << sensor;
        appendRow(m_table, sensorCells(sensor, due));
        m_table->item(row, m_table->columnCount() - 1)
            ->setIcon(iconOf(due.now ? Tone::Warning : Tone::Good));
    }
    m_table->setVisible(!m_shown.isEmpty());
    fitColumns(m_table, 260);
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() + 4
                            + std::min(m_table->rowCount(), 5)
                                  * m_table->verticalHeader()->defaultSectionSize());
    m_table->setCurrentCell(current, 0);
    m_export->setEnabled(!m_shown.isEmpty());
    m_empty->setVisible(m_shown.isEmpty());
    m_empty->setText(m_all.isEmpty() ? Tr::tr("Nothing here yet. Each calibration, and each "
                                              "logbook that you open, is kept here by itself.")
                                     : Tr::tr("No sensor fits the search."));
    if (m_damaged)
        m_empty->clear();
    showSensor();
}

void HistoryPage::showSensor()
{
    const int row = m_table->currentRow();
    m_sensor->setVisible(row >= 0);
    if (row < 0)
        return;
    m_chosen = m_shown[row].key();
    m_sensor->present(m_shown[row], m_limits);
}

void HistoryPage::merge(const QString& path)
{
    m_banner->present(Tone::Info, Tr::tr("Writing to the history…"));
    whenDone(this, m_archive.merge(path), [this](const Result<history::Added>& added) {
        added ? m_banner->present(added->damagedRows > 0 ? Tone::Warning : Tone::Good,
                                  describe(*added))
              : m_banner->present(added.error());
    });
}

void HistoryPage::saveCopy()
{
    askForPath(Tr::tr("History") + m_clock.wallTime().toString(u"_yyyy-MM-dd") + ".sqlite",
               {"*.sqlite"}, m_banner, [this](const QString& path, qsizetype) {
                   whenDone(
                       this, m_archive.saveCopy(m_simulated->isChecked(), path),
                       [this, path](const Result<>& saved) { tellSaved(path, saved, m_banner); });
               });
}

} // namespace lackmus::ui
