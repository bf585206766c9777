#pragma once

#include "core/workspace/open_device.h"
#include "ui/widgets/form_dialog.h"

namespace lackmus::ui {

/// Guides through the change of an electrode, and has the sensor count it.
class ElectrodeDialog : public FormDialog
{
    Q_OBJECT

public:
    ElectrodeDialog(OpenDevice& open, Consent consent, QWidget* parent);

signals:
    void changed(const QString& text);

private:
    Result<> apply() final;

    OpenDevice& m_open;
    Consent m_consent;
};

} // namespace lackmus::ui
