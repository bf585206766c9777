#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/job_dialog.h"

class QComboBox;
class QSpinBox;

namespace lackmus::ui {

/// Gives a device another address, baud rate or format, and tells where it answers afterwards.
class MoveDialog : public JobDialog
{
    Q_OBJECT

public:
    MoveDialog(OpenDevice& open, Consent consent, QWidget* parent);

private:
    [[nodiscard]] Place target() const;
    void offer();
    void start();

    OpenDevice& m_open;
    Consent m_consent;
    QWidget* m_form;
    QSpinBox* m_address;
    QComboBox* m_baud;
    QComboBox* m_format;
};

} // namespace lackmus::ui
