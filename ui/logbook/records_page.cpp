#include "ui/logbook/records_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/device_export.h"
#include "core/history/history_export.h"
#include "ui/history/sensor_view.h"
#include "ui/widgets/file_dialogs.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace lackmus::ui {

RecordsPage::RecordsPage(OpenDevice& open)
    : m_open(open)
    , m_banner(new Banner)
    , m_value(new QComboBox)
    , m_export(mainButton(Tr::tr("Export the records…"), this, [this] { exportAll(); }))
    , m_empty(note())
    , m_view(new SensorView(
          {.archive = open.archive, .details = open.details, .clock = open.device.clock()},
          m_banner))
{
    m_value->setAccessibleName(Tr::tr("Value"));
    m_value->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_empty->setAlignment(Qt::AlignCenter);
    auto* notice = new Banner;
    auto* bar = new QHBoxLayout;
    bar->addWidget(notice, 1);
    bar->addWidget(m_value);
    bar->addWidget(m_export);
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(bar);
    rows->addWidget(m_banner);
    rows->addWidget(m_empty, 1);
    rows->addWidget(m_view, 1);
    notice->present(Tone::Info, {}, ownRecordsNotice());
    present({});
    m_empty->clear();
    connect(m_value, &QComboBox::activated, this, &RecordsPage::showChosen);
    connect(&open.archive, &Archive::changed, this, [this] {
        if (isVisible())
            load();
    });
}

void RecordsPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    m_banner->hide();
    load();
}

void RecordsPage::load()
{
    whenDone(this, m_open.ownRecords(), [this](const Result<history::Contents>& contents) {
        if (contents)
            present(*contents);
        else
            m_banner->present(contents.error());
    });
}

void RecordsPage::present(const history::Contents& contents)
{
    const QString before = m_value->currentData().toString();
    m_sensors = contents.sensors;
    m_sensors.removeIf([](const SensorHistory& sensor) {
        return sensor.records.isEmpty() && sensor.events.isEmpty();
    });
    m_value->clear();
    for (const SensorHistory& sensor : std::as_const(m_sensors))
        m_value->addItem(printable(sensor.title()), sensor.key());
    m_value->setCurrentIndex(std::max(0, m_value->findData(before)));
    m_value->setVisible(m_sensors.size() > 1);
    m_export->setEnabled(!m_sensors.isEmpty());
    m_empty->setText(Tr::tr("Lackmus has no record of this device yet. Each check and each "
                            "calibration will appear here."));
    m_empty->setVisible(m_sensors.isEmpty());
    m_view->setVisible(!m_sensors.isEmpty());
    if (contents.damagedRows > 0)
        m_banner->present(Tone::Warning, {}, history::damageWarning(contents.damagedRows));
    showChosen();
}

void RecordsPage::showChosen()
{
    if (m_sensors.isEmpty())
        return;
    const SensorHistory& sensor = m_sensors.at(m_value->currentIndex());
    m_view->present(sensor, m_open.details.rulesOf()(sensor.point()));
}

void RecordsPage::exportAll()
{
    const Device& device = m_open.device;
    askToExport(
        exportFileName(Tr::tr("Calibrations"), device.identity(), device.clock().wallTime().date())
            + ".csv",
        [sensors = m_sensors, rulesOf = m_open.details.rulesOf()](csv::Dialect dialect) {
            return historyCsv(sensors, dialect, rulesOf);
        },
        m_banner);
}

} // namespace lackmus::ui
