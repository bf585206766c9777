#include "ui/calibrate/method_choice.h"

#include "core/base/tr.h"
#include "ui/model/preferences.h"
#include <QBoxLayout>
#include <QButtonGroup>
#include <QRadioButton>

namespace lackmus::ui {

MethodChoice::MethodChoice()
    : m_group(new QButtonGroup(this))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    const auto add = [&](Method method, const char* name, const QString& text) {
        auto* choice = new QRadioButton(text);
        choice->setObjectName(name);
        choice->setChecked(method == Method::TwoPoint);
        m_group->addButton(choice, int(method));
        column->addWidget(choice);
    };
    add(Method::TwoPoint, "twoPoint", Tr::tr("Two-point: zero point and slope, with two buffers"));
    add(Method::ZeroPoint, "zeroPoint", Tr::tr("Zero point only, with one buffer"));
    add(Method::CellConstant, "cellConstant", Tr::tr("Cell constant, with one standard"));
    add(Method::Check, "keypad",
        Tr::tr("I adjust it at the keypad, and Lackmus checks before and after"));
    connect(m_group, &QButtonGroup::idClicked, this, [this] {
        if (m_remembers && (method() == Method::TwoPoint || method() == Method::ZeroPoint))
            preferences::setText(preferences::Key::Method,
                                 method() == Method::TwoPoint ? "two-point" : "zero");
    });
    connect(m_group, &QButtonGroup::idToggled, this, &MethodChoice::changed);
}

void MethodChoice::present(const SensorState& sensor)
{
    m_remembers = !sensor.usualMethod;
    QList<Method> offered = sensor.methods;
    if (sensor.goesByReadings || offered.isEmpty())
        offered << Method::Check;
    if (std::exchange(m_offered, offered) == offered)
        return;
    for (QAbstractButton* choice : m_group->buttons())
        choice->setVisible(offered.contains(Method(m_group->id(choice))));
    const Method liked = sensor.usualMethod.value_or(
        preferences::text(preferences::Key::Method) == u"zero" ? Method::ZeroPoint
                                                               : Method::TwoPoint);
    m_group->button(int(offered.contains(liked) ? liked : offered.first()))->setChecked(true);
}

Method MethodChoice::method() const
{
    return Method(m_group->checkedId());
}

} // namespace lackmus::ui
