#include "app/desktop/bench_controls.h"

#include <QCheckBox>
#include <QPushButton>

namespace lackmus::desktop {

QPushButton* benchButton(const QString& name, const QString& text,
                         const std::function<void()>& action)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setMinimumWidth(40);
    QObject::connect(button, &QPushButton::clicked, action);
    return button;
}

QCheckBox* benchSwitch(const QString& name, const QString& text, bool on,
                       const std::function<void(bool)>& action)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(on);
    QObject::connect(box, &QCheckBox::clicked, action);
    return box;
}

} // namespace lackmus::desktop
