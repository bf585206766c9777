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
    , m_banner(new Banner)
    , m_yes(button(yes, this, [this] { accept(); }))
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
    rows->addWidget(heading(title, 1.2));
    rows->addLayout(m_form, 1);
    rows->addWidget(m_banner);
    rows->addLayout(buttons);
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

void FormDialog::accept()
{
    if (const Result<> applied = apply(); !applied)
        m_banner->present(applied.error());
    else
        QDialog::accept();
}

} // namespace lackmus::ui
