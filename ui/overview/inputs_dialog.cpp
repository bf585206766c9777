#include "ui/overview/inputs_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/device_calibration.h"
#include "core/diagnostics/status.h"
#include "ui/widgets/banner.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace lackmus::ui {
namespace {

constexpr int unsaidSensor = -1;

} // namespace

InputsDialog::InputsDialog(const Device& device, QWidget* parent)
    : FormDialog(Tr::tr("Name the inputs"), Tr::tr("Save"), parent)
    , m_device(device)
{
    setMinimumWidth(720);
    const Result<Labels> stored = labelsOf(device);
    if (!stored)
        banner()->present(stored.error());
    const Labels labels = stored.value_or(Labels());
    form()->addRow(
        label(Tr::tr("The device does not tell which sensor feeds an input. Lackmus needs that to "
                     "find the input's last calibration. All this stays on this computer.")));
    for (const Parameter* input : nameableInputs(device)) {
        const Reading reading = device.reading(*input);
        const Row& row =
            m_rows.emplace_back(Row{.key = input->key,
                                    .name = new QLineEdit(labels.names.value(input->key)),
                                    .sensor = makeSensorChoice(*input, labels)});
        row.name->setObjectName("name_" + input->key);
        row.name->setAccessibleName(input->label.get());
        row.name->setMaxLength(Labels::longestName);
        row.name->setPlaceholderText(quantityNameOf(reading.unit));
        auto* fields = new QHBoxLayout;
        fields->addWidget(row.name, 2);
        fields->addWidget(row.sensor, 3);
        form()->addRow(label(input->label.get() + ": " + printable(formatReading(reading))),
                       fields);
    }
}

QComboBox* InputsDialog::makeSensorChoice(const Parameter& input, const Labels& labels) const
{
    auto* choice = new QComboBox;
    choice->setObjectName("sensor_" + input.key);
    choice->setAccessibleName(Tr::tr("Sensor"));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto* sensors = abilityOf<InputSensors>(m_device);
    const int only = sensors != nullptr ? sensors->sensorOf(m_device, input, {}) : 0;
    choice->addItem(only == 0 ? Tr::tr("Sensor not known")
                              : Tr::tr("%1, the only one that fits").arg(channelName(only)),
                    unsaidSensor);
    QMap<int, QString> fitted =
        sensors != nullptr ? sensors->sensorsOf(m_device) : QMap<int, QString>();
    const int said = labels.sensors.value(input.key, unsaidSensor);
    if (said > 0 && !fitted.contains(said))
        fitted[said] = {};
    for (const auto& [channel, text] : fitted.asKeyValueRange())
        choice->addItem(joinFilled({channelName(channel), text}, ": "), channel);
    choice->addItem(Tr::tr("No sensor"), 0);
    choice->setCurrentIndex(choice->findData(said));
    return choice;
}

Result<> InputsDialog::apply()
{
    return changeLabels(m_device, [this](Labels& labels) {
        for (const Row& row : std::as_const(m_rows)) {
            labels.names[row.key] = row.name->text().simplified();
            labels.sensors[row.key] = row.sensor->currentData().toInt();
            if (labels.sensors[row.key] == unsaidSensor)
                labels.sensors.remove(row.key);
        }
    });
}

} // namespace lackmus::ui
