#include "ui/theme/style.h"

#include "ui/theme/theme.h"

#include <QAbstractItemView>
#include <QPainter>
#include <QPushButton>
#include <QStyleOption>

namespace lackmus::ui::theme {
namespace {

constexpr auto mainProperty = "isMain";
constexpr int indicatorSize = 17;

bool hasState(const QStyleOption& option, QStyle::StateFlag state)
{
    return option.state.testFlag(state);
}

bool isFilled(const QStyleOption& option, const QWidget* widget)
{
    return widget != nullptr && widget->property(mainProperty).toBool()
           && hasState(option, QStyle::State_Enabled);
}

bool hasKeyboardFocus(const QStyleOption& option)
{
    return hasState(option, QStyle::State_HasFocus)
           && hasState(option, QStyle::State_KeyboardFocusChange);
}

QFont boldFont(QFont font)
{
    font.setBold(true);
    return font;
}

void paintButton(QPainter& painter, const QStyleOption& option, const QWidget* widget)
{
    const QPalette& palette = option.palette;
    const bool isDown =
        hasState(option, QStyle::State_Sunken) || hasState(option, QStyle::State_On);
    const bool isHovered =
        hasState(option, QStyle::State_MouseOver) && hasState(option, QStyle::State_Enabled);
    if (isFilled(option, widget)) {
        const QColor fill =
            colour(Role::AccentFill, palette).darker(100 + 12 * int(isHovered) + 20 * int(isDown));
        paintPanel(painter, option.rect, fill, fill);
        if (hasKeyboardFocus(option))
            paintPanel(painter, option.rect.adjusted(2, 2, -2, -2), Qt::transparent,
                       colour(Role::OnAccent, palette));
        return;
    }
    const Role usual = hasState(option, QStyle::State_Enabled) ? Role::Card : Role::Background;
    paintPanel(painter, option.rect, colour(isDown ? Role::Selection : usual, palette),
               colour(isHovered || hasKeyboardFocus(option) ? Role::Accent : Role::Border, palette),
               hasKeyboardFocus(option) ? 2 : 1);
}

void paintIndicator(QPainter& painter, const QStyleOption& option, bool isRound)
{
    const bool isOn = hasState(option, QStyle::State_On);
    const QRectF box = QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(hasState(option, QStyle::State_Enabled) ? 1 : 0.4);
    painter.setPen(colour(isOn ? Role::AccentFill : Role::QuietText, option.palette));
    painter.setBrush(colour(isOn ? Role::AccentFill : Role::Card, option.palette));
    const double corner = isRound ? box.width() / 2 : 3;
    painter.drawRoundedRect(box, corner, corner);
    const QColor mark = colour(Role::OnAccent, option.palette);
    painter.setPen(QPen(mark, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(mark);
    const auto at = [&box](double x, double y) {
        return box.topLeft() + QPointF(x * box.width(), y * box.height());
    };
    if (isOn && isRound)
        painter.drawEllipse(box.center(), 1.8, 1.8);
    else if (isOn)
        painter.drawPolyline(QPolygonF{at(0.24, 0.52), at(0.43, 0.7), at(0.76, 0.32)});
    painter.restore();
}

void paintField(QPainter& painter, const QStyleOption& option, const QColor& fill)
{
    paintPanel(painter, option.rect, fill,
               colour(hasState(option, QStyle::State_HasFocus) ? Role::Accent : Role::Border,
                      option.palette));
}

void paintTab(QPainter& painter, const QStyleOptionTab& tab)
{
    const bool isChosen = hasState(tab, QStyle::State_Selected);
    painter.save();
    if (isChosen || hasState(tab, QStyle::State_MouseOver))
        painter.fillRect(tab.rect.adjusted(4, tab.rect.height() - 3, -4, 0),
                         colour(isChosen ? Role::Accent : Role::Border, tab.palette));
    if (hasKeyboardFocus(tab))
        paintPanel(painter, tab.rect.adjusted(0, 2, 0, -5), Qt::transparent,
                   colour(Role::Accent, tab.palette));
    painter.setPen(colour(isChosen ? Role::Accent : Role::Text, tab.palette));
    painter.drawText(tab.rect, Qt::AlignCenter | Qt::TextShowMnemonic, tab.text);
    painter.restore();
}

void paintRule(QPainter& painter, const QStyleOption& option, int y)
{
    painter.fillRect(option.rect.left(), y, option.rect.width(), 1,
                     colour(Role::Border, option.palette));
}

int titleHeightOf(const QStyleOptionGroupBox& box)
{
    return box.text.isEmpty() ? 0 : box.fontMetrics.height() + gap;
}

/// The option with another colour for one role.
template <typename Option>
Option recoloured(const QStyleOption* option, QPalette::ColorRole role, Role as)
{
    Option changed = *qstyleoption_cast<const Option*>(option);
    changed.palette.setColor(role, colour(as, option->palette));
    return changed;
}

} // namespace

void setMain(QPushButton* button, bool isMain)
{
    if (button->property(mainProperty).toBool() == isMain)
        return;
    button->setProperty(mainProperty, isMain);
    button->update();
}

Style::Style()
    : QProxyStyle("Fusion")
{
}

void Style::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                          const QWidget* widget) const
{
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    if (element == PE_PanelButtonCommand) {
        paintButton(*painter, *option, widget);
    } else if (element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton) {
        paintIndicator(*painter, *option, element == PE_IndicatorRadioButton);
    } else if (element == PE_PanelLineEdit && frame != nullptr && frame->lineWidth > 0) {
        paintField(*painter, *option, colour(Role::Card, option->palette));
    } else if (element == PE_FrameLineEdit) {
        paintField(*painter, *option, Qt::transparent);
    } else if (element == PE_FrameTabWidget) {
        paintRule(*painter, *option, option->rect.top() + 1);
    } else if (element == PE_Frame) {
        painter->save();
        painter->setPen(colour(Role::Border, option->palette));
        painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
        painter->restore();
    } else if (element == PE_FrameFocusRect) {
        // A push button shows it by its outline.
        if (hasState(*option, State_KeyboardFocusChange)
            && qobject_cast<const QPushButton*>(widget) == nullptr)
            paintPanel(*painter, option->rect, Qt::transparent,
                       colour(Role::Accent, option->palette));
    } else if (element != PE_FrameTabBarBase) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void Style::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                        const QWidget* widget) const
{
    const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
    if (element == CE_TabBarTab && tab != nullptr) {
        paintTab(*painter, *tab);
    } else if (element == CE_PushButtonLabel && isFilled(*option, widget)) {
        const auto label =
            recoloured<QStyleOptionButton>(option, QPalette::ButtonText, Role::OnAccent);
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
        painter->fillRect(option->rect, colour(Role::Card, option->palette));
        paintRule(*painter, *option, option->rect.bottom());
    } else if (element == CE_HeaderLabel) {
        auto label = recoloured<QStyleOptionHeader>(option, QPalette::ButtonText, Role::QuietText);
        label.palette.setColor(QPalette::WindowText, label.palette.buttonText().color());
        label.state.setFlag(State_On, false);
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (element == CE_ProgressBarContents || element == CE_ProgressBarLabel) {
        auto bar =
            recoloured<QStyleOptionProgressBar>(option, QPalette::Highlight, Role::AccentFill);
        bar.palette.setColor(QPalette::HighlightedText, colour(Role::OnAccent, bar.palette));
        QProxyStyle::drawControl(element, &bar, painter, widget);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void Style::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                               QPainter* painter, const QWidget* widget) const
{
    if (const auto* box = qstyleoption_cast<const QStyleOptionGroupBox*>(option)) {
        paintPanel(*painter, box->rect, colour(Role::Card, box->palette),
                   colour(Role::Border, box->palette));
        painter->save();
        painter->setFont(boldFont(painter->font()));
        painter->setPen(box->palette.windowText().color());
        painter->drawText(subControlRect(control, box, SC_GroupBoxLabel, widget),
                          Qt::AlignLeft | Qt::AlignBottom | Qt::TextShowMnemonic, box->text);
        painter->restore();
    } else if (control == CC_ScrollBar) {
        QColor handle = colour(Role::QuietText, option->palette);
        handle.setAlphaF(hasState(*option, State_MouseOver) ? 0.8F : 0.45F);
        painter->fillRect(option->rect, colour(Role::Background, option->palette));
        paintPanel(
            *painter,
            subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2),
            handle, Qt::transparent);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QRect Style::subControlRect(ComplexControl control, const QStyleOptionComplex* option,
                            SubControl part, const QWidget* widget) const
{
    const auto* box = qstyleoption_cast<const QStyleOptionGroupBox*>(option);
    if (box == nullptr)
        return QProxyStyle::subControlRect(control, option, part, widget);
    if (part == SC_GroupBoxLabel)
        return {box->rect.left() + 10, box->rect.top(), box->rect.width() - 12,
                titleHeightOf(*box)};
    return part == SC_GroupBoxContents ? box->rect.adjusted(1, titleHeightOf(*box), -1, 0)
                                       : box->rect;
}

QSize Style::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                              const QWidget* widget) const
{
    const QSize usual = QProxyStyle::sizeFromContents(type, option, size, widget);
    if (type == CT_TabBarTab)
        return usual.expandedTo({0, option->fontMetrics.height() + 20});
    if (type == CT_GroupBox) // Its title is bold.
        return {usual.width() + size.width() / 6, usual.height()};
    if (type == CT_HeaderSection)
        return usual.expandedTo({0, option->fontMetrics.height() + 12});
    if (type == CT_PushButton)
        return QSize(usual.width() + gap, usual.height())
            .expandedTo({0, option->fontMetrics.height() + 13});
    const bool isControl = type == CT_ComboBox || type == CT_LineEdit || type == CT_SpinBox;
    return isControl ? usual.expandedTo({0, option->fontMetrics.height() + 13}) : usual;
}

int Style::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    switch (metric) {
    case PM_IndicatorWidth:
    case PM_IndicatorHeight:
    case PM_ExclusiveIndicatorWidth:
    case PM_ExclusiveIndicatorHeight:
        return indicatorSize;
    case PM_FocusFrameHMargin: // In a list or a table, this pads the cells.
        return qobject_cast<const QAbstractItemView*>(widget) != nullptr ? 5 : 2;
    case PM_HeaderMargin:
        return 6;
    case PM_TabBarTabHSpace:
        return 22;
    case PM_ScrollBarExtent:
        return 12;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

QPixmap Style::generatedIconPixmap(QIcon::Mode mode, const QPixmap& pixmap,
                                   const QStyleOption* option) const
{
    // A status keeps its colour in a selected row.
    return mode == QIcon::Selected ? pixmap
                                   : QProxyStyle::generatedIconPixmap(mode, pixmap, option);
}

int Style::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                     QStyleHintReturn* result) const
{
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, result);
}

} // namespace lackmus::ui::theme
