#pragma once

#include "core/profile/profile_editor.h"
#include "ui/widgets/form_dialog.h"

class QComboBox;
class QLabel;
class QLineEdit;

namespace lackmus::ui {

/// Names a register that has just been read, and saves it in a profile of the user's.
class ValueDialog : public FormDialog
{
    Q_OBJECT

public:
    struct Source {
        LineSettings line;
        int address = 1;
        modbus::Words words; ///< From that register on.
        QString device;      ///< The name to offer.
    };

    ValueDialog(NewValue value, Source source, QWidget* parent);

signals:
    void saved(const lackmus::ProfilePointer& profile);

private:
    Result<> apply() final;
    [[nodiscard]] Result<NewValue> entered() const;
    void showValue();

    NewValue m_value;
    Source m_source;
    QComboBox* m_device;
    QLineEdit* m_label;
    QComboBox* m_type;
    QComboBox* m_order;
    QLineEdit* m_scale;
    QLineEdit* m_offset;
    QLineEdit* m_unit;
    QLabel* m_shown;
};

} // namespace lackmus::ui
