#pragma once

#include "core/device/bus_outputs.h"
#include "ui/widgets/form_dialog.h"

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace lackmus::ui {

/// Asks through which output a hold, a cleaning or a value is to go, and for how long. It sends
/// nothing.
class OutputDialog : public FormDialog
{
    Q_OBJECT

public:
    OutputDialog(const Device& device, OutputRole role, QWidget* parent);

    static QString titleFor(OutputRole role);

signals:
    void chosen(const lackmus::OutputOrder& order);

private:
    Result<> apply() final;
    void showValueField();

    OutputRole m_role;
    Parameters m_outputs;
    QComboBox* m_output;
    QComboBox* m_state;
    QLineEdit* m_number;
    QSpinBox* m_minutes;
};

} // namespace lackmus::ui
