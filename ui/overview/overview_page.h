#pragma once

#include "core/device/labels.h"
#include "core/workspace/workspace.h"

#include <QScrollArea>

class QGridLayout;
class QLabel;
class QPushButton;

namespace lackmus::ui {

class Plot;
class ValueTile;

/// Active messages, process values with a live trend, and the profile's cards.
class OverviewPage : public QScrollArea
{
    Q_OBJECT

public:
    explicit OverviewPage(OpenDevice& open);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void makeTiles();
    void arrangeTiles(const QList<ValueTile*>& shown);
    [[nodiscard]] QWidget* makeCards() const;
    void nameInputs();
    void showValues();
    void showTrend();

    OpenDevice& m_open;
    QList<std::pair<const Parameter*, ValueTile*>> m_tiles;
    QList<ValueTile*> m_shown;
    QGridLayout* m_grid;
    QLabel* m_unassigned;
    Plot* m_trend;
    QLabel* m_noTrend;
    QPushButton* m_name;
    Labels m_labels;
    std::optional<QString> m_labelled; ///< The serial number that they were loaded for.
};

} // namespace lackmus::ui
