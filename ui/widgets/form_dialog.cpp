#include "ui/widgets/form_dialog.h"

#include "core/base/tr.h"
#include "ui/widgets/banner.h"

#include <QFormLayout>
#include <QPushButton>

namespace lackmus::ui {

FormDialog::FormDialog(const QString& title, const QString& yes, QWidget* parent)
    : QDialog(parent)
    , m_form(new QFormLayout)
    , m_banner(new Banner)
{
    setWindowTitle("Lackmus");
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(560);
    QPushButton* next = button(yes, this, [this] { accept(); });
    next->setObjectName("accept");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(button(Tr::tr("Cancel"), this, [this] { reject(); }));
    buttons->addWidget(next);
    m_form->setSpacing(10);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(heading(title, 1.2));
    rows->addLayout(m_form, 1);
    rows->addWidget(m_banner);
    rows->addLayout(buttons);
    next->setDefault(true);
}

void FormDialog::accept()
{
    if (const Result<> applied = apply(); !applied)
        m_banner->present(applied.error());
    else
        QDialog::accept();
}

} // namespace lackmus::ui
