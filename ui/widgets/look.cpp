#include "ui/widgets/look.h"

#include <QMessageBox>
#include <QPushButton>

namespace lackmus::ui {

QLabel* label(const QString& text)
{
    auto* made = new QLabel;
    made->setTextFormat(Qt::PlainText);
    made->setWordWrap(true);
    made->setText(text);
    return made;
}

QLabel* heading(const QString& text, double scale)
{
    QLabel* made = label(text);
    QFont font = made->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    made->setFont(font);
    return made;
}

QLabel* iconLabel(const QIcon& icon, int size)
{
    auto* made = new QLabel;
    made->setFixedSize(size, size);
    made->setPixmap(icon.pixmap(size));
    return made;
}

void setDimmed(QWidget* widget, bool dimmed)
{
    QPalette palette;
    if (dimmed) {
        QColor colour = palette.color(QPalette::WindowText);
        colour.setAlphaF(0.62F);
        palette.setColor(QPalette::WindowText, colour);
    }
    widget->setPalette(palette);
}

QIcon icon(const QString& name)
{
    static QHash<QString, QIcon> cache;
    if (!cache.contains(name))
        cache[name] = QIcon(":/icons/" + name + ".svg");
    return cache[name];
}

QIcon iconOf(Tone tone)
{
    constexpr std::array names{"info", "ok", "warning", "failure"};
    return icon(names.at(static_cast<size_t>(tone)));
}

QIcon iconOf(std::optional<Health> health)
{
    constexpr std::array names{"ok", "maintenance", "out-of-specification", "function-check",
                               "failure"};
    return icon(health ? names.at(static_cast<size_t>(*health)) : "unknown");
}

QColor colourOf(Tone tone)
{
    constexpr std::array<QRgb, 4> colours{0x2b7bd0, 0x23883f, 0xf2a81d, 0xd32f2f};
    return colours.at(static_cast<size_t>(tone));
}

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

} // namespace lackmus::ui
