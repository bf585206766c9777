#pragma once

#include "core/commissioning/termination.h"

#include <QIcon>
#include <QWidget>

namespace lackmus::ui {

QIcon verdictIcon(const TerminationAdvice& advice);

/// Two wires with a stub to each station, and a resistor at each end.
class LineDrawing : public QWidget
{
public:
    void present(const QList<CableNode>& stations, bool orderConfirmed, int selected);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QList<CableNode> m_stations;
    bool m_orderConfirmed = false;
    int m_selected = 0;
};

} // namespace lackmus::ui
