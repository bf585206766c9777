#pragma once

#include <QString>

namespace lackmus::ui {

enum class Appearance { System, Light, Dark };

Appearance savedAppearance();
void saveAppearance(Appearance appearance);
/// Pages that exist keep the colours that they worked out when they were made.
void applyAppearance(Appearance appearance);

} // namespace lackmus::ui
