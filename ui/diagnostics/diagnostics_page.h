#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QBoxLayout;
class QGridLayout;

namespace lackmus::ui {

class ChannelCard;

/// The NE 107 state of a device of any family, what came and went, and its communication.
class DiagnosticsPage : public QWidget
{
    Q_OBJECT

public:
    explicit DiagnosticsPage(OpenDevice& open);

private:
    void addEvents(QBoxLayout* rows);
    void addTelegram(QBoxLayout* rows);
    void addCommunication(QBoxLayout* rows);
    void addCodeTexts(QBoxLayout* rows);
    void editCode(int code);
    void showStatus();
    void runLoopTest();
    void updateCounters();

    OpenDevice& m_open;
    QGridLayout* m_grid;
    QList<ChannelCard*> m_cards;
    Banner* m_problem;
    Banner* m_saved;
    Banner* m_test;
};

} // namespace lackmus::ui
