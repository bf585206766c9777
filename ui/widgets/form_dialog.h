#pragma once

#include "core/base/result.h"
#include "ui/widgets/job_bar.h"

#include <QDialog>

class QFormLayout;
class QPushButton;

namespace lackmus::ui {

class Banner;

/// Fields that are taken over together. It stays open, with the reason, where they are refused.
class FormDialog : public QDialog
{
    Q_OBJECT

public:
    FormDialog(const QString& title, const QString& yes, QWidget* parent);

    void accept() override;
    /// While its job runs, this only stops that.
    void reject() override;

protected:
    bool event(QEvent* event) override;
    virtual Result<> apply() = 0;
    /// For `apply`: the dialog closes only once the task that `make` gives has succeeded. `then`
    /// gets its value.
    template <typename Make, typename Then = void (*)()>
    Result<> applyLater(const QString& doing, const Make& make, const Then& then = [] {})
    {
        m_isAwaiting = true;
        m_job->run(doing, make, [this, then](const auto& result) {
            if (!result) {
                refuse(result.error());
                return;
            }
            QDialog::accept();
            if constexpr (std::is_invocable_v<Then>)
                then();
            else
                then(*result);
        });
        return {};
    }
    void setYes(const QString& text);
    [[nodiscard]] QFormLayout* form() const { return m_form; }
    [[nodiscard]] Banner* banner() const { return m_banner; }

private:
    void refuse(const Error& error);

    QFormLayout* m_form;
    JobBar* m_job;
    Banner* m_banner;
    QPushButton* m_yes;
    bool m_isAwaiting = false;
};

} // namespace lackmus::ui
