#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QBoxLayout;
class QGridLayout;

namespace lackmus::ui {

/// The NE 107 state of a device of any family, what came and went, and its communication.
class DiagnosticsPage : public QWidget
{
    Q_OBJECT

public:
    explicit DiagnosticsPage(OpenDevice& open);

private:
    /// The device, or one of its sensors.
    struct ChannelCard {
        QWidget* box = nullptr;
        QLabel* symbol = nullptr;
        QLabel* title = nullptr;
        QLabel* text = nullptr;
        QLabel* last = nullptr;
    };

    void addEvents(QBoxLayout* rows);
    void addTelegram(QBoxLayout* rows);
    void addCommunication(QBoxLayout* rows);
    ChannelCard& cardAt(qsizetype index);
    void showStatus();
    void runLoopTest();
    void updateCounters();

    OpenDevice& m_open;
    QGridLayout* m_grid;
    QList<ChannelCard> m_cards;
    Banner* m_problem;
    Banner* m_saved;
    Banner* m_test;
};

} // namespace lackmus::ui
