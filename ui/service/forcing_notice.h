#pragma once

#include "core/workspace/open_device.h"

#include <QWidget>

class QBoxLayout;
class QPushButton;

namespace lackmus::ui {

class Banner;

/// Says what Lackmus has forced or put on hold on a device, and what of that has ended by itself.
class ForcingNotice : public QWidget
{
    Q_OBJECT

public:
    ForcingNotice(OpenDevice& open, QWidget* parent);

private:
    static constexpr Duration extension = 15min;

    struct Row {
        QWidget* whole = nullptr;
        Banner* banner = nullptr;
        QPushButton* extend = nullptr;
        QPushButton* release = nullptr;
    };

    void addRow();
    void release(const Parameter* lever);
    void present();

    Forcings& m_forcings;
    const LineOwner& m_line;
    QBoxLayout* m_layout;
    QList<Row> m_rows;
    Banner* m_news;
    QPushButton* m_dismiss;
};

} // namespace lackmus::ui
