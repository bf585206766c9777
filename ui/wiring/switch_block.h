#pragma once

#include <QWidget>

class QAbstractButton;

namespace lackmus::ui {

/// Slide switches side by side, each with a caption. Bit n of its value is switch n.
class SwitchBlock : public QWidget
{
    Q_OBJECT

public:
    /// Where a slider is when it is on. With `Left`, the first switch is the top one.
    enum class OnSide { Up, Down, Left };

    SwitchBlock(const QStringList& captions, OnSide on, bool clickable);

    [[nodiscard]] unsigned value() const;
    void setValue(unsigned value);

signals:
    void clicked();

private:
    QList<QAbstractButton*> m_switches;
};

} // namespace lackmus::ui
