#include "ui/widgets/questions.h"

#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QMessageBox>
#include <QPushButton>

namespace lackmus::ui {

void confirm(QWidget* parent, const QString& question, const QString& details, const QString& yes,
             const QString& no, const std::function<void()>& proceed)
{
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle("Lackmus");
    box->setIconPixmap(iconOf(Tone::Warning).pixmap(40));
    // The informative text would be read as markup.
    box->setTextFormat(Qt::PlainText);
    box->setText(question + "\n\n" + details);
    QPushButton* yesButton = box->addButton(yes, QMessageBox::AcceptRole);
    yesButton->setObjectName("yes");
    QPushButton* noButton = box->addButton(no, QMessageBox::RejectRole);
    noButton->setObjectName("no");
    box->setDefaultButton(noButton);
    QObject::connect(yesButton, &QPushButton::clicked, parent, proceed, Qt::QueuedConnection);
    box->open();
}

void askToInsist(QWidget* parent, const std::function<void()>& proceed)
{
    confirm(
        parent, Tr::tr("Send although another master is talking?"),
        Tr::tr("Frames will collide. The PLC or controller may lose values, or report a fault."),
        Tr::tr("Send"), Tr::tr("No"), proceed);
}

} // namespace lackmus::ui
