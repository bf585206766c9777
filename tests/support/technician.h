#pragma once

#include "app/desktop/desktop.h"
#include "core/base/tr.h"
#include "core/workspace/open_site.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>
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

    /// The entry on the left whose name, or whose device's own, begins so. Null if there is none.
    QTreeWidgetItem* entry(const QString& title)
    {
        for (QTreeWidget* list :
             desktop.window().findChild<ui::DeviceList*>()->findChildren<QTreeWidget*>()) {
            for (QTreeWidgetItemIterator item(list, QTreeWidgetItemIterator::NotHidden);
                 *item != nullptr; ++item) {
                if ((*item)->text(0).startsWith(title)
                    || (*item)->data(0, Qt::AccessibleTextRole).toString().contains(u'\n' + title))
                    return *item;
            }
        }
        return nullptr;
    }

    bool goesTo(const QString& title)
    {
        if (!waitsFor([&] { return entry(title) != nullptr; }))
            return false;
        QTreeWidget* list = entry(title)->treeWidget();
        list->scrollToItem(entry(title));
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualItemRect(entry(title)).center());
        return true;
    }

    bool selects(const QString& device)
    {
        return goesTo(device) && sees(device) && sees("(simulated)");
    }

    /// Waits until the open site is connected.
    bool seesSite()
    {
        const OpenSite& site = desktop.workspace().site();
        return waitsFor([&] {
            return named<QTableView>("points") != nullptr && !site.connector().isConnecting();
        });
    }

    /// And goes to the sensor on the demo's bench.
    bool triesDemo() { return clicks(Tr::tr("Try the demo")) && seesSite() && goesTo("Demo pH 1"); }

    bool reachesFirstCapture()
    {
        return clicks("Try the demo") && seesSite() && clicks("Calibrate")
               && clicks("Start calibration") && clicks("It is in the buffer")
               && sees("Point 1 is captured");
    }

    [[nodiscard]] desktop::DemoPlant& plant() const { return *desktop.plant(); }
    [[nodiscard]] sim::DigiLine& sensor() const { return plant().bench.sensor(); }

    desktop::Desktop desktop;
    int clickCount = 0;

private:
    VirtualClock* m_virtual;
};

} // namespace lackmus::test
