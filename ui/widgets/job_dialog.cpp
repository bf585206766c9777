#include "ui/widgets/job_dialog.h"

#include "core/base/tr.h"

#include <QBoxLayout>
#include <QPushButton>

namespace lackmus::ui {

JobDialog::JobDialog(const QString& title, QWidget* parent)
    : QDialog(parent)
    , m_heading(heading(title, theme::sectionSize))
    , m_body(new QVBoxLayout)
    , m_banner(new Banner)
    , m_job(new JobBar)
    , m_next(mainButton({}, this,
                        [this] {
                            // The action may set the next one.
                            const std::function<void()> action = m_action;
                            action();
                        }))
    , m_close(button(Tr::tr("Cancel"), this, [this] { reject(); }))
{
    setWindowTitle("Lackmus");
    setAttribute(Qt::WA_DeleteOnClose);
    m_next->setObjectName("next");
    m_close->setObjectName("close");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(m_close);
    buttons->addWidget(m_next);
    auto* rows = new QVBoxLayout(this);
    rows->setSpacing(10);
    rows->addWidget(m_heading);
    rows->addLayout(m_body, 1);
    rows->addWidget(m_banner);
    rows->addWidget(m_job);
    rows->addLayout(buttons);
    // Enter must not write.
    m_close->setDefault(true);
    m_next->hide();
    connect(m_job, &JobBar::runningChanged, this, [this](bool running) {
        m_next->setDisabled(running);
        m_close->setDisabled(running);
        if (running)
            m_banner->hide();
    });
}

void JobDialog::setNext(const QString& text, const std::function<void()>& action)
{
    m_action = action;
    m_next->setText(text);
    m_next->setMinimumWidth(m_next->sizeHint().width() + 24);
    m_next->setVisible(!text.isEmpty());
}

void JobDialog::allowNext(bool allowed)
{
    m_next->setEnabled(allowed);
}

void JobDialog::setHeading(const QString& text)
{
    m_heading->setText(text);
}

void JobDialog::setFinished()
{
    m_close->setText(Tr::tr("Close"));
    m_close->setFocus();
}

void JobDialog::reject()
{
    if (m_job->isRunning())
        m_job->cancel();
    else
        QDialog::reject();
}

} // namespace lackmus::ui
