#include "ui/widgets/look.h"

#include "ui/theme/style.h"

#include <QBoxLayout>

#include <QPushButton>
#include <QScrollArea>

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

QLabel* note(const QString& text)
{
    QLabel* made = label(text);
    setDimmed(made);
    return made;
}

QLabel* iconLabel(const QIcon& icon, int size)
{
    auto* made = new QLabel;
    made->setFixedSize(size, size);
    made->setPixmap(icon.pixmap(size));
    return made;
}

void showIcon(QLabel* label, const QIcon& icon)
{
    if (label->property("iconKey") == icon.cacheKey())
        return;
    label->setProperty("iconKey", icon.cacheKey());
    label->setPixmap(icon.pixmap(label->width()));
}

QPushButton* button(const QString& text, QObject* context, const std::function<void()>& action)
{
    auto* made = new QPushButton(text);
    made->setMinimumSize(std::max(made->sizeHint().width() + 8, 110), 36);
    QObject::connect(made, &QPushButton::clicked, context, action);
    return made;
}

QPushButton* mainButton(const QString& text, QObject* context, const std::function<void()>& action)
{
    QPushButton* made = button(text, context, action);
    theme::setMain(made);
    return made;
}

QString plainTip(const QString& text)
{
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
}

QBoxLayout* pageRows(QWidget* page)
{
    auto* rows = new QVBoxLayout(page);
    rows->setContentsMargins(theme::margin, theme::gap, theme::margin, 0);
    return rows;
}

void addField(QBoxLayout* row, const QString& caption, QWidget* control)
{
    QLabel* name = label(caption);
    name->setWordWrap(false);
    name->setBuddy(control);
    control->setAccessibleName(caption);
    control->setMinimumHeight(30);
    row->addWidget(name);
    row->addWidget(control);
    row->addSpacing(8);
}

QWidget* scrolling(QLayout* content)
{
    auto* inner = new QWidget;
    inner->setLayout(content);
    auto* area = new QScrollArea;
    area->setWidget(inner);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

void setDimmed(QWidget* widget, bool dimmed)
{
    widget->setForegroundRole(dimmed ? QPalette::PlaceholderText : QPalette::WindowText);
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
    switch (tone) {
    case Tone::Info:
        return icon("info");
    case Tone::Good:
        return icon("ok");
    case Tone::Warning:
        return icon("warning");
    case Tone::Bad:
        return icon("failure");
    }
    return {};
}

QIcon iconOf(std::optional<Health> health)
{
    if (!health)
        return icon("unknown");
    switch (*health) {
    case Health::Ok:
        return icon("ok");
    case Health::Maintenance:
        return icon("maintenance");
    case Health::OutOfSpecification:
        return icon("out-of-specification");
    case Health::FunctionCheck:
        return icon("function-check");
    case Health::Failure:
        return icon("failure");
    }
    return {};
}

QColor colourOf(Tone tone)
{
    switch (tone) {
    case Tone::Info:
        return 0x2b7bd0;
    case Tone::Good:
        return 0x23883f;
    case Tone::Warning:
        return 0xf2a81d;
    case Tone::Bad:
        return 0xd32f2f;
    }
    return {};
}

} // namespace lackmus::ui
