#include "ui/calibrate/grab_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/grab.h"
#include "ui/model/preferences.h"
#include "ui/widgets/banner.h"
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace lackmus::ui {

GrabDialog::GrabDialog(OpenDevice& open, Correct correct, QWidget* parent)
    : FormDialog(Tr::tr("Grab sample"), Tr::tr("Take it now"), parent)
    , m_open(open)
    , m_correct(std::move(correct))
{
    connect(&open.device, &Device::replaced, this, &QDialog::reject);
    const Result<std::optional<GrabSample>> waiting =
        loadGrabSample(open.calibration.sensor().identity);
    if (!waiting)
        banner()->present(waiting.error());
    m_sample = waiting.value_or(std::nullopt);
    if (m_sample)
        askForValue(*m_sample);
    else
        form()->addRow(
            label(Tr::tr("Leave the electrode in the process. Take the sample right beside it, and "
                         "click at the same moment. Nothing is written. You can enter the "
                         "laboratory's value later, also on another day.")));
}

void GrabDialog::askForValue(const GrabSample& sample)
{
    setYes(Tr::tr("Continue"));
    m_value = new QLineEdit;
    m_value->setObjectName("laboratoryValue");
    m_value->setPlaceholderText(sample.reading.unit);
    m_instrument = new QLineEdit(preferences::text(preferences::Key::Instrument));
    m_instrument->setObjectName("instrument");
    auto* row = new QHBoxLayout;
    row->addWidget(label(describe(sample)), 1);
    row->addWidget(button(Tr::tr("Discard the sample"), this, [this, device = sample.device] {
        const Result<> dropped = dropGrabSample(device);
        dropped ? reject() : banner()->present(dropped.error());
    }));
    form()->addRow(row);
    form()->addRow(Tr::tr("Laboratory value"), m_value);
    form()->addRow(Tr::tr("Reference instrument"), m_instrument);
    form()->addRow(
        note(Tr::tr("The electrode stays in the process. The sensor goes into calibration mode, in "
                    "which its output may be frozen. You see the result before it is stored.")));
    m_value->setFocus();
    if (isOutdated(sample, m_open.calibration.sensor()))
        banner()->present(Tone::Warning,
                          Tr::tr("The sensor was calibrated after the sample was taken."),
                          Tr::tr("Discard it, and take a new one."));
}

void GrabDialog::accept()
{
    if (m_sample) {
        FormDialog::accept();
    } else if (!std::exchange(m_isTaking, true)) {
        whenDone(this, m_open.takeGrabSample(), [this](const Result<GrabSample>& taken) {
            m_isTaking = false;
            taken ? done(Accepted) : banner()->present(taken.error());
        });
    }
}

Result<> GrabDialog::apply()
{
    if (m_value->text().trimmed().isEmpty())
        return fail(Cause::BadInput, Tr::tr("Give the laboratory's value."));
    const QString instrument = m_instrument->text().trimmed();
    preferences::setText(preferences::Key::Instrument, instrument);
    return parseNumber(m_value->text()).and_then([&](double value) {
        return m_correct(
            {.sample = m_sample.value_or(GrabSample()), .value = value, .instrument = instrument});
    });
}

} // namespace lackmus::ui
