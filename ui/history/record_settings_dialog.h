#pragma once

#include "core/workspace/technician_details.h"
#include "ui/widgets/form_dialog.h"

class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace lackmus::ui {

/// The letterhead of the reports, and the limits of the history.
class RecordSettingsDialog : public FormDialog
{
    Q_OBJECT

public:
    enum class Part { All, Letterhead };

    RecordSettingsDialog(TechnicianDetails& details, Part part, QWidget* parent);

    /// Runs `then`. The first time that a letterhead is needed and missing, it asks for one before.
    static void afterLetterhead(TechnicianDetails& details, QWidget* parent,
                                const std::function<void()>& then);

protected:
    Result<> apply() override;

private:
    void chooseLogo();
    void setLogo(const QByteArray& picture);

    TechnicianDetails& m_details;
    RecordSettings m_settings;
    QPlainTextEdit* m_company;
    QLabel* m_logo;
    QLineEdit* m_slope;
    QLineEdit* m_interval;
};

} // namespace lackmus::ui
