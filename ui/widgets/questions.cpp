#include "ui/widgets/questions.h"

#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QMessageBox>
#include <QPushButton>

namespace lackmus::ui {

namespace {

QMessageBox* makeQuestion(QWidget* parent, const QString& text)
{
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle("Lackmus");
    box->setIconPixmap(iconOf(Tone::Warning).pixmap(40));
    // The informative text would be read as markup.
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

} // namespace

void askWhich(QWidget* parent, const QString& question, const QStringList& answers,
              const std::function<void(int)>& chosen)
{
    QMessageBox* box = makeQuestion(parent, question);
    for (int index = 0; index < answers.size(); ++index)
        QObject::connect(
            box->addButton(answers[index], QMessageBox::AcceptRole), &QPushButton::clicked, parent,
            [chosen, index] { chosen(index); }, Qt::QueuedConnection);
    box->setDefaultButton(box->addButton(Tr::tr("Cancel"), QMessageBox::RejectRole));
    box->open();
}

void confirm(QWidget* parent, const QString& question, const QString& details, const QString& yes,
             const QString& no, const std::function<void()>& proceed)
{
    QMessageBox* box = makeQuestion(parent, question + "\n\n" + details);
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
