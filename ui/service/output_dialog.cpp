#include "ui/service/output_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/service.h"
#include "ui/widgets/look.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace lackmus::ui {

QString OutputDialog::titleFor(OutputRole role)
{
    if (role == OutputRole::Plain)
        return Tr::tr("Send a value");
    return role == OutputRole::Hold ? Tr::tr("Put on hold") : Tr::tr("Start a cleaning");
}

OutputDialog::OutputDialog(const Device& device, OutputRole role, QWidget* parent)
    : FormDialog(titleFor(role), Tr::tr("Continue"), parent)
    , m_role(role)
    , m_output(new QComboBox)
    , m_state(new QComboBox)
    , m_number(new QLineEdit)
    , m_minutes(new QSpinBox)
{
    const BusOutputs outputs = serviceOf(device).busOutputs(device);
    m_outputs = role == OutputRole::Plain ? outputs.digital + outputs.analog : outputs.digital;
    m_output->setObjectName("output");
    m_output->setPlaceholderText(Tr::tr("Choose one"));
    for (const Parameter* output : std::as_const(m_outputs))
        m_output->addItem(output->label.get());
    m_output->setCurrentIndex(
        role == OutputRole::Plain ? -1 : int(m_outputs.indexOf(usualOutput(device, role))));
    m_state->setObjectName("state");
    m_state->addItems({Tr::tr("On"), Tr::tr("Off")});
    m_number->setObjectName("number");
    m_minutes->setObjectName("minutes");
    m_minutes->setRange(1, int(Forcing::longest / 1min));
    m_minutes->setValue(int(usualLength(role) / 1min));
    m_minutes->setSuffix(" min");

    if (role != OutputRole::Plain)
        form()->addRow(label(
            role == OutputRole::Hold
                ? Tr::tr("Choose the output that the device has as its signal source for hold.")
                : Tr::tr("Choose the output that the device has as the start signal of a cleaning "
                         "program.")));
    form()->addRow(Tr::tr("Output"), m_output);
    form()->addRow(Tr::tr("Value"), m_state);
    form()->addRow(Tr::tr("Value"), m_number);
    form()->addRow(Tr::tr("Release after"), m_minutes);
    form()->setRowVisible(m_minutes, role != OutputRole::Cleaning);
    connect(m_output, &QComboBox::currentIndexChanged, this, &OutputDialog::showValueField);
    showValueField();
}

void OutputDialog::showValueField()
{
    const Parameter* output = m_outputs.value(m_output->currentIndex());
    const bool isAnalog = output != nullptr && output->texts.isEmpty();
    form()->setRowVisible(m_state, m_role == OutputRole::Plain && !isAnalog);
    form()->setRowVisible(m_number, isAnalog);
}

Result<> OutputDialog::apply()
{
    OutputOrder order{.output = m_outputs.value(m_output->currentIndex()),
                      .role = m_role,
                      .value = qint64{m_state->currentIndex() == 0},
                      .length = m_minutes->value() * 1min};
    if (order.output == nullptr)
        return fail(Cause::BadInput, Tr::tr("Choose an output."));
    if (order.output->texts.isEmpty()) {
        const Result<double> number = parsePlainNumber(m_number->text(), order.output->label.get());
        if (!number)
            return fail(number.error());
        order.value = *number;
    }
    emit chosen(order);
    return {};
}

} // namespace lackmus::ui
