#pragma once

#include <QWidget>

class QAbstractButton;

namespace lackmus::ui {

/// A row of slide switches, each with a caption. Bit n of its value is switch n.
class SwitchBlock : public QWidget
{
    Q_OBJECT

public:
    SwitchBlock(const QStringList& captions, bool onIsDown, bool clickable);

    [[nodiscard]] unsigned value() const;
    void setValue(unsigned value);

signals:
    void clicked();

private:
    QList<QAbstractButton*> m_switches;
};

} // namespace lackmus::ui
