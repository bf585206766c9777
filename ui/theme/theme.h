#pragma once

#include <QPalette>

class QPainter;

/// Colours by role, type sizes and spacing. Red, orange, yellow and green mean status only, and
/// come from `colourOf(Tone)`.
namespace lackmus::ui::theme {

enum class Role {
    Background,
    Card,
    Border,
    Text,
    QuietText,
    Accent,     ///< For lines and text.
    AccentFill, ///< Behind `OnAccent`.
    OnAccent,
    Selection,
};

QPalette paletteFor(bool dark);
bool isDark(const QPalette& palette);
QColor colour(Role role, const QPalette& palette);

// Type sizes, as multiples of the system's.
inline constexpr double sectionSize = 1.1;
inline constexpr double stepSize = 1.3;
inline constexpr double titleSize = 1.5;

// In pixels.
inline constexpr int gap = 8;
inline constexpr int margin = 12;
inline constexpr int radius = 6;

/// A rounded area that stays inside `rect`.
void paintPanel(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& outline,
                double width = 1);

} // namespace lackmus::ui::theme
