#pragma once

#include "ui/widgets/banner.h"
#include "ui/widgets/job_bar.h"

#include <QDialog>

class QBoxLayout;

namespace lackmus::ui {

/// A dialog with a heading, a body, a banner, a job and one next step. While the job runs, closing
/// only stops it, so that the user sees how it ended.
class JobDialog : public QDialog
{
    Q_OBJECT

public:
    JobDialog(const QString& title, QWidget* parent);

    /// Without a text there is no next step.
    void setNext(const QString& text, const std::function<void()>& action = {});
    void reject() override;

protected:
    void setHeading(const QString& text);
    void allowNext(bool allowed);
    /// From now on the other button says "Close".
    void setFinished();
    [[nodiscard]] QBoxLayout* body() const { return m_body; }
    [[nodiscard]] Banner* banner() const { return m_banner; }
    [[nodiscard]] JobBar* job() const { return m_job; }

private:
    QLabel* m_heading;
    QBoxLayout* m_body;
    Banner* m_banner;
    JobBar* m_job;
    QPushButton* m_next;
    QPushButton* m_close;
    std::function<void()> m_action;
};

} // namespace lackmus::ui
