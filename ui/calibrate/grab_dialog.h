#pragma once

#include "core/workspace/open_device.h"
#include "ui/widgets/form_dialog.h"

class QLineEdit;

namespace lackmus::ui {

/// Takes a grab sample, or asks for the laboratory's value of the one that is waiting.
class GrabDialog : public FormDialog
{
    Q_OBJECT

public:
    using Correct = std::function<Result<>(const GrabCorrection&)>;

    GrabDialog(OpenDevice& open, Correct correct, QWidget* parent);

    void accept() override;

protected:
    Result<> apply() override;

private:
    void askForValue(const GrabSample& sample);

    OpenDevice& m_open;
    Correct m_correct;
    std::optional<GrabSample> m_sample;
    QLineEdit* m_value = nullptr;
    QLineEdit* m_instrument = nullptr;
    bool m_isTaking = false;
};

} // namespace lackmus::ui
