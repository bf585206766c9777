#pragma once

#include "core/simulator/bench.h"

#include <QScrollArea>

class QCheckBox;
class QLabel;

namespace lackmus::desktop {

/// The demo's workbench: moves the simulated electrode, ages it, and upsets the line.
class BenchPanel : public QScrollArea
{
    Q_OBJECT

public:
    explicit BenchPanel(sim::Bench& bench);

private:
    QWidget* makePlaceBox();
    QWidget* makeElectrodeBox();
    QWidget* makeLineBox();
    void moveTo(const sim::Bath& bath);
    void showState();

    sim::Bench& m_bench;
    QLabel* m_place;
    QLabel* m_traits;
    QCheckBox* m_follow;
};

} // namespace lackmus::desktop
