#include "ui/widgets/refresher.h"

#include <QEvent>
#include <QWidget>

namespace lackmus::ui {

namespace {

class Refresher : public QObject
{
public:
    Refresher(QWidget* widget, const Device& device, std::function<void()> present, Duration beat)
        : QObject(widget)
        , m_device(&device)
        , m_present(std::move(present))
        , m_timer(device.clock())
    {
        widget->installEventFilter(this);
        connect(&device, &Device::readingsChanged, this,
                [this, widget, beat, &clock = device.clock()] {
                    if (std::exchange(m_due, true) || !widget->isVisible())
                        return;
                    m_timer.startAt((clock.now() / beat + 1) * beat, [this] { refresh(); });
                });
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Show)
            refresh();
        return false;
    }

private:
    void refresh()
    {
        if (std::exchange(m_due, false) && !m_device.isNull())
            m_present();
    }

    QPointer<const Device> m_device;
    std::function<void()> m_present;
    bool m_due = false;
    Timer m_timer;
};

} // namespace

QObject* followReadings(QWidget* widget, const Device& device, std::function<void()> present,
                        Duration beat)
{
    present();
    return new Refresher(widget, device, std::move(present), beat);
}

} // namespace lackmus::ui
