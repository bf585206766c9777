#pragma once

#include "core/history/office.h"
#include "ui/widgets/form_dialog.h"

class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace lackmus::ui {

/// The letterhead of the reports, and the limits of the history.
class OfficeDialog : public FormDialog
{
    Q_OBJECT

public:
    explicit OfficeDialog(QWidget* parent);

protected:
    Result<> apply() override;

private:
    void chooseLogo();
    void setLogo(const QByteArray& picture);

    Office m_office;
    QPlainTextEdit* m_company;
    QLabel* m_logo;
    QLineEdit* m_slope;
    QLineEdit* m_interval;
};

} // namespace lackmus::ui
