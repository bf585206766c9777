#include "ui/wiring/drawings.h"

#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QPainter>

namespace lackmus::ui {
namespace {

class Drawing : public QWidget
{
public:
    using Paint = std::function<void(QPainter&, const QWidget&)>;

    explicit Drawing(Paint paint)
        : m_paint(std::move(paint))
    {
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().windowText(), 1.5));
        painter.setBrush(palette().base());
        m_paint(painter, *this);
    }

private:
    Paint m_paint;
};

constexpr int pinPitch = 27;

/// An A-coded plug, seen from its pins.
void paintM12(QPainter& painter, QPointF centre)
{
    painter.drawEllipse(centre, 56, 56);
    painter.drawRect(QRectF(centre + QPointF(-5, -56), QSizeF(10, 11)));
    int number = 0;
    for (const QPointF offset :
         {QPointF(23, -23), QPointF(-23, -23), QPointF(-23, 23), QPointF(23, 23), QPointF()}) {
        const QRectF pin(centre + offset - QPointF(11, 11), QSizeF(22, 22));
        painter.drawEllipse(pin);
        painter.drawText(pin, Qt::AlignCenter, QString::number(++number));
    }
}

void paintPins(QPainter& painter, const QWidget& widget, const Wiring& wiring)
{
    const double left = wiring.isM12 ? 135 : 1;
    const double width = std::min(widget.width() - 2.0, left + 620);
    const QRectF device(left, 1, 225, widget.height() - 2);
    const QRectF adapter(width - 170, 1, 170, 34 + 3 * pinPitch);
    if (wiring.isM12)
        paintM12(painter, {60, widget.height() / 2.0});
    painter.drawRoundedRect(device, 5, 5);
    painter.drawRoundedRect(adapter, 5, 5);
    QFont bold = widget.font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.drawText(device.adjusted(0, 5, 0, 0), Qt::AlignHCenter, wiring.name.get());
    painter.drawText(adapter.adjusted(0, 5, 0, 0), Qt::AlignHCenter, Tr::tr("USB-RS485 adapter"));
    painter.setFont(widget.font());
    const QPen ink = painter.pen();
    double y = 42 - pinPitch;
    for (const Wiring::Pin& pin : wiring.pins) {
        y += pinPitch;
        const QString terminal = adapterTerminal(pin.signal);
        // Colours would be taken for those of the cable's wires.
        painter.setPen(pin.signal == Wiring::Signal::None ? QPen(Qt::NoPen)
                                                          : QPen(ink.color(), 2.5));
        painter.drawLine(QPointF(device.right(), y),
                         QPointF(terminal.isEmpty() ? device.right() + 60 : adapter.left(), y));
        painter.setPen(ink);
        painter.drawText(QRectF(device.left(), y - 12, device.width() - 18, 24),
                         Qt::AlignRight | Qt::AlignVCenter, pin.name.get());
        const QRectF mark(device.right() - 11, y - 11, 22, 22);
        painter.drawEllipse(mark);
        painter.drawText(mark, Qt::AlignCenter, pin.number.isEmpty() ? "?" : pin.number);
        const QString far =
            pin.signal == Wiring::Signal::Supply ? Tr::tr("Power supply") : terminal;
        painter.drawText(
            QRectF(terminal.isEmpty() ? device.right() + 68 : adapter.left() + 12, y - 12, 200, 24),
            Qt::AlignVCenter, far);
    }
}

} // namespace

QWidget* drawPins(const Wiring& wiring)
{
    auto* drawing = new Drawing(
        [wiring](QPainter& painter, const QWidget& widget) { paintPins(painter, widget, wiring); });
    drawing->setFixedHeight(36 + pinPitch * int(wiring.pins.size()));
    QStringList spoken;
    for (const Wiring::Pin& pin : wiring.pins)
        spoken << pin.number + u' ' + pin.name.get() + u' ' + adapterTerminal(pin.signal);
    drawing->setAccessibleName(spoken.join("; "));
    return drawing;
}

QWidget* drawLineEnd(bool plug, bool terminated)
{
    auto* drawing = new Drawing([plug, terminated](QPainter& painter, const QWidget& widget) {
        const int end = terminated ? 110 : widget.width();
        painter.drawLine(0, 10, end, 10);
        painter.drawLine(0, 52, end, 52);
        if (terminated && plug)
            painter.drawRoundedRect(QRect(88, 2, 44, 58), 8, 8);
        if (!terminated)
            return;
        painter.drawPolyline(QPolygon({{88, 10}, {end, 10}, {end, 52}, {88, 52}}));
        painter.setBrush(colourOf(Tone::Warning));
        painter.drawRect(QRect(end - 7, 18, 14, 26));
    });
    drawing->setFixedSize(140, 62);
    return drawing;
}

} // namespace lackmus::ui
