#include "ui/calibrate/value_choice.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/labels.h"
#include <QBoxLayout>
#include <QComboBox>

namespace lackmus::ui {

ValueChoice::ValueChoice(OpenDevice& open)
    : m_open(open)
    , m_value(new QComboBox)
    , m_unit(new QComboBox)
{
    m_value->setObjectName("value");
    m_value->setAccessibleName(Tr::tr("Value"));
    m_unit->setObjectName("unit");
    m_unit->setAccessibleName(Tr::tr("Unit"));
    m_unit->setPlaceholderText(Tr::tr("Which unit does its display show?"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QComboBox* box : {m_value, m_unit}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        row->addWidget(box);
    }
    row->addStretch();
    connect(m_value, &QComboBox::activated, this,
            [this] { m_open.choose({.key = m_value->currentData().toString()}); });
    connect(m_unit, &QComboBox::activated, this, [this] {
        m_open.choose({.key = m_open.calibration.channel().key, .unit = m_unit->currentText()});
    });
}

bool ValueChoice::present()
{
    const Channel& channel = m_open.calibration.channel();
    const SensorState& sensor = m_open.calibration.sensor();
    m_value->clear();
    const Labels labels = labelsOf(m_open.device).value_or(Labels());
    for (const Parameter* value : channelsOf(m_open.device)) {
        const Reading reading = m_open.device.reading(*value);
        m_value->addItem(
            printable(joinFilled({titleOfValue(reading, labels), reading.unit}, " · ")),
            value->key);
    }
    m_value->setCurrentIndex(std::max(
        0, m_value->findData(sensor.channel != nullptr ? sensor.channel->key : channel.key)));
    m_value->setVisible(m_value->count() > 1);
    m_unit->clear();
    m_unit->addItems(sensor.possibleUnits);
    m_unit->setCurrentIndex(m_unit->findText(channel.unit));
    m_unit->setVisible(m_unit->count() > 0);
    return m_value->count() > 1 || m_unit->count() > 0;
}

} // namespace lackmus::ui
