#include "ui/service/electrode_dialog.h"

#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QFormLayout>

namespace lackmus::ui {

ElectrodeDialog::ElectrodeDialog(OpenDevice& open, Consent consent, QWidget* parent)
    : FormDialog(Tr::tr("Change the electrode of %1").arg(open.title()),
                 Tr::tr("The new electrode is in"), parent)
    , m_open(open)
    , m_consent(std::move(consent))
{
    int number = 0;
    for (const QString& step : ServiceJobs::stepsOfElectrodeChange())
        form()->addRow(QString::number(++number) + u'.', label(step));
}

Result<> ElectrodeDialog::apply()
{
    return applyLater(
        Tr::tr("Waiting for the device…"),
        [this](const Progress&) { return m_open.service.changeElectrode(m_consent); },
        [this](const QString& text) { emit changed(text); });
}

} // namespace lackmus::ui
