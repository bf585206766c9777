#pragma once

#include "core/traffic/traffic_log.h"
#include "ui/widgets/banner.h"

class QBoxLayout;
class QTableView;

namespace lackmus::ui {

class TrafficFilter;

/// A line's frames as they pass.
class TrafficView : public QWidget
{
    Q_OBJECT

public:
    explicit TrafficView(TrafficLog& log);

private:
    QBoxLayout* makeControls();
    QWidget* makeActions();
    void copy();

    TrafficLog& m_log;
    TrafficFilter* m_filter;
    QTableView* m_table;
    Banner* m_banner;
    bool m_following = true;
};

} // namespace lackmus::ui
