#include "ui/widgets/form_dialog.h"

#include "core/base/tr.h"
#include "ui/widgets/banner.h"

#include <QEvent>
#include <QFormLayout>
#include <QPushButton>

namespace lackmus::ui {

FormDialog::FormDialog(const QString& title, const QString& yes, QWidget* parent)
    : QDialog(parent)
    , m_form(new QFormLayout)
    , m_job(new JobBar)
    , m_banner(new Banner)
    , m_yes(mainButton(yes, this, [this] { accept(); }))
{
    setWindowTitle("Lackmus");
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(560);

    m_yes->setObjectName("accept");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(button(Tr::tr("Cancel"), this, [this] { reject(); }));
    buttons->addWidget(m_yes);
    m_form->setSpacing(10);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(heading(title, theme::sectionSize));
    rows->addLayout(m_form, 1);
    rows->addWidget(m_banner);
    rows->addWidget(m_job);
    rows->addLayout(buttons);
    connect(m_job, &JobBar::runningChanged, m_yes, &QWidget::setDisabled);
    m_yes->setDefault(true);
}

void FormDialog::setYes(const QString& text)
{
    m_yes->setText(text);
}

bool FormDialog::event(QEvent* event)
{
    const bool handled = QDialog::event(event);
    // A window does not grow by itself for wrapped text, such as a banner's.
    if (event->type() == QEvent::LayoutRequest && heightForWidth(width()) > height())
        resize(width(), heightForWidth(width()));
    return handled;
}

void FormDialog::refuse(const Error& error)
{
    m_banner->present(error);
}

void FormDialog::accept()
{
    if (m_job->isRunning())
        return;
    m_isAwaiting = false;
    if (const Result<> applied = apply(); !applied)
        refuse(applied.error());
    else if (!m_isAwaiting)
        QDialog::accept();
}

void FormDialog::reject()
{
    m_job->isRunning() ? m_job->cancel() : QDialog::reject();
}

} // namespace lackmus::ui
