#pragma once

#include "core/device/labels.h"
#include "ui/widgets/form_dialog.h"

class QComboBox;
class QLineEdit;

namespace lackmus::ui {

/// Lets the user name a transmitter's inputs, and say which sensor feeds each.
class InputsDialog : public FormDialog
{
    Q_OBJECT

public:
    InputsDialog(const Device& device, QWidget* parent);

private:
    struct Row {
        QString key;
        QLineEdit* name = nullptr;
        QComboBox* sensor = nullptr;
    };

    Result<> apply() final;
    [[nodiscard]] QComboBox* makeSensorChoice(const Parameter& input, const Labels& labels) const;

    const Device& m_device;
    QList<Row> m_rows;
};

} // namespace lackmus::ui
