#pragma once

#include "app/desktop/desktop.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QTabBar>
#include <QTest>
#include <QTreeWidget>

namespace lackmus::test {

/// Somebody in front of the real window, who finds things by what is on the screen.
class Technician
{
public:
    explicit Technician(Clock& clock, const QList<Port>& ports = {})
        : desktop(clock, [ports] { return ports; })
        , m_virtual(dynamic_cast<VirtualClock*>(&clock))
    {
        desktop.window().show();
    }

    bool waitsFor(const std::function<bool()>& condition) const
    {
        return QTest::qWaitFor(
            [&] {
                return m_virtual != nullptr
                           ? m_virtual->advanceUntil([] { return false; }, 1s) || condition()
                           : condition();
            },
            60'000);
    }

    template <typename Widget>
    Widget* find(const std::function<bool(Widget*)>& wanted = nullptr)
    {
        for (Widget* widget : desktop.window().findChildren<Widget*>()) {
            if (widget->isVisible() && (!wanted || wanted(widget)))
                return widget;
        }
        return nullptr;
    }

    template <typename Widget>
    Widget* named(const QString& name)
    {
        return find<Widget>([&name](Widget* widget) { return widget->objectName() == name; });
    }

    bool sees(const QString& text)
    {
        return waitsFor([&] {
            return find<QLabel>([&text](QLabel* label) { return label->text().contains(text); })
                   != nullptr;
        });
    }

    /// Waits for the button to be usable, and clicks it.
    bool clicks(const QString& text)
    {
        const auto wanted = [&text](QAbstractButton* button) {
            return button->isEnabled() && button->text().remove(u'&').startsWith(text);
        };
        if (!waitsFor([&] { return find<QAbstractButton>(wanted) != nullptr; }))
            return false;
        auto* button = find<QAbstractButton>(wanted);
        QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
        QCoreApplication::processEvents();
        ++clickCount;
        return true;
    }

    /// For a button whose text is also on the page behind the dialog.
    template <typename Dialog>
    void pressIn(const QString& text)
    {
        for (QAbstractButton* button : find<Dialog>()->template findChildren<QAbstractButton*>()) {
            if (button->text() == text) {
                button->click();
                break;
            }
        }
        QCoreApplication::processEvents();
    }

    bool opensPage(int index)
    {
        if (!waitsFor([this] { return find<QTabBar>() != nullptr; }))
            return false;
        auto* tabs = find<QTabBar>();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
        ++clickCount;
        return tabs->currentIndex() == index;
    }

    bool opensPage(const QString& name)
    {
        if (!waitsFor([this] { return find<QTabBar>() != nullptr; }))
            return false;
        int index = 0;
        while (index < find<QTabBar>()->count() && find<QTabBar>()->tabText(index) != name)
            ++index;
        return opensPage(index);
    }

    /// An entry of the list on the left.
    bool goesTo(const QString& title)
    {
        auto* list = find<QTreeWidget>();
        const auto found = [&] {
            return list->findItems(title, Qt::MatchStartsWith | Qt::MatchRecursive);
        };
        if (!waitsFor([&] { return !found().isEmpty(); }))
            return false;
        list->scrollToItem(found().first());
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualItemRect(found().first()).center());
        return true;
    }

    bool selects(const QString& device) { return goesTo(device) && sees(device + " (simulated)"); }

    bool reachesFirstCapture()
    {
        return clicks("Try the demo") && opensPage(1) && clicks("Start calibration")
               && clicks("It is in the buffer") && sees("Point 1 is captured");
    }

    [[nodiscard]] sim::DigiLine& sensor() const { return desktop.bench()->sensor(); }

    desktop::Desktop desktop;
    int clickCount = 0;

private:
    VirtualClock* m_virtual;
};

} // namespace lackmus::test
