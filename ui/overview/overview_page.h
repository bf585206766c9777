#pragma once

#include "ui/model/workspace.h"

#include <QScrollArea>

namespace lackmus::ui {

class Plot;
class ValueTile;

/// Process values with a live trend, alarms, and the profile's cards.
class OverviewPage : public QScrollArea
{
    Q_OBJECT

public:
    explicit OverviewPage(OpenDevice& open);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeTiles();
    QLayout* makeCards();
    void showValues();
    void showTrend();

    OpenDevice& m_open;
    QList<std::pair<const Parameter*, ValueTile*>> m_tiles;
    Plot* m_trend;
};

} // namespace lackmus::ui
