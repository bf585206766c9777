#pragma once

#include <QString>

#include <functional>

class QCheckBox;
class QPushButton;

namespace lackmus::desktop {

QPushButton* benchButton(const QString& name, const QString& text,
                         const std::function<void()>& action);
QCheckBox* benchSwitch(const QString& name, const QString& text, bool on,
                       const std::function<void(bool)>& action);

} // namespace lackmus::desktop
