#pragma once

#include "core/profile/profile.h"
#include "ui/widgets/form_dialog.h"

class QLineEdit;
class QPlainTextEdit;
class QSpinBox;

namespace lackmus::ui {

/// Takes the user's text and remedy for a diagnostic code.
class CodeDialog : public FormDialog
{
    Q_OBJECT

public:
    CodeDialog(const Profile& profile, int code, QWidget* parent);

private:
    Result<> apply() final;
    void showCode();

    const Profile& m_profile;
    QSpinBox* m_code;
    QLineEdit* m_text;
    QPlainTextEdit* m_remedy;
};

} // namespace lackmus::ui
